/* The islands of a draft: its paths, in groups that touch one another. */
#pragma once

#include "floor/ink/draft.h"
#include "floor/line-index.h"

typedef struct {
    SlBox box;
    SlIntVector segments;
    double length;
    bool is_named; /* a name says what some of it is */
} SlIsland;

/* Zero-initialise it. */
typedef struct {
    SlSegmentList segments;
    SlLineIndex *index; /* of those */
    SL_VECTOR(SlIsland) islands;
} SlIslands;

/* Of the ink with a barrier of `least` or more. Lines within `slack` of each other touch. */
void sl_islands_init(SlIslands *islands, const SlDraft *draft, SlBarrier least, double slack);
void sl_islands_clear(SlIslands *islands);
/* Appends both ends of each of the island's segments. */
void sl_islands_list_ends(const SlIslands *islands, const SlIsland *island, SlXYVector *ends);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlIslands, sl_islands_clear)
