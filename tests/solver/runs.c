#include "runs.h"

#include "formats/import.h"
#include "generate/generate.h"
#include "solver/verify.h"

#include <string.h>

SlGallery *load_gallery(const char *path) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = sl_import_read_file(path, &error);
    g_assert_no_error(error);
    g_autoptr(SlDocument) document = sl_import_to_document(import, NULL, NULL, &error);
    g_assert_no_error(error);
    SlGallery *gallery = sl_gallery_new(document->plan, NULL, &error);
    g_assert_no_error(error);
    return gallery;
}

SlGallery *load_edge_case(const char *name) {
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "edge-cases", name, NULL);
    return load_gallery(path);
}

SlGallery *generate_gallery(const char *class_name, int vertices, guint32 seed) {
    const SlGalleryClass *kind = sl_gallery_class_find(class_name, NULL);
    return sl_generate(kind, vertices, sl_gallery_class_get_usual_holes(kind, vertices), seed,
                       NULL);
}

SlOptions parse_options(const char *text) {
    SlOptions options = sl_options_default();
    options.time_limit = 0;
    options.threads = 1;
    g_auto(GStrv) words = g_strsplit_set(text, " =", -1);
    for (char **word = words; *word != NULL; word += 2) {
        if (strcmp(word[0], "eager") == 0) {
            options.is_eager = true;
            continue;
        }
        SlChoice choice = 0;
        while (strcmp(sl_choice_get_label(choice)->name, word[0]) != 0)
            choice++;
        g_assert_true(sl_options_set_name(&options, choice, word[1], NULL));
    }
    return options;
}

void assert_verified(const SlGallery *gallery, const SlAnswer *answer) {
    g_auto(SlVerdict) verdict = {0};
    g_assert_true(sl_verify(gallery, answer, &verdict, NULL, NULL));
    g_assert_cmpint(verdict.kind, ==, SL_VERDICT_ACCEPTED);
    g_assert_cmpint(answer->lower_bound, <=, answer->guards->count);
}

typedef struct {
    GCancellable *cancellable;
    int iteration_limit;
} Watch;

static void stop_at_limit(const SlStep *step, gpointer data) {
    const Watch *watch = data;
    if (step->iteration >= watch->iteration_limit)
        g_cancellable_cancel(watch->cancellable);
}

SlAnswer *solve_checked(const SlGallery *gallery, const char *options, int iteration_limit) {
    const SlOptions parsed = parse_options(options);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Watch watch = {cancellable, iteration_limit};
    g_autoptr(GError) error = NULL;
    SlAnswer *answer = sl_solve(gallery, &parsed, stop_at_limit, &watch, cancellable, &error);
    g_assert_no_error(error);
    assert_verified(gallery, answer);
    return answer;
}

int find_optimum(const SlGallery *gallery, const char *options) {
    g_autoptr(SlAnswer) answer = solve_checked(gallery, options, 100);
    g_assert_true(sl_answer_is_optimal(answer));
    return answer->lower_bound;
}
