#include "app/canvas/measures.h"

#include "app/editing/range-circle.h"
#include "figure/units.h"

#include <math.h>

/* Of more selected points than this, the lengths would crowd the canvas. */
static const int MAX_MEASURED_POINTS = 4;

static void paint_tag(const SlBrush *brush, SlXY middle, SlXY aside, const char *text) {
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(brush->widget, text);
    int width = 0;
    int height = 0;
    pango_layout_get_pixel_size(layout, &width, &height);
    const double radius = height / 2.0 + 1;
    const double clearance = 10 + fabs(aside.x) * (width / 2.0 + 6) + fabs(aside.y) * radius;
    const SlXY at = {round(middle.x + aside.x * clearance), round(middle.y + aside.y * clearance)};
    const double reach = fmax(width / 2.0 + 7 - radius, 0);
    cairo_new_path(brush->cr);
    cairo_arc(brush->cr, at.x + reach, at.y, radius, -G_PI / 2, G_PI / 2);
    cairo_arc(brush->cr, at.x - reach, at.y, radius, G_PI / 2, 3 * G_PI / 2);
    sl_widget_use_named_color(brush->widget, brush->cr, "accent_bg_color", 1);
    cairo_fill(brush->cr);
    sl_widget_use_named_color(brush->widget, brush->cr, "accent_fg_color", 1);
    cairo_move_to(brush->cr, at.x - width / 2.0, at.y - height / 2.0);
    pango_cairo_show_layout(brush->cr, layout);
    cairo_new_path(brush->cr);
}

/* Beside the middle of the line: above it, or right of an upright one. */
static void paint_length(const SlBrush *brush, SlXY a, SlXY b) {
    const SlViewport *viewport = sl_brush_get_viewport(brush);
    const SlXY from = sl_viewport_to_pixel(viewport, a);
    const SlXY to = sl_viewport_to_pixel(viewport, b);
    const double pixels = hypot(to.x - from.x, to.y - from.y);
    SlXY middle;
    if (pixels < 8 ||
        !sl_brush_find_pixel(brush, (SlXY){(a.x + b.x) / 2, (a.y + b.y) / 2}, &middle))
        return;
    const double side = to.x > from.x || (to.x == from.x && to.y > from.y) ? 1 : -1;
    g_autofree char *text = sl_length_to_string(
        viewport->axes,
        sl_length_between(viewport->axes, brush->session->editor->drawing->frame, a, b));
    paint_tag(brush, middle,
              (SlXY){side * (to.y - from.y) / pixels, side * (from.x - to.x) / pixels}, text);
}

static void paint_ruler(const SlBrush *brush, SlXY a, SlXY b) {
    sl_brush_use_accent(brush, 1);
    sl_brush_add_line(brush, a, b);
    sl_brush_add_circle(brush, a, 4);
    sl_brush_add_circle(brush, b, 4);
    sl_brush_stroke(brush, 2, false);
    paint_length(brush, a, b);
}

static void paint_next_lengths(const SlBrush *brush) {
    const SlEditor *editor = brush->session->editor;
    const int drafted = sl_drawing_count(editor->drawing, SL_PATH_DRAFT);
    const SlXY next = sl_brush_project(brush, editor->snap.point);
    if (sl_tool_drafts(editor->tool) && drafted > 0)
        paint_length(
            brush, sl_drawing_get_position(editor->drawing, (SlHandle){SL_PATH_DRAFT, drafted - 1}),
            next);
    if (!editor->anchor)
        return;
    const SlXY anchor = sl_brush_project(brush, editor->anchor);
    if (editor->tool == SL_TOOL_RECTANGLE) {
        const SlXY corner = {next.x, anchor.y};
        paint_length(brush, anchor, corner);
        paint_length(brush, corner, next);
    } else if (editor->tool == SL_TOOL_PILLAR) {
        paint_length(brush, (SlXY){2 * anchor.x - next.x, 2 * anchor.y - next.y}, next);
    } else {
        paint_ruler(brush, anchor, next);
    }
}

/* The selected walls, and during a drag also those that it stretches. */
static void paint_selected_lengths(const SlBrush *brush) {
    const SlEditor *editor = brush->session->editor;
    const SlDrawing *drawing = editor->drawing;
    const bool is_moving = editor->gesture.kind == SL_GESTURE_MOVE && editor->gesture.has_dragged;
    g_auto(SlHandleSet) walls = {0};
    for (int i = 0; i < editor->selection.count; i++) {
        const SlHandle at = editor->selection.items[i];
        if (at.path < SL_PATH_FIRST_RING)
            continue;
        if (is_moving ||
            sl_handle_set_has(&editor->selection, sl_drawing_neighbour(drawing, at, 1)))
            sl_handle_set_add(&walls, at);
        if (is_moving)
            sl_handle_set_add(&walls, sl_drawing_neighbour(drawing, at, -1));
    }
    for (int i = 0; i < walls.count; i++)
        if (walls.items[i].index < sl_drawing_count_walls(drawing, walls.items[i].path))
            paint_length(
                brush, sl_drawing_get_position(drawing, walls.items[i]),
                sl_drawing_get_position(drawing, sl_drawing_neighbour(drawing, walls.items[i], 1)));
}

/* Bold, with its radius, while it is in hand. */
static void paint_range_circle(const SlBrush *brush, SlXY center) {
    enum {
        CHORDS = 180
    };
    const SlEditor *editor = brush->session->editor;
    const double radius = sl_range_circle_get_radius(editor) / editor->viewport.scale;
    SlXY circle[CHORDS];
    for (int i = 0; i < CHORDS; i++)
        circle[i] =
            (SlXY){center.x + radius * cos(2 * G_PI * i / CHORDS) / editor->viewport.axes.x_scale,
                   center.y + radius * sin(2 * G_PI * i / CHORDS)};
    sl_paint_add_path(brush->cr, circle, CHORDS, true, &editor->viewport);
    sl_brush_use_accent(brush, editor->hovers_circle ? 1 : 0.7);
    sl_brush_stroke(brush, editor->hovers_circle ? 2 : 1, !editor->hovers_circle);
    const SlXY knob = sl_range_circle_get_knob(editor, center);
    sl_brush_use_accent(brush, 1);
    if (editor->hovers_circle) {
        sl_brush_add_line(brush, center, knob);
        sl_brush_stroke(brush, 1, true);
        paint_length(brush, center, knob);
    }
    sl_brush_paint_handle(brush, knob, 4.5, editor->hovers_circle);
}

void sl_measures_paint(const SlBrush *brush) {
    const double above_hint = 42;
    const SlEditor *editor = brush->session->editor;
    if (editor->viewport.axes.metres_per_unit > 0)
        sl_paint_scale_bar(brush->cr, (SlXY){14, editor->viewport.height - above_hint},
                           &editor->viewport, editor->drawing->frame, &brush->theme);
    SlXY center;
    if (!(sl_session_shows_run(brush->session) && brush->session->runner->playback.at_proof) &&
        sl_range_circle_get_center(editor, &center))
        paint_range_circle(brush, center);
    if (editor->has_ruler)
        paint_ruler(brush, editor->ruler[0], editor->ruler[1]);
    if (editor->snap.point)
        paint_next_lengths(brush);
    if (editor->selection.count <= MAX_MEASURED_POINTS)
        paint_selected_lengths(brush);
}
