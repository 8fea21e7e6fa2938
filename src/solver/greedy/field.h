/* The candidates of a greedy run, the guards taken from them so far, and what is left to see. */
#pragma once

#include "geometry/visibility/area-meter.h"
#include "geometry/visibility/coverage.h"
#include "solver/greedy/recipe.h"
#include "solver/greedy/targets.h"
#include "solver/run.h"

typedef struct {
    SlPlacedPoint point; /* borrowed */
    double bound;        /* its score is no higher */
} SlCandidate;

/* Read the fields freely. */
typedef struct {
    SlRun *run;
    const SlRecipe *recipe;
    SlCells *cells;
    SL_VECTOR(SlCandidate) candidates;
    SlPointList *candidate_points, *guard_points;
    SlTargets *targets;
    SlPlacedPoints leftovers; /* the targets that mark unseen regions */
    SlAreaMeter *meter;
    SlCoverage *coverage;
    bool scores_by_area;
    int *triangle_raises, *vertex_raises; /* new targets seen from there since the last choice */
} SlField;

/* Cuts the gallery into cells and lists the candidates. Fails as sl_cells_new() does. */
SlField *sl_field_new(SlRun *run, const SlRecipe *recipe, GError **error);
void sl_field_free(SlField *self);
/* Emits a step that shows the candidates so far. */
void sl_field_show(const SlField *self, int line);

/* The candidate of the highest score; SL_NONE if none scores, or if the run is cancelled. */
int sl_field_find_best(SlField *self);
/* Makes a candidate a guard, notes the share of the area that is seen now, and returns its view. */
const SlView *sl_field_take(SlField *self, int candidate);
/* Splits the cells along a guard's windows, and notes how many candidates that gives. */
void sl_field_refine(SlField *self, const SlView *guard);
/* Puts a target in each unseen piece, and makes these the run's witnesses. Returns false if the
 * gallery is covered. */
bool sl_field_mark_leftovers(SlField *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlField, sl_field_free)
