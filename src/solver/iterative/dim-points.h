/* Proposes witnesses where fractional guards see the walls least. It computes in doubles. */
#pragma once

#include "geometry/visibility/beam.h"
#include "solver/first-witnesses.h"

/* Each guard has a value. Appends the dimmest point of each wall where the guards that see it add
 * up to under `limit`: at most `most` points, the dimmest first. Returns the work. */
gint64 sl_find_dim_points(const SlScope *scope, const SlViewList *guards, const double *values,
                          double limit, int most, SlPlacedPoints *points);
