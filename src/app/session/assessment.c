#include "app/session/assessment.h"

#include "problem/scoping.h"
#include "solver/witness-guards.h"

typedef struct {
    SlLayer layer;
    SlProblem *problem;
    SlPointList *points;
    SlPictureCache *cache;
    SlAssessmentResult result;
} Job;

static bool needs_guard(const SlScope *scope, const SlPoint *point) {
    const SlSite site = sl_site_make(scope->mesh->frame, point);
    return sl_scope_needs(scope, &site, sl_mesh_locate(scope->mesh, &site, SL_NONE));
}

static void sort_points(Job *job, SlPointList *counted) {
    const SlProblem *problem = job->problem;
    const bool is_plain = sl_problem_is_plain(problem);
    g_autoptr(SlScope) scope =
        job->layer == SL_LAYER_WITNESSES && !is_plain ? sl_problem_dup_scope(problem) : NULL;
    for (int i = 0; i < job->points->count; i++) {
        const SlPoint *point = job->points->items[i];
        if (!sl_gallery_contains(problem->gallery, point))
            job->result.stray_count++;
        else if (is_plain ||
                 (scope ? needs_guard(scope, point) : sl_problem_allows(problem, point)))
            sl_point_list_add(counted, point);
        else
            job->result.misfit_count++;
    }
    job->result.count = counted->count;
}

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    SlAssessmentResult *result = &job->result;
    g_autoptr(SlPointList) counted = sl_point_list_new();
    sort_points(job, counted);

    g_autoptr(GError) error = NULL;
    if (job->layer == SL_LAYER_GUARDS) {
        g_autoptr(SlContent) content =
            sl_content_new_for_problem(job->problem, job->points, NULL, SL_LAYER_GUARDS);
        sl_content_measure_coverage(content, job->cache, &result->coverage, cancellable, &error);
    } else if (counted->count > 0) {
        g_autoptr(SlPointList) guards =
            sl_guard_witnesses(job->problem, counted, cancellable, &error);
        result->bound = guards ? guards->count : 0;
    }
    result->is_known = !error;
    result->failure = error ? g_strdup(error->message) : NULL;
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_problem_unref(job->problem);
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
    g_clear_pointer(&assessment->problem, sl_problem_unref);
    g_clear_pointer(&assessment->points, sl_point_list_unref);
    g_free(assessment->result.failure);
    assessment->result = (SlAssessmentResult){0};
}

void sl_assessment_free(SlAssessment *assessment) {
    forget(assessment);
    sl_worker_free(assessment->worker);
    g_free(assessment);
}

void sl_assessment_update(SlAssessment *assessment, const SlProblem *problem,
                          const SlPointList *points) {
    if (problem == assessment->problem && points == assessment->points)
        return;
    forget(assessment);
    assessment->problem = problem ? sl_problem_ref(problem) : NULL;
    assessment->points = sl_point_list_ref(points);
    if (problem && (points->count > 0 || (assessment->layer == SL_LAYER_GUARDS &&
                                          problem->terms->installed->count > 0))) {
        Job *job = g_new(Job, 1);
        *job = (Job){.layer = assessment->layer,
                     .problem = sl_problem_ref(problem),
                     .points = sl_point_list_ref(points),
                     .cache = sl_picture_cache_ref(assessment->cache)};
        sl_worker_queue(assessment->worker, job);
    }
    sl_listener_tell(assessment->listener, SL_CHANGE_ASSESSMENT);
}
