#include "geometry/visibility/range.h"

#include "geometry/kernel/rational.h"

SlRange *sl_range_new(const SlFrame *frame, mpq_srcptr distance, const mpq_t scale[2]) {
    SlRange *range = g_atomic_rc_box_new0(SlRange);
    double stretches[2];
    mpq_t stretch;
    mpq_init(stretch);
    for (SlAxis axis = SL_AXIS_X; axis <= SL_AXIS_Y; axis++) {
        mpq_init(range->weights[axis]);
        mpq_div(stretch, scale[axis], distance);
        mpq_mul(range->weights[axis], stretch, stretch);
        sl_rational_shift(stretch, stretch, frame->exponent);
        stretches[axis] = mpq_get_d(stretch);
    }
    mpq_clear(stretch);
    range->stretch = (SlXY){stretches[SL_AXIS_X], stretches[SL_AXIS_Y]};
    return range;
}

SlRange *sl_range_ref(const SlRange *range) {
    return g_atomic_rc_box_acquire((SlRange *)range);
}

static void clear_range(gpointer data) {
    SlRange *range = data;
    mpq_clears(range->weights[SL_AXIS_X], range->weights[SL_AXIS_Y], NULL);
}

void sl_range_unref(SlRange *range) {
    g_atomic_rc_box_release_full(range, clear_range);
}

/* The product of the steps from `origin` to `a` and to `b`, in square ranges. */
static void multiply_steps(const SlRange *range, const SlPoint *origin, const SlPoint *a,
                           const SlPoint *b, mpq_ptr product) {
    mpq_t to_a, to_b;
    mpq_inits(to_a, to_b, NULL);
    mpq_set_ui(product, 0, 1);
    for (SlAxis axis = SL_AXIS_X; axis <= SL_AXIS_Y; axis++) {
        mpq_sub(to_a, sl_point_coordinate(a, axis), sl_point_coordinate(origin, axis));
        mpq_sub(to_b, sl_point_coordinate(b, axis), sl_point_coordinate(origin, axis));
        mpq_mul(to_a, to_a, to_b);
        mpq_mul(to_a, to_a, range->weights[axis]);
        mpq_add(product, product, to_a);
    }
    mpq_clears(to_a, to_b, NULL);
}

bool sl_range_holds_exactly(const SlRange *range, const SlPoint *center, const SlCorner *corner) {
    g_autoptr(SlPoint) point = sl_corner_dup_point(corner);
    mpq_t square;
    mpq_init(square);
    multiply_steps(range, center, point, point, square);
    const bool holds = mpq_cmp_ui(square, 1, 1) <= 0;
    mpq_clear(square);
    return holds;
}

/* A rounded foot is a point of the segment too, and the distance is flat around the true foot. */
SlXY sl_range_step_to_segment(const SlRange *range, const SlSite *site, SlXY from, SlXY to) {
    const SlXY k = range->stretch;
    const SlXY start = {(from.x - site->x) * k.x, (from.y - site->y) * k.y};
    const SlXY step = {(to.x - from.x) * k.x, (to.y - from.y) * k.y};
    const double along = -(start.x * step.x + start.y * step.y) /
                         MAX(step.x * step.x + step.y * step.y, G_MINDOUBLE);
    const double share = CLAMP(along, 0, 1);
    return (SlXY){start.x + share * step.x, start.y + share * step.y};
}

SlPoint *sl_range_dup_nearest(const SlRange *range, const SlPoint *point, const SlPoint *from,
                              const SlPoint *to) {
    mpq_t along, whole, foot[2];
    mpq_inits(along, whole, foot[SL_AXIS_X], foot[SL_AXIS_Y], NULL);
    multiply_steps(range, from, point, to, along);
    multiply_steps(range, from, to, to, whole);
    SlPoint *nearest = NULL;
    if (mpq_sgn(along) <= 0) {
        nearest = sl_point_ref(from);
    } else if (mpq_cmp(along, whole) >= 0) {
        nearest = sl_point_ref(to);
    } else {
        mpq_div(along, along, whole);
        for (SlAxis axis = SL_AXIS_X; axis <= SL_AXIS_Y; axis++) {
            mpq_sub(foot[axis], sl_point_coordinate(to, axis), sl_point_coordinate(from, axis));
            mpq_mul(foot[axis], foot[axis], along);
            mpq_add(foot[axis], foot[axis], sl_point_coordinate(from, axis));
        }
        nearest = sl_point_new(foot[SL_AXIS_X], foot[SL_AXIS_Y]);
    }
    mpq_clears(along, whole, foot[SL_AXIS_X], foot[SL_AXIS_Y], NULL);
    return nearest;
}
