/* Turns the content that is to be shown, with its layers, into the scene on the canvas. */
#pragma once

#include "app/editing/change.h"
#include "app/session/worker.h"
#include "figure/scene/scene.h"

/* So long may a picture outlast what it shows, when that spares a blink. It is whole meanwhile:
 * old guards stand between old walls. */
enum {
    SL_GRACE_MILLISECONDS = 100,
    SL_REPAIR_GRACE_MILLISECONDS = 300, /* while the answer follows the edits */
};

/* Read the first group of fields freely. */
typedef struct {
    SlContent *content; /* may be NULL */
    SlScene *scene;     /* may be NULL. It lacks the slow layers until they are ready */

    guint grace;       /* in milliseconds; set it freely */
    SlLayerSet pinned; /* turned on by the user, for every step */
    SlLayerSet hidden; /* turned off by the user, until a step calls for other layers */
    SlLayerSet explaining;
    SlPictureCache *cache;
    SlListener listener;
    SlWorker *worker;
    SlWorker *quick_worker;
    guint grace_source;
} SlSceneBuilder;

/* The cache must outlive the scene builder. */
SlSceneBuilder *sl_scene_builder_new(SlPictureCache *cache, SlListener listener);
void sl_scene_builder_free(SlSceneBuilder *scene_builder);
/* For another document: no scene, and no layer choices but the labels. */
void sl_scene_builder_reset(SlSceneBuilder *scene_builder);
/* Takes over `content`, which may be NULL. */
void sl_scene_builder_show(SlSceneBuilder *scene_builder, SlContent *content);

SlLayerSet sl_scene_builder_get_layers(const SlSceneBuilder *scene_builder);
void sl_scene_builder_set_layer(SlSceneBuilder *scene_builder, SlLayer layer, bool shown);
/* The scene, if it is of the content; else NULL. */
const SlScene *sl_scene_builder_get_current_scene(const SlSceneBuilder *scene_builder);

static inline bool sl_scene_builder_is_busy(const SlSceneBuilder *scene_builder) {
    return sl_worker_is_busy(scene_builder->worker);
}

/* Whether the scene has been on its way for long enough to say so. */
static inline bool sl_scene_builder_is_late(const SlSceneBuilder *scene_builder) {
    return sl_scene_builder_is_busy(scene_builder) && !scene_builder->grace_source;
}
