/* Judges the user's own points: how much the guards see, and what bound the witnesses prove. */
#pragma once

#include "app/editing/change.h"
#include "app/session/worker.h"
#include "figure/scene/inspect.h"

typedef struct {
    bool is_known;
    int stray_count;           /* points outside the gallery, which count for nothing */
    int count;                 /* of the others */
    SlCoverageReport coverage; /* of guards */
    int bound;                 /* of witnesses */
    char *failure;             /* why there is no result; may be NULL */
} SlTrialResult;

/* One kind of point. Read `result` freely: it is always of the last update. */
typedef struct {
    SlTrialResult result;

    SlLayer layer;
    SlGallery *gallery;
    SlPointList *points;
    SlGuardKind kind;
    SlPictureCache *cache;
    SlListener listener;
    SlWorker *worker;
} SlTrial;

/* `layer` is SL_LAYER_GUARDS or SL_LAYER_WITNESSES. The cache must outlive the trial. */
SlTrial *sl_trial_new(SlLayer layer, SlPictureCache *cache, SlListener listener);
void sl_trial_free(SlTrial *trial);
/* Starts again if anything differs from the last call. `gallery` may be NULL. */
void sl_trial_update(SlTrial *trial, const SlGallery *gallery, const SlPointList *points,
                     SlGuardKind kind);
