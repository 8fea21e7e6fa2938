#include "app/canvas/underlay.h"

#include "app/session/worker.h"
#include "figure/paint/bitmap.h"
#include "figure/paint/paint.h"

typedef struct {
    GBytes *file;
    SlBitmap *bitmap;
} Image;

struct SlUnderlayView {
    Image image;
    SlListener listener;
    SlWorker *worker;
};

static void clear_image(Image *image) {
    g_clear_pointer(&image->file, g_bytes_unref);
    g_clear_pointer(&image->bitmap, sl_bitmap_free);
}

static void work(gpointer data, G_GNUC_UNUSED GCancellable *cancellable) {
    Image *image = data;
    image->bitmap = sl_bitmap_decode(image->file, NULL);
}

static void deliver(gpointer data, gpointer owner) {
    Image *image = data;
    SlUnderlayView *view = owner;
    view->image.bitmap = g_steal_pointer(&image->bitmap);
    sl_listener_tell(view->listener, SL_CHANGE_VIEW);
}

static void free_job(gpointer image) {
    clear_image(image);
    g_free(image);
}

SlUnderlayView *sl_underlay_view_new(SlListener listener) {
    static const SlJobKind kind = {work, deliver, free_job};
    SlUnderlayView *view = g_new0(SlUnderlayView, 1);
    view->listener = listener;
    view->worker = sl_worker_new(&kind, view);
    return view;
}

void sl_underlay_view_free(SlUnderlayView *view) {
    sl_worker_free(view->worker);
    clear_image(&view->image);
    g_free(view);
}

void sl_underlay_view_paint(SlUnderlayView *view, cairo_t *cr, const SlDrawing *drawing,
                            const SlViewport *viewport) {
    const SlUnderlay *underlay = &drawing->underlay;
    if (!underlay->image)
        return;
    if (underlay->image != view->image.file) {
        clear_image(&view->image);
        view->image.file = g_bytes_ref(underlay->image);
        Image *job = g_new0(Image, 1);
        job->file = g_bytes_ref(underlay->image);
        sl_worker_replace(view->worker, job);
    }
    const SlXY a = sl_frame_project(drawing->frame, underlay->top_left);
    const SlXY b = sl_frame_project(drawing->frame, underlay->bottom_right);
    if (view->image.bitmap) {
        sl_bitmap_paint(view->image.bitmap, cr, sl_viewport_to_pixel(viewport, a),
                        sl_viewport_to_pixel(viewport, b), underlay->opacity);
    } else if (!sl_worker_is_busy(view->worker)) {
        const SlXY crossed[] = {a, {b.x, a.y}, b, {a.x, b.y}, a, b, {b.x, a.y}, {a.x, b.y}};
        sl_paint_add_path(cr, crossed, G_N_ELEMENTS(crossed), false, viewport);
        cairo_set_source_rgba(cr, 0.5, 0.5, 0.5, 0.6);
        cairo_stroke(cr);
    }
}
