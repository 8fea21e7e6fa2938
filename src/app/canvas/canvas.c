#include "app/canvas/canvas.h"

#include "app/canvas/editing-aids.h"
#include "app/canvas/foreground.h"
#include "app/canvas/input.h"
#include "app/canvas/measures.h"
#include "app/canvas/underlay.h"
#include "app/editing/building.h"
#include "app/editing/camera.h"
#include "figure/paint/screen.h"

struct _SlCanvas {
    SlPanel parent;
    GtkWidget *area;
    GtkPopover *menu;
    SlScreen *screen;
    SlUnderlayView *underlay;
    SlCanvasInput input;
    bool is_presenting;
    SlGallery *painted; /* that of the last scene; may be NULL */
    bool has_frame;     /* the screen has painted that gallery at least once */
};

G_DEFINE_FINAL_TYPE(SlCanvas, sl_canvas, SL_TYPE_PANEL)

static void draw(GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width,
                 G_GNUC_UNUSED int height, gpointer data) {
    SlCanvas *self = data;
    SlSession *session = sl_panel_get_session(self);
    const SlEditor *editor = session->editor;
    SlBrush brush = {cr, GTK_WIDGET(area), session, sl_app_theme()};
    brush.theme.scale = self->is_presenting ? SL_PRESENTATION_SCALE : 1;
    brush.theme.see_through = editor->drawing->underlay.image != NULL;

    sl_paint_set_color(cr, sl_theme_get_ground(&brush.theme));
    cairo_paint(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    sl_underlay_view_paint(self->underlay, cr, editor->drawing, &editor->viewport);
    const SlScene *scene = session->scene_builder->scene;
    if (scene) {
        const SlGallery *gallery = sl_scene_get_content(scene)->gallery;
        if (gallery != self->painted) {
            g_clear_pointer(&self->painted, sl_gallery_unref);
            self->painted = sl_gallery_ref(gallery);
            self->has_frame = false;
        }
        const SlViewport viewport = sl_foreground_get_viewport(session, gallery);
        sl_screen_paint(self->screen, cr, scene, &viewport, &brush.theme,
                        gtk_widget_get_scale_factor(brush.widget));
        self->has_frame = self->has_frame || !sl_screen_is_busy(self->screen);
    }
    if (!scene || !self->has_frame)
        sl_foreground_paint_plan(&brush);
    sl_foreground_paint_findings(&brush);
    sl_editing_aids_paint(&brush);
    sl_measures_paint(&brush);
}

static void redraw(gpointer data) {
    const SlCanvas *self = data;
    gtk_widget_queue_draw(self->area);
}

static void on_frame_ready(gpointer data) {
    SlCanvas *self = data;
    self->has_frame = true;
    redraw(self);
}

static void on_underlay_ready(G_GNUC_UNUSED SlChange change, gpointer self) {
    redraw(self);
}

static const char *choose_cursor(const SlEditor *editor) {
    if (editor->gesture.kind == SL_GESTURE_PAN && editor->gesture.has_dragged)
        return "grabbing";
    if (editor->tool == SL_TOOL_UNDERLAY) {
        const int corner = sl_building_find_underlay_corner(editor, editor->pointer);
        return corner == SL_NONE ? "move" : corner % 2 ? "nesw-resize" : "nwse-resize";
    }
    if (editor->hovers_circle)
        return editor->gesture.kind == SL_GESTURE_RANGE ? "grabbing" : "grab";
    if (editor->hovers_offered || editor->hover.kind == SL_HIT_POINT ||
        editor->hover.kind == SL_HIT_WALL || editor->gesture.kind == SL_GESTURE_MOVE)
        return "move";
    return sl_tool_adds(editor->tool) ? "crosshair" : "default";
}

static void update(SlPanel *panel, SlSession *session, G_GNUC_UNUSED SlChange change) {
    SlCanvas *self = SL_CANVAS(panel);
    const char *name = choose_cursor(session->editor);
    if (session->challenger.proof)
        name = session->challenger.is_dragging ? "grabbing" : "grab";
    GdkCursor *cursor = gtk_widget_get_cursor(self->area);
    if (!cursor || !g_str_equal(gdk_cursor_get_name(cursor), name))
        gtk_widget_set_cursor_from_name(self->area, name);
    redraw(self);
    sl_canvas_input_resume(&self->input);
}

static void on_resize(SlCanvas *self, int width, int height) {
    sl_camera_resize(sl_panel_get_session(self)->editor, width, height);
}

void sl_canvas_set_presenting(SlCanvas *self, bool presenting) {
    self->is_presenting = presenting;
    redraw(self);
}

bool sl_canvas_is_busy(SlCanvas *self) {
    return sl_screen_is_busy(self->screen);
}

static gboolean grab_focus(GtkWidget *widget) {
    return gtk_widget_grab_focus(SL_CANVAS(widget)->area);
}

static void dispose(GObject *object) {
    SlCanvas *self = SL_CANVAS(object);
    sl_canvas_input_clear(&self->input);
    g_clear_pointer(&self->painted, sl_gallery_unref);
    g_clear_pointer(&self->screen, sl_screen_free);
    g_clear_pointer(&self->underlay, sl_underlay_view_free);
    G_OBJECT_CLASS(sl_canvas_parent_class)->dispose(object);
}

static void sl_canvas_class_init(SlCanvasClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->grab_focus = grab_focus;
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_ALL & ~SL_CHANGE_FILE;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("canvas.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlCanvas, area);
    gtk_widget_class_bind_template_child(widget_class, SlCanvas, menu);
    gtk_widget_class_bind_template_callback(widget_class, on_resize);
}

static void sl_canvas_init(SlCanvas *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    self->screen = sl_screen_new(on_frame_ready, self);
    self->underlay = sl_underlay_view_new((SlListener){on_underlay_ready, self});
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->area), draw, self, NULL);
    sl_canvas_input_init(&self->input, SL_PANEL(self), self->area, self->menu);
}
