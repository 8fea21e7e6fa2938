/* What a changing set of guards leaves unseen. Only the pieces that a change touches are checked
 * again, by cutting each guard's beams out of them. */
#pragma once

#include "geometry/visibility/beam-index.h"
#include "geometry/visibility/scope.h"

typedef struct SlCoverage SlCoverage;

/* A convex part of an unseen region: a polygon, or a stretch of wall where walls are the target.
 * Where only the range falls short, it is a single unseen point, with no corners. */
typedef struct {
    int triangle;
    int region; /* numbered from 0 */
    const SlCellCorner *corners;
    int corner_count;
    const SlLine *triangle_edges;
    const SlPoint *point;
} SlGap;

typedef struct {
    SlGap *items;
    int count;
    int capacity;
    int region_count;
} SlGaps;

/* The installed guards are the first in its index, and stay there. */
SlCoverage *sl_coverage_new(const SlScope *scope);
void sl_coverage_free(SlCoverage *coverage);
const SlScope *sl_coverage_get_scope(const SlCoverage *coverage);
const SlBeamIndex *sl_coverage_get_guards(const SlCoverage *coverage);
/* The points of the guards that are not installed. The caller owns the list. */
SlPointList *sl_coverage_list_guards(const SlCoverage *coverage);
/* Returns the guard's number in the index. The view must have the scope's range. */
int sl_coverage_add(SlCoverage *coverage, const SlView *guard);
/* Adds the guards from `numbers->count` on, and appends their numbers, until it is cancelled. */
void sl_coverage_add_points(SlCoverage *coverage, const SlPointList *guards, SlIntVector *numbers,
                            GCancellable *cancellable);
void sl_coverage_remove(SlCoverage *coverage, int number);

bool sl_coverage_sees(SlCoverage *coverage, const SlSite *site, SlPlace place);
/* These take a piece of the scope's targets. */
bool sl_coverage_is_piece_seen(SlCoverage *coverage, int piece);
/* The same without any new work, so it may be false of a piece that has just become seen. */
bool sl_coverage_is_known_seen(const SlCoverage *coverage, int piece);
/* Does the work of sl_coverage_get_gaps() ahead of it, unless cancelled. */
bool sl_coverage_update(SlCoverage *coverage, GCancellable *cancellable, GError **error);
/* Valid until the guards change. The target is covered exactly if there are none. */
const SlGaps *sl_coverage_get_gaps(SlCoverage *coverage);

/* The work done since the last call, in the unit of base/work.h. */
gint64 sl_coverage_take_work(SlCoverage *coverage);
/* Adds to that the work of finding guards for it. */
void sl_coverage_count_work(SlCoverage *coverage, gint64 work);

/* The half-edge of the mesh that the gap's edge from corner i lies on, or SL_NONE. */
static inline int sl_gap_half_edge(const SlGap *gap, int i) {
    for (int side = 0; side < 3; side++)
        if (gap->corners[i].edge == &gap->triangle_edges[side])
            return 3 * gap->triangle + side;
    return SL_NONE;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlCoverage, sl_coverage_free)
