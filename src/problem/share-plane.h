/* Vectors in doubles, for measuring shares and searching for them. */
#pragma once

#include "geometry/kernel/frame.h"

#include <math.h>

static inline SlXY sl_xy_minus(SlXY a, SlXY b) {
    return (SlXY){a.x - b.x, a.y - b.y};
}

static inline SlXY sl_xy_times(SlXY a, double factor) {
    return (SlXY){a.x * factor, a.y * factor};
}

static inline SlXY sl_xy_along(SlXY from, SlXY step, double times) {
    return (SlXY){from.x + times * step.x, from.y + times * step.y};
}

static inline double sl_xy_dot(SlXY a, SlXY b) {
    return a.x * b.x + a.y * b.y;
}

static inline double sl_xy_cross(SlXY a, SlXY b) {
    return a.x * b.y - a.y * b.x;
}

static inline double sl_xy_length(SlXY a) {
    return sqrt(sl_xy_dot(a, a));
}

static inline double sl_xy_square_between(SlXY a, SlXY b) {
    const SlXY step = sl_xy_minus(a, b);
    return sl_xy_dot(step, step);
}

static inline double sl_xy_square_to_box(SlXY a, SlBox box) {
    return sl_xy_square_between(
        a, (SlXY){CLAMP(a.x, box.min.x, box.max.x), CLAMP(a.y, box.min.y, box.max.y)});
}

/* How far from `from` to `to`, between 0 and 1, the point nearest to `a` lies. */
static inline double sl_xy_find_foot(SlXY a, SlXY from, SlXY to) {
    const SlXY step = sl_xy_minus(to, from);
    const double along =
        sl_xy_dot(sl_xy_minus(a, from), step) / MAX(sl_xy_dot(step, step), G_MINDOUBLE);
    return CLAMP(along, 0, 1);
}

static inline double sl_xy_square_to_segment(SlXY a, SlXY from, SlXY to) {
    return sl_xy_square_between(
        a, sl_xy_along(from, sl_xy_minus(to, from), sl_xy_find_foot(a, from, to)));
}

/* The distances from `from` along a direction of length 1 between which a line is in a circle
 * around the origin. Returns false if it misses the circle. */
static inline bool sl_xy_cut_circle(SlXY from, SlXY direction, double radius, double ends[2]) {
    const double aside = sl_xy_cross(from, direction);
    const double square = (radius - aside) * (radius + aside);
    if (square <= 0)
        return false;
    const double foot = -sl_xy_dot(from, direction);
    ends[0] = foot - sqrt(square);
    ends[1] = foot + sqrt(square);
    return true;
}
