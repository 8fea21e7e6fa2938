/* The search for covers, a lap at a time. It decides where guards may move, and when to start
 * afresh. It knows of the run only what each lap says, so it may have a thread of its own. */
#pragma once

#include "geometry/visibility/scope.h"

#include <gio/gio.h>

typedef struct {
    int lower_bound;
    SlPointList *best; /* the run's cover; the search goes on from it if it beats its own */
    int enough;        /* the most guards that would end the run */
    gint64 work;

    SlPointList *cover; /* the result, or NULL */
    bool is_record;     /* it beats all that the search has found or was given */
} SlLap;

void sl_lap_free(SlLap *lap);

typedef struct SlLapRunner SlLapRunner;

/* Borrows the scope and the cancellable. */
SlLapRunner *sl_lap_runner_new(const SlScope *scope, guint32 seed, GCancellable *cancellable);
void sl_lap_runner_free(SlLapRunner *runner);
/* Fills in the result. What a lap runs over is taken off the next. */
void sl_lap_runner_run(SlLapRunner *runner, SlLap *lap);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlLap, sl_lap_free)
