/* Scribbles, as degenerate as can be, must give sound tilings and valid galleries. */
#include "floor/tiling/tiling.h"

#include "floor/floor.h"
#include "floor/tiling/snap-rounding.h"
#include "support/galleries.h"

static SlXY draw_place(GRand *random, int size) {
    return (SlXY){g_rand_int_range(random, 0, size), g_rand_int_range(random, 0, size)};
}

static void check_triangles(const SlTiling *tiling, const SlLinework *linework) {
    const SlTriangles *triangles = &tiling->triangles;
    g_assert_cmpint(sl_triangles_get_count(triangles), ==, 2 * triangles->vertices.count - 6);
    g_autofree bool *is_kept = g_new0(bool, tiling->edges.count + 1);
    for (int side = 0; side < triangles->sides.count; side++) {
        const SlSide *own = &triangles->sides.items[side];
        g_assert_cmpfloat(sl_triangle_get_area(triangles, side / 3), >, 0);
        if (own->twin == SL_NONE)
            continue;
        g_assert_cmpint(triangles->sides.items[own->twin].twin, ==, side);
        g_assert_cmpint(triangles->sides.items[own->twin].edge, ==, own->edge);
        g_assert_cmpint(sl_side_get_end(triangles, own->twin), ==, own->origin);
        if (own->edge == SL_NONE)
            continue;
        is_kept[own->edge] = true;
        const SlXYLine line = linework->lines.items[tiling->edges.items[own->edge].line];
        g_assert_cmpfloat(sl_line_distance(line, sl_side_get_place(triangles, side)), <, 0.71);
    }
    for (int i = 0; i < tiling->edges.count; i++)
        g_assert_true(is_kept[i]);
}

/* On a coarse grid nearly every crossing is rounded. */
static void test_coarse_grids(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    for (int round = 0; round < test_rounds(300); round++) {
        const int size = g_rand_int_range(random, 3, 40);
        g_auto(SlLinework) linework = {0};
        SlXY corners[8][3];
        for (int i = 0; i < 8; i++) {
            for (int j = 0; j < 3; j++)
                corners[i][j] = draw_place(random, size);
            const int sign = sl_grid_turn(corners[i][0], corners[i][1], corners[i][2]) > 0 ? 1 : -1;
            for (int j = 0; j < 3; j++)
                sl_linework_add(&linework, (SlXYLine){corners[i][j], corners[i][(j + 1) % 3]},
                                (SlLineTraits){.gains[SL_COAT_SOLID] = sign});
        }
        g_auto(SlTiling) tiling = {0};
        g_assert_true(sl_tiling_init(&tiling, &linework, NULL, NULL));
        check_triangles(&tiling, &linework);
        for (int triangle = 0; triangle < sl_triangles_get_count(&tiling.triangles); triangle++) {
            const SlXY centre = sl_triangle_get_centre(&tiling.triangles, triangle);
            bool is_clear = true;
            bool is_solid = false;
            for (int i = 0; i < linework.lines.count; i++)
                is_clear &= sl_line_distance(linework.lines.items[i], centre) > 0.71;
            for (int i = 0; i < 8; i++)
                is_solid |= sl_positions_enclose(corners[i], 3, centre);
            g_assert_true(!is_clear ||
                          is_solid == sl_tiling_has_coat(&tiling, triangle, SL_COAT_SOLID));
        }
    }
}

static void scribble(SlSheet *sheet, GRand *random, int size) {
    static const SlRgba COLORS[] = {0, SL_RGBA_BLACK, SL_RGBA_BLACK, 0xFFFFFFFF, 0xCCCCCCFF};
    const double jitter = g_rand_boolean(random) ? 0 : pow(10, -g_rand_int_range(random, 1, 8));
    for (int count = g_rand_int_range(random, 2, 6); count > 0; count--)
        sl_sheet_add_position(sheet,
                              sl_xy_step(draw_place(random, size), draw_place(random, 3), jitter));
    sl_sheet_end_path(sheet, g_rand_boolean(random));
    const SlLook look = {
        .fill = g_rand_int_range(random, 0, 3) ? 0 : COLORS[g_rand_int_range(random, 0, 5)],
        .stroke = COLORS[g_rand_int_range(random, 0, 5)],
        .width = g_rand_boolean(random) ? 0 : g_rand_double(random) / 4};
    sl_sheet_end_entity(
        sheet, (SlEntity){.look = look,
                          .meaning = g_rand_boolean(random)
                                         ? SL_MEANING_UNKNOWN
                                         : g_rand_int_range(random, 0, SL_MEANING_FURNITURE),
                          .level = SL_NONE});
}

static void test_scribbles(void) {
    int floor_count = 0;
    for (int round = 0; round < test_rounds(150); round++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(round);
        g_autoptr(SlSheet) sheet = sl_sheet_new();
        const int size = g_rand_int_range(random, 3, 12);
        for (int count = g_rand_int_range(random, 1, 10); count > 0; count--)
            scribble(sheet, random, size);
        const bool counts[] = {true, true, true, true, true, true, true, true, true};
        const SlClick click = {{size * g_rand_double(random), size * g_rand_double(random)}, true};
        const SlFloorHints hints = {
            .clicks = &click, .click_count = round % 2, .wall_width = round % 5 == 0 ? 0.1 : 0};
        g_autoptr(GError) error = NULL;
        g_autoptr(SlFloor) floor = sl_floor_find(
            sheet, counts, (SlFloorAxes){round % 3 ? 1 : 0.7, 0, 1}, &hints, NULL, NULL, &error);
        g_assert_no_error(error);
        if (floor->rings->count == 0)
            continue;
        g_autoptr(SlGallery) gallery = sl_gallery_new(floor->rings, NULL, &error);
        const char *fault = error ? error->message : sl_gallery_get_notices(gallery)[0];
        if (fault)
            g_error("round %d: %s", round, fault);
        floor_count++;
    }
    g_assert_cmpint(floor_count, >, test_rounds(150) / 2);
}

static void test_flood_is_refused(void) {
    g_auto(SlLinework) linework = {0};
    for (int i = 0; i < 400; i++) {
        sl_linework_add(&linework, (SlXYLine){{10 * i, -1}, {10 * i, 20000}}, (SlLineTraits){0});
        sl_linework_add(&linework, (SlXYLine){{-1, 10 * i}, {20000, 10 * i}}, (SlLineTraits){0});
    }
    g_autoptr(GError) error = NULL;
    g_auto(SlTiling) tiling = {0};
    g_assert_false(sl_tiling_init(&tiling, &linework, NULL, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_NO_SPACE);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/floor/tiling/coarse-grids", test_coarse_grids);
    g_test_add_func("/floor/tiling/scribbles", test_scribbles);
    g_test_add_func("/floor/tiling/flood-is-refused", test_flood_is_refused);
    return g_test_run();
}
