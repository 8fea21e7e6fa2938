/* Judges the user's own points: how much the guards see, and what bound the witnesses prove. */
#pragma once

#include "app/editing/change.h"
#include "app/session/worker.h"
#include "figure/scene/inspect.h"

typedef struct {
    bool is_known;
    int stray_count;  /* points outside the gallery, which count for nothing */
    int misfit_count; /* nor do guards where none may stand, and witnesses that need no new guard */
    int count;        /* of the others */
    SlCoverageReport coverage; /* of guards */
    int bound;                 /* of witnesses */
    char *failure;             /* why there is no result; may be NULL */
} SlAssessmentResult;

/* One kind of point. Read `result` freely: it is always of the last update. */
typedef struct {
    SlAssessmentResult result;

    SlLayer layer;
    SlProblem *problem;
    SlPointList *points;
    SlPictureCache *cache;
    SlListener listener;
    SlWorker *worker;
} SlAssessment;

/* `layer` is SL_LAYER_GUARDS or SL_LAYER_WITNESSES. The cache must outlive the assessment. */
SlAssessment *sl_assessment_new(SlLayer layer, SlPictureCache *cache, SlListener listener);
void sl_assessment_free(SlAssessment *assessment);
/* Starts again if anything differs from the last call. `problem` may be NULL. Installed guards are
 * judged even without any others. */
void sl_assessment_update(SlAssessment *assessment, const SlProblem *problem,
                          const SlPointList *points);
