/* Each rule of a certificate, on texts that keep it and texts that break it. */
#include "listing.h"

#include <string.h>

#define HEAD "sightline-certificate 1\nwitnesses 6\n"
/* Two sets cover it. The proof begins on line 8. */
#define TRIANGLE(claim) HEAD "part 1 2 4\nset 1 2\nset 2 3\nset 1 3\nclaim " #claim "\n"
/* Three sets cover it. The proof begins on line 10. */
#define PENTAGON(claim)                                                                            \
    HEAD "part 1 2 3 4 5\nset 1 2\nset 2 3\nset 3 4\nset 4 5\nset 1 5\nclaim " #claim "\n"
#define HUGE_NUMBER "999999999999999999"

static SlCertificate *check(const char *text, GError **error) {
    return sl_certificate_check(text, strlen(text), 6, NULL, error);
}

static void test_accepted(void) {
    static const struct {
        const char *text;
        int bound;
    } cases[] = {
        {HEAD "total 0", 0},
        {"# note\r\n\r\n  sightline-certificate\t1 \r\nwitnesses 6\r\ntotal 0\r\n\n# end", 0},
        {TRIANGLE(2) "close 2 1 1 2 1 3 1\ntotal 2\n", 2},
        {TRIANGLE(2) "close 2 1 1 2 1 3 1\npart 6\nset 1\nclaim 1\nclose 1 1 1\ntotal 3\n", 3},
        {TRIANGLE(2) "cut 1 2 3\nforget 1 2 3\nclose 1 4 1\ntotal 2\n", 2},
        {TRIANGLE(2) "branch 1\nclose 1 4 1 3 1\nclose 1 1 1 2 1\ntotal 2\n", 2},
        {TRIANGLE(2) "ban 1 1 1\nclose 1 2 1 3 1\ntotal 2\n", 2},
        {TRIANGLE(2) "seats 1\nclose\ntotal 2\n", 2},
        {PENTAGON(3) "seats 2\nsplit 1 1\nsplit 1 2\nclose\nclose\nclose\ntotal 3\n", 3},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(SlCertificate) certificate = check(cases[i].text, &error);
        g_assert_no_error(error);
        g_assert_cmpint(certificate->bound, ==, cases[i].bound);
    }
}

typedef struct {
    const char *text;
    int line;
} Refusal;

static void assert_refused(Refusal refusal, SlCertificateError code) {
    g_autoptr(GError) error = NULL;
    g_test_message("%.300s", refusal.text);
    g_assert_null(check(refusal.text, &error));
    g_assert_error(error, SL_CERTIFICATE_ERROR, (int)code);
    g_autofree char *place = g_strdup_printf("line %d: ", refusal.line);
    g_assert_true(g_str_has_prefix(error->message, place));
}

static void test_malformed(void) {
    static const Refusal cases[] = {
        {"", 1},
        {"{\"guards\": []}", 1},
        {"sightline-certificate 2\n", 1},
        {HEAD, 3},
        {HEAD "total 0\ntotal 0\n", 4},
        {HEAD "total -1\n", 3},
        {HEAD "total 0.5\n", 3},
        {HEAD "total 0" HUGE_NUMBER "\n", 3},
        {HEAD "a-keyword-longer-than-any-that-is-known 1\n", 3},
        {HEAD "part\n", 3},
        {HEAD "part 0\n", 3},
        {HEAD "part 7\n", 3},
        {HEAD "part 1 1\n", 3},
        {HEAD "part 1 2\nset 3\n", 4},
        {HEAD "part 1 2\nset 4294967297\n", 4},
        {TRIANGLE(0), 7},
        {TRIANGLE(2) "total 2\n", 8},
        {TRIANGLE(2) "cut\n", 8},
        {TRIANGLE(2) "cut 4\n", 8},
        {TRIANGLE(2) "branch 4\n", 8},
        {TRIANGLE(2) "forget 4\n", 8},
        {TRIANGLE(2) "close\n", 8},
        {TRIANGLE(2) "close 0 1 1\n", 8},
        {TRIANGLE(2) "close 2 1\n", 8},
        {TRIANGLE(2) "branch 1\nclose 1 4 1 3 1\ntotal 2\n", 10},
        {TRIANGLE(2) "seats 9\n", 8},
        {TRIANGLE(2) "seats 1\nsplit 2 1\n", 9},
        {TRIANGLE(2) "seats 1\nsplit 1 4\n", 9},
        {TRIANGLE(2) "seats 1\nsplit 1 1\nclose\ntotal 2\n", 11},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i], SL_CERTIFICATE_ERROR_MALFORMED);
}

static void test_invalid(void) {
    static const Refusal cases[] = {
        {"sightline-certificate 1\nwitnesses 5\n", 2},
        {HEAD "total 1\n", 3},
        {TRIANGLE(4), 7},
        {TRIANGLE(2) "close 2 1 1 2 1 3 1\npart 4\n", 9},
        /* A bound of just 1 is not above 1, and an overloaded set counts against the bound. */
        {TRIANGLE(2) "close 1 1 1\n", 8},
        {TRIANGLE(3) "close 1 1 1 2 1 3 1\n", 8},
        {TRIANGLE(3) "close 1 1 " HUGE_NUMBER " 2 " HUGE_NUMBER " 3 " HUGE_NUMBER "\n", 8},
        /* An odd coefficient rounds up. */
        {TRIANGLE(2) "cut 1\nclose 1 4 2\n", 9},
        /* A cost that equals the room bans nothing. */
        {TRIANGLE(3) "ban 1 1 1\nclose 1 2 3 3 3\n", 9},
        {TRIANGLE(2) "forget 1\nclose 2 1 1 2 1 3 1\n", 9},
        /* A branch, a cut and a ban end with their case. */
        {TRIANGLE(2) "branch 1\nclose 1 4 1 3 1\nclose 1 4 2\n", 10},
        {TRIANGLE(2) "branch 1\ncut 4\nclose 1 4 1 3 1\nclose 1 5 2\n", 11},
        {TRIANGLE(2) "branch 1\nban 1 4 1\nclose 1 3 2\nclose 1 3 2\n", 11},
        {TRIANGLE(3) "seats 1\n", 8},
        {TRIANGLE(3) "seats 2\nclose\n", 9},
        {TRIANGLE(3) "seats 2\nsplit 1 1\nclose\n", 10},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i], SL_CERTIFICATE_ERROR_INVALID);
}

/* Each cut doubles the demand of the last. */
static void test_growing_demand(void) {
    g_autoptr(GString) text = g_string_new(TRIANGLE(2));
    for (int last = 3; last < 80; last++)
        g_string_append_printf(text, "cut %d %d %d %d\n", last, last, last, last);
    assert_refused((Refusal){text->str, 28}, SL_CERTIFICATE_ERROR_MALFORMED);
}

static void test_too_large(void) {
    const int count = 100000;
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "sightline-certificate 1\nwitnesses %d\npart", count);
    for (int i = 1; i <= count; i++)
        g_string_append_printf(text, " %d", i);
    for (int i = 0; i < count; i++)
        g_string_append(text, "\nset");
    g_string_append(text, "\nclaim 2\nseats 1\nclose\ntotal 2\n");
    g_autoptr(GError) error = NULL;
    g_assert_null(sl_certificate_check(text->str, text->len, count, NULL, &error));
    g_assert_error(error, SL_CERTIFICATE_ERROR, SL_CERTIFICATE_ERROR_TOO_LARGE);
}

static void test_cancelled(void) {
    static const char text[] = TRIANGLE(2) "close 2 1 1 2 1 3 1\ntotal 2\n";
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_autoptr(GError) error = NULL;
    g_assert_null(sl_certificate_check(text, strlen(text), 6, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void test_allows(void) {
    g_autoptr(SlCertificate) certificate = check(
        TRIANGLE(2) "close 2 1 1 2 1 3 1\npart 6\nset 1\nclaim 1\nclose 1 1 1\ntotal 3\n", NULL);
    static const int used[] = {0, 1, 3, 5};
    g_assert_cmpmem(certificate->witnesses.items, certificate->witnesses.count * sizeof(int), used,
                    sizeof used);
    g_assert_true(test_certificate_allows(certificate, NULL, 0));
    g_assert_true(test_certificate_allows(certificate, (const int[]){4, 3, 2, 0}, 4));
    g_assert_true(test_certificate_allows(certificate, (const int[]){5, 2}, 2));
    g_assert_false(test_certificate_allows(certificate, (const int[]){0, 1, 3}, 3));
    g_assert_false(test_certificate_allows(certificate, (const int[]){0, 5}, 2));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/certificate/accepted", test_accepted);
    g_test_add_func("/certificate/malformed", test_malformed);
    g_test_add_func("/certificate/invalid", test_invalid);
    g_test_add_func("/certificate/growing-demand", test_growing_demand);
    g_test_add_func("/certificate/too-large", test_too_large);
    g_test_add_func("/certificate/cancelled", test_cancelled);
    g_test_add_func("/certificate/allows", test_allows);
    return g_test_run();
}
