/* Chooses where a curve is cut into walls. This is done in doubles, so it is cheap enough to count
 * a drawing's vertices before any is made. The vertices themselves are exact. */
#pragma once

#include <complex.h>
#include <glib.h>

enum {
    /* A cubic in n equal pieces strays at most 1.5 / n^2 of its size (Wang's bound). */
    SL_CURVE_STEPS = 32,
    SL_MAX_DEGREE = 3,
};

/* The control points of a Bézier curve, or of one span of a B-spline, as they are drawn. */
typedef struct {
    double complex points[SL_MAX_DEGREE + 1];
} SlRoughCurve;

/* Bit i is set for a cut at the parameter i / SL_CURVE_STEPS. The ends are not among them. */
guint32 sl_cut_cubic(const SlRoughCurve *cubic);
/* How many walls the span from knots[degree] to knots[degree + 1] becomes. */
int sl_count_span_walls(const SlRoughCurve *span, const double *knots, int degree);
/* How many walls an arc over this angle becomes: 32 for a whole circle. */
int sl_count_arc_walls(double sweep);
