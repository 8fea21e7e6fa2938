/* Visibility against a brute-force segment test, on grids where everything is collinear. */
#include "geometry/visibility/view.h"
#include "geometry/kernel/rational.h"
#include "support/galleries.h"
#include "support/plain.h"

static void test_against_segments(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int counts[2] = {0, 0};
    for (int round = 0; round < test_rounds(80); round++) {
        const int size = g_rand_int_range(random, 3, 8);
        g_autoptr(SlGallery) gallery = test_random_gallery(random, size);
        g_autoptr(SlPlan) plan = sl_gallery_to_plan(gallery);
        g_autoptr(SlPointList) points = test_random_points(random, gallery, size, 18);
        g_autoptr(SlViewList) views = sl_view_list_new_from_points(gallery, points, NULL, NULL);
        for (int i = 0; i < points->count; i++) {
            for (int j = 0; j <= i; j++) {
                const bool sees = plain_sees(plan, points->items[i], points->items[j]);
                g_assert_cmpint(sl_view_contains(views->items[i], points->items[j]), ==, sees);
                g_assert_cmpint(sl_view_contains(views->items[j], points->items[i]), ==, sees);
                counts[sees]++;
            }
        }
    }
    g_assert_cmpint(MIN(counts[0], counts[1]), >, 2000);
}

static void assert_view(const char *plan, const char *from, const char *area, int corners) {
    g_autoptr(SlGallery) gallery = test_gallery(plan);
    g_autoptr(SlPoint) point = test_point(from);
    g_autoptr(SlView) view = sl_view_new(gallery, point);
    mpq_t value;
    mpq_init(value);
    sl_view_area(view, value);
    g_autofree char *text = sl_rational_to_string(value);
    mpq_clear(value);
    g_assert_cmpstr(text, ==, area);
    g_autoptr(SlShape) shape = sl_shape_new();
    sl_view_trace(view, shape);
    g_assert_cmpint(shape->positions.count, ==, corners);
}

static void test_known_polygons(void) {
    const char *ell = "F 0 0 4 0 4 2 2 2 2 4 0 4";
    assert_view(ell, "3 1", "10", 5);
    assert_view(ell, "4 1", "9", 6);
    assert_view(ell, "4 2", "8", 4);
    assert_view(ell, "2 2", "12", 6);
    assert_view("F 0 0 1 0 1 1 0 1; F 1 1 2 1 2 2 1 2", "1 1", "2", 8);
}

static void test_needle_is_dropped(void) {
    g_autoptr(SlGallery) gallery = test_gallery("F 0 0 8 0 8 4 0 4; H 2 2 3 1 1 1; H 4 2 3 3 5 3");
    g_autoptr(SlPointList) points = test_points("0 2 4 2 5 2 9 2");
    g_autoptr(SlView) view = sl_view_new(gallery, points->items[0]);
    g_assert_true(sl_view_contains(view, points->items[1]));
    g_assert_false(sl_view_contains(view, points->items[2]));
    g_assert_false(sl_view_contains(view, points->items[3]));
    g_assert_null(sl_view_new(gallery, points->items[3]));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/view/matches-segment-test", test_against_segments);
    g_test_add_func("/view/known-polygons", test_known_polygons);
    g_test_add_func("/view/needle-is-dropped", test_needle_is_dropped);
    return g_test_run();
}
