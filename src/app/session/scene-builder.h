/* Turns the subject that is to be shown, with its layers, into the scene on the canvas. */
#pragma once

#include "app/editing/change.h"
#include "app/session/worker.h"
#include "figure/scene/scene.h"

/* So long may a picture outlast what it shows, when that spares a blink. It is whole meanwhile:
 * old guards stand between old walls. */
enum {
    SL_GRACE_MILLISECONDS = 100
};

/* Read the first group of fields freely. */
typedef struct {
    SlSubject *subject; /* may be NULL */
    SlScene *scene;     /* may be NULL. It lacks the slow layers until they are ready */

    SlLayerSet pinned; /* turned on by the user, for every step */
    SlLayerSet hidden; /* turned off by the user, until a step calls for other layers */
    SlLayerSet explaining;
    SlPictureCache *cache;
    SlListener listener;
    SlWorker *worker;
    SlWorker *quick_worker;
    guint grace_source;
} SlStage;

/* The cache must outlive the stage. */
SlStage *sl_stage_new(SlPictureCache *cache, SlListener listener);
void sl_stage_free(SlStage *stage);
/* For another document: no scene, and no layer choices but the labels. */
void sl_stage_reset(SlStage *stage);
/* Takes over `subject`, which may be NULL. */
void sl_stage_show(SlStage *stage, SlSubject *subject);

SlLayerSet sl_stage_get_layers(const SlStage *stage);
void sl_stage_set_layer(SlStage *stage, SlLayer layer, bool shown);
/* The scene, if it is of the subject; else NULL. */
const SlScene *sl_stage_get_current_scene(const SlStage *stage);

static inline bool sl_stage_is_busy(const SlStage *stage) {
    return sl_worker_is_busy(stage->worker);
}

/* Whether the scene has been on its way for long enough to say so. */
static inline bool sl_stage_is_late(const SlStage *stage) {
    return sl_stage_is_busy(stage) && !stage->grace_source;
}
