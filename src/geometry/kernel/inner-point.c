#include "geometry/kernel/inner-point.h"

#include "geometry/kernel/rational.h"

#include <stdlib.h>

static int compare_points(const void *a, const void *b) {
    return sl_point_compare(*(SlPoint *const *)a, *(SlPoint *const *)b);
}

/* Sorts the points, then finds the widest gap along the axis between points i and i + 1, for every
 * `stride`-th i, and sets `result` to a simple number well inside it. */
static void choose_in_widest_gap(mpq_ptr result, SlPointList *points, SlAxis axis, int stride) {
    qsort(points->items, points->count, sizeof(SlPoint *), compare_points);
    mpq_t gap, widest;
    mpq_inits(gap, widest, NULL);
    mpq_srcptr ends[2] = {widest, widest};
    for (int i = 0; i + 1 < points->count; i += stride) {
        mpq_srcptr low = sl_point_coordinate(points->items[i], axis);
        mpq_srcptr high = sl_point_coordinate(points->items[i + 1], axis);
        mpq_sub(gap, high, low);
        if (mpq_cmp(gap, widest) > 0) {
            mpq_swap(gap, widest);
            ends[0] = low;
            ends[1] = high;
        }
    }
    sl_rational_simple_middle(result, ends[0], ends[1]);
    mpq_clears(gap, widest, NULL);
}

/* Cuts the polygon with a vertical line that misses its corners. Every other gap between the
 * crossings is then inside. */
SlPoint *sl_find_inner_point(const SlPointList *corners, const int *ring_ends) {
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    g_autoptr(SlPointList) sorted = sl_point_list_copy(corners);
    choose_in_widest_gap(x, sorted, SL_AXIS_X, 1);

    g_autoptr(SlPointList) crossings = sl_point_list_new();
    for (int start = 0; start < corners->count; start = *ring_ends++) {
        for (int i = start; i < *ring_ends; i++) {
            const SlPoint *from = corners->items[i];
            const SlPoint *to = corners->items[i + 1 < *ring_ends ? i + 1 : start];
            if ((mpq_cmp(from->x, x) < 0) != (mpq_cmp(to->x, x) < 0))
                sl_point_list_take(crossings, sl_point_new_on_line(from, to, SL_AXIS_X, x));
        }
    }
    choose_in_widest_gap(y, crossings, SL_AXIS_Y, 2);
    SlPoint *point = sl_point_new(x, y);
    mpq_clears(x, y, NULL);
    return point;
}
