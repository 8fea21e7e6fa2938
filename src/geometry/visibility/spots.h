/* The places that the most views see, found one triangle at a time without the arrangement.
 *
 * Every allowed place is seen by no more views than some allowed vertex or some spot is. This holds
 * also where visibility polygons only touch, so a spot may be a segment or a single point.
 *
 * With a range, a spot's views may include some that miss it by up to a millionth of the range.
 * That can make a lower bound weaker, but not wrong. */
#pragma once

#include "geometry/visibility/beam-index.h"
#include "geometry/visibility/scope.h"

typedef struct {
    int piece;       /* of the scope's places */
    SlIndices seers; /* the views that see all of it, ascending */
    SlIndices cuts;  /* the rays that cut it out of the piece, circles apart */
} SlSpot;

/* The spot is valid during the call only. */
typedef void (*SlSpotFunc)(const SlSpot *spot, gpointer user_data);

/* Working memory for one thread. */
typedef struct SlSpotFinder SlSpotFinder;

/* It borrows the scope and the index. */
SlSpotFinder *sl_spot_finder_new(const SlScope *scope, const SlBeamIndex *index,
                                 GCancellable *cancellable);
void sl_spot_finder_free(SlSpotFinder *finder);
/* Reports the piece's spots that a view numbered `first_new` or higher sees. The other spots
 * were reported before those views came. If cancelled, it leaves some out. */
void sl_spot_finder_search(SlSpotFinder *finder, int piece, int first_new, SlSpotFunc on_spot,
                           gpointer user_data);
/* All that it has done, in the unit of base/work.h. */
gint64 sl_spot_finder_get_work(const SlSpotFinder *finder);

/* As witnesses come, the spots for one guard may shrink for ever towards the only point or line
 * that will do. Each stance reaches such a limit in finitely many steps in some of the cases. */
typedef enum {
    SL_STANCE_SIMPLEST, /* near the middle, or at a much simpler point */
    SL_STANCE_OLDEST,   /* the same, but in a sliver at the corner that has stood the longest */
} SlStance;

/* The view from a point of a spot. No view may have left the index since it was found. */
SlView *sl_spot_dup_view(const SlScope *scope, const SlBeamIndex *index, const SlSpot *spot,
                         SlStance stance);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlSpotFinder, sl_spot_finder_free)
