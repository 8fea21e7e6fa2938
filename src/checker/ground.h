/* A problem in the checker's own terms: where guards may stand, and what they must see. */
#pragma once

#include "checker/disc.h"
#include "checker/triangulation.h"
#include "problem/problem.h"

#include <gio/gio.h>

/* Read the fields freely. */
typedef struct {
    const SlProblem *problem;
    SlTriangulation *floor;
    SlTriangulation *no_guards, *ignored; /* NULL where there are none */
    SlDisc *disc;                         /* NULL without a range */
    SlTriplePool pool;                    /* for cells; whoever makes some gives them up again */
    GCancellable *cancellable; /* once it is cancelled, all work ends and its results are void */
} SlGround;

/* Borrows both arguments. NULL if a triangulation is. */
SlGround *sl_ground_new(const SlProblem *problem, GCancellable *cancellable);
void sl_ground_free(SlGround *ground);

/* Whether the point is strictly inside a zone in which no guard may stand. */
bool sl_ground_bars(const SlGround *ground, const SlPoint *point);
bool sl_ground_is_target(SlGround *ground, const SlPoint *point);

/* Both return arrays that own their SlConvex. */

/* Parts of `whole`, a triangle or an edge of it, that no zone bars. They hold every such point,
 * except perhaps on the boundary of `whole`. */
GPtrArray *sl_ground_list_places(SlGround *ground, int triangle, const SlConvex *whole);
/* The polygons, or segments of walls, that make up the target in a triangle. None overlap. */
GPtrArray *sl_ground_list_targets(SlGround *ground, int triangle);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlGround, sl_ground_free)
