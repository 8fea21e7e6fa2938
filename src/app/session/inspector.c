#include "app/session/inspector.h"

#include "figure/scene/guard-shares.h"
#include "figure/scene/sight.h"
#include "geometry/visibility/view.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    SlProblem *problem;
    SlPoint *point;
    char *remark;
    SlScene *scene; /* set for a face, like the cache */
    SlPictureCache *cache;
    SlFinding finding;
} Job;

static void clear_finding(SlFinding *finding) {
    g_clear_pointer(&finding->gallery, sl_gallery_unref);
    g_clear_pointer(&finding->title, g_free);
    g_clear_pointer(&finding->text, g_free);
    g_clear_pointer(&finding->point, sl_point_unref);
    finding->is_forbidden = false;
    g_clear_pointer(&finding->area, sl_shape_free);
    g_clear_pointer(&finding->seen_by, sl_point_list_unref);
}

static char *describe_view(const SlGallery *gallery, const SlPoint *point) {
    g_autoptr(SlView) view = sl_view_new(gallery, point);
    mpq_t seen;
    mpq_t all;
    mpq_inits(seen, all, NULL);
    sl_view_area(view, seen);
    sl_gallery_area(gallery, all);
    const bool sees_all = mpq_equal(seen, all);
    mpq_div(seen, seen, all);
    const double percent = MIN(100 * mpq_get_d(seen), 99.9);
    mpq_clears(seen, all, NULL);
    return sees_all ? g_strdup(_("It sees the whole gallery."))
                    : g_strdup_printf(_("It sees %.1f%% of the gallery."), percent);
}

static char *describe_sight(const SlProblem *problem, const SlPoint *point) {
    if (problem->target == SL_TARGET_FLOOR && !problem->ignored &&
        !sl_terms_have_range(problem->terms))
        return describe_view(problem->gallery, point);
    const double percent = floor(1000 * sl_measure_point_share(problem, point) + 1e-6) / 10;
    return problem->target == SL_TARGET_WALLS
               ? g_strdup_printf(_("It sees %.1f%% of the walls that must be seen."), percent)
               : g_strdup_printf(_("It sees %.1f%% of the floor that must be seen."), percent);
}

static void find_view(Job *job) {
    SlFinding *finding = &job->finding;
    finding->point = sl_point_ref(job->point);
    finding->area = sl_shape_new();
    if (!sl_trace_sight(job->problem, job->point, finding->area))
        g_clear_pointer(&finding->area, sl_shape_free);
    finding->is_forbidden = finding->area && !sl_problem_is_plain(job->problem) &&
                            !sl_problem_allows(job->problem, job->point);
    if (finding->title) {
        g_autofree char *sentence =
            finding->area ? describe_sight(job->problem, job->point)
                          : g_strdup(_("It lies outside the gallery and sees nothing."));
        finding->text = g_strjoin(" ", sentence, job->remark, NULL);
    }
}

static void find_face(Job *job, GCancellable *cancellable) {
    SlFinding *finding = &job->finding;
    g_autoptr(GError) error = NULL;
    g_autoptr(SlFaceReport) report =
        sl_scene_inspect_face(job->scene, job->point, job->cache, cancellable, &error);
    if (report) {
        finding->title = g_steal_pointer(&report->title);
        finding->text = g_steal_pointer(&report->explanation);
        finding->seen_by = sl_point_list_ref(report->seen_by);
        finding->area = report->shape;
        report->shape = sl_shape_new();
    } else if (!g_error_matches(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_POINT_OUTSIDE)) {
        finding->title = g_strdup(_("Face"));
        finding->text = g_strdup(error->message);
    }
}

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    if (job->scene)
        find_face(job, cancellable);
    else
        find_view(job);
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_problem_unref(job->problem);
    sl_point_unref(job->point);
    g_free(job->remark);
    g_clear_pointer(&job->scene, sl_scene_unref);
    g_clear_pointer(&job->cache, sl_picture_cache_unref);
    clear_finding(&job->finding);
    g_free(job);
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    SlInspector *inspector = owner;
    const SlFinding before = inspector->finding;
    inspector->finding = job->finding;
    job->finding = before;
    sl_listener_tell(inspector->listener, inspector->change);
}

SlInspector *sl_inspector_new(SlListener listener, SlChange change) {
    static const SlJobKind kind = {work, deliver, free_job};
    SlInspector *inspector = g_new(SlInspector, 1);
    *inspector = (SlInspector){.change = change, .listener = listener};
    inspector->worker = sl_worker_new(&kind, inspector);
    return inspector;
}

void sl_inspector_free(SlInspector *inspector) {
    sl_worker_free(inspector->worker);
    clear_finding(&inspector->finding);
    g_free(inspector);
}

void sl_inspector_clear(SlInspector *inspector) {
    sl_worker_cancel(inspector->worker);
    if (!inspector->finding.gallery)
        return;
    clear_finding(&inspector->finding);
    sl_listener_tell(inspector->listener, inspector->change);
}

static Job *job_new(const SlProblem *problem, const SlPoint *point) {
    Job *job = g_new0(Job, 1);
    job->point = sl_point_ref(point);
    job->problem = sl_problem_ref(problem);
    job->finding.gallery = sl_gallery_ref(problem->gallery);
    return job;
}

void sl_inspector_glance(SlInspector *inspector, const SlProblem *problem, const SlPoint *point) {
    sl_worker_queue(inspector->worker, job_new(problem, point));
}

void sl_inspector_ask_point(SlInspector *inspector, const SlProblem *problem, const SlPoint *point,
                            const char *title, const char *remark) {
    Job *job = job_new(problem, point);
    job->finding.title = g_strdup(title);
    job->remark = g_strdup(remark);
    sl_worker_replace(inspector->worker, job);
}

void sl_inspector_ask_face(SlInspector *inspector, const SlScene *scene, const SlPoint *point,
                           SlPictureCache *cache) {
    Job *job = job_new(sl_scene_get_content(scene)->problem, point);
    job->scene = sl_scene_ref(scene);
    job->cache = sl_picture_cache_ref(cache);
    sl_worker_replace(inspector->worker, job);
}
