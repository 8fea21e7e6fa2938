/* The problem of real guards in documents and answers. */
#include "formats/document/answer-file.h"
#include "formats/reading.h"
#include "formats/text/file.h"
#include "formats/text/percent.h"

#include <string.h>

static char *spell_bytes(GBytes *taken) {
    g_autoptr(GBytes) bytes = taken;
    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static char *write_document(const SlDocument *document) {
    return spell_bytes(sl_format_write(sl_format_get_native(), document, NULL, NULL));
}

static SlAnswer *read_answer(const char *text, GError **error) {
    g_autoptr(GBytes) contents = g_bytes_new_static(text, strlen(text));
    return sl_answer_read_bytes(contents, "answer", error);
}

static void test_version_2(void) {
    g_autofree char *text = spell_bytes(sl_file_read(
        g_test_get_filename(G_TEST_DIST, "formats", "files", "version-2.sightline", NULL), NULL));
    g_autoptr(SlImport) import = read_text(text, NULL);
    const SlDocument *document = import->document;
    const SlTerms *terms = document->terms;
    g_autofree char *barred = spell_plan(terms->no_guards);
    g_autofree char *ignored = spell_plan(terms->ignored);
    g_autofree char *installed = sl_point_to_string(terms->installed->items[0]);
    g_assert_cmpstr(barred, ==, "F -1 59 0.001 59 0.001 61 -1 61; H -0.5 60 -1/3 60 -1/3 60.5");
    g_assert_cmpstr(ignored, ==, "F 0.002 60 1 60 1 61");
    g_assert_cmpstr(installed, ==, "(1/3000, 60)");
    g_assert_cmpint(mpq_cmp_ui(terms->range, 499, 100), ==, 0);
    g_assert_cmpint(mpq_cmp_ui(terms->scale[SL_AXIS_X], 111195, 2), ==, 0);
    g_assert_cmpint(mpq_cmp_ui(terms->scale[SL_AXIS_Y], 111195, 1), ==, 0);
    g_assert_cmpint(document->options.choices[SL_CHOICE_GUARDS], ==, SL_GUARDS_WALL);
    g_assert_cmpint(document->options.choices[SL_CHOICE_COVER], ==, SL_TARGET_WALLS);
    g_assert_true(document->options.share == 999000000 && document->options.max_guards == 7);

    const SlAnswer *answer = document->answer;
    g_assert_cmpint(sl_answer_get_status(answer), ==, SL_ANSWER_INFEASIBLE);
    g_assert_cmpint(answer->share, ==, 22500001);
    g_assert_true(answer->options.share == 0 && answer->options.max_guards == 1);
    g_assert_cmpint(mpq_cmp_ui(answer->terms->range, 6, 1), ==, 0);
    g_assert_true(mpq_equal(answer->terms->scale[SL_AXIS_X], terms->scale[SL_AXIS_X]));

    g_autofree char *again = write_document(document);
    g_assert_cmpstr(again, ==, text);
}

static void test_least_version(void) {
#define VERSION(number) "\"version\": " #number ","
#define TRIANGLE "[{\"role\": \"floor\", \"points\": [[0, 0], [1, 0], [0, 1]]}]"
    static const Case cases[] = {
        {"\"options\": {\"guards\": \"vertex\"}", VERSION(1)},
        {"\"problem\": {\"cover\": \"floor\", \"share\": 100, \"installed\": []}", VERSION(1)},
        {"\"x_scale\": 0.5, \"answer\": {\"guards\": []}", VERSION(1)},
        {"\"options\": {\"guards\": \"wall\"}", VERSION(2)},
        {"\"problem\": {\"cover\": \"walls\"}", VERSION(2)},
        {"\"problem\": {\"no_guards\": " TRIANGLE "}", VERSION(2)},
        {"\"problem\": {\"ignore\": " TRIANGLE "}", VERSION(2)},
        {"\"problem\": {\"installed\": [[0, 0]]}", VERSION(2)},
        {"\"problem\": {\"range\": 1}", VERSION(2)},
        {"\"problem\": {\"share\": 99}", VERSION(2)},
        {"\"problem\": {\"max_guards\": 1}", VERSION(2)},
        {"\"answer\": {\"guards\": [], \"problem\": {\"range\": 1}}", VERSION(2)},
        {"\"answer\": {\"guards\": [], \"share\": 50}", VERSION(2)},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strdup_printf(
            "{\"format\": \"sightline\", \"version\": 2, \"rings\": [], %s}", cases[i].text);
        g_autoptr(SlImport) import = read_text(text, NULL);
        g_autofree char *saved = write_document(import->document);
        assert_contains(saved, cases[i].expected);
        if (strstr(saved, VERSION(1)))
            g_assert_true(!strstr(saved, "problem") && !strstr(saved, "\"cover\""));
    }
}

static void test_refused_answers(void) {
    static const struct {
        const char *members;
        SlFormatError code;
        const char *cause;
    } cases[] = {
#define CONTRADICTION SL_FORMAT_ERROR_CONTRADICTION
#define BROKEN SL_FORMAT_ERROR_BROKEN
        {"'status': 'optimal', 'lower_bound': 2, 'share': 99.99999999", CONTRADICTION,
         "“share” is 99.9999999 where the problem asks for 100"},
        {"'status': 'bounded', 'share': 94, 'problem': {'share': 95}", CONTRADICTION,
         "asks for 95"},
        {"'status': 'partial', 'share': 95, 'problem': {'share': 95}", CONTRADICTION, "“partial”"},
        {"'status': 'partial'", CONTRADICTION, "“share” is 100"},
        {"'status': 'infeasible', 'share': 50", CONTRADICTION, "names no point"},
        {"'status': 'partial', 'share': 50, 'unseeable': [0, 0]", CONTRADICTION, "names a point"},
        {"'unseeable': [0, 0]", CONTRADICTION, "must be under 100"},
        {"'problem': {'max_guards': 1}", CONTRADICTION, "number of guards is 2"},
        {"'share': 101", BROKEN, "“share” must be from 0 to 100"},
        {"'unseeable': 1, 'share': 1", BROKEN, "expected a point"},
        {"'problem': {'share': 0}", BROKEN, "“share” must be above 0"},
        {"'problem': {'range': '-1/2'}", BROKEN, "“range” must be above 0"},
        {"'problem': {'scale': [1, 0]}", BROKEN, "“scale” must be above 0"},
        {"'problem': {'scale': 1}", BROKEN, "two numbers"},
        {"'problem': {'max_guards': 0}", BROKEN, "“max_guards” must be"},
        {"'problem': {'cover': 'roof'}", BROKEN, "“cover” must be"},
        {"'problem': {'field_of_view': 90}", BROKEN, "knows no “field_of_view”"},
        {"'problem': {'ignore': [[0, 0]]}", BROKEN, "column"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text =
            g_strdup_printf("{'guards': [[0, 0], [1, 1]], %s}", cases[i].members);
        g_autoptr(GError) error = NULL;
        g_assert_null(read_answer(g_strdelimit(text, "'", '"'), &error));
        assert_contains(error->message, cases[i].cause);
        g_assert_error(error, SL_FORMAT_ERROR, (int)cases[i].code);
    }
}

static void test_lists_hold_all_guards(void) {
    static const char *const texts[] = {
        [SL_ANSWER_FORMAT_JSON] =
            "\"status\": \"partial\", \"lower_bound\": 0, \"upper_bound\": 1, "
            "\"share\": 0.0000001, \"guards\": [[\"1\", \"2\"]]",
        [SL_ANSWER_FORMAT_SOL] = "\n2 1/1 2/1 3/1 4/1\n",
        [SL_ANSWER_FORMAT_CSV] =
            "guard,x,y,exact,kind\n1,1,2,\"(1, 2)\",new\n2,3,4,\"(3, 4)\",installed\n",
        [SL_ANSWER_FORMAT_GEOJSON] = "[\"3\", \"4\"], \"kind\": \"installed\"}",
    };
    g_autoptr(SlAnswer) answer = read_answer(
        "{\"guards\": [[1, 2]], \"share\": 1.9e-7, \"problem\": {\"installed\": [[3, 4]]}}", NULL);
    g_autoptr(SlAnswer) empty = sl_answer_new();
    for (SlAnswerFormat format = 0; format < G_N_ELEMENTS(texts); format++) {
        g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
        g_autofree char *text = spell_bytes(sl_answer_write(answer, format, NULL, notices));
        assert_contains(text, texts[format]);
        g_assert_cmpuint(notices->len, ==, format == SL_ANSWER_FORMAT_JSON ? 0 : 3);
        g_autofree char *nothing = spell_bytes(sl_answer_write(empty, format, NULL, NULL));
        g_assert_null(strstr(nothing, "1"));
    }
}

static void test_typed_shares(void) {
    static const Case cases[] = {{"95", "95"},
                                 {" 99,9 % ", "99.9"},
                                 {"100/3", "33.3333334"},
                                 {"1e-30", "0.0000001"},
                                 {"99.99999999", "100"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        int share = 0;
        g_assert_true(sl_share_parse_typed(cases[i].text, &share));
        g_autofree char *text = sl_share_to_string(share);
        g_assert_cmpstr(text, ==, cases[i].expected);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/problems/version-2", test_version_2);
    g_test_add_func("/problems/least-version", test_least_version);
    g_test_add_func("/problems/refused-answers", test_refused_answers);
    g_test_add_func("/problems/lists-hold-all-guards", test_lists_hold_all_guards);
    g_test_add_func("/problems/typed-shares", test_typed_shares);
    return g_test_run();
}
