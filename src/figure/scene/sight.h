/* What one point sees within a problem's range, as an outline in the gallery's frame. */
#pragma once

#include "figure/mosaic/arc-outline.h"
#include "geometry/visibility/view.h"
#include "problem/problem.h"

/* The range along each axis, in the gallery's frame; zeros if there is none. */
SlXY sl_measure_range(const SlProblem *problem);
/* Appends the range's circle as one ring of short chords, or nothing if there is no range. */
void sl_trace_range(const SlProblem *problem, SlXY center, SlShape *shape);
/* Appends the visibility polygon, cut by the range in the same way. False if the point is outside
 * the gallery. It takes microseconds, so it suits hovering. */
bool sl_trace_sight(const SlProblem *problem, const SlPoint *point, SlShape *shape);
/* Appends an outline with such chords for its arcs. */
void sl_flatten_sight(const SlProblem *problem, const SlOutline *outline, SlShape *shape);

/* A view that holds only what is in range, or NULL outside the gallery. */
SlView *sl_problem_dup_view(const SlProblem *problem, const SlPoint *point);

/* These two have true arcs, and take `radii` from sl_measure_range(). */

/* Appends the view as one ring. */
void sl_outline_add_view(SlOutline *outline, const SlView *view, SlXY radii);
/* Appends an open line for each window and each arc of the view. */
void sl_outline_add_windows(SlOutline *outline, const SlView *view, SlXY radii);
