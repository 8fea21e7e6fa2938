#include "formats/drawings/curve-cuts.h"

#include "formats/drawings/sketch.h"

#include <math.h>

/* The curve lies in the hull of its control points. False too where doubles overflow. */
static bool is_flat(const SlRoughCurve *cubic, double tolerance) {
    double complex chord = cubic->points[3] - cubic->points[0];
    for (int i = 1; i <= 2; i++) {
        double complex control = cubic->points[i] - cubic->points[0];
        double along = fmin(1, fmax(0, creal(control / chord)));
        if (!(cabs(control - along * chord) < tolerance))
            return false;
    }
    return isfinite(tolerance);
}

/* De Casteljau's halving of the piece that runs over `steps` from step `first`. */
static guint32 halve(SlRoughCurve piece, double tolerance, int first, int steps) {
    if (steps == 1 || is_flat(&piece, tolerance))
        return 0;
    SlRoughCurve first_half;
    for (int level = 0; level < 4; level++) {
        first_half.points[level] = piece.points[0];
        for (int i = 0; i < 3 - level; i++)
            piece.points[i] = (piece.points[i] + piece.points[i + 1]) / 2;
    }
    const int middle = first + steps / 2;
    return halve(first_half, tolerance, first, steps / 2) | 1U << middle |
           halve(piece, tolerance, middle, steps / 2);
}

guint32 sl_cut_cubic(const SlRoughCurve *cubic) {
    double size = 0;
    for (int i = 1; i < 4; i++)
        size = fmax(size, cabs(cubic->points[i] - cubic->points[0]));
    return halve(*cubic, SL_CURVE_TOLERANCE * size, 0, SL_CURVE_STEPS);
}

/* As the exact blossom() of curves.c. */
static double complex blossom(SlRoughCurve work, const double *knots, int degree, int index) {
    for (int round = 1; round <= degree; round++) {
        for (int i = degree; i >= round; i--) {
            const double share = (knots[degree + (round <= index)] - knots[i]) /
                                 (knots[i + degree + 1 - round] - knots[i]);
            work.points[i] = work.points[i - 1] + share * (work.points[i] - work.points[i - 1]);
        }
    }
    return work.points[degree];
}

int sl_count_span_walls(const SlRoughCurve *span, const double *knots, int degree) {
    if (degree == 1)
        return 1;
    SlRoughCurve cubic = {0};
    double complex *points = cubic.points;
    for (int i = 0; i <= degree; i++)
        points[i] = blossom(*span, knots, degree, i);
    if (degree == 2)
        cubic = (SlRoughCurve){{points[0], (points[0] + 2 * points[1]) / 3,
                                (points[2] + 2 * points[1]) / 3, points[2]}};
    const bool stands_still =
        points[1] == points[0] && points[2] == points[0] && points[3] == points[0];
    return stands_still ? 0 : 1 + __builtin_popcount(sl_cut_cubic(&cubic));
}

/* A chord over the angle a strays 1 - cos(a / 2) from the unit circle. */
int sl_count_arc_walls(double sweep) {
    double size = 2 * sin(fmin(fabs(sweep), G_PI) / 2);
    double count = ceil(fabs(sweep) / (2 * acos(1 - SL_CURVE_TOLERANCE * size)));
    return isfinite(count) && count > 1 ? (int)count : 1;
}
