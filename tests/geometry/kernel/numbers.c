/* Short rationals, their text, and lists of points. */
#include "geometry/kernel/rational.h"
#include "support/galleries.h"

#include <math.h>

static void test_simplest(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    mpq_t low, high, found, expected;
    mpq_inits(low, high, found, expected, NULL);
    for (int round = 0; round < 2000; round++) {
        const int bottom = g_rand_int_range(random, 1, 200);
        const int first = g_rand_int_range(random, -600, 600);
        const int last = first + g_rand_int_range(random, 0, round % 2 == 0 ? 4 : 400);
        mpq_set_si(low, first, bottom);
        mpq_set_si(high, last, bottom);
        mpq_canonicalize(low);
        mpq_canonicalize(high);
        for (int q = 1;; q++) {
            const int least = (int)ceil((double)first * q / bottom);
            const int most = (int)floor((double)last * q / bottom);
            mpq_set_si(expected, CLAMP(0, least, most), q);
            if (least <= most)
                break;
        }
        sl_rational_simplest(found, low, high);
        g_assert_true(mpq_equal(found, expected));
    }
    mpq_clears(low, high, found, expected, NULL);
}

static void test_text(void) {
    g_autoptr(SlPoint) point = test_point("-3/8 100000000000000000001/300000000000000000000");
    g_autofree char *exact = sl_point_to_string(point);
    g_autofree char *brief = sl_point_to_brief_string(point);
    g_assert_cmpstr(exact, ==, "(-3/8, 100000000000000000001/300000000000000000000)");
    g_assert_cmpstr(brief, ==, "(-3/8, ≈0.333333333)");

    g_autoptr(SlPoint) extreme =
        test_point("-1/1000000000000000000000000000000 1230000000000000000000000000000");
    g_autofree char *scientific = sl_point_to_brief_string(extreme);
    g_assert_cmpstr(scientific, ==, "(≈-1e-30, ≈1.23e30)");
}

static void test_simple_point(void) {
    g_autoptr(SlPointList) corners = test_points("1000000000000000000 0 1000000000000000009 9");
    g_autoptr(SlFrame) frame = sl_frame_new(corners);
    g_autoptr(SlPoint) wanted = test_point("3000000000000000001/3 22/7");
    const SlXY position = sl_frame_project(frame, wanted);
    g_autoptr(SlPoint) found =
        sl_frame_simple_point(frame, (SlXY){position.x + 1e-7, position.y - 1e-7}, 1e-6);
    g_assert_true(sl_point_equal(found, wanted));
}

static void test_snapshots(void) {
    SlPointList *list = sl_point_list_new();
    SlPointList *snapshots[100];
    for (int i = 0; i < 100; i++) {
        snapshots[i] = sl_point_list_snapshot(list);
        sl_point_list_take(list, sl_point_new_integer(i, 0));
    }
    sl_point_list_unref(list);
    for (int i = 0; i < 100; i++) {
        g_assert_cmpint(snapshots[i]->count, ==, i);
        for (int j = 0; j < i; j++)
            g_assert_cmpint(mpq_cmp_si(snapshots[i]->items[j]->x, j, 1), ==, 0);
        sl_point_list_unref(snapshots[i]);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/numbers/simplest-matches-search", test_simplest);
    g_test_add_func("/numbers/text", test_text);
    g_test_add_func("/numbers/simple-point-far-away", test_simple_point);
    g_test_add_func("/numbers/snapshots-outlive-growth", test_snapshots);
    return g_test_run();
}
