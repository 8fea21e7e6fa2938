#include "app/canvas/input.h"

#include "app/editing/camera.h"
#include "app/session/query.h"

#include <math.h>

static const double ZOOM_PER_CLICK = 1.25;
static const double PIXELS_PER_CLICK = 40;

static SlSession *session_of(const SlCanvasInput *input) {
    return sl_panel_get_session(input->canvas);
}

static SlEditor *editor_of(const SlCanvasInput *input) {
    return session_of(input)->editor;
}

static void note_pointer(SlCanvasInput *input, gpointer controller, double x, double y) {
    const GdkModifierType state = gtk_event_controller_get_current_event_state(controller);
    input->pixel = (SlXY){x, y};
    input->flags = (state & GDK_SHIFT_MASK ? SL_POINTER_EXTEND : 0) |
                   (state & GDK_CONTROL_MASK ? SL_POINTER_NO_SNAP : 0);
    input->is_move_due = false;
}

static void move_challenger(const SlCanvasInput *input) {
    SlSession *session = session_of(input);
    sl_challenger_move(&session->challenger, session->editor, input->pixel, input->flags);
    sl_session_notify(session, SL_CHANGE_VIEW);
}

static void move(SlCanvasInput *input) {
    if (session_of(input)->challenger.is_dragging) {
        move_challenger(input);
        return;
    }
    const SlGestureKind kind = editor_of(input)->gesture.kind;
    input->is_move_due = (kind == SL_GESTURE_MOVE || kind == SL_GESTURE_RANGE) &&
                         sl_session_is_holding(session_of(input));
    if (!input->is_move_due)
        sl_pointer_move(editor_of(input), input->pixel, input->flags);
}

static void on_resume(gpointer data) {
    SlCanvasInput *input = data;
    input->resume_source = 0;
    if (input->is_move_due)
        move(input);
}

void sl_canvas_input_resume(SlCanvasInput *input) {
    if (input->is_move_due && !input->resume_source && !sl_session_is_holding(session_of(input)))
        input->resume_source = g_idle_add_once(on_resume, input);
}

static void on_motion(GtkEventControllerMotion *motion, double x, double y, SlCanvasInput *input) {
    /* GTK repeats the last motion after each frame that it lays out. */
    if (input->button ||
        (x == input->pixel.x && y == input->pixel.y && editor_of(input)->has_pointer))
        return;
    note_pointer(input, motion, x, y);
    move(input);
}

static void on_leave(SlCanvasInput *input) {
    sl_pointer_leave(editor_of(input));
}

static bool is_double_click(SlCanvasInput *input, GtkGestureDrag *drag) {
    int interval = 0;
    int distance = 0;
    g_object_get(gtk_widget_get_settings(GTK_WIDGET(input->canvas)), "gtk-double-click-time",
                 &interval, "gtk-double-click-distance", &distance, NULL);
    const guint32 time = gtk_event_controller_get_current_event_time(GTK_EVENT_CONTROLLER(drag));
    const bool is_double = input->press_time && time - input->press_time <= (guint32)interval &&
                           hypot(input->pixel.x - input->press_pixel.x,
                                 input->pixel.y - input->press_pixel.y) <= distance;
    input->press_time = is_double ? 0 : time;
    input->press_pixel = input->pixel;
    return is_double;
}

static void on_drag_begin(GtkGestureDrag *drag, double x, double y, SlCanvasInput *input) {
    gtk_widget_grab_focus(GTK_WIDGET(input->canvas));
    note_pointer(input, drag, x, y);
    input->button = MAX(gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(drag)), 1);
    SlPointerFlags flags = input->flags;
    SlSession *session = session_of(input);
    if (session->challenger.proof && input->button == GDK_BUTTON_PRIMARY &&
        sl_challenger_grab(&session->challenger, session->editor, input->pixel)) {
        sl_session_notify(session, SL_CHANGE_VIEW);
        return;
    }
    /* A near miss in a challenge must not move a wall. */
    if (input->button != GDK_BUTTON_PRIMARY || session->challenger.proof)
        flags |= SL_POINTER_PAN;
    else if (is_double_click(input, drag))
        flags |= SL_POINTER_DOUBLE;
    sl_pointer_press(editor_of(input), input->pixel, flags);
}

static void note_drag(SlCanvasInput *input, GtkGestureDrag *drag, double dx, double dy) {
    SlXY start = {0, 0};
    gtk_gesture_drag_get_start_point(drag, &start.x, &start.y);
    note_pointer(input, drag, start.x + dx, start.y + dy);
}

static void on_drag_update(GtkGestureDrag *drag, double dx, double dy, SlCanvasInput *input) {
    note_drag(input, drag, dx, dy);
    move(input);
}

static void show_menu(const SlCanvasInput *input) {
    if (editor_of(input)->tool == SL_TOOL_INSPECT)
        return;
    sl_pointer_aim(editor_of(input), input->pixel);
    gtk_popover_set_pointing_to(input->menu,
                                &(GdkRectangle){(int)input->pixel.x, (int)input->pixel.y, 1, 1});
    gtk_popover_popup(input->menu);
}

static void on_drag_end(GtkGestureDrag *drag, double dx, double dy, SlCanvasInput *input) {
    const guint button = input->button;
    input->button = 0;
    note_drag(input, drag, dx, dy);
    SlEditor *editor = editor_of(input);
    SlSession *session = session_of(input);
    session->challenger.is_dragging = false;
    if (!sl_pointer_release(editor, input->pixel, input->flags))
        sl_session_notify(session, SL_CHANGE_VIEW);
    else if (button == GDK_BUTTON_PRIMARY && session->challenger.proof)
        move_challenger(input);
    else if (button == GDK_BUTTON_SECONDARY)
        show_menu(input);
    else if (button == GDK_BUTTON_PRIMARY && !sl_tool_draws(editor->tool) &&
             editor->tool != SL_TOOL_UNDERLAY && !(input->flags & SL_POINTER_EXTEND))
        sl_query_pixel(session, input->pixel);
}

static void on_drag_cancel(SlCanvasInput *input) {
    session_of(input)->challenger.is_dragging = false;
    sl_editor_abort_gesture(editor_of(input));
}

/* A wheel zooms. A touchpad pans, and zooms with Ctrl or by pinching. */
static gboolean on_scroll(GtkEventControllerScroll *scroll, double dx, double dy,
                          SlCanvasInput *input) {
    SlEditor *editor = editor_of(input);
    const GdkModifierType state =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(scroll));
    const bool is_wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;
    const double pixels = is_wheel ? PIXELS_PER_CLICK : 1;
    if (state & GDK_SHIFT_MASK)
        sl_camera_pan(editor, -(dx + dy) * pixels, 0);
    else if ((is_wheel && dx == 0) || state & GDK_CONTROL_MASK)
        sl_camera_zoom(editor, pow(ZOOM_PER_CLICK, -dy * pixels / PIXELS_PER_CLICK),
                       editor->has_pointer ? &input->pixel : NULL);
    else
        sl_camera_pan(editor, -dx * pixels, -dy * pixels);
    if (editor->has_pointer)
        move(input);
    return GDK_EVENT_STOP;
}

static void on_pinch_begin(SlCanvasInput *input) {
    input->pinch_scale = 1;
}

static void on_pinch(GtkGestureZoom *pinch, double scale, SlCanvasInput *input) {
    SlXY middle = input->pixel;
    gtk_gesture_get_bounding_box_center(GTK_GESTURE(pinch), &middle.x, &middle.y);
    sl_camera_zoom(editor_of(input), scale / input->pinch_scale, &middle);
    input->pinch_scale = scale;
}

/* An arrow that has no step to go to must not take the focus away. */
static gboolean on_key(G_GNUC_UNUSED GtkEventControllerKey *keys, guint key) {
    return key == GDK_KEY_Left || key == GDK_KEY_Right || key == GDK_KEY_Up || key == GDK_KEY_Down;
}

void sl_canvas_input_init(SlCanvasInput *input, SlPanel *canvas, GtkWidget *area,
                          GtkPopover *menu) {
    *input = (SlCanvasInput){.canvas = canvas, .menu = menu};

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect(motion, "motion", G_CALLBACK(on_motion), input);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), input);
    gtk_widget_add_controller(area, motion);

    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), input);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag_update), input);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_drag_end), input);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(on_drag_cancel), input);
    gtk_widget_add_controller(area, GTK_EVENT_CONTROLLER(drag));

    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    g_signal_connect(scroll, "scroll", G_CALLBACK(on_scroll), input);
    gtk_widget_add_controller(area, scroll);

    GtkGesture *pinch = gtk_gesture_zoom_new();
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), input);
    g_signal_connect(pinch, "scale-changed", G_CALLBACK(on_pinch), input);
    gtk_widget_add_controller(area, GTK_EVENT_CONTROLLER(pinch));

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), NULL);
    gtk_widget_add_controller(area, keys);
}

void sl_canvas_input_clear(SlCanvasInput *input) {
    g_clear_handle_id(&input->resume_source, g_source_remove);
    input->is_move_due = false;
}
