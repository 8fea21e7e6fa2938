/* What one point sees within a problem's range, as an outline in the gallery's frame. */
#pragma once

#include "problem/problem.h"

/* The range along each axis, in the gallery's frame; zeros if there is none. */
SlXY sl_measure_range(const SlProblem *problem);
/* Appends the range's circle as one ring, or nothing if there is no range. */
void sl_trace_range(const SlProblem *problem, SlXY center, SlShape *shape);
/* Appends the visibility polygon, cut by the range. False if the point is outside the gallery.
 * It takes microseconds, so it suits hovering. */
bool sl_trace_sight(const SlProblem *problem, const SlPoint *point, SlShape *shape);
