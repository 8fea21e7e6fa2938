#include "app/session/scene-builder.h"

static const SlLayerSet QUICK_LAYERS = SL_LAYER_BIT(SL_LAYER_WITNESSES) |
                                       SL_LAYER_BIT(SL_LAYER_GUARDS) |
                                       SL_LAYER_BIT(SL_LAYER_LABELS);

typedef struct {
    SlContent *content;
    SlLayerSet layers;
    SlPictureCache *cache;
    SlScene *scene;
} Job;

static Job *job_new(const SlSceneBuilder *scene_builder, SlLayerSet layers) {
    Job *job = g_new(Job, 1);
    *job = (Job){sl_content_ref(scene_builder->content), layers,
                 sl_picture_cache_ref(scene_builder->cache), NULL};
    return job;
}

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    job->scene = sl_scene_new(job->content, job->layers, job->cache, cancellable, NULL);
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_content_unref(job->content);
    sl_picture_cache_unref(job->cache);
    g_clear_pointer(&job->scene, sl_scene_unref);
    g_free(job);
}

static void set_scene(SlSceneBuilder *scene_builder, SlScene *scene) {
    g_clear_handle_id(&scene_builder->grace_source, g_source_remove);
    sl_worker_cancel(scene_builder->quick_worker);
    g_clear_pointer(&scene_builder->scene, sl_scene_unref);
    scene_builder->scene = scene;
    sl_listener_tell(scene_builder->listener, SL_CHANGE_SCENE);
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    set_scene(owner, g_steal_pointer(&job->scene));
}

SlSceneBuilder *sl_scene_builder_new(SlPictureCache *cache, SlListener listener) {
    static const SlJobKind kind = {work, deliver, free_job};
    SlSceneBuilder *scene_builder = g_new(SlSceneBuilder, 1);
    *scene_builder =
        (SlSceneBuilder){.grace = SL_GRACE_MILLISECONDS, .cache = cache, .listener = listener};
    scene_builder->worker = sl_worker_new(&kind, scene_builder);
    scene_builder->quick_worker = sl_worker_new(&kind, scene_builder);
    return scene_builder;
}

void sl_scene_builder_free(SlSceneBuilder *scene_builder) {
    scene_builder->listener = (SlListener){0};
    sl_scene_builder_reset(scene_builder);
    sl_worker_free(scene_builder->worker);
    sl_worker_free(scene_builder->quick_worker);
    g_free(scene_builder);
}

void sl_scene_builder_reset(SlSceneBuilder *scene_builder) {
    sl_worker_cancel(scene_builder->worker);
    g_clear_pointer(&scene_builder->content, sl_content_unref);
    scene_builder->pinned &= SL_LAYER_BIT(SL_LAYER_LABELS);
    scene_builder->hidden = 0;
    set_scene(scene_builder, NULL);
}

static void on_grace_over(gpointer data) {
    SlSceneBuilder *scene_builder = data;
    scene_builder->grace_source = 0;
    if (!scene_builder->content || !scene_builder->scene ||
        sl_scene_get_content(scene_builder->scene)->gallery != scene_builder->content->gallery)
        set_scene(scene_builder, NULL);
    if (scene_builder->content)
        sl_worker_replace(
            scene_builder->quick_worker,
            job_new(scene_builder, sl_scene_builder_get_layers(scene_builder) & QUICK_LAYERS));
    sl_listener_tell(scene_builder->listener, SL_CHANGE_SCENE);
}

static void request_scene(SlSceneBuilder *scene_builder) {
    sl_worker_cancel(scene_builder->worker);
    sl_worker_cancel(scene_builder->quick_worker);
    if (scene_builder->content)
        sl_worker_queue(scene_builder->worker,
                        job_new(scene_builder, sl_scene_builder_get_layers(scene_builder)));
    if (!scene_builder->grace_source && !sl_scene_builder_get_current_scene(scene_builder))
        scene_builder->grace_source =
            g_timeout_add_once(scene_builder->grace, on_grace_over, scene_builder);
}

void sl_scene_builder_show(SlSceneBuilder *scene_builder, SlContent *content) {
    g_clear_pointer(&scene_builder->content, sl_content_unref);
    scene_builder->content = content;
    if (content && content->explaining_layers != scene_builder->explaining) {
        scene_builder->explaining = content->explaining_layers;
        scene_builder->hidden = 0;
    }
    request_scene(scene_builder);
    sl_listener_tell(scene_builder->listener, SL_CHANGE_CONTENT | SL_CHANGE_SCENE);
}

SlLayerSet sl_scene_builder_get_layers(const SlSceneBuilder *scene_builder) {
    if (!scene_builder->content)
        return 0;
    return (scene_builder->explaining | scene_builder->pinned) & ~scene_builder->hidden &
           scene_builder->content->possible_layers;
}

void sl_scene_builder_set_layer(SlSceneBuilder *scene_builder, SlLayer layer, bool shown) {
    const SlLayerSet bit = SL_LAYER_BIT(layer);
    scene_builder->pinned = shown ? scene_builder->pinned | (bit & ~scene_builder->explaining)
                                  : scene_builder->pinned & ~bit;
    scene_builder->hidden = shown ? scene_builder->hidden & ~bit : scene_builder->hidden | bit;
    request_scene(scene_builder);
    sl_listener_tell(scene_builder->listener, SL_CHANGE_SCENE);
}

const SlScene *sl_scene_builder_get_current_scene(const SlSceneBuilder *scene_builder) {
    return scene_builder->scene &&
                   sl_scene_get_content(scene_builder->scene) == scene_builder->content
               ? scene_builder->scene
               : NULL;
}
