/* The guards that a search for a share works on, and what all its parts need. */
#pragma once

#include "solver/share/stands.h"

#include <gio/gio.h>

typedef struct {
    SlShareMeter *meter; /* guard i is in its slot i, and it counts all work */
    int count;
    SlStands *stands;
    SlRandom random;
    GCancellable *cancellable;
    double floor_area; /* of the gallery, in the meter's unit */
} SlCrew;

/* With no guards. The scope and the cancellable, which may be NULL, must outlive it. */
void sl_crew_init(SlCrew *crew, const SlProblem *problem, const SlScope *scope, guint32 seed,
                  GCancellable *cancellable);
void sl_crew_clear(SlCrew *crew);

void sl_crew_add(SlCrew *crew, const SlView *guard);
/* The last guard takes its number. */
void sl_crew_remove(SlCrew *crew, int guard);
void sl_crew_set(SlCrew *crew, const SlViewList *guards);
/* The same for those of the points that are allowed places, each once. */
void sl_crew_set_points(SlCrew *crew, const SlPointList *points);
SlViewList *sl_crew_dup_views(const SlCrew *crew);
SlPointList *sl_crew_dup_points(const SlCrew *crew);

/* Roughly how far a guard's own part of the floor reaches, if there are so many. */
double sl_crew_get_reach(const SlCrew *crew, int count);
/* What moving guards can win or lose: the unseen size, but no more than a little of the seen. */
double sl_crew_find_stake(const SlCrew *crew, double unseen);
/* Removes the guards that see least alone, until `most` are left and one more would leave over
 * `allowed` unseen. */
void sl_crew_thin(SlCrew *crew, int most, double allowed);

static inline const SlView *sl_crew_get(const SlCrew *crew, int guard) {
    return crew->meter->views.items[guard];
}

static inline double sl_crew_get_unseen(const SlCrew *crew) {
    return sl_share_meter_measure(crew->meter, NULL);
}

static inline bool sl_crew_is_stopped(const SlCrew *crew) {
    return g_cancellable_is_cancelled(crew->cancellable);
}

/* A guard with a figure to sort it by. */
typedef struct {
    double value;
    int guard;
} SlRank;

/* Moves the first of ascending ranks to where its changed value belongs. */
void sl_rank_settle_first(SlRank *ranks, int count);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlCrew, sl_crew_clear)
