#include "app/canvas/building-aids.h"

#include "app/editing/building.h"
#include "app/editing/masonry.h"
#include "figure/units.h"

static void paint_wall_draft(const SlBrush *brush) {
    const SlEditor *editor = brush->session->editor;
    const SlPath *draft = editor->drawing->paths.items[SL_PATH_DRAFT];
    int count = draft->points->count;
    g_autofree SlXY *line = g_new(SlXY, count + 1);
    for (int i = 0; i < count; i++)
        line[i] = draft->positions[i];
    if (editor->snap.point)
        line[count++] = sl_brush_project(brush, editor->snap.point);
    if (count < 2)
        return;
    sl_paint_add_path(brush->cr, line, count, false, &editor->viewport);
    sl_brush_use_accent(brush, 0.6);
    cairo_set_line_join(brush->cr, CAIRO_LINE_JOIN_MITER);
    sl_brush_stroke(brush, sl_brush_get_width(brush, editor->thickness), false);
    cairo_set_line_join(brush->cr, CAIRO_LINE_JOIN_ROUND);
    for (int i = 0; i < draft->points->count; i++)
        sl_brush_paint_handle(brush, line[i], i == 0 ? 4.5 : 2.5, false);
}

/* Where a click would cut one. */
static void paint_doorway(const SlBrush *brush) {
    const SlEditor *editor = brush->session->editor;
    const SlViewport *view = &editor->viewport;
    const SlHit hit = sl_hit_partition(&(SlProbe){editor->drawing, view, editor->pointer, NULL});
    if (hit.kind == SL_HIT_NOTHING)
        return;
    const SlPath *path = editor->drawing->paths.items[hit.handle.path];
    const SlXY a = path->positions[0];
    const SlXY b = path->positions[1];
    double distance = 0;
    const SlDoorway doorway = {sl_project_on_line(editor->pointer, sl_viewport_to_pixel(view, a),
                                                  sl_viewport_to_pixel(view, b), &distance),
                               editor->doorway_width};
    const SlXY span =
        sl_doorway_get_span(doorway, sl_length_between(view->axes, editor->drawing->frame, a, b));
    sl_brush_add_line(brush, (SlXY){a.x + span.x * (b.x - a.x), a.y + span.x * (b.y - a.y)},
                      (SlXY){a.x + span.y * (b.x - a.x), a.y + span.y * (b.y - a.y)});
    sl_brush_use_accent(brush, 0.6);
    sl_brush_stroke(brush, sl_brush_get_width(brush, path->thickness) + 6, false);
}

static void paint_underlay_frame(const SlBrush *brush) {
    SlXY corners[4];
    for (int i = 0; i < 4; i++)
        corners[i] = sl_building_get_underlay_corner(brush->session->editor->drawing, i);
    sl_paint_add_path(brush->cr, corners, 4, true, sl_brush_get_viewport(brush));
    sl_brush_use_accent(brush, 1);
    sl_brush_stroke(brush, 1.5, true);
    for (int i = 0; i < 4; i++)
        sl_brush_paint_handle(brush, corners[i], 5.5, true);
}

void sl_building_aids_paint(const SlBrush *brush) {
    const SlEditor *editor = brush->session->editor;
    if (editor->tool == SL_TOOL_WALL)
        paint_wall_draft(brush);
    if (editor->tool == SL_TOOL_DOORWAY && editor->has_pointer)
        paint_doorway(brush);
    if (editor->tool == SL_TOOL_UNDERLAY && editor->drawing->underlay.image)
        paint_underlay_frame(brush);
}
