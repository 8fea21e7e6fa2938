#include "app/guide/thumbnail.h"

#include "app/panels/panel.h"
#include "figure/examples.h"
#include "figure/paint/paint.h"
#include "formats/import.h"
#include "solver/proof/challenge.h"

/* The example with a short time limit stays at the bounds 3 and 4. Unlike a clock, this gap ends
 * its run with the same picture on any machine. */
static const double UNPROVABLE_GAP = 25;

typedef struct {
    int example;
    SlMotif motif;
    SlScene *scene;
} Job;

struct _SlThumbnail {
    GtkDrawingArea parent;
    int example;
    SlMotif motif;
    SlScene *scene;
    SlWorker *worker;
};

G_DEFINE_FINAL_TYPE(SlThumbnail, sl_thumbnail, GTK_TYPE_DRAWING_AREA)

/* The first step of a kind. */
typedef struct {
    SlStepKind kind;
    SlStep *step;
} Sought;

static void keep_sought(const SlStep *step, gpointer data) {
    Sought *sought = data;
    if (!sought->step && step->kind == sought->kind)
        sought->step = sl_step_ref(step);
}

static SlContent *picture_answer(const SlGallery *gallery, const SlAnswer *answer, SlMotif motif,
                                 GCancellable *cancellable) {
    if (motif == SL_MOTIF_PROOF) {
        g_autoptr(SlContent) content = sl_content_new_for_answer(gallery, answer);
        return sl_content_new_for_proof(content);
    }
    const SlProofRequest request = sl_proof_request_for_answer(answer);
    g_autoptr(SlProof) proof =
        motif == SL_MOTIF_CHALLENGE ? sl_proof_new(gallery, &request, cancellable, NULL) : NULL;
    if (proof) {
        g_autoptr(SlPointList) too_few = sl_challenge_dup_guards(proof, answer->guards);
        return sl_content_new_for_challenge(gallery, proof, too_few);
    }
    g_autoptr(SlPointList) guards = sl_point_list_new();
    const int all = answer->guards->count;
    const int count = motif == SL_MOTIF_ONE_GUARD ? 1 : motif == SL_MOTIF_PART ? 2 * all / 3 : all;
    for (int i = 0; i < count; i++)
        sl_point_list_add(guards, answer->guards->items[i]);
    g_autoptr(SlContent) whole = sl_content_new_for_answer(gallery, answer);
    return sl_content_new_for_problem(whole->problem, guards, NULL, SL_LAYER_GUARDS);
}

static SlContent *choose_content(const SlDocument *document, const SlGallery *gallery,
                                 SlMotif motif, GCancellable *cancellable) {
    if (document->guards->count > 0)
        return sl_content_new_for_points(gallery, document->guards, NULL, SL_LAYER_GUARDS);
    SlOptions options = document->options;
    options.gap = options.time_limit < sl_options_default().time_limit ? UNPROVABLE_GAP : 0;
    options.time_limit = 0;
    options.threads = 1;
    Sought sought = {motif == SL_MOTIF_CANDIDATES ? SL_STEP_CANDIDATES : SL_STEP_NEW_WITNESSES,
                     NULL};
    g_autoptr(SlAnswer) answer = sl_solve_from(gallery, document->terms, &options, NULL,
                                               keep_sought, &sought, cancellable, NULL);
    g_autoptr(SlStep) step = sought.step;
    if (step && (motif == SL_MOTIF_CANDIDATES || motif == SL_MOTIF_NEW_WITNESSES))
        return sl_content_new_for_step(gallery, step, NULL);
    return answer ? picture_answer(gallery, answer, motif, cancellable)
                  : sl_content_new_for_gallery(gallery);
}

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    g_autoptr(GBytes) bytes = sl_example_get_bytes(job->example);
    g_autoptr(SlImport) import = sl_import_read_bytes(bytes, "", NULL);
    g_autoptr(SlGallery) gallery = sl_gallery_new(import->document->plan, NULL, NULL);
    g_autoptr(SlContent) content =
        choose_content(import->document, gallery, job->motif, cancellable);
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    const SlLayerSet more =
        job->motif == SL_MOTIF_CANDIDATES ? SL_LAYER_BIT(SL_LAYER_WITNESSES) : 0;
    job->scene = sl_scene_new(content, content->explaining_layers | more, cache, cancellable, NULL);
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    SlThumbnail *self = owner;
    self->scene = g_steal_pointer(&job->scene);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void free_job(gpointer data) {
    Job *job = data;
    g_clear_pointer(&job->scene, sl_scene_unref);
    g_free(job);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height,
                 G_GNUC_UNUSED gpointer data) {
    const SlThumbnail *self = SL_THUMBNAIL(area);
    SlTheme theme = sl_app_theme();
    theme.scale = height / 200.0;
    sl_paint_set_color(cr, sl_theme_get_ground(&theme));
    cairo_paint(cr);
    if (!self->scene)
        return;
    const SlBox box = sl_gallery_get_box(sl_scene_get_content(self->scene)->gallery);
    const SlViewport viewport = sl_viewport_fit(box, SL_AXES_DEFAULT, width, height, height / 10.0);
    sl_paint_scene(cr, self->scene, &viewport, &theme);
}

static void on_map(SlThumbnail *self) {
    if (self->scene)
        return;
    Job *job = g_new0(Job, 1);
    job->example = self->example;
    job->motif = self->motif;
    sl_worker_replace(self->worker, job);
}

static void on_unmap(SlThumbnail *self) {
    sl_worker_cancel(self->worker);
}

GtkWidget *sl_thumbnail_new(const char *example, SlMotif motif, int height) {
    SlThumbnail *self = g_object_new(SL_TYPE_THUMBNAIL, "content-height", height, "accessible-role",
                                     GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    self->example = sl_example_find(example);
    self->motif = motif;
    return GTK_WIDGET(self);
}

const SlScene *sl_thumbnail_get_scene(SlThumbnail *self) {
    return self->scene;
}

static void finalize(GObject *object) {
    SlThumbnail *self = SL_THUMBNAIL(object);
    sl_worker_free(self->worker);
    g_clear_pointer(&self->scene, sl_scene_unref);
    G_OBJECT_CLASS(sl_thumbnail_parent_class)->finalize(object);
}

static void sl_thumbnail_class_init(SlThumbnailClass *class) {
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void sl_thumbnail_init(SlThumbnail *self) {
    static const SlJobKind kind = {work, deliver, free_job};
    self->worker = sl_worker_new(&kind, self);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
    g_signal_connect(self, "map", G_CALLBACK(on_map), NULL);
    g_signal_connect(self, "unmap", G_CALLBACK(on_unmap), NULL);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}
