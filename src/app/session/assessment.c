#include "app/session/assessment.h"

#include "solver/verify.h"

typedef struct {
    SlLayer layer;
    SlGallery *gallery;
    SlPointList *points;
    SlGuardKind kind;
    SlPictureCache *cache;
    SlTrialResult result;
} Job;

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    SlTrialResult *result = &job->result;
    g_autoptr(SlPointList) inside = sl_point_list_new();
    for (int i = 0; i < job->points->count; i++)
        if (sl_gallery_contains(job->gallery, job->points->items[i]))
            sl_point_list_add(inside, job->points->items[i]);
    result->count = inside->count;
    result->stray_count = job->points->count - inside->count;

    g_autoptr(GError) error = NULL;
    if (job->layer == SL_LAYER_GUARDS) {
        g_autoptr(SlSubject) subject =
            sl_subject_new_for_points(job->gallery, job->points, NULL, SL_LAYER_GUARDS);
        sl_subject_measure_coverage(subject, job->cache, &result->coverage, cancellable, &error);
    } else if (inside->count > 0) {
        g_autoptr(SlPointList) guards =
            sl_guard_witnesses(job->gallery, inside, job->kind, cancellable, &error);
        result->bound = guards ? guards->count : 0;
    }
    result->is_known = !error;
    result->failure = error ? g_strdup(error->message) : NULL;
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_gallery_unref(job->gallery);
    sl_point_list_unref(job->points);
    sl_picture_cache_unref(job->cache);
    g_free(job->result.failure);
    g_free(job);
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    SlTrial *trial = owner;
    trial->result = job->result;
    job->result.failure = NULL;
    sl_listener_tell(trial->listener, SL_CHANGE_TRIAL);
}

SlTrial *sl_trial_new(SlLayer layer, SlPictureCache *cache, SlListener listener) {
    static const SlJobKind kind = {work, deliver, free_job};
    SlTrial *trial = g_new(SlTrial, 1);
    *trial = (SlTrial){.layer = layer, .cache = cache, .listener = listener};
    trial->worker = sl_worker_new(&kind, trial);
    return trial;
}

static void forget(SlTrial *trial) {
    sl_worker_cancel(trial->worker);
    g_clear_pointer(&trial->gallery, sl_gallery_unref);
    g_clear_pointer(&trial->points, sl_point_list_unref);
    g_free(trial->result.failure);
    trial->result = (SlTrialResult){0};
}

void sl_trial_free(SlTrial *trial) {
    forget(trial);
    sl_worker_free(trial->worker);
    g_free(trial);
}

void sl_trial_update(SlTrial *trial, const SlGallery *gallery, const SlPointList *points,
                     SlGuardKind kind) {
    if (gallery == trial->gallery && points == trial->points && kind == trial->kind)
        return;
    forget(trial);
    trial->gallery = gallery ? sl_gallery_ref(gallery) : NULL;
    trial->points = sl_point_list_ref(points);
    trial->kind = kind;
    if (gallery && points->count > 0) {
        Job *job = g_new(Job, 1);
        *job = (Job){.layer = trial->layer,
                     .gallery = sl_gallery_ref(gallery),
                     .points = sl_point_list_ref(points),
                     .kind = kind,
                     .cache = sl_picture_cache_ref(trial->cache)};
        sl_worker_queue(trial->worker, job);
    }
    sl_listener_tell(trial->listener, SL_CHANGE_TRIAL);
}
