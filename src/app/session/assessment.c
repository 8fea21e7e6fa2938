#include "app/session/assessment.h"

#include "solver/witness-guards.h"

typedef struct {
    SlLayer layer;
    SlGallery *gallery;
    SlPointList *points;
    SlGuardKind kind;
    SlPictureCache *cache;
    SlAssessmentResult result;
} Job;

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    SlAssessmentResult *result = &job->result;
    g_autoptr(SlPointList) inside = sl_point_list_new();
    for (int i = 0; i < job->points->count; i++)
        if (sl_gallery_contains(job->gallery, job->points->items[i]))
            sl_point_list_add(inside, job->points->items[i]);
    result->count = inside->count;
    result->stray_count = job->points->count - inside->count;

    g_autoptr(GError) error = NULL;
    if (job->layer == SL_LAYER_GUARDS) {
        g_autoptr(SlContent) content =
            sl_content_new_for_points(job->gallery, job->points, NULL, SL_LAYER_GUARDS);
        sl_content_measure_coverage(content, job->cache, &result->coverage, cancellable, &error);
    } else if (inside->count > 0) {
        g_autoptr(SlProblem) problem =
            sl_problem_new(job->gallery, job->kind, SL_TARGET_FLOOR, NULL, NULL);
        g_autoptr(SlPointList) guards = sl_guard_witnesses(problem, inside, cancellable, &error);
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
    SlAssessment *assessment = owner;
    assessment->result = job->result;
    job->result.failure = NULL;
    sl_listener_tell(assessment->listener, SL_CHANGE_ASSESSMENT);
}

SlAssessment *sl_assessment_new(SlLayer layer, SlPictureCache *cache, SlListener listener) {
    static const SlJobKind kind = {work, deliver, free_job};
    SlAssessment *assessment = g_new(SlAssessment, 1);
    *assessment = (SlAssessment){.layer = layer, .cache = cache, .listener = listener};
    assessment->worker = sl_worker_new(&kind, assessment);
    return assessment;
}

static void forget(SlAssessment *assessment) {
    sl_worker_cancel(assessment->worker);
    g_clear_pointer(&assessment->gallery, sl_gallery_unref);
    g_clear_pointer(&assessment->points, sl_point_list_unref);
    g_free(assessment->result.failure);
    assessment->result = (SlAssessmentResult){0};
}

void sl_assessment_free(SlAssessment *assessment) {
    forget(assessment);
    sl_worker_free(assessment->worker);
    g_free(assessment);
}

void sl_assessment_update(SlAssessment *assessment, const SlGallery *gallery,
                          const SlPointList *points, SlGuardKind kind) {
    if (gallery == assessment->gallery && points == assessment->points && kind == assessment->kind)
        return;
    forget(assessment);
    assessment->gallery = gallery ? sl_gallery_ref(gallery) : NULL;
    assessment->points = sl_point_list_ref(points);
    assessment->kind = kind;
    if (gallery && points->count > 0) {
        Job *job = g_new(Job, 1);
        *job = (Job){.layer = assessment->layer,
                     .gallery = sl_gallery_ref(gallery),
                     .points = sl_point_list_ref(points),
                     .kind = kind,
                     .cache = sl_picture_cache_ref(assessment->cache)};
        sl_worker_queue(assessment->worker, job);
    }
    sl_listener_tell(assessment->listener, SL_CHANGE_ASSESSMENT);
}
