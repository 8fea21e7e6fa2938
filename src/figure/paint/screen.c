#include "figure/paint/screen.h"

#include "figure/scene/scene-private.h"

#include <math.h>
#include <time.h>

/* What the canvas's own thread may spend on a frame. */
static const double affordable_seconds = 0.02;

/* A scene as it looks in one viewport. */
typedef struct {
    SlScene *scene;
    SlViewport viewport;
    SlTheme theme;
    int device_scale;
    cairo_surface_t *surface; /* NULL until it is painted */
    double seconds;           /* that painting all of it took */
} Frame;

struct SlScreen {
    SlScreenFunc on_ready;
    gpointer user_data;
    Frame *last;            /* may be NULL */
    cairo_surface_t *spare; /* what the last frame is scrolled into; may be NULL */
    SlScene *bare;          /* only the gallery, for where the last frame does not reach */
    GCancellable *worker;   /* NULL while none is painting */
    const SlGallery *worker_gallery;
};

static Frame *frame_new(const Frame *wanted) {
    Frame *frame = g_memdup2(wanted, sizeof *wanted);
    sl_scene_ref(frame->scene);
    return frame;
}

static void frame_free(gpointer data) {
    Frame *frame = data;
    sl_scene_unref(frame->scene);
    g_clear_pointer(&frame->surface, cairo_surface_destroy);
    g_free(frame);
}

static cairo_surface_t *create_surface(const Frame *frame) {
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, (int)ceil(frame->viewport.width) * frame->device_scale,
        (int)ceil(frame->viewport.height) * frame->device_scale);
    cairo_surface_set_device_scale(surface, frame->device_scale, frame->device_scale);
    return surface;
}

/* Unlike the wall clock, this does not count the time that the solver's threads had the core. */
static double read_thread_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void paint_frame(Frame *frame, GCancellable *cancellable) {
    const double start = read_thread_clock();
    frame->surface = create_surface(frame);
    cairo_t *cr = cairo_create(frame->surface);
    sl_paint_scene_cancellable(cr, frame->scene, &frame->viewport, &frame->theme, cancellable);
    cairo_destroy(cr);
    frame->seconds = read_thread_clock() - start;
}

static void keep_frame(SlScreen *screen, Frame *frame) {
    g_clear_pointer(&screen->last, frame_free);
    g_clear_pointer(&screen->spare, cairo_surface_destroy);
    screen->last = frame;
}

static void stop_worker(SlScreen *screen) {
    g_cancellable_cancel(screen->worker);
    g_clear_object(&screen->worker);
}

SlScreen *sl_screen_new(SlScreenFunc on_ready, gpointer user_data) {
    SlScreen *screen = g_new(SlScreen, 1);
    *screen = (SlScreen){.on_ready = on_ready, .user_data = user_data};
    return screen;
}

void sl_screen_free(SlScreen *screen) {
    stop_worker(screen);
    keep_frame(screen, NULL);
    g_clear_pointer(&screen->bare, sl_scene_unref);
    g_free(screen);
}

bool sl_screen_is_busy(const SlScreen *screen) {
    return screen->worker != NULL;
}

static void paint_in_thread(GTask *task, G_GNUC_UNUSED gpointer source, gpointer frame,
                            GCancellable *cancellable) {
    paint_frame(frame, cancellable);
    g_task_return_pointer(task, frame, frame_free);
}

static void on_painted(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer data) {
    Frame *frame = g_task_propagate_pointer(G_TASK(result), NULL);
    if (!frame)
        return; /* Cancelled, so the screen may be gone. */
    SlScreen *screen = data;
    g_clear_object(&screen->worker);
    keep_frame(screen, frame);
    screen->on_ready(screen->user_data);
}

/* A worker on the same gallery is left to finish, or a stream of changes would never show any. */
static void start_worker(SlScreen *screen, const Frame *wanted) {
    const SlGallery *gallery = wanted->scene->content->gallery;
    if (screen->worker && screen->worker_gallery == gallery)
        return;
    stop_worker(screen);
    screen->worker = g_cancellable_new();
    screen->worker_gallery = gallery;
    g_autoptr(GTask) task = g_task_new(NULL, screen->worker, on_painted, screen);
    g_task_set_task_data(task, frame_new(wanted), NULL);
    g_task_run_in_thread(task, paint_in_thread);
}

/* From measurements of Cairo's image backend, on the safe side. */
static double guess_seconds(const SlScene *scene, int device_scale) {
    double microseconds = 0;
    for (int i = 0; i < scene->drawings.count; i++) {
        const SlSceneDrawing *drawing = scene->drawings.items[i];
        const bool is_points = drawing->form == SL_FORM_MARKS || drawing->form == SL_FORM_LABELS;
        microseconds += drawing->shape->positions.count * (is_points ? 30.0 : 8.0);
        if (drawing->form == SL_FORM_POLYGONS)
            microseconds += drawing->shape->ring_ends.count * 300.0;
    }
    return microseconds * device_scale / G_USEC_PER_SEC;
}

/* Whether `wanted` is the last frame moved by whole pixels, and by how many. */
static bool find_shift(const Frame *last, const Frame *wanted, SlXY *shift) {
    const SlViewport *from = &last->viewport;
    const SlViewport *to = &wanted->viewport;
    if (last->scene != wanted->scene || last->device_scale != wanted->device_scale ||
        last->theme.palette != wanted->theme.palette || last->theme.scale != wanted->theme.scale ||
        last->theme.see_through != wanted->theme.see_through || from->scale != to->scale ||
        from->width != to->width || from->height != to->height ||
        from->axes.x_scale != to->axes.x_scale || from->axes.y_down != to->axes.y_down)
        return false;
    const SlXY center = sl_viewport_to_pixel(to, from->center);
    const SlXY moved = {center.x - to->width / 2, center.y - to->height / 2};
    *shift = (SlXY){round(moved.x), round(moved.y)};
    return fabs(moved.x - shift->x) < 0.01 && fabs(moved.y - shift->y) < 0.01;
}

static void paint_strip(cairo_t *cr, const Frame *frame, double x, double y, double width,
                        double height) {
    if (width <= 0 || height <= 0)
        return;
    cairo_save(cr);
    cairo_rectangle(cr, x, y, width, height);
    cairo_clip(cr);
    sl_paint_scene(cr, frame->scene, &frame->viewport, &frame->theme);
    cairo_restore(cr);
}

/* Moves the last frame and paints the two strips that come into view, unless that is too slow. */
static bool scroll(SlScreen *screen, const Frame *wanted, SlXY shift) {
    Frame *last = screen->last;
    const double width = ceil(wanted->viewport.width);
    const double height = ceil(wanted->viewport.height);
    const SlXY fresh = {fabs(shift.x), fabs(shift.y)};
    /* A strip costs more than its share, since every line that crosses it is begun anew. */
    const double share = fresh.x / width + fresh.y / height + 0.015;
    if (fresh.x >= width || fresh.y >= height || last->seconds * share > affordable_seconds)
        return false;

    cairo_surface_t *surface = screen->spare ? screen->spare : create_surface(wanted);
    cairo_t *cr = cairo_create(surface);
    cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
    cairo_set_source_surface(cr, last->surface, shift.x, shift.y);
    cairo_paint(cr);
    cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
    paint_strip(cr, wanted, shift.x > 0 ? 0 : width - fresh.x, 0, fresh.x, height);
    paint_strip(cr, wanted, fmax(shift.x, 0), shift.y > 0 ? 0 : height - fresh.y, width - fresh.x,
                fresh.y);
    cairo_destroy(cr);
    screen->spare = last->surface;
    last->surface = surface;
    last->viewport = wanted->viewport;
    return true;
}

/* Makes the last frame the wanted one, if that is quick. */
static bool catch_up(SlScreen *screen, const Frame *wanted) {
    SlXY shift;
    if (screen->last && find_shift(screen->last, wanted, &shift) &&
        ((shift.x == 0 && shift.y == 0) || scroll(screen, wanted, shift)))
        return true;
    if (guess_seconds(wanted->scene, wanted->device_scale) > affordable_seconds)
        return false;
    keep_frame(screen, frame_new(wanted));
    paint_frame(screen->last, NULL);
    return true;
}

/* Paints the last frame where it belongs in the wanted viewport, and clips that part away. */
static void paint_last_frame(const Frame *last, cairo_t *cr, const Frame *wanted) {
    const SlViewport *to = &wanted->viewport;
    const double zoom = to->scale / last->viewport.scale;
    const SlXY corner =
        sl_viewport_to_pixel(to, sl_viewport_to_position(&last->viewport, (SlXY){0, 0}));
    const SlXY size = {last->viewport.width * zoom, last->viewport.height * zoom};
    if (zoom > 8 || zoom < 0.125 || corner.x > to->width || corner.y > to->height ||
        corner.x + size.x < 0 || corner.y + size.y < 0)
        return;
    cairo_save(cr);
    cairo_translate(cr, round(corner.x), round(corner.y));
    cairo_scale(cr, zoom, zoom);
    cairo_set_source_surface(cr, last->surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_BILINEAR);
    cairo_paint(cr);
    cairo_restore(cr);
    cairo_rectangle(cr, 0, 0, to->width, to->height);
    cairo_clip(cr);
    cairo_rectangle(cr, 0, 0, to->width, to->height);
    cairo_rectangle(cr, round(corner.x), round(corner.y), floor(size.x), floor(size.y));
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_clip(cr);
}

/* Paints rectangle by rectangle, so that only the walls near each reach Cairo. */
static void paint_bare_gallery(SlScreen *screen, cairo_t *cr, const Frame *wanted) {
    const int most_vertices = 3000;
    const SlContent *content = wanted->scene->content;
    if (sl_gallery_get_vertices(content->gallery)->count > most_vertices)
        return;
    if (!screen->bare || screen->bare->content->gallery != content->gallery) {
        g_clear_pointer(&screen->bare, sl_scene_unref);
        screen->bare = sl_scene_new(content, 0, NULL, NULL, NULL);
    }
    Frame bare = *wanted;
    bare.scene = screen->bare;
    cairo_rectangle_list_t *gaps = cairo_copy_clip_rectangle_list(cr);
    if (gaps->status != CAIRO_STATUS_SUCCESS)
        paint_strip(cr, &bare, 0, 0, bare.viewport.width, bare.viewport.height);
    for (int i = 0; i < gaps->num_rectangles; i++) {
        const cairo_rectangle_t *gap = &gaps->rectangles[i];
        paint_strip(cr, &bare, gap->x, gap->y, gap->width, gap->height);
    }
    cairo_rectangle_list_destroy(gaps);
}

void sl_screen_paint(SlScreen *screen, cairo_t *cr, const SlScene *scene,
                     const SlViewport *viewport, const SlTheme *theme, int device_scale) {
    if (viewport->width < 1 || viewport->height < 1)
        return;
    const Frame wanted = {(SlScene *)scene, *viewport, *theme, device_scale, NULL, 0};
    cairo_save(cr);
    if (catch_up(screen, &wanted)) {
        stop_worker(screen);
        cairo_set_source_surface(cr, screen->last->surface, 0, 0);
        cairo_paint(cr);
    } else {
        start_worker(screen, &wanted);
        if (screen->last && screen->last->scene->content->gallery == scene->content->gallery)
            paint_last_frame(screen->last, cr, &wanted);
        paint_bare_gallery(screen, cr, &wanted);
    }
    cairo_restore(cr);
}
