/* The layers of lp, ip, greedy and fisk, on every step of a run. */
#include "../fixtures.h"

#include "figure/paint/paint.h"
#include "figure/scene/scene-private.h"
#include "solver/solve.h"
#include "support/galleries.h"

#define TRIANGLES "F 0 0 24 0 12 21; C 10 6 12 19/2 14 6"
#define ROOMS "F 0 0 20 0 20 9 13 9 13 20 0 20; C 3 3 6 4 4 7; C 5 12 9 13 8 16 4 15"

typedef struct {
    const SlGallery *gallery;
    SlPictureCache *cache;
    GPtrArray *scenes;
} Film;

static void add_scene(const SlStep *step, gpointer data) {
    Film *film = data;
    g_autoptr(SlContent) content = sl_content_new_for_step(film->gallery, step, NULL);
    g_ptr_array_add(film->scenes, sl_scene_new(content, SL_ALL_LAYERS, film->cache, NULL, NULL));
}

static GPtrArray *film_run(const char *rings, const char *method, const char *heuristic) {
    g_autoptr(SlGallery) gallery = test_gallery(rings);
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    SlOptions options = sl_options_default();
    g_assert_true(sl_options_set_name(&options, SL_CHOICE_METHOD, method, NULL));
    g_assert_true(sl_options_set_name(&options, SL_CHOICE_HEURISTIC, heuristic, NULL));
    Film film = {gallery, cache, g_ptr_array_new_with_free_func((GDestroyNotify)sl_scene_unref)};
    g_autoptr(SlAnswer) answer = sl_solve(gallery, &options, add_scene, &film, NULL, NULL);
    return film.scenes;
}

static const SlSceneDrawing *find_drawing(const GPtrArray *scenes, SlStepKind kind, SlInk ink) {
    for (guint s = 0; s < scenes->len; s++) {
        const SlScene *scene = scenes->pdata[s];
        for (int i = 0; scene->content->step->kind == kind && i < scene->drawings.count; i++)
            if (scene->drawings.items[i]->ink == ink)
                return scene->drawings.items[i];
    }
    g_assert_not_reached();
}

static void test_half_guards(void) {
    g_autoptr(GPtrArray) scenes = film_run(TRIANGLES, "lp", "A1");
    const double floor_area = ((const SlScene *)scenes->pdata[0])->floor_area;
    const SlSceneDrawing *discs = find_drawing(scenes, SL_STEP_RELAXATION, SL_INK_GUARD_SHARE);
    g_assert_cmpint(discs->shape->positions.count, ==, 3);
    g_assert_cmpfloat_with_epsilon(discs->shares[0], 0.5, 1e-6);
    g_assert_cmpfloat(find_drawing(scenes, SL_STEP_RELAXATION, SL_INK_BELOW_ONE)->area, ==, 0);
    g_assert_cmpfloat(find_drawing(scenes, SL_STEP_RELAXATION, SL_INK_ABOVE_ONE)->area, >, 0);
    g_assert_cmpfloat(find_drawing(scenes, SL_STEP_DUAL_SEPARATION, SL_INK_BELOW_ONE)->area, >, 0);
    g_assert_cmpfloat(find_drawing(scenes, SL_STEP_DUAL_SEPARATION, SL_INK_ABOVE_ONE)->area, ==, 0);
    g_assert_cmpfloat_with_epsilon(find_drawing(scenes, SL_STEP_CUT, SL_INK_CUT_J1)->area,
                                   floor_area, 1e-9);
    /* The cut carries all of the dual's weight, and every place sees one of its witnesses. */
    g_assert_cmpfloat_with_epsilon(find_drawing(scenes, SL_STEP_PACKING_BOUND, SL_INK_AT_ONE)->area,
                                   floor_area, 1e-9);
}

static void test_every_layer_shows(void) {
    static const char *const runs[][3] = {
        {TRIANGLES, "lp", "A1"}, {ROOMS, "ip", "A1"},      {ROOMS, "greedy", "A2"},
        {ROOMS, "greedy", "A7"}, {ROOMS, "greedy", "A13"}, {ROOMS, "greedy", "A14"},
        {ROOMS, "fisk", "A1"},
    };
    const SlTheme theme = sl_theme_default(SL_PALETTE_LIGHT);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 80, 80);
    cairo_t *cr = cairo_create(image);
    SlLayerSet shown = 0;
    for (size_t r = 0; r < G_N_ELEMENTS(runs); r++) {
        g_autoptr(GPtrArray) scenes = film_run(runs[r][0], runs[r][1], runs[r][2]);
        for (guint s = 0; s < scenes->len; s++) {
            const SlScene *scene = scenes->pdata[s];
            const SlViewport view = sl_viewport_fit(sl_gallery_get_box(scene->content->gallery),
                                                    (SlAxes){.x_scale = 1}, 80, 80, 4);
            g_assert_cmphex(scene->content->explaining_layers, !=, SL_LAYER_BIT(SL_LAYER_GALLERY));
            sl_paint_scene(cr, scene, &view, &theme);
            if (sl_scene_has_area_curve(scene)) {
                sl_paint_area_curve(cr, scene, 80, 80, &theme);
                shown |= SL_LAYER_BIT(SL_LAYER_AREA_CURVE);
            }
            for (int i = 0; i < scene->drawings.count; i++)
                if (scene->drawings.items[i]->shape->positions.count > 0)
                    shown |= SL_LAYER_BIT(scene->drawings.items[i]->layer);
        }
    }
    g_assert_cmphex(shown, ==,
                    SL_ALL_LAYERS & ~(LAYER(IGNORED) | LAYER(NO_GUARDS) | LAYER(INSTALLED) |
                                      LAYER(RANGE) | LAYER(UNSEEABLE)));
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/methods/half-guards", test_half_guards);
    g_test_add_func("/methods/every-layer-shows", test_every_layer_shows);
    return g_test_run();
}
