/* Viewports, themes, the Cairo painter and the screen that reuses its frames. */
#include "figure/fixtures.h"

#include "figure/paint/screen.h"

static const SlTheme light = {SL_PALETTE_LIGHT, 1, false};

static SlViewport fit(const SlGallery *gallery) {
    return sl_viewport_fit(sl_gallery_get_box(gallery), SL_AXES_DEFAULT, 320, 240, 10);
}

static SlXY pixel_of(const SlGallery *gallery, const SlViewport *viewport, const char *point) {
    g_autoptr(SlPointList) points = test_points(point);
    return sl_viewport_to_pixel(viewport,
                                sl_frame_project(sl_gallery_get_frame(gallery), points->items[0]));
}

static void assert_near(SlXY pixel, double x, double y) {
    g_assert_cmpfloat_with_epsilon(pixel.x, x, 1e-6);
    g_assert_cmpfloat_with_epsilon(pixel.y, y, 1e-6);
}

static void test_viewport(void) {
    g_autoptr(SlGallery) gallery = test_gallery("F 0 0 10 0 0 10");
    const SlBox box = sl_gallery_get_box(gallery);
    SlViewport view = sl_viewport_fit(box, SL_AXES_DEFAULT, 120, 220, 10);
    assert_near(pixel_of(gallery, &view, "10 0"), 110, 160);
    view = sl_viewport_fit(box, (SlAxes){.x_scale = 0.5, .y_down = true}, 120, 220, 10);
    assert_near(pixel_of(gallery, &view, "10 0"), 110, 10);

    sl_viewport_zoom(&view, 7, (SlXY){110, 10});
    assert_near(pixel_of(gallery, &view, "10 0"), 110, 10);
    for (int i = 0; i < 10; i++)
        sl_viewport_pan(&view, 0.3, -0.2);
    assert_near(pixel_of(gallery, &view, "10 0"), 113, 8);

    g_autoptr(SlGallery) edited = test_gallery("F 0 0 10 0 -700 1000");
    view = sl_viewport_reframe(&view, sl_gallery_get_frame(gallery), sl_gallery_get_frame(edited));
    assert_near(pixel_of(edited, &view, "10 0"), 113, 8);
}

/* A point on a slanted wall, and one on a window: each side must keep its colour. */
static void test_deep_zoom(void) {
    const guint32 bare_floor = 0xfffcfaf4;
    g_autoptr(SlGallery) gallery = test_gallery("F 0 0 12 0 12 3 4 4 3 12 0 12");
    g_autoptr(SlScene) scene = scene_of_guards(gallery, "10 1", LAYER(VISIBILITY));
    const double zooms[] = {1e3, 1e6, 1e9};
    for (gsize i = 0; i < G_N_ELEMENTS(zooms); i++) {
        for (int on_wall = 0; on_wall < 2; on_wall++) {
            SlViewport view = fit(gallery);
            view.center =
                sl_viewport_to_position(&view, pixel_of(gallery, &view, on_wall ? "7/2 8" : "2 5"));
            sl_viewport_zoom(&view, zooms[i], (SlXY){160, 120});
            g_autoptr(Image) image = paint_image(scene, &view, &light);
            for (int along = -100; along <= 100; along += 50) {
                if (on_wall) {
                    g_assert_cmphex(pixel_at(image, 158 + along / 8 - 1, 120 + along), ==,
                                    bare_floor);
                    g_assert_cmphex(pixel_at(image, 164 + along / 8 + 1, 120 + along), ==, 0);
                } else {
                    g_assert_cmphex(pixel_at(image, 160 + along, 117 + along / 2), ==, bare_floor);
                    g_assert_cmphex(pixel_at(image, 160 + along, 123 + along / 2), ==,
                                    pixel_at(image, 0, 239));
                    g_assert_cmphex(pixel_at(image, 0, 239), !=, bare_floor);
                }
            }
        }
    }
}

/* (7, 6) is on the circle, whose slope there is -3/4. */
static void test_deep_zoom_on_arc(void) {
    g_autoptr(SlProblem) problem = problem_of("F 0 0 12 0 12 12 0 12", (TermsText){.range = "5"});
    g_autoptr(SlContent) content = content_of(problem, "4 2");
    const SlLayer layers[] = {SL_LAYER_VISIBILITY, SL_LAYER_DEPTH};
    const double zooms[] = {30, 1e4, 1e9};
    for (gsize i = 0; i < G_N_ELEMENTS(layers) * G_N_ELEMENTS(zooms); i++) {
        g_autoptr(SlScene) scene = scene_of(content, SL_LAYER_BIT(layers[i % 2]));
        SlViewport view = fit(problem->gallery);
        view.center = sl_viewport_to_position(&view, pixel_of(problem->gallery, &view, "7 6"));
        sl_viewport_zoom(&view, zooms[i / 2], (SlXY){160, 120});
        g_autoptr(Image) image = paint_image(scene, &view, &light);
        for (int along = -40; along <= 40; along += 40) {
            g_assert_cmphex(pixel_at(image, 160 + along, 116 + along * 3 / 4), ==, 0xfffcfaf4);
            g_assert_cmphex(pixel_at(image, 160 + along, 124 + along * 3 / 4), !=, 0xfffcfaf4);
        }
    }
}

static void test_palettes(void) {
    const SlTheme print = sl_theme_default(SL_PALETTE_PRINT);
    for (SlInk ink = 0; ink < SL_INK_COUNT; ink++) {
        const SlStyle style = sl_theme_get_style(&print, ink);
        g_assert_true(style.fill.red == style.fill.green && style.fill.red == style.fill.blue);
        g_assert_true(style.stroke.red == style.stroke.green &&
                      style.stroke.red == style.stroke.blue);
        g_assert_nonnull(sl_ink_get_name(ink));
    }
}

static Image *paint_swatch(SlLayer layer, SlPalette palette) {
    const SlTheme theme = sl_theme_default(palette);
    Image *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 24, 18);
    cairo_t *cr = cairo_create(image);
    sl_paint_swatch(cr, sl_layer_get_ink(layer), 24, 18, &theme);
    cairo_destroy(cr);
    return image;
}

static void test_layers_look_different(void) {
    for (SlPalette palette = 0; palette < SL_PALETTE_COUNT; palette++) {
        for (SlLayer a = 0; a < SL_LAYER_COUNT; a++) {
            for (SlLayer b = 0; b < a; b++) {
                g_autoptr(Image) first = paint_swatch(a, palette);
                g_autoptr(Image) second = paint_swatch(b, palette);
                g_assert_cmpfloat(share_differing(first, second, 24), >, 0.1);
            }
        }
    }
}

static void count_call(gpointer calls) {
    ++*(int *)calls;
}

static Image *paint_screen(SlScreen *screen, const SlScene *scene, const SlViewport *view) {
    Image *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 320, 240);
    cairo_t *cr = cairo_create(image);
    sl_screen_paint(screen, cr, scene, view, &light, 1);
    cairo_destroy(cr);
    return image;
}

static void assert_settles_right(SlScreen *screen, const SlScene *scene, const SlViewport *view) {
    g_autoptr(Image) shown = paint_screen(screen, scene, view);
    while (sl_screen_is_busy(screen)) {
        g_main_context_iteration(NULL, TRUE);
        cairo_surface_destroy(shown);
        shown = paint_screen(screen, scene, view);
    }
    g_autoptr(Image) afresh = paint_image(scene, view, &light);
    g_assert_cmpfloat(share_differing(shown, afresh, 64), <, 0.002);
}

static void test_panning_matches_painting_afresh(void) {
    g_autoptr(SlGallery) gallery = example_gallery("museum");
    g_autoptr(SlScene) scene =
        scene_of_guards(gallery, "45 10 10 10 80 45 45 50",
                        LAYER(VISIBILITY) | LAYER(UNSEEN) | LAYER(ARRANGEMENT) | LAYER(GUARDS));
    int calls = 0;
    g_autoptr(SlScreen) screen = sl_screen_new(count_call, &calls);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    SlViewport view = fit(gallery);
    sl_viewport_zoom(&view, 2, (SlXY){100, 100});
    for (int frame = 0; frame < 20; frame++) {
        sl_viewport_pan(&view, g_rand_double_range(random, -30, 30),
                        g_rand_double_range(random, -30, 30));
        assert_settles_right(screen, scene, &view);
    }
}

static void test_heavy_scene_goes_to_a_worker(void) {
    g_autoptr(SlGallery) gallery = example_gallery("snowflake");
    g_autoptr(SlContent) content = sl_content_new_for_points(
        gallery, NULL, sl_gallery_get_vertices(gallery), SL_LAYER_WITNESSES);
    g_autoptr(SlScene) scene = scene_of(content, LAYER(ARRANGEMENT));
    g_autoptr(SlScene) bare = scene_of(content, 0);
    int calls = 0;
    g_autoptr(SlScreen) screen = sl_screen_new(count_call, &calls);
    SlViewport view = fit(gallery);
    g_autoptr(Image) stand_in = paint_screen(screen, scene, &view);
    g_autoptr(Image) walls = paint_image(bare, &view, &light);
    g_assert_true(sl_screen_is_busy(screen));
    g_assert_cmpfloat(share_differing(stand_in, walls, 0), ==, 0);
    assert_settles_right(screen, scene, &view);
    g_assert_cmpint(calls, ==, 1);

    /* A light scene overtakes the worker, whose frame must then never show. */
    sl_viewport_zoom(&view, 2, (SlXY){0, 0});
    cairo_surface_destroy(paint_screen(screen, scene, &view));
    g_assert_true(sl_screen_is_busy(screen));
    cairo_surface_destroy(paint_screen(screen, bare, &view));
    g_assert_false(sl_screen_is_busy(screen));
    assert_settles_right(screen, scene, &view);
    g_assert_cmpint(calls, ==, 2);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/paint/viewport", test_viewport);
    g_test_add_func("/paint/deep-zoom", test_deep_zoom);
    g_test_add_func("/paint/deep-zoom-on-arc", test_deep_zoom_on_arc);
    g_test_add_func("/paint/palettes", test_palettes);
    g_test_add_func("/paint/layers-look-different", test_layers_look_different);
    g_test_add_func("/screen/panning", test_panning_matches_painting_afresh);
    g_test_add_func("/screen/worker", test_heavy_scene_goes_to_a_worker);
    return g_test_run();
}
