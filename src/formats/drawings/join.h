/* Joins open paths whose ends meet into rings, as walls are often drawn line by line. */
#pragma once

#include "geometry/kernel/point.h"

/* Counts that sl_join_paths() adds to. All but `gaps` count paths. */
typedef struct {
    int joined;
    int loose;    /* left out: an end leads nowhere */
    int tangled;  /* left out: they branch, and enclose no room or countless ones */
    int repeated; /* left out: the same straight line again */
    int gaps;     /* pairs of ends that were not equal, but within a millionth of the paths' size */
} SlJoinReport;

/* Returns the rings, and adds the areas among paths that branch to `rooms`. All three arrays hold
 * SlPointList. `ring_of_path` gets an index or SL_NONE for each path. The caller frees the result.
 */
GPtrArray *sl_join_paths(const GPtrArray *paths, int *ring_of_path, GPtrArray *rooms,
                         SlJoinReport *report);
