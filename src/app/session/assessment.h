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
} SlAssessmentResult;

/* One kind of point. Read `result` freely: it is always of the last update. */
typedef struct {
    SlAssessmentResult result;

    SlLayer layer;
    SlGallery *gallery;
    SlPointList *points;
    SlGuardKind kind;
    SlPictureCache *cache;
    SlListener listener;
    SlWorker *worker;
} SlAssessment;

/* `layer` is SL_LAYER_GUARDS or SL_LAYER_WITNESSES. The cache must outlive the assessment. */
SlAssessment *sl_assessment_new(SlLayer layer, SlPictureCache *cache, SlListener listener);
void sl_assessment_free(SlAssessment *assessment);
/* Starts again if anything differs from the last call. `gallery` may be NULL. */
void sl_assessment_update(SlAssessment *assessment, const SlGallery *gallery,
                          const SlPointList *points, SlGuardKind kind);
