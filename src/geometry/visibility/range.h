/* How far guards see: a closed circle, which is an ellipse where the axes have different units. */
#pragma once

#include "geometry/kernel/kernel.h"

/* Immutable and reference-counted. */
typedef struct {
    mpq_t weights[2]; /* a step (dx, dy) is in range if weights[0] dx² + weights[1] dy² <= 1 */
    SlXY stretch;     /* turns a step in the frame into one in ranges; off by 2^-52 of itself */
} SlRange;

/* `scale` is the length of a unit of each axis, in the unit of `distance`. All are positive. */
SlRange *sl_range_new(const SlFrame *frame, mpq_srcptr distance, const mpq_t scale[2]);
SlRange *sl_range_ref(const SlRange *range);
void sl_range_unref(SlRange *range);

/* The square of a step's length in ranges, roughly. */
static inline double sl_range_square(const SlRange *range, double dx, double dy) {
    const SlXY step = {dx * range->stretch.x, dy * range->stretch.y};
    return step.x * step.x + step.y * step.y;
}

/* How far a length of up to a few ranges may be off, between a site and a position with this error.
 * Each difference is off by the two errors and its own rounding, and the stretch, the squares and
 * their sum add a few roundings of the result. */
static inline double sl_range_error(const SlRange *range, double error) {
    return (range->stretch.x + range->stretch.y) * (error + 4 * SL_SITE_ERROR) + 0x1p-46;
}

/* Whether a square from sl_range_square() proves the step longer than the range. */
static inline bool sl_range_is_surely_beyond(const SlRange *range, double square, double error) {
    const double limit = 1 + sl_range_error(range, error);
    return square > limit * limit;
}

static inline bool sl_range_is_surely_within(const SlRange *range, double square, double error) {
    const double limit = 1 - sl_range_error(range, error);
    return limit > 0 && square < limit * limit;
}

bool sl_range_holds_exactly(const SlRange *range, const SlPoint *center, const SlCorner *corner);

/* Exact. With a NULL range it is always true. */
static inline bool sl_range_holds(const SlRange *range, const SlSite *center,
                                  const SlCorner *corner) {
    if (range == NULL)
        return true;
    const double square = sl_range_square(range, corner->x - center->x, corner->y - center->y);
    return !sl_range_is_surely_beyond(range, square, corner->error) &&
           (sl_range_is_surely_within(range, square, corner->error) ||
            sl_range_holds_exactly(range, center->point, corner));
}

static inline bool sl_range_joins(const SlRange *range, const SlSite *a, const SlSite *b) {
    const SlCorner corner = sl_corner_at(b);
    return sl_range_holds(range, a, &corner);
}

/* The shortest step from a site to a segment, in ranges. */
SlXY sl_range_step_to_segment(const SlRange *range, const SlSite *site, SlXY from, SlXY to);

/* The square of the way from a site to a segment, or to a box, as sl_range_square() has it. */
static inline double sl_range_square_to_segment(const SlRange *range, const SlSite *site, SlXY from,
                                                SlXY to) {
    const SlXY step = sl_range_step_to_segment(range, site, from, to);
    return step.x * step.x + step.y * step.y;
}

static inline double sl_range_square_to_box(const SlRange *range, const SlSite *site, SlBox box) {
    return sl_range_square(range, site->x - CLAMP(site->x, box.min.x, box.max.x),
                           site->y - CLAMP(site->y, box.min.y, box.max.y));
}

/* False only if no point of a box around sites is in range. With a NULL range it is true. */
static inline bool sl_range_may_meet(const SlRange *range, const SlSite *center, SlBox box) {
    return range == NULL || !sl_range_is_surely_beyond(
                                range, sl_range_square_to_box(range, center, box), SL_SITE_ERROR);
}

/* The point of the segment that is nearest to `point`, exactly. The caller owns it. */
SlPoint *sl_range_dup_nearest(const SlRange *range, const SlPoint *point, const SlPoint *from,
                              const SlPoint *to);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlRange, sl_range_unref)
