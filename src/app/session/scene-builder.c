#include "app/session/scene-builder.h"

static const SlLayerSet QUICK_LAYERS = SL_LAYER_BIT(SL_LAYER_WITNESSES) |
                                       SL_LAYER_BIT(SL_LAYER_GUARDS) |
                                       SL_LAYER_BIT(SL_LAYER_LABELS);

typedef struct {
    SlSubject *subject;
    SlLayerSet layers;
    SlPictureCache *cache;
    SlScene *scene;
} Job;

static Job *job_new(const SlStage *stage, SlLayerSet layers) {
    Job *job = g_new(Job, 1);
    *job = (Job){sl_subject_ref(stage->subject), layers, sl_picture_cache_ref(stage->cache), NULL};
    return job;
}

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    job->scene = sl_scene_new(job->subject, job->layers, job->cache, cancellable, NULL);
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_subject_unref(job->subject);
    sl_picture_cache_unref(job->cache);
    g_clear_pointer(&job->scene, sl_scene_unref);
    g_free(job);
}

static void set_scene(SlStage *stage, SlScene *scene) {
    g_clear_handle_id(&stage->grace_source, g_source_remove);
    sl_worker_cancel(stage->quick_worker);
    g_clear_pointer(&stage->scene, sl_scene_unref);
    stage->scene = scene;
    sl_listener_tell(stage->listener, SL_CHANGE_SCENE);
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    set_scene(owner, g_steal_pointer(&job->scene));
}

SlStage *sl_stage_new(SlPictureCache *cache, SlListener listener) {
    static const SlJobKind kind = {work, deliver, free_job};
    SlStage *stage = g_new(SlStage, 1);
    *stage = (SlStage){.cache = cache, .listener = listener};
    stage->worker = sl_worker_new(&kind, stage);
    stage->quick_worker = sl_worker_new(&kind, stage);
    return stage;
}

void sl_stage_free(SlStage *stage) {
    stage->listener = (SlListener){0};
    sl_stage_reset(stage);
    sl_worker_free(stage->worker);
    sl_worker_free(stage->quick_worker);
    g_free(stage);
}

void sl_stage_reset(SlStage *stage) {
    sl_worker_cancel(stage->worker);
    g_clear_pointer(&stage->subject, sl_subject_unref);
    stage->pinned &= SL_LAYER_BIT(SL_LAYER_LABELS);
    stage->hidden = 0;
    set_scene(stage, NULL);
}

static void on_grace_over(gpointer data) {
    SlStage *stage = data;
    stage->grace_source = 0;
    if (!stage->subject || !stage->scene ||
        sl_scene_get_subject(stage->scene)->gallery != stage->subject->gallery)
        set_scene(stage, NULL);
    if (stage->subject)
        sl_worker_replace(stage->quick_worker,
                          job_new(stage, sl_stage_get_layers(stage) & QUICK_LAYERS));
    sl_listener_tell(stage->listener, SL_CHANGE_SCENE);
}

static void request_scene(SlStage *stage) {
    sl_worker_cancel(stage->worker);
    sl_worker_cancel(stage->quick_worker);
    if (stage->subject)
        sl_worker_queue(stage->worker, job_new(stage, sl_stage_get_layers(stage)));
    if (!stage->grace_source && !sl_stage_get_current_scene(stage))
        stage->grace_source = g_timeout_add_once(SL_GRACE_MILLISECONDS, on_grace_over, stage);
}

void sl_stage_show(SlStage *stage, SlSubject *subject) {
    g_clear_pointer(&stage->subject, sl_subject_unref);
    stage->subject = subject;
    if (subject && subject->explaining_layers != stage->explaining) {
        stage->explaining = subject->explaining_layers;
        stage->hidden = 0;
    }
    request_scene(stage);
    sl_listener_tell(stage->listener, SL_CHANGE_SUBJECT | SL_CHANGE_SCENE);
}

SlLayerSet sl_stage_get_layers(const SlStage *stage) {
    if (!stage->subject)
        return 0;
    return (stage->explaining | stage->pinned) & ~stage->hidden & stage->subject->possible_layers;
}

void sl_stage_set_layer(SlStage *stage, SlLayer layer, bool shown) {
    const SlLayerSet bit = SL_LAYER_BIT(layer);
    stage->pinned = shown ? stage->pinned | (bit & ~stage->explaining) : stage->pinned & ~bit;
    stage->hidden = shown ? stage->hidden & ~bit : stage->hidden | bit;
    request_scene(stage);
    sl_listener_tell(stage->listener, SL_CHANGE_SCENE);
}

const SlScene *sl_stage_get_current_scene(const SlStage *stage) {
    return stage->scene && sl_scene_get_subject(stage->scene) == stage->subject ? stage->scene
                                                                                : NULL;
}
