#include "fixtures.h"

#include "figure/examples.h"
#include "formats/import.h"
#include "solver/solve.h"

SlDocument *example_document(const char *name) {
    int index = 0;
    while (!g_str_equal(sl_example_get(index)->name, name))
        g_assert_cmpint(++index, <, sl_example_get_count());
    g_autoptr(GBytes) bytes = sl_example_get_bytes(index);
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = sl_import_read_bytes(bytes, name, &error);
    g_assert_no_error(error);
    return sl_import_to_document(import, NULL, NULL, NULL);
}

SlGallery *example_gallery(const char *name) {
    g_autoptr(SlDocument) document = example_document(name);
    return sl_gallery_new(document->plan, NULL, NULL);
}

static void keep_step(const SlStep *step, gpointer steps) {
    g_ptr_array_add(steps, sl_step_ref(step));
}

GPtrArray *run_steps(const SlGallery *gallery, const char *method) {
    SlOptions options = sl_options_default();
    options.threads = 1;
    g_assert_true(sl_options_set_name(&options, SL_CHOICE_METHOD, method, NULL));
    GPtrArray *steps = g_ptr_array_new_with_free_func((GDestroyNotify)sl_step_unref);
    g_autoptr(SlAnswer) answer = sl_solve(gallery, &options, keep_step, steps, NULL, NULL);
    g_assert_nonnull(answer);
    return steps;
}

static void replace_zones(SlPlan **zones, const char *text) {
    if (!text)
        return;
    sl_plan_free(*zones);
    *zones = test_plan(text);
}

SlProblem *problem_of(const char *plan, TermsText text) {
    g_autoptr(SlGallery) gallery = test_gallery(plan);
    g_autoptr(SlTerms) terms = sl_terms_new();
    replace_zones(&terms->no_guards, text.no_guards);
    replace_zones(&terms->ignored, text.ignored);
    if (text.installed) {
        sl_point_list_unref(terms->installed);
        terms->installed = test_points(text.installed);
    }
    g_assert_cmpint(mpq_set_str(terms->range, text.range ? text.range : "0", 10), ==, 0);
    mpq_canonicalize(terms->range);
    SlProblem *problem = sl_problem_new(gallery, text.kind, text.target, terms, NULL);
    g_assert_nonnull(problem);
    return problem;
}

SlContent *content_of(const SlProblem *problem, const char *guards) {
    g_autoptr(SlPointList) points = test_points(guards);
    return sl_content_new_for_problem(problem, points, NULL, SL_LAYER_GUARDS);
}

SlScene *scene_of(const SlContent *content, SlLayerSet layers) {
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    SlScene *scene = sl_scene_new(content, layers, cache, NULL, NULL);
    g_assert_null(sl_scene_get_notice(scene));
    return scene;
}

SlScene *scene_of_guards(const SlGallery *gallery, const char *guards, SlLayerSet layers) {
    g_autoptr(SlPointList) points = test_points(guards);
    g_autoptr(SlContent) content =
        sl_content_new_for_points(gallery, points, NULL, SL_LAYER_GUARDS);
    return scene_of(content, layers);
}

int count_inked(const SlScene *scene, SlInk ink) {
    int count = 0;
    for (int i = 0; i < scene->drawings.count; i++) {
        const SlSceneDrawing *drawing = scene->drawings.items[i];
        const bool is_points = drawing->form == SL_FORM_MARKS || drawing->form == SL_FORM_LABELS;
        if (drawing->ink == ink)
            count += is_points ? drawing->shape->positions.count : drawing->shape->ring_ends.count;
    }
    return count;
}

Image *paint_image(const SlScene *scene, const SlViewport *viewport, const SlTheme *theme) {
    Image *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)viewport->width,
                                              (int)viewport->height);
    cairo_t *cr = cairo_create(image);
    sl_paint_scene(cr, scene, viewport, theme);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    return image;
}

guint32 pixel_at(Image *image, int x, int y) {
    guint32 pixel;
    memcpy(&pixel,
           cairo_image_surface_get_data(image) + y * cairo_image_surface_get_stride(image) + 4 * x,
           sizeof pixel);
    return cairo_image_surface_get_format(image) == CAIRO_FORMAT_RGB24 ? pixel | 0xff000000 : pixel;
}

double share_differing(Image *a, Image *b, int levels) {
    const int width = cairo_image_surface_get_width(a);
    const int height = cairo_image_surface_get_height(a);
    g_assert_cmpint(cairo_image_surface_get_width(b), ==, width);
    g_assert_cmpint(cairo_image_surface_get_height(b), ==, height);
    int differing = 0;
    for (int i = 0; i < width * height; i++) {
        const guint32 first = pixel_at(a, i % width, i / width);
        const guint32 second = pixel_at(b, i % width, i / width);
        int most = 0;
        for (int shift = 0; shift < 32; shift += 8)
            most = MAX(most, ABS((int)(first >> shift & 0xff) - (int)(second >> shift & 0xff)));
        differing += most > levels;
    }
    return (double)differing / (width * height);
}
