#include "geometry/kernel/frame.h"

#include "geometry/kernel/rational.h"

#include <math.h>

static const double FARTHEST = 1e100;

/* An exponent e with |value| < 2^e, at most two above the smallest. */
static long magnitude(mpq_srcptr value) {
    return (long)mpz_sizeinbase(mpq_numref(value), 2) - (long)mpz_sizeinbase(mpq_denref(value), 2) +
           1;
}

typedef struct {
    mpq_srcptr low, high;
} Range;

static void widen(Range *range, mpq_srcptr value) {
    if (mpq_cmp(value, range->low) < 0)
        range->low = value;
    else if (mpq_cmp(value, range->high) > 0)
        range->high = value;
}

/* Raises `reach` to the distance from `origin` to either end of the range. */
static void extend_reach(mpq_ptr reach, Range range, mpq_srcptr origin) {
    mpq_t distance;
    mpq_init(distance);
    mpq_sub(distance, range.high, origin);
    if (mpq_cmp(distance, reach) > 0)
        mpq_set(reach, distance);
    mpq_sub(distance, origin, range.low);
    if (mpq_cmp(distance, reach) > 0)
        mpq_set(reach, distance);
    mpq_clear(distance);
}

/* The middle of the range, rounded down to a multiple of 2^unit_exponent. */
static void choose_origin(mpq_ptr origin, Range range, long unit_exponent) {
    mpq_add(origin, range.low, range.high);
    sl_rational_shift(origin, origin, -unit_exponent - 1);
    mpz_fdiv_q(mpq_numref(origin), mpq_numref(origin), mpq_denref(origin));
    mpz_set_ui(mpq_denref(origin), 1);
    sl_rational_shift(origin, origin, unit_exponent);
}

static void include(Range *x, Range *y, const SlPointList *points) {
    if (x->low == NULL && points->count > 0) {
        *x = (Range){points->items[0]->x, points->items[0]->x};
        *y = (Range){points->items[0]->y, points->items[0]->y};
    }
    for (int i = 0; i < points->count; i++) {
        widen(x, points->items[i]->x);
        widen(y, points->items[i]->y);
    }
}

static SlFrame *fit(Range x, Range y) {
    SlFrame *frame = g_atomic_rc_box_new0(SlFrame);
    mpq_inits(frame->origin_x, frame->origin_y, NULL);
    if (x.low == NULL)
        return frame;

    mpq_t reach;
    mpq_init(reach);
    extend_reach(reach, x, x.low);
    extend_reach(reach, y, y.low);
    const long size = magnitude(reach);
    frame->unit_exponent = size >= -4 && size <= 24 ? 0 : size - 10;
    choose_origin(frame->origin_x, x, frame->unit_exponent);
    choose_origin(frame->origin_y, y, frame->unit_exponent);

    mpq_set_ui(reach, 0, 1);
    extend_reach(reach, x, frame->origin_x);
    extend_reach(reach, y, frame->origin_y);
    /* The spare bit keeps rounded positions inside [-1, 1] too. */
    frame->exponent = magnitude(reach) + 1;
    mpq_clear(reach);
    return frame;
}

SlFrame *sl_frame_new(const SlPointList *points) {
    Range x = {0}, y = {0};
    include(&x, &y, points);
    return fit(x, y);
}

SlFrame *sl_frame_new_for_lists(const GPtrArray *lists) {
    Range x = {0}, y = {0};
    for (guint i = 0; i < lists->len; i++)
        include(&x, &y, lists->pdata[i]);
    return fit(x, y);
}

SlFrame *sl_frame_ref(const SlFrame *frame) {
    return g_atomic_rc_box_acquire((SlFrame *)frame);
}

static void clear_frame(gpointer data) {
    SlFrame *frame = data;
    mpq_clears(frame->origin_x, frame->origin_y, NULL);
}

void sl_frame_unref(SlFrame *frame) {
    g_atomic_rc_box_release_full(frame, clear_frame);
}

/* Subtracts exactly. Two truncations and a division then err by under 6 * 2^-53, relatively. */
static double project(mpq_srcptr value, mpq_srcptr origin, long exponent) {
    mpz_srcptr top = mpq_numref(value);
    mpz_srcptr bottom = mpq_denref(value);
    long shift = -exponent;
    double quotient = 0;

    if (mpz_fits_slong_p(top) && mpz_fits_slong_p(bottom) &&
        mpz_cmp_ui(mpq_denref(origin), 1) == 0 && mpz_fits_slong_p(mpq_numref(origin))) {
        const long denominator = mpz_get_si(bottom);
        const __int128 numerator =
            mpz_get_si(top) - (__int128)mpz_get_si(mpq_numref(origin)) * denominator;
        quotient = (double)numerator / (double)denominator;
    } else {
        mpz_t numerator, denominator;
        mpz_inits(numerator, denominator, NULL);
        mpz_mul(numerator, top, mpq_denref(origin));
        mpz_submul(numerator, mpq_numref(origin), bottom);
        mpz_mul(denominator, bottom, mpq_denref(origin));
        long top_exponent = 0;
        long bottom_exponent = 0;
        quotient = mpz_get_d_2exp(&top_exponent, numerator) /
                   mpz_get_d_2exp(&bottom_exponent, denominator);
        shift += top_exponent - bottom_exponent;
        mpz_clears(numerator, denominator, NULL);
    }
    const double position = ldexp(quotient, (int)CLAMP(shift, -4000, 4000));
    return CLAMP(position, -FARTHEST, FARTHEST);
}

SlXY sl_frame_project(const SlFrame *frame, const SlPoint *point) {
    return (SlXY){project(point->x, frame->origin_x, frame->exponent),
                  project(point->y, frame->origin_y, frame->exponent)};
}

/* The continued-fraction walk of sl_rational_simplest() in doubles. It gives up where rounding
 * has led it astray or the terms outgrow a double. */
static bool find_short_fraction(mpq_ptr result, double middle, double radius) {
    const double limit = 0x1p50;
    double low = middle - radius;
    double high = middle + radius;
    if (ceil(low) <= high) /* of several integers, the nearest */
        low = high = round(middle);

    double top = 1, bottom = 0, last_top = 0, last_bottom = 1;
    for (bool done = false; !done;) {
        done = ceil(low) <= high;
        const double term = done ? ceil(low) : floor(low);
        const double next_top = term * top + last_top;
        const double next_bottom = term * bottom + last_bottom;
        if (!(fabs(next_top) < limit && next_bottom < limit))
            return false;
        last_top = top;
        last_bottom = bottom;
        top = next_top;
        bottom = next_bottom;
        if (!done) {
            const double next_low = 1 / (high - term);
            high = 1 / (low - term);
            low = next_low;
        }
    }
    mpq_set_si(result, (long)top, (unsigned long)bottom);
    return fabs(top / bottom - middle) <= 2 * radius;
}

static void unproject(const SlFrame *frame, mpq_ptr result, mpq_srcptr origin, double position,
                      double radius) {
    const int to_units = (int)(frame->exponent - frame->unit_exponent);
    const double middle = ldexp(CLAMP(position, -FARTHEST, FARTHEST), to_units);
    if (!find_short_fraction(result, middle, ldexp(radius, to_units)))
        mpq_set_d(result, isfinite(middle) ? middle : 0);
    sl_rational_shift(result, result, frame->unit_exponent);
    mpq_add(result, result, origin);
}

SlPoint *sl_frame_simple_point(const SlFrame *frame, SlXY position, double radius) {
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    unproject(frame, x, frame->origin_x, position.x, radius);
    unproject(frame, y, frame->origin_y, position.y, radius);
    SlPoint *point = sl_point_new(x, y);
    mpq_clears(x, y, NULL);
    return point;
}
