/* Draws curves on a sketch as straight walls, within SL_CURVE_TOLERANCE. Angles are in radians,
 * from the x axis towards the y axis. */
#pragma once

#include "formats/drawings/sketch.h"

enum {
    SL_CIRCLE_VERTICES = 32 /* what the tolerance comes to */
};

/* Bézier curves from the current position. The new vertices lie exactly on them. */
void sl_curve_quadratic_to(SlSketch *sketch, const SlPair *control, const SlPair *end);
void sl_curve_cubic_to(SlSketch *sketch, const SlPair *first, const SlPair *second,
                       const SlPair *end);
/* A B-spline of degree 1 to 3, with count + degree + 1 knots that never fall. It moves to its own
 * start, unless that is the current position. */
void sl_curve_spline(SlSketch *sketch, const SlPair *points, int count, const SlNumber *knots,
                     int degree);

/* An arc from the current position. It is circular if `quarter_turn` is NULL; else that map
 * advances a point of the ellipse, taken from its centre, by a right angle. */
void sl_curve_arc_to(SlSketch *sketch, const SlPair *end, double sweep,
                     const SlAffine *quarter_turn);
/* These three take the ellipse as the image of the unit circle. */
void sl_curve_ellipse_arc_to(SlSketch *sketch, const SlAffine *ellipse, double start, double sweep,
                             const SlPair *end);
/* A path of its own. */
void sl_curve_ellipse_arc(SlSketch *sketch, const SlAffine *ellipse, double start, double sweep);
void sl_curve_ellipse(SlSketch *sketch, const SlAffine *ellipse);

/* The angle from `start` forwards to `end`, in (0, 2 pi]. */
double sl_curve_sweep_between(double start, double end);
