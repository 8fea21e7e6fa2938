/* Lengths and areas in words, and the scale bar. */
#include "figure/fixtures.h"

#include "figure/export/export.h"
#include "figure/units.h"

static const SlAxes bare = {.x_scale = 1};
static const SlAxes millimetres = {.x_scale = 1, .metres_per_unit = 0.001};
static const SlAxes inches = {.x_scale = 1, .metres_per_unit = 0.0254, .is_imperial = true};

static void assert_told(char *text, const char *expected) {
    g_assert_cmpstr(text, ==, expected);
    g_free(text);
}

static void test_telling(void) {
    assert_told(sl_length_to_string(bare, 2.5), "2.5");
    assert_told(sl_length_to_string(bare, 12345.6), "12346");
    assert_told(sl_length_to_string(millimetres, 5), "5 mm");
    assert_told(sl_length_to_string(millimetres, 115), "11.5 cm");
    assert_told(sl_length_to_string(millimetres, 12344), "12.34 m");
    assert_told(sl_length_to_string(millimetres, 2e6), "2 km");
    assert_told(sl_length_to_string(inches, 4.5), "4.5 in");
    assert_told(sl_length_to_string(inches, 150), "12 ft 6 in");
    assert_told(sl_length_to_string(inches, 143.8), "12 ft");
    assert_told(sl_length_to_string(inches, sl_length_round_down(inches, 150)), "10 ft");
    assert_told(sl_length_to_string(millimetres, sl_length_round_down(millimetres, 4999)), "2 m");

    g_autoptr(SlGallery) room = test_gallery("F 0 0 1200 0 1200 2400 0 2400");
    assert_told(sl_gallery_area_to_string(room, millimetres), "2.88 m²");
    assert_told(sl_gallery_area_to_string(room, inches), "20000 sq ft");
    assert_told(sl_gallery_area_to_string(room, (SlAxes){.x_scale = 0.5, .metres_per_unit = 1}),
                "1.44 km²");
}

static void test_typing(void) {
    const struct {
        const char *text;
        double metres; /* 0 if it is refused */
    } cases[] = {
        {"3,5 M", 3.5},  {" 20cm ", 0.2}, {"12 ft 6 in", 3.81}, {"12'6\"", 3.81}, {"4", 4},
        {"", 0},         {"0", 0},        {"-1 m", 0},          {"3 4", 0},       {"3 m 4", 0},
        {"5 parsec", 0}, {"nan", 0},      {"1e999", 0}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        SlTypedLength length;
        g_assert_cmpint(sl_length_parse(cases[i].text, &length, NULL), ==, cases[i].metres > 0);
        if (cases[i].metres > 0)
            g_assert_cmpfloat_with_epsilon(sl_typed_length_get_metres(length, false),
                                           cases[i].metres, 1e-9);
    }
}

/* A room of 12 m across 600 pixels, less its margins, has a bar of 2 m that is a sixth as long. */
static void test_scale_bar(void) {
    g_autoptr(SlGallery) room = test_gallery("F 0 0 12000 0 12000 8000 0 8000");
    g_autoptr(SlScene) scene = scene_of_guards(room, "", 0);
    SlExportOptions options = sl_export_options_default();
    options.axes = millimetres;
    options.width = 612;
    options.has_scale_bar = true;
    g_autoptr(GBytes) bytes = sl_export_figure(scene, &options, NULL);
    g_autofree char *svg = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    g_assert_nonnull(strstr(svg, "M6 423.4L6 430L106 430L106 423.4"));
    g_assert_nonnull(strstr(svg, ">2 m</text>"));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/units/telling", test_telling);
    g_test_add_func("/units/typing", test_typing);
    g_test_add_func("/units/scale-bar", test_scale_bar);
    return g_test_run();
}
