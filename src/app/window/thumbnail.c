#include "app/window/thumbnail.h"

#include "app/panels/panel.h"
#include "figure/examples.h"
#include "figure/paint/paint.h"
#include "formats/import.h"

/* One example has no provable answer, and a picture needs none. */
static const double SOLVE_SECONDS = 0.25;

typedef struct {
    int example;
    SlScene *scene;
} Job;

struct _SlThumbnail {
    GtkDrawingArea parent;
    int example;
    SlScene *scene;
    SlWorker *worker;
};

G_DEFINE_FINAL_TYPE(SlThumbnail, sl_thumbnail, GTK_TYPE_DRAWING_AREA)

static SlContent *choose_content(const SlDocument *document, const SlGallery *gallery,
                                 GCancellable *cancellable) {
    if (document->guards->count > 0)
        return sl_content_new_for_points(gallery, document->guards, NULL, SL_LAYER_GUARDS);
    SlOptions options = document->options;
    options.time_limit = SOLVE_SECONDS;
    options.threads = 1;
    g_autoptr(SlAnswer) answer = sl_solve(gallery, &options, NULL, NULL, cancellable, NULL);
    return sl_content_new_for_points(gallery, answer ? answer->guards : NULL, NULL,
                                     SL_LAYER_GUARDS);
}

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    g_autoptr(GBytes) bytes = sl_example_get_bytes(job->example);
    g_autoptr(SlImport) import = sl_import_read_bytes(bytes, "", NULL);
    g_autoptr(SlGallery) gallery = sl_gallery_new(import->document->plan, NULL, NULL);
    g_autoptr(SlContent) content = choose_content(import->document, gallery, cancellable);
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    job->scene = sl_scene_new(content, content->explaining_layers, cache, cancellable, NULL);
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
    theme.scale = 0.6;
    sl_paint_set_color(cr, sl_theme_get_ground(&theme));
    cairo_paint(cr);
    if (!self->scene)
        return;
    const SlBox box = sl_gallery_get_box(sl_scene_get_content(self->scene)->gallery);
    const SlViewport viewport = sl_viewport_fit(box, SL_AXES_DEFAULT, width, height, 12);
    sl_paint_scene(cr, self->scene, &viewport, &theme);
}

static void on_map(SlThumbnail *self) {
    if (self->scene)
        return;
    Job *job = g_new0(Job, 1);
    job->example = self->example;
    sl_worker_replace(self->worker, job);
}

static void on_unmap(SlThumbnail *self) {
    sl_worker_cancel(self->worker);
}

GtkWidget *sl_thumbnail_new(int example) {
    SlThumbnail *self = g_object_new(SL_TYPE_THUMBNAIL, "content-height", 120, "accessible-role",
                                     GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    self->example = example;
    return GTK_WIDGET(self);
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
