#include "formats/drawings/curves.h"

#include "formats/drawings/curve-cuts.h"

#include <math.h>

enum {
    ARC_PLACES = 6
};

typedef struct {
    SlPair points[4];
} Cubic;

static Cubic new_cubic(void) {
    return (Cubic){{sl_pair_zero(), sl_pair_zero(), sl_pair_zero(), sl_pair_zero()}};
}

static void clear_cubic(Cubic *cubic) {
    for (int i = 0; i < 4; i++)
        sl_pair_clear(&cubic->points[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Cubic, clear_cubic)

static double complex to_complex(const SlPair *pair) {
    return mpq_get_d(pair->x) + mpq_get_d(pair->y) * (double complex)I;
}

/* Where `point` lies from `start`, once the sketch's transform is applied. */
static double complex get_offset(const SlSketch *sketch, const SlPair *start, const SlPair *point,
                                 SlPair *scratch) {
    const SlAffine *transform = sl_sketch_get_transform(sketch);
    sl_pair_subtract(scratch, point, start);
    return mpq_get_d(scratch->x) * to_complex(&transform->x_axis) +
           mpq_get_d(scratch->y) * to_complex(&transform->y_axis);
}

/* Turns the control points into the coefficients of 1, t, t^2 and t^3. */
static void expand(Cubic *cubic) {
    g_auto(SlNumber) three = sl_number_zero();
    mpq_set_ui(&three, 3, 1);
    for (int order = 1; order < 4; order++)
        for (int i = 3; i >= order; i--)
            sl_pair_subtract(&cubic->points[i], &cubic->points[i], &cubic->points[i - 1]);
    for (int i = 1; i <= 2; i++)
        sl_pair_scale(&cubic->points[i], &cubic->points[i], &three);
}

static void evaluate(SlPair *point, const Cubic *polynomial, int step) {
    g_auto(SlNumber) t = sl_number_zero();
    mpq_set_si(&t, step, SL_CURVE_STEPS);
    mpq_canonicalize(&t);
    sl_pair_set(point, &polynomial->points[3]);
    for (int i = 2; i >= 0; i--) {
        sl_pair_scale(point, point, &t);
        sl_pair_add(point, point, &polynomial->points[i]);
    }
}

void sl_curve_cubic_to(SlSketch *sketch, const SlPair *first, const SlPair *second,
                       const SlPair *end) {
    if (sl_sketch_has_failed(sketch))
        return;
    const SlPair *points[] = {sl_sketch_get_position(sketch), first, second, end};
    g_auto(SlPair) point = sl_pair_zero();
    SlRoughCurve rough = {0};
    for (int i = 1; i < 4; i++)
        rough.points[i] = get_offset(sketch, points[0], points[i], &point);
    if (rough.points[1] == 0 && rough.points[2] == 0 && sl_pair_equal(end, points[0]))
        return;
    sl_sketch_count_curve(sketch);

    guint32 cuts = sl_cut_cubic(&rough);
    if (sl_sketch_is_rehearsal(sketch)) {
        sl_pair_add(&point, first, second);
        sl_sketch_foresee(sketch, __builtin_popcount(cuts), &point);
    } else {
        g_auto(Cubic) cubic = new_cubic();
        for (int i = 0; i < 4; i++)
            sl_pair_set(&cubic.points[i], points[i]);
        expand(&cubic);
        for (; cuts != 0; cuts &= cuts - 1) {
            evaluate(&point, &cubic, __builtin_ctz(cuts));
            sl_sketch_line_to(sketch, &point);
        }
    }
    sl_sketch_line_to(sketch, end);
}

void sl_curve_quadratic_to(SlSketch *sketch, const SlPair *control, const SlPair *end) {
    g_auto(SlPair) first = sl_pair_zero();
    g_auto(SlPair) second = sl_pair_zero();
    sl_pair_mix_fraction(&first, sl_sketch_get_position(sketch), control, 2, 3);
    sl_pair_mix_fraction(&second, end, control, 2, 3);
    sl_curve_cubic_to(sketch, &first, &second, end);
}

/* Bézier point `index` of the span from knots[degree] to knots[degree + 1]: de Boor's algorithm
 * with the span's end as the parameter of `index` of its rounds, and its start for the others. */
static void blossom(SlPair *result, const SlPair *points, const SlNumber *knots, int degree,
                    int index) {
    g_auto(Cubic) work = new_cubic();
    g_auto(SlNumber) share = sl_number_zero();
    g_auto(SlNumber) width = sl_number_zero();
    for (int i = 0; i <= degree; i++)
        sl_pair_set(&work.points[i], &points[i]);
    for (int round = 1; round <= degree; round++) {
        for (int i = degree; i >= round; i--) {
            mpq_sub(&share, &knots[degree + (round <= index)], &knots[i]);
            mpq_sub(&width, &knots[i + degree + 1 - round], &knots[i]);
            mpq_div(&share, &share, &width);
            sl_pair_mix(&work.points[i], &work.points[i - 1], &work.points[i], &share);
        }
    }
    sl_pair_set(result, &work.points[degree]);
}

static int count_span_walls(const SlSketch *sketch, const SlPair *points, const SlNumber *knots,
                            int degree, SlPair *scratch) {
    SlRoughCurve span = {0};
    double rough_knots[2 * SL_MAX_DEGREE + 2] = {0};
    for (int i = 1; i <= degree; i++)
        span.points[i] = get_offset(sketch, &points[0], &points[i], scratch);
    for (int i = 0; i < 2 * degree + 2; i++)
        rough_knots[i] = mpq_get_d(&knots[i]);
    return sl_count_span_walls(&span, rough_knots, degree);
}

void sl_curve_spline(SlSketch *sketch, const SlPair *points, int count, const SlNumber *knots,
                     int degree) {
    g_return_if_fail(degree >= 1 && degree <= SL_MAX_DEGREE);
    g_auto(Cubic) span = new_cubic();
    for (int first = 0; first + degree < count && !sl_sketch_has_failed(sketch); first++) {
        if (mpq_equal(&knots[first + degree], &knots[first + degree + 1]))
            continue;
        if (sl_sketch_is_rehearsal(sketch)) {
            int walls =
                count_span_walls(sketch, points + first, knots + first, degree, span.points);
            sl_sketch_foresee(sketch, walls - (first == 0), &points[first + degree]);
            continue;
        }
        for (int i = 0; i <= degree; i++)
            blossom(&span.points[i], points + first, knots + first, degree, i);
        if (!sl_pair_equal(sl_sketch_get_position(sketch), &span.points[0]))
            sl_sketch_move_to(sketch, &span.points[0]);
        if (degree == 1)
            sl_sketch_line_to(sketch, &span.points[1]);
        else if (degree == 2)
            sl_curve_quadratic_to(sketch, &span.points[1], &span.points[2]);
        else
            sl_curve_cubic_to(sketch, &span.points[1], &span.points[2], &span.points[3]);
    }
    /* A spline after which a path goes on ends at its last control point. */
    if (sl_sketch_is_rehearsal(sketch))
        sl_sketch_line_to(sketch, &points[count - 1]);
}

static void place(SlPair *point, const SlAffine *frame, double x, double y, int places) {
    sl_pair_set_rounded(point, x, y, places);
    sl_affine_apply(frame, point, point);
}

void sl_curve_arc_to(SlSketch *sketch, const SlPair *end, double sweep,
                     const SlAffine *quarter_turn) {
    /* In this frame the chord runs from (-1, 0) to (1, 0), so a far centre costs no precision. */
    g_auto(SlAffine) frame = sl_affine_identity();
    sl_pair_mix_fraction(&frame.origin, sl_sketch_get_position(sketch), end, 1, 2);
    sl_pair_subtract(&frame.x_axis, end, &frame.origin);
    mpq_neg(frame.y_axis.x, frame.x_axis.y);
    mpq_set(frame.y_axis.y, frame.x_axis.x);
    if (quarter_turn)
        sl_affine_apply(quarter_turn, &frame.y_axis, &frame.x_axis);

    g_auto(SlPair) point = sl_pair_zero();
    int count = sl_count_arc_walls(sweep);
    double half = sweep / 2;
    for (int i = 1; i < count; i++) {
        double angle = sweep * i / count - half;
        place(&point, &frame, sin(angle) / sin(half), (cos(half) - cos(angle)) / sin(half),
              ARC_PLACES);
        if (sl_sketch_foresee(sketch, count - 1, &point))
            break;
        sl_sketch_line_to(sketch, &point);
    }
    sl_sketch_line_to(sketch, end);
    sl_sketch_count_curve(sketch);
}

void sl_curve_ellipse_arc_to(SlSketch *sketch, const SlAffine *ellipse, double start, double sweep,
                             const SlPair *end) {
    g_auto(SlPair) point = sl_pair_zero();
    int count = sl_count_arc_walls(sweep);
    for (int i = 1; i < count; i++) {
        double angle = start + sweep * i / count;
        place(&point, ellipse, cos(angle), sin(angle), ARC_PLACES);
        if (sl_sketch_foresee(sketch, count - 1, &point))
            break;
        sl_sketch_line_to(sketch, &point);
    }
    sl_sketch_line_to(sketch, end);
    sl_sketch_count_curve(sketch);
}

void sl_curve_ellipse_arc(SlSketch *sketch, const SlAffine *ellipse, double start, double sweep) {
    g_auto(SlPair) end = sl_pair_zero();
    place(&end, ellipse, cos(start), sin(start), SL_ANGLE_PLACES);
    sl_sketch_move_to(sketch, &end);
    if (sweep < 2 * G_PI)
        place(&end, ellipse, cos(start + sweep), sin(start + sweep), SL_ANGLE_PLACES);
    sl_curve_ellipse_arc_to(sketch, ellipse, start, sweep, &end);
}

void sl_curve_ellipse(SlSketch *sketch, const SlAffine *ellipse) {
    sl_curve_ellipse_arc(sketch, ellipse, 0, 2 * G_PI);
    sl_sketch_close(sketch);
}

double sl_curve_sweep_between(double start, double end) {
    /* Files spell a full turn as 6.283185 and the like. */
    const double slack = 1e-5;
    double sweep = fmod(end - start, 2 * G_PI);
    if (sweep < 0)
        sweep += 2 * G_PI;
    bool is_nearly_whole = fabs(fabs(end - start) - 2 * G_PI) < slack;
    return sweep > 0 && !is_nearly_whole ? sweep : 2 * G_PI;
}
