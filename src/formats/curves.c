#include "formats/curves.h"

#include <complex.h>
#include <math.h>

enum {
    /* A cubic in n equal pieces strays at most 1.5 / n^2 of its size (Wang's bound). */
    MAX_HALVINGS = 5,
    ARC_PLACES = 6,
    MAX_DEGREE = 3,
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

/* Where a control point lies from the curve's start, once the sketch's transform is applied. */
static double complex get_offset(const SlSketch *sketch, const Cubic *cubic, int index) {
    const SlAffine *transform = sl_sketch_get_transform(sketch);
    g_auto(SlPair) offset = sl_pair_zero();
    sl_pair_subtract(&offset, &cubic->points[index], &cubic->points[0]);
    return mpq_get_d(offset.x) * to_complex(&transform->x_axis) +
           mpq_get_d(offset.y) * to_complex(&transform->y_axis);
}

/* The curve lies in the hull of its control points. False too where doubles overflow. */
static bool is_flat(const SlSketch *sketch, const Cubic *cubic, double tolerance) {
    double complex chord = get_offset(sketch, cubic, 3);
    for (int i = 1; i <= 2; i++) {
        double complex control = get_offset(sketch, cubic, i);
        double along = fmin(1, fmax(0, creal(control / chord)));
        if (!(cabs(control - along * chord) < tolerance))
            return false;
    }
    return isfinite(tolerance);
}

/* De Casteljau's halving, which uses up `cubic`. */
static void flatten(SlSketch *sketch, Cubic *cubic, double tolerance, int halvings) {
    for (; halvings < MAX_HALVINGS && !is_flat(sketch, cubic, tolerance); halvings++) {
        g_auto(Cubic) first_half = new_cubic();
        for (int level = 0; level < 4; level++) {
            sl_pair_set(&first_half.points[level], &cubic->points[0]);
            for (int i = 0; i < 3 - level; i++)
                sl_pair_mix_fraction(&cubic->points[i], &cubic->points[i], &cubic->points[i + 1], 1,
                                     2);
        }
        flatten(sketch, &first_half, tolerance, halvings + 1);
    }
    sl_sketch_line_to(sketch, &cubic->points[3]);
}

void sl_curve_cubic_to(SlSketch *sketch, const SlPair *first, const SlPair *second,
                       const SlPair *end) {
    if (sl_sketch_has_failed(sketch))
        return;
    g_auto(Cubic) cubic = new_cubic();
    const SlPair *points[] = {sl_sketch_get_position(sketch), first, second, end};
    double size = 0;
    for (int i = 0; i < 4; i++) {
        sl_pair_set(&cubic.points[i], points[i]);
        size = fmax(size, cabs(get_offset(sketch, &cubic, i)));
    }
    if (size == 0 && mpq_equal(end->x, points[0]->x) && mpq_equal(end->y, points[0]->y))
        return;
    sl_sketch_count_curve(sketch);
    flatten(sketch, &cubic, SL_CURVE_TOLERANCE * size, 0);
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

void sl_curve_spline(SlSketch *sketch, const SlPair *points, int count, const SlNumber *knots,
                     int degree) {
    g_return_if_fail(degree >= 1 && degree <= MAX_DEGREE);
    g_auto(Cubic) span = new_cubic();
    for (int first = 0; first + degree < count && !sl_sketch_has_failed(sketch); first++) {
        if (mpq_equal(&knots[first + degree], &knots[first + degree + 1]))
            continue;
        for (int i = 0; i <= degree; i++)
            blossom(&span.points[i], points + first, knots + first, degree, i);
        const SlPair *position = sl_sketch_get_position(sketch);
        if (!mpq_equal(position->x, span.points[0].x) || !mpq_equal(position->y, span.points[0].y))
            sl_sketch_move_to(sketch, &span.points[0]);
        if (degree == 1)
            sl_sketch_line_to(sketch, &span.points[1]);
        else if (degree == 2)
            sl_curve_quadratic_to(sketch, &span.points[1], &span.points[2]);
        else
            sl_curve_cubic_to(sketch, &span.points[1], &span.points[2], &span.points[3]);
    }
}

/* A chord over the angle a strays 1 - cos(a / 2) from the unit circle. 32 for a whole circle. */
static int count_chords(double sweep) {
    double size = 2 * sin(fmin(fabs(sweep), G_PI) / 2);
    double count = ceil(fabs(sweep) / (2 * acos(1 - SL_CURVE_TOLERANCE * size)));
    return isfinite(count) && count > 1 ? (int)count : 1;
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
    int count = count_chords(sweep);
    double half = sweep / 2;
    for (int i = 1; i < count; i++) {
        double angle = sweep * i / count - half;
        place(&point, &frame, sin(angle) / sin(half), (cos(half) - cos(angle)) / sin(half),
              ARC_PLACES);
        sl_sketch_line_to(sketch, &point);
    }
    sl_sketch_line_to(sketch, end);
    sl_sketch_count_curve(sketch);
}

void sl_curve_ellipse_arc_to(SlSketch *sketch, const SlAffine *ellipse, double start, double sweep,
                             const SlPair *end) {
    g_auto(SlPair) point = sl_pair_zero();
    int count = count_chords(sweep);
    for (int i = 1; i < count; i++) {
        double angle = start + sweep * i / count;
        place(&point, ellipse, cos(angle), sin(angle), ARC_PLACES);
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
