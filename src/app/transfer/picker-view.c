#include "app/transfer/picker-view.h"

#include "app/transfer/picker-paint.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static const double DRAG_THRESHOLD = 6;
static const double ZOOM_PER_CLICK = 1.25;
static const double PIXELS_PER_CLICK = 40;

/* The drawing as it was painted for one view. It owns its members. */
typedef struct {
    SlPicked *picked;
    SlViewport viewport;
    int device_scale;
    cairo_surface_t *image;
} Picture;

/* An image that a source brings, decoded once. Only the painter's thread looks into it. */
typedef struct {
    GBytes *file;
    SlBitmap *bitmap;
} Scan;

struct _SlPickerView {
    GtkDrawingArea parent;
    SlPicking *picking;
    GtkLabel *hint;
    SlViewport viewport;
    bool keeps_fit;
    SlPicked *shown; /* the last that was asked to be painted */
    SlWorker *painter;
    Scan *scan;
    Picture picture;
    int lit_layer;
    bool has_pointer;
    SlXY pointer;
    SlPickTarget target;
    guint button; /* the one that is down, or 0 */
    bool has_dragged;
    SlXY press; /* its place */
};

G_DEFINE_FINAL_TYPE(SlPickerView, sl_picker_view, GTK_TYPE_DRAWING_AREA)

typedef struct {
    Picture picture;
    Scan *scan;
} Job;

static void clear_scan(gpointer data) {
    Scan *scan = data;
    g_clear_pointer(&scan->file, g_bytes_unref);
    g_clear_pointer(&scan->bitmap, sl_bitmap_free);
}

static void clear_picture(Picture *picture) {
    g_clear_pointer(&picture->picked, sl_picked_unref);
    g_clear_pointer(&picture->image, cairo_surface_destroy);
}

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    Picture *picture = &job->picture;
    GBytes *file = picture->picked->picks->source->import->document->underlay.image;
    if (file != job->scan->file) {
        clear_scan(job->scan);
        if (file)
            *job->scan = (Scan){g_bytes_ref(file), sl_bitmap_decode(file, NULL)};
    }
    picture->image = sl_picker_paint_original(
        picture->picked, job->scan->bitmap, &picture->viewport, picture->device_scale, cancellable);
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    SlPickerView *self = owner;
    clear_picture(&self->picture);
    self->picture = job->picture;
    job->picture = (Picture){0};
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void free_job(gpointer data) {
    Job *job = data;
    clear_picture(&job->picture);
    g_atomic_rc_box_release_full(job->scan, clear_scan);
    g_free(job);
}

static const char *describe_target(const SlPickerView *self) {
    if (self->target.kind == SL_PICK_TARGET_CLOSING)
        return _("Click to open this again.");
    if (self->target.kind == SL_PICK_TARGET_ENTITY)
        return self->target.is_on ? _("Click to ignore this line.")
                                  : _("This line is ignored. Click to count it.");
    if (self->target.kind == SL_PICK_TARGET_REGION)
        return self->target.is_on ? _("Click to take this region out of the floor.")
                                  : _("Click to make this region floor.");
    return self->has_pointer
               ? _("Nothing encloses this place. If it is a room, drag across its opening.")
               : _("Click a region or a line to change it. Drag across an opening to close it.");
}

static void aim(SlPickerView *self) {
    self->target = self->has_pointer && !(self->button && self->has_dragged)
                       ? sl_picking_find_target(self->picking, &self->viewport, self->pointer)
                       : (SlPickTarget){0};
    if (!self->button)
        gtk_label_set_text(self->hint, describe_target(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* Until the new picture comes, the last one stands in, moved and scaled. */
static void repaint(SlPickerView *self) {
    if (!self->picking || self->viewport.width < 1 || self->viewport.height < 1)
        return;
    if (self->keeps_fit)
        self->viewport = sl_viewport_fit(sl_picker_find_box(self->shown),
                                         self->shown->picks->source->import->document->axes,
                                         self->viewport.width, self->viewport.height, 16);
    Job *job = g_new(Job, 1);
    *job = (Job){{sl_picked_ref(self->shown), self->viewport,
                  gtk_widget_get_scale_factor(GTK_WIDGET(self)), NULL},
                 g_atomic_rc_box_acquire(self->scan)};
    sl_worker_queue(self->painter, job);
    aim(self);
}

static void paint_picture(const SlPickerView *self, cairo_t *cr) {
    const double most_stretch = 100;
    const Picture *picture = &self->picture;
    const double stretch = self->viewport.scale / picture->viewport.scale;
    const SlXY middle = sl_viewport_to_pixel(&self->viewport, picture->viewport.center);
    if (fmax(stretch, 1 / stretch) > most_stretch || hypot(middle.x, middle.y) > 1e5)
        return;
    cairo_save(cr);
    cairo_translate(cr, middle.x, middle.y);
    cairo_scale(cr, stretch, stretch);
    cairo_set_source_surface(cr, picture->image, -picture->viewport.width / 2,
                             -picture->viewport.height / 2);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_BILINEAR);
    cairo_paint(cr);
    cairo_restore(cr);
}

static SlClosing get_dragged_line(const SlPickerView *self) {
    return (SlClosing){self->press, sl_viewport_to_position(&self->viewport, self->pointer)};
}

static void draw(GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width,
                 G_GNUC_UNUSED int height, G_GNUC_UNUSED gpointer data) {
    const SlPickerView *self = SL_PICKER_VIEW(area);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    if (!self->picking)
        return;
    if (self->picture.image)
        paint_picture(self, cr);
    sl_picker_paint_floor(cr, self->picking, &self->viewport);
    sl_picker_paint_target(cr, self->picking, self->target, &self->viewport);
    if (self->lit_layer != SL_NONE)
        sl_picker_paint_layer(cr, self->shown, self->lit_layer, &self->viewport);
    if (self->button == GDK_BUTTON_PRIMARY && self->has_dragged)
        sl_picker_paint_closing(cr, get_dragged_line(self), &self->viewport);
}

static void on_resize(SlPickerView *self, int width, int height) {
    self->viewport.width = width;
    self->viewport.height = height;
    repaint(self);
}

static void on_motion(SlPickerView *self, double x, double y) {
    if (!self->picking || self->button ||
        (self->has_pointer && x == self->pointer.x && y == self->pointer.y))
        return;
    self->has_pointer = true;
    self->pointer = (SlXY){x, y};
    aim(self);
}

static void on_leave(SlPickerView *self) {
    self->has_pointer = false;
    if (self->picking)
        aim(self);
}

static void on_drag_begin(SlPickerView *self, double x, double y, GtkGestureSingle *drag) {
    on_motion(self, x, y);
    self->button = MAX(gtk_gesture_single_get_current_button(drag), 1);
    self->has_dragged = self->keeps_fit = false;
    self->press = sl_viewport_to_position(&self->viewport, self->pointer);
}

static void on_drag_update(SlPickerView *self, double dx, double dy, GtkGestureDrag *drag) {
    const SlXY before = self->pointer;
    gtk_gesture_drag_get_start_point(drag, &self->pointer.x, &self->pointer.y);
    self->pointer = (SlXY){self->pointer.x + dx, self->pointer.y + dy};
    self->has_dragged |= hypot(dx, dy) > DRAG_THRESHOLD;
    if (self->button == GDK_BUTTON_PRIMARY) {
        aim(self);
        return;
    }
    sl_viewport_pan(&self->viewport, self->pointer.x - before.x, self->pointer.y - before.y);
    repaint(self);
}

static void on_drag_end(SlPickerView *self) {
    const bool picks = self->picking && self->button == GDK_BUTTON_PRIMARY;
    self->button = 0;
    if (picks && self->has_dragged)
        sl_picking_close_opening(self->picking, get_dragged_line(self));
    else if (picks)
        sl_picking_toggle(self->picking, self->target);
}

static void on_drag_cancel(SlPickerView *self) {
    self->button = 0;
}

/* A wheel zooms. A touchpad pans, and zooms with Ctrl. */
static gboolean on_scroll(SlPickerView *self, double dx, double dy,
                          GtkEventControllerScroll *scroll) {
    const bool is_wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;
    if (is_wheel || gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(scroll)) &
                        GDK_CONTROL_MASK)
        sl_viewport_zoom(&self->viewport,
                         pow(ZOOM_PER_CLICK, -dy / (is_wheel ? 1 : PIXELS_PER_CLICK)),
                         self->pointer);
    else
        sl_viewport_pan(&self->viewport, -dx, -dy);
    self->keeps_fit = false;
    repaint(self);
    return GDK_EVENT_STOP;
}

void sl_picker_view_attach(SlPickerView *self, SlPicking *picking, GtkLabel *hint) {
    self->picking = picking;
    self->hint = hint;
}

void sl_picker_view_update(SlPickerView *self) {
    const SlPicked *picked = self->picking->picked;
    if (picked == self->shown) {
        aim(self);
        return;
    }
    g_autoptr(SlPicked) before = self->shown;
    self->shown = sl_picked_ref(picked);
    self->target = (SlPickTarget){0};
    self->keeps_fit = !before || before->picks->source != picked->picks->source ||
                      sl_picked_get_level(before) != sl_picked_get_level(picked);
    if (self->keeps_fit)
        clear_picture(&self->picture);
    repaint(self);
}

void sl_picker_view_light_layer(SlPickerView *self, int layer) {
    self->lit_layer = layer;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void sl_picker_view_zoom(SlPickerView *self, double factor) {
    self->keeps_fit = factor == 0;
    if (factor > 0)
        sl_viewport_zoom(&self->viewport, factor,
                         (SlXY){self->viewport.width / 2, self->viewport.height / 2});
    repaint(self);
}

const SlViewport *sl_picker_view_get_viewport(SlPickerView *self) {
    return &self->viewport;
}

static void finalize(GObject *object) {
    SlPickerView *self = SL_PICKER_VIEW(object);
    sl_worker_free(self->painter);
    g_atomic_rc_box_release_full(self->scan, clear_scan);
    clear_picture(&self->picture);
    g_clear_pointer(&self->shown, sl_picked_unref);
    G_OBJECT_CLASS(sl_picker_view_parent_class)->finalize(object);
}

static void sl_picker_view_class_init(SlPickerViewClass *class) {
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void sl_picker_view_init(SlPickerView *self) {
    static const SlJobKind kind = {work, deliver, free_job};
    self->painter = sl_worker_new(&kind, self);
    self->scan = g_atomic_rc_box_new0(Scan);
    self->lit_layer = SL_NONE;
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
    g_signal_connect(self, "resize", G_CALLBACK(on_resize), NULL);

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    GtkEventController *drag = g_object_new(GTK_TYPE_GESTURE_DRAG, "button", 0, NULL);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(on_drag_cancel), self);
    gtk_widget_add_controller(GTK_WIDGET(self), drag);
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), self);
    gtk_widget_add_controller(GTK_WIDGET(self), scroll);
}
