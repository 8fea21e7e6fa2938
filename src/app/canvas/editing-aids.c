#include "app/canvas/editing-aids.h"

#include "app/canvas/building-aids.h"
#include "app/editing/grid.h"

#include <math.h>

/* More handles than this in view would hide the walls, and cost too much. */
static const int MAX_HANDLES = 400;
static const int MAX_UNASKED_HANDLES = 60;

static void paint_grid_lines(const SlBrush *brush, SlGrid grid, double alpha) {
    const SlViewport *viewport = sl_brush_get_viewport(brush);
    const SlFrame *frame = brush->session->editor->drawing->frame;
    g_autoptr(SlPoint) middle = sl_grid_round(grid, frame, viewport->center);
    const SlXY through = sl_viewport_to_pixel(viewport, sl_frame_project(frame, middle));
    const double height = sl_grid_get_spacing(grid, frame) * viewport->scale;
    const SlXY cell = {MAX(height * viewport->axes.x_scale, 4), MAX(height, 4)};
    const SlXY first = {fmod(through.x, cell.x), fmod(through.y, cell.y)};
    sl_widget_use_color(brush->widget, brush->cr, alpha);
    /* One box at a time takes Cairo's quickest path. */
    for (int i = 0; first.x + i * cell.x < viewport->width; i++) {
        cairo_rectangle(brush->cr, floor(first.x + i * cell.x), 0, 1, viewport->height);
        cairo_fill(brush->cr);
    }
    for (int i = 0; first.y + i * cell.y < viewport->height; i++) {
        cairo_rectangle(brush->cr, 0, floor(first.y + i * cell.y), viewport->width, 1);
        cairo_fill(brush->cr);
    }
}

static void paint_grid(const SlBrush *brush) {
    const SlEditor *editor = brush->session->editor;
    const SlGrid grid = sl_grid_for_view(editor->drawing->frame, &editor->viewport, SL_GRID_PIXELS);
    paint_grid_lines(brush, grid, 0.07);
    paint_grid_lines(brush, sl_grid_get_major(grid), 0.08);
}

static int count_vertices_in_view(const SlBrush *brush) {
    const SlDrawing *drawing = brush->session->editor->drawing;
    int count = 0;
    SlXY pixel;
    for (int path = SL_PATH_FIRST_RING; path < drawing->paths.count; path++)
        for (int i = 0; i < sl_drawing_count(drawing, path) && count <= MAX_HANDLES; i++)
            count += sl_brush_find_pixel(brush, drawing->paths.items[path]->positions[i], &pixel);
    return count;
}

/* Where rings overlap, their outlines are no walls, but can still be taken hold of. */
static void paint_rings(const SlBrush *brush) {
    /* Guards and witnesses often stand on vertices, and handles would hide them. */
    const SlScene *scene = brush->session->scene_builder->scene;
    const bool has_handles = !scene || !sl_scene_get_content(scene)->step;
    const SlDrawing *drawing = brush->session->editor->drawing;
    for (int path = SL_PATH_FIRST_RING; path < drawing->paths.count; path++) {
        const SlPath *ring = drawing->paths.items[path];
        sl_paint_add_path(brush->cr, ring->positions, ring->points->count,
                          !sl_drawing_is_partition(drawing, path), sl_brush_get_viewport(brush));
        sl_widget_use_color(brush->widget, brush->cr, 0.3);
        sl_brush_stroke(brush, 1, true);
        for (int i = 0; i < ring->points->count && has_handles; i++)
            sl_brush_paint_handle(brush, ring->positions[i], 2.5, false);
    }
}

static void paint_handle_set(const SlBrush *brush, const SlHandleSet *set, bool selected,
                             bool with_handles) {
    const SlDrawing *drawing = brush->session->editor->drawing;
    sl_brush_use_accent(brush, selected ? 1 : 0.6);
    for (int i = 0; i < set->count; i++) {
        const SlHandle at = set->items[i];
        const SlHandle next = sl_drawing_neighbour(drawing, at, 1);
        if (at.path < SL_PATH_DRAFT)
            sl_brush_add_circle(brush, sl_drawing_get_position(drawing, at),
                                11 * brush->theme.scale);
        else if (at.path >= SL_PATH_FIRST_RING && sl_handle_set_has(set, next))
            sl_brush_add_line(brush, sl_drawing_get_position(drawing, at),
                              sl_drawing_get_position(drawing, next));
        sl_brush_stroke(brush, at.path < SL_PATH_DRAFT ? 2 : 3, false);
    }
    for (int i = 0; i < set->count && (with_handles || set->count <= MAX_HANDLES); i++)
        if (set->items[i].path >= SL_PATH_DRAFT)
            sl_brush_paint_handle(brush, sl_drawing_get_position(drawing, set->items[i]), 4.5,
                                  selected);
}

static void paint_hover(const SlBrush *brush) {
    const SlEditor *editor = brush->session->editor;
    if (editor->hover.kind == SL_HIT_NOTHING ||
        (editor->hover.kind == SL_HIT_RING &&
         editor->drawing->paths.items[editor->hover.handle.path]->role == SL_RING_FLOOR &&
         !sl_drawing_is_zone(editor->drawing, editor->hover.handle.path)))
        return;
    g_auto(SlHandleSet) hovered = {0};
    sl_hit_select(editor->hover, editor->drawing, &hovered);
    paint_handle_set(brush, &hovered, false, false);
}

static void paint_outline(const SlBrush *brush) {
    const SlEditor *editor = brush->session->editor;
    g_autoptr(SlPointList) ring = sl_editor_dup_outline(editor, editor->snap.point);
    if (!ring)
        return;
    g_autofree SlXY *positions = g_new0(SlXY, ring->count);
    for (int i = 0; i < ring->count; i++)
        positions[i] = sl_brush_project(brush, ring->items[i]);
    const bool cuts = sl_editor_choose_role(editor, ring) == SL_RING_CUT;
    const SlZoneKind zone = sl_editor_get_zone(editor);
    const SlInk ink = zone != SL_ZONE_NONE ? sl_zone_get_ink(zone)
                      : cuts               ? SL_INK_HOLE
                                           : SL_INK_FLOOR;
    SlColor fill = sl_theme_get_style(&brush->theme, ink).fill;
    fill.alpha *= 0.75;
    sl_paint_set_color(brush->cr, fill);
    sl_paint_add_path(brush->cr, positions, ring->count, true, sl_brush_get_viewport(brush));
    cairo_fill(brush->cr);

    sl_brush_use_accent(brush, 1);
    sl_paint_add_path(brush->cr, positions, ring->count, editor->anchor,
                      sl_brush_get_viewport(brush));
    sl_brush_stroke(brush, 2, false);
    if (editor->anchor)
        return;
    sl_brush_add_line(brush, positions[ring->count - 1], positions[0]);
    sl_brush_stroke(brush, 1, true);
    for (int i = 0; i < sl_drawing_count(editor->drawing, SL_PATH_DRAFT); i++)
        sl_brush_paint_handle(brush, positions[i], i == 0 ? 4.5 : 2.5, false);
}

static void paint_snap(const SlBrush *brush) {
    const SlEditor *editor = brush->session->editor;
    if (editor->anchor)
        sl_brush_paint_handle(brush, sl_brush_project(brush, editor->anchor), 3.5, true);
    if (!editor->snap.point)
        return;
    const SlXY position = sl_brush_project(brush, editor->snap.point);
    sl_brush_use_accent(brush, 0.8);
    for (int i = 0; i < editor->snap.guide_count; i++) {
        const SlXY pivot = editor->snap.guides[i];
        sl_brush_add_line(brush, pivot,
                          (SlXY){position.x + (position.x - pivot.x) / 3,
                                 position.y + (position.y - pivot.y) / 3});
    }
    sl_brush_stroke(brush, 1, true);
    if (editor->snap.is_attached)
        sl_brush_add_circle(brush, position, 8);
    sl_brush_stroke(brush, 1.5, false);
    if (editor->gesture.kind != SL_GESTURE_MOVE) {
        sl_brush_add_circle(brush, position, 3.5);
        cairo_fill(brush->cr);
    }
}

static void paint_band(const SlBrush *brush) {
    const SlEditor *editor = brush->session->editor;
    const SlXY a = editor->gesture.start;
    const SlXY b = sl_viewport_to_position(&editor->viewport, editor->pointer);
    const SlXY corners[] = {a, {b.x, a.y}, b, {a.x, b.y}};
    sl_paint_add_path(brush->cr, corners, 4, true, &editor->viewport);
    sl_brush_use_accent(brush, 0.15);
    cairo_fill_preserve(brush->cr);
    sl_brush_use_accent(brush, 1);
    sl_brush_stroke(brush, 1, false);
}

static void paint_complaint(const SlBrush *brush, const SlComplaint *complaint) {
    sl_widget_use_named_color(brush->widget, brush->cr, "error_color", 1);
    for (int i = 0; complaint->walls && i + 1 < complaint->walls->positions.count; i += 2) {
        sl_brush_add_line(brush, complaint->walls->positions.items[i],
                          complaint->walls->positions.items[i + 1]);
        sl_brush_stroke(brush, 4, false);
    }
    if (!complaint->place)
        return;
    sl_brush_add_circle(brush, sl_brush_project(brush, complaint->place), 16);
    sl_widget_use_named_color(brush->widget, brush->cr, "error_color", 0.2);
    cairo_fill_preserve(brush->cr);
    sl_widget_use_named_color(brush->widget, brush->cr, "error_color", 1);
    sl_brush_stroke(brush, 2, false);
}

void sl_editing_aids_paint(const SlBrush *brush) {
    SlSession *session = brush->session;
    const SlEditor *editor = session->editor;
    const bool moves_walls =
        editor->gesture.has_dragged && editor->gesture.grabbed.path >= SL_PATH_DRAFT;
    const int vertex_count = count_vertices_in_view(brush);
    const bool few = vertex_count <= MAX_HANDLES;
    /* Unasked, they would be taken for candidates in a picture of a run, or crowd a fine plan. */
    const bool shows_rings =
        sl_tool_draws(editor->tool) ||
        (editor->tool == SL_TOOL_SELECT &&
         (editor->selection.count > 0 ||
          (session->runner->state == SL_RUN_NONE && vertex_count <= MAX_UNASKED_HANDLES)));
    if (editor->snapping & SL_SNAP_GRID &&
        (sl_tool_makes_rings(editor->tool) || editor->tool == SL_TOOL_WALL || moves_walls))
        paint_grid(brush);
    if (sl_session_get_complaint(session))
        paint_complaint(brush, sl_session_get_complaint(session));
    if (shows_rings && few)
        paint_rings(brush);
    paint_hover(brush);
    paint_handle_set(brush, &editor->selection, true, few);
    paint_outline(brush);
    sl_building_aids_paint(brush);
    paint_snap(brush);
    if (editor->gesture.kind == SL_GESTURE_BAND && editor->gesture.has_dragged)
        paint_band(brush);
}
