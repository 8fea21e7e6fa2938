/* Faces: their areas, depths and grades. */
#include "geometry/arrangement/arrangement.h"
#include "support/galleries.h"

static int count_seers(const SlViewList *views, const SlPoint *point) {
    int count = 0;
    for (int v = 0; v < views->count; v++)
        count += sl_view_contains(views->items[v], point);
    return count;
}

static void assert_faces_add_up(const SlGallery *gallery, const SlViewList *views) {
    g_autoptr(SlArrangement) arrangement = sl_arrangement_new(gallery, views, NULL, NULL);
    mpq_t floor_left, sight_left, area;
    mpq_inits(floor_left, sight_left, area, NULL);
    sl_gallery_area(gallery, floor_left);
    for (int v = 0; v < views->count; v++) {
        sl_view_area(views->items[v], area);
        mpq_add(sight_left, sight_left, area);
    }
    for (int face = 0; face < sl_arrangement_get_face_count(arrangement); face++) {
        const int depth = sl_arrangement_get_face(arrangement, face).depth;
        sl_arrangement_face_area(arrangement, face, area);
        g_assert_cmpint(mpq_sgn(area), >, 0);
        mpq_sub(floor_left, floor_left, area);
        for (int i = 0; i < depth; i++)
            mpq_sub(sight_left, sight_left, area);

        g_autoptr(SlPoint) inner = sl_arrangement_dup_inner_point(arrangement, face);
        g_assert_cmpint(count_seers(views, inner), ==, depth);
        if (face % 8 == 0)
            g_assert_cmpint(sl_arrangement_find_face(arrangement, inner), ==, face);
    }
    g_assert_cmpint(mpq_sgn(floor_left), ==, 0);
    g_assert_cmpint(mpq_sgn(sight_left), ==, 0);
    mpq_clears(floor_left, sight_left, area, NULL);
}

static void test_areas_and_depths(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < test_rounds(200); round++) {
        const int size = g_rand_int_range(random, 3, 9);
        g_autoptr(SlGallery) gallery = test_random_gallery(random, size);
        g_autoptr(SlPointList) points = test_random_points(random, gallery, size, round % 10);
        g_autoptr(SlViewList) views = sl_view_list_new_from_points(gallery, points, NULL, NULL);
        assert_faces_add_up(gallery, views);
    }
}

static SlArrangement *arrange(const char *plan, const char *viewpoints) {
    g_autoptr(SlGallery) gallery = test_gallery(plan);
    g_autoptr(SlPointList) points = test_points(viewpoints);
    g_autoptr(SlViewList) views = sl_view_list_new_from_points(gallery, points, NULL, NULL);
    return sl_arrangement_new(gallery, views, NULL, NULL);
}

static void assert_face(const SlArrangement *arrangement, const char *at, SlFace expected) {
    g_autoptr(SlPoint) point = test_point(at);
    const SlFace face =
        sl_arrangement_get_face(arrangement, sl_arrangement_find_face(arrangement, point));
    g_assert_cmpint(face.depth, ==, expected.depth);
    g_assert_cmpint(face.is_light, ==, expected.is_light);
    g_assert_cmpint(face.is_shadow, ==, expected.is_shadow);
}

static void test_light_and_shadow(void) {
    g_autoptr(SlArrangement) u_shape = arrange("F 0 0 6 0 6 6 4 6 4 2 2 2 2 6 0 6", "2 6 0 0");
    g_assert_cmpint(sl_arrangement_get_face_count(u_shape), ==, 3);
    assert_face(u_shape, "1 1", (SlFace){2, true, false});
    assert_face(u_shape, "3 1", (SlFace){1, false, false});
    assert_face(u_shape, "5 5", (SlFace){0, false, true});
}

static void test_touch_point(void) {
    g_autoptr(SlArrangement) pinwheel =
        arrange("F 2 0 9 0 9 1 2 1 2 2 0 2 0 9 -1 9 -1 2 -2 2 -2 0 -9 0 -9 -1 -2 -1 -2 -2 0 -2 "
                "0 -9 1 -9 1 -2 2 -2",
                "9 0 0 9 -9 0 0 -9");
    g_autoptr(SlPointList) points = sl_point_list_new();
    sl_arrangement_list_touch_points(pinwheel, points);
    g_autoptr(SlPoint) centre = test_point("0 0");
    int found = 0;
    for (int i = 0; i < points->count; i++)
        found += sl_point_equal(points->items[i], centre);
    g_assert_cmpint(found, ==, 1);
    for (int face = 0; face < sl_arrangement_get_face_count(pinwheel); face++)
        g_assert_cmpint(sl_arrangement_get_face(pinwheel, face).depth, <, 4);
}

static void test_cancelled(void) {
    g_autoptr(SlGallery) gallery = test_gallery("F 0 0 4 0 0 4");
    g_autoptr(SlViewList) views = sl_view_list_new();
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_autoptr(GError) error = NULL;
    g_assert_null(sl_arrangement_new(gallery, views, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/arrangement/areas-and-depths-add-up", test_areas_and_depths);
    g_test_add_func("/arrangement/light-and-shadow", test_light_and_shadow);
    g_test_add_func("/arrangement/touch-point", test_touch_point);
    g_test_add_func("/arrangement/cancelled", test_cancelled);
    return g_test_run();
}
