/* Writing: documents, answers, and the round trip through every writable format. */
#include "formats/document/answer-file.h"
#include "formats/reading.h"
#include "formats/text/file.h"
#include "support/galleries.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static void assert_points(const SlPointList *points, const char *text) {
    g_autoptr(SlPointList) expected = test_points(text);
    g_assert_cmpint(points->count, ==, expected->count);
    for (int i = 0; i < points->count; i++)
        g_assert_true(sl_point_equal(points->items[i], expected->items[i]));
}

static void assert_version_1_options(const SlOptions *options) {
    static const char *const names[] = {"textbook", "vertex", "convex-vertices", "boundary", "off"};
    static const SlChoice choices[] = {SL_CHOICE_METHOD, SL_CHOICE_GUARDS, SL_CHOICE_WITNESSES,
                                       SL_CHOICE_CANDIDATES, SL_CHOICE_LAGRANGIAN};
    for (gsize i = 0; i < G_N_ELEMENTS(choices); i++)
        g_assert_cmpstr(sl_options_get_name(options, choices[i]), ==, names[i]);
    g_assert_cmpfloat(options->time_limit, ==, 2.5);
    g_assert_cmpint(options->threads, ==, 3);
    g_assert_cmpuint(options->seed, ==, 4000000000U);
}

static void assert_version_1(const SlDocument *document) {
    g_autofree char *plan = spell_plan(document->plan);
    g_assert_cmpstr(plan, ==, "F 0 0 12.5 0 12.5 5 0 5; H 2 2 2 3.5 10/3 2; C 12 4 13 4 13 6 12 6");
    g_assert_cmpstr(document->plan->items[0].name, ==, "hall");
    g_assert_cmpstr(document->title, ==, "Salão \"A\"");
    assert_contains(document->description, "never change");
    g_assert_true(document->axes.y_down && document->axes.x_scale == 0.5);
    g_assert_cmpint(document->open_ring_role, ==, SL_RING_CUT);
    assert_points(document->open_ring, "7 1 8 1");
    assert_points(document->guards, "1 1/3");
    assert_points(document->witnesses, "0 5 -1 2");
    assert_version_1_options(&document->options);

    const SlAnswer *answer = document->answer;
    assert_points(answer->guards, "0 0 12 4 2 7/2");
    assert_points(answer->witnesses, "1 1");
    g_assert_true(answer->lower_bound == 1 && answer->iterations == 2 && answer->seconds == 0.25);
    g_assert_cmpfloat(answer->phase_seconds[SL_PHASE_TRIANGULATION], ==, 0.125);
    assert_version_1_options(&answer->options);

    const SlUnderlay *underlay = &document->underlay;
    g_autoptr(SlPointList) corners = sl_point_list_new();
    sl_point_list_add(corners, underlay->top_left);
    sl_point_list_add(corners, underlay->bottom_right);
    assert_points(corners, "-1 -1 14 13/2");
    g_assert_cmpfloat(underlay->opacity, ==, 0.4);
    gsize size = 0;
    const char *image = g_bytes_get_data(underlay->image, &size);
    g_assert_cmpmem(image + size - 8, 4, "IEND", 4);
}

static SlDocument *write_and_read(const SlFormat *format, const SlDocument *document,
                                  GPtrArray *notices) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) contents = sl_format_write(format, document, notices, &error);
    g_assert_no_error(error);
    g_autoptr(SlImport) import = sl_import_read_bytes(contents, "copy", &error);
    g_assert_no_error(error);
    g_assert_true(import->format == format);
    return select_from(import, NULL, NULL);
}

static void test_version_1(void) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = sl_import_read_file(
        g_test_get_filename(G_TEST_DIST, "formats", "files", "version-1.sightline", NULL), &error);
    g_assert_no_error(error);
    g_assert_cmpuint(import->notices->len, ==, 0);
    assert_version_1(import->document);
    g_autoptr(SlDocument) copy = write_and_read(sl_format_get_native(), import->document, NULL);
    assert_version_1(copy);
}

static void test_unfinished(void) {
    static const char *const plans[] = {"", "F 0 0 4 4 4 0 0 4; C 1 1; H", "N 0 0 1 0 0 1"};
    for (gsize i = 0; i < G_N_ELEMENTS(plans); i++) {
        g_autoptr(SlDocument) document = sl_document_new();
        sl_plan_free(document->plan);
        document->plan = test_plan(plans[i]);
        document->title = g_strdup("a\r\n\t\\\u00A0\uFEFF\x1A</b>");
        g_autoptr(SlDocument) copy = write_and_read(sl_format_get_native(), document, NULL);
        g_autofree char *plan = spell_plan(copy->plan);
        g_assert_cmpstr(plan, ==, plans[i]);
        g_assert_cmpstr(copy->title, ==, document->title);
    }
}

static void test_other_releases(void) {
#define HEAD "{\"format\": \"sightline\", \"version\": "
    CHECK(check_errors,
          {HEAD "3, \"rings\": 5}", "this document has format version 3, but Sightline"},
          {HEAD "1, \"rings\": [{\"role\": \"door\"}]}", "“role” must be"},
          {HEAD "1, \"rings\": [], \"x_scale\": 0}", "“x_scale” must be"});
    CHECK(check_notices,
          {HEAD "1, \"new\": 1, \"rings\": [], \"options\": {\"method\": \"magic\"}}",
           "no “magic” for the option “method”"});
}

/* Each vertex of `gallery` is one of `copy`: exactly, or nearly where rounding was announced. */
static void assert_same_vertices(const SlGallery *gallery, const SlPlan *copy, bool is_rounded) {
    g_autoptr(SlPlan) plan = sl_gallery_to_plan(gallery);
    const SlFrame *frame = sl_gallery_get_frame(gallery);
    bool is_exact = true;
    g_assert_cmpint(copy->count, ==, plan->count);
    for (int i = 0; i < plan->count; i++) {
        const SlPointList *ring = plan->items[i].points;
        const SlPointList *other = copy->items[i].points;
        g_assert_cmpint(other->count -
                            sl_point_equal(other->items[0], other->items[other->count - 1]),
                        ==, ring->count);
        for (int j = 0; j < ring->count; j++) {
            is_exact &= sl_point_equal(ring->items[j], other->items[j]);
            SlXY a = sl_frame_project(frame, ring->items[j]);
            SlXY b = sl_frame_project(frame, other->items[j]);
            g_assert_cmpfloat_with_epsilon(a.x, b.x, 1e-15);
            g_assert_cmpfloat_with_epsilon(a.y, b.y, 1e-15);
        }
    }
    g_assert_cmpint(is_exact, ==, !is_rounded);
}

static void test_round_trip(gconstpointer data) {
    const SlFormat *format = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int round = 0; round < test_rounds(150); round++) {
        g_autoptr(SlGallery) plain = test_random_gallery(random, 8);
        g_autoptr(SlGallery) gallery =
            round % 2 ? test_map_gallery(random, plain) : sl_gallery_ref(plain);
        g_autoptr(SlDocument) document = sl_document_new();
        sl_plan_free(document->plan);
        document->plan = sl_gallery_to_plan(gallery);
        if (g_str_equal(format->name, "pol") && sl_gallery_get_part_count(gallery) > 1) {
            g_autoptr(GError) error = NULL;
            g_assert_null(sl_format_write(format, document, NULL, &error));
            g_assert_error(error, SL_FORMAT_ERROR, SL_FORMAT_ERROR_CANNOT_HOLD);
            continue;
        }
        g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
        g_autoptr(SlDocument) copy = write_and_read(format, document, notices);
        bool is_rounded = notices->len > 0 && strstr(notices->pdata[0], "rounded");
        assert_same_vertices(gallery, copy->plan, is_rounded);
        g_assert_cmpfloat(copy->axes.x_scale, ==, 1);
        if (is_rounded)
            continue;
        g_autoptr(SlGallery) again = sl_gallery_new(copy->plan, NULL, NULL);
        g_assert_cmpfloat(get_area(again), ==, get_area(gallery));
        g_assert_cmpint(sl_gallery_get_hole_count(again), ==, sl_gallery_get_hole_count(gallery));
    }
}

static void test_answers(void) {
    static const char *const texts[] = {
        [SL_ANSWER_FORMAT_SOL] = "a b.pol\n2 7/1 -1/2 1/3 0/1\n",
        [SL_ANSWER_FORMAT_CSV] =
            "guard,x,y,exact\n1,7,-0.5,\"(7, -1/2)\"\n2,0.33333333333333333,0,\"(1/3, 0)\"\n",
        [SL_ANSWER_FORMAT_GEOJSON] = "\"exact\": [\"7\", \"-1/2\"]}, \"geometry\": {\"type\": "
                                     "\"Point\", \"coordinates\": [7, -0.5]}}",
        [SL_ANSWER_FORMAT_JSON] = "\"guards\": [[\"7\", \"-1/2\"], [\"1/3\", \"0\"]]",
    };
    g_autoptr(SlAnswer) answer = sl_answer_new();
    sl_point_list_take(answer->guards, test_point("7 -1/2"));
    sl_point_list_take(answer->guards, test_point("1/3 0"));
    for (SlAnswerFormat format = 0; format < G_N_ELEMENTS(texts); format++) {
        g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
        g_autoptr(GBytes) contents = sl_answer_write(answer, format, "in/a\nb.pol", notices);
        g_autofree char *text =
            g_strndup(g_bytes_get_data(contents, NULL), g_bytes_get_size(contents));
        assert_contains(text, texts[format]);
        bool is_exact = format == SL_ANSWER_FORMAT_JSON || format == SL_ANSWER_FORMAT_SOL;
        g_assert_cmpuint(notices->len, ==, !is_exact);
        if (is_exact) {
            g_autoptr(SlAnswer) copy = sl_answer_read_bytes(contents, "answer", NULL);
            assert_points(copy->guards, "7 -1/2 1/3 0");
        }
    }
}

static void assert_file(const char *path, const char *expected) {
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_cmpstr(text, ==, expected);
}

static void test_atomic_write(void) {
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "plan", NULL);
    g_autofree char *link = g_build_filename(folder, "link", NULL);
    g_autoptr(GBytes) contents = g_bytes_new_static("a longer text", 13);
    g_assert_true(g_file_set_contents(path, "old", -1, NULL));
    g_assert_true(g_chmod(path, 0640) == 0 && symlink("plan", link) == 0);

    /* A limit on file size fails a write half-way, as a full disk does. */
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){5, usual.rlim_max});
    g_autoptr(GError) error = NULL;
    bool is_written = sl_file_write(link, contents, &error);
    setrlimit(RLIMIT_FSIZE, &usual);
    g_assert_false(is_written);
    assert_contains(error->message, "link: cannot write the file");
    assert_file(path, "old");

    GStatBuf status;
    g_assert_true(sl_file_write(link, contents, NULL));
    assert_file(path, "a longer text");
    g_assert_true(g_stat(path, &status) == 0 && (status.st_mode & 0777) == 0640);
    g_assert_true(g_remove(link) == 0 && g_remove(path) == 0 && g_rmdir(folder) == 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/document/version-1", test_version_1);
    g_test_add_func("/document/unfinished", test_unfinished);
    g_test_add_func("/document/other-releases", test_other_releases);
    g_test_add_func("/document/answers", test_answers);
    g_test_add_func("/document/atomic-write", test_atomic_write);
    for (int i = 0; i < sl_format_get_count(); i++) {
        g_autofree char *name = g_strconcat("/document/round-trip/", sl_format_get(i)->name, NULL);
        if (sl_format_get(i)->write)
            g_test_add_data_func(name, sl_format_get(i), test_round_trip);
    }
    return g_test_run();
}
