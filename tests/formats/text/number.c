/* Exact numbers to and from text. */
#include "formats/text/number.h"
#include "formats/reading.h"
#include "formats/text/capacity.h"
#include "formats/text/format-error.h"
#include "geometry/kernel/rational.h"

static void assert_value(mpq_srcptr value, const char *fraction) {
    g_autofree char *text = sl_rational_to_string(value);
    g_assert_cmpstr(text, ==, fraction);
}

static void test_parse(void) {
    static const Case cases[] = {
        {"0.1", "1/10"},
        {"-6/8", "-3/4"},
        {"+7", "7"},
        {"-0", "0"},
        {".5", "1/2"},
        {"5.", "5"},
        {"1e3", "1000"},
        {"1.25E-2", "1/80"},
        {"0.0e5", "0"},
        {"007/014", "1/2"},
        {"18446744073709551616.5", "36893488147419103233/2"},
    };
    g_auto(SlNumber) value = sl_number_zero();
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_assert_true(sl_number_parse(&value, cases[i].text, -1, NULL));
        assert_value(&value, cases[i].expected);
    }
    g_assert_true(sl_number_parse_typed(&value, " −1,5 ", NULL));
    assert_value(&value, "-3/2");
}

static void test_refuse(void) {
    static const Case cases[] = {
        {"", "not a number"},
        {"-", "not a number"},
        {".", "not a number"},
        {"1e", "not a number"},
        {"1 2", "not a number"},
        {"1.5/2", "not a number"},
        {"nan", "“nan” is not a number"},
        {"0x10", "not a number"},
        {"1/0", "“1/0” has a zero denominator"},
        {"1e2001", "limit of 2000"},
        {"1e-99999999999999999999", "limit of 2000"},
    };
    g_auto(SlNumber) value = sl_number_zero();
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(sl_number_parse(&value, cases[i].text, -1, &error));
        assert_contains(error->message, cases[i].expected);
    }
}

static void test_digit_limit(void) {
    g_autofree char *nines = g_strnfill(SL_MAX_DIGITS + 1, '9');
    g_auto(SlNumber) value = sl_number_zero();
    g_autoptr(GError) error = NULL;
    g_assert_true(sl_number_parse(&value, nines + 1, -1, NULL));
    assert_value(&value, nines + 1);
    g_assert_false(sl_number_parse(&value, nines, -1, &error));
    g_assert_error(error, SL_FORMAT_ERROR, SL_FORMAT_ERROR_TOO_LARGE);
    g_assert_true(sl_number_parse_stored(&value, nines, NULL));
    assert_value(&value, nines);
}

static void test_decimals(void) {
    static const Case cases[] = {
        {"-1/128", "-0.0078125"}, {"100", "100"},     {"0", "0"},
        {"2/3", "~0.667"},        {"-1/30000", "~0"}, {"-29999/30000", "~-1"},
        {"1000/7", "~142.857"},
    };
    g_auto(SlNumber) value = sl_number_zero();
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) text = g_string_new(NULL);
        g_assert_true(sl_number_parse(&value, cases[i].text, -1, NULL));
        if (!sl_number_append_decimal(text, &value, 3))
            g_string_prepend_c(text, '~');
        g_assert_cmpstr(text->str, ==, cases[i].expected);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/number/parse", test_parse);
    g_test_add_func("/number/refuse", test_refuse);
    g_test_add_func("/number/digit-limit", test_digit_limit);
    g_test_add_func("/number/decimals", test_decimals);
    return g_test_run();
}
