/* The weighted points that a candidate scores by, kept so that a view's score costs far less than
 * a test of each. The points are borrowed. */
#pragma once

#include "geometry/visibility/beam.h"
#include "solver/first-witnesses.h"

typedef struct SlTargets SlTargets;

SlTargets *sl_targets_new(const SlMesh *mesh);
void sl_targets_free(SlTargets *targets);
void sl_targets_add(SlTargets *targets, const SlPlacedPoint *point, double weight);
/* The point is no vertex, and need not be a target. */
void sl_targets_remove(SlTargets *targets, const SlPlacedPoint *point);
void sl_targets_remove_seen(SlTargets *targets, const SlView *view);
/* The weight of the targets that the view sees. */
double sl_targets_weigh(SlTargets *targets, const SlView *view);
