#include "app/editing/building.h"

#include "app/editing/edit.h"
#include "app/editing/grid.h"
#include "app/editing/masonry.h"
#include "app/editing/outline.h"
#include "figure/units.h"

#include <math.h>

/* An ordinary inner wall and its door, in metres: metric, then 6 in and 3 ft. */
static const double USUAL_THICKNESS[] = {0.15, 0.1524};
static const double USUAL_DOORWAY[] = {0.9, 0.9144};
static const double HANDLE_REACH = 12;

void sl_building_suggest_sizes(SlEditor *editor) {
    const SlDrawing *drawing = editor->drawing;
    const SlAxes axes = drawing->axes;
    const double view =
        scalbln(editor->viewport.width / editor->viewport.scale, drawing->frame->exponent);
    double thickness = axes.metres_per_unit > 0
                           ? USUAL_THICKNESS[axes.is_imperial] / axes.metres_per_unit
                           : sl_length_round_down(axes, view / 70);
    for (int path = SL_PATH_FIRST_RING; path < drawing->paths.count; path++)
        if (sl_drawing_is_partition(drawing, path))
            thickness = drawing->paths.items[path]->thickness;
    if (editor->thickness == 0)
        editor->thickness = isnormal(thickness) ? thickness : 1;
    if (editor->doorway_width == 0)
        editor->doorway_width = axes.metres_per_unit > 0
                                    ? USUAL_DOORWAY[axes.is_imperial] / axes.metres_per_unit
                                    : 5 * editor->thickness;
}

void sl_building_finish_line(SlEditor *editor, bool is_closed) {
    const SlPointList *line = sl_drawing_get_points(editor->drawing, SL_PATH_DRAFT);
    if (line->count < (is_closed ? 3 : 2))
        return;
    SlDrawing *edited = sl_edit_clear_path(editor->drawing, SL_PATH_DRAFT);
    if (is_closed && !sl_outline_lies_on_floor(editor->drawing, line))
        sl_drawing_add_ring(edited, SL_RING_FLOOR, line);
    g_autoptr(GArray) doorways = sl_doorway_array_new();
    for (int i = 0; i < line->count - !is_closed; i++) {
        g_autoptr(SlPointList) ends = sl_point_list_new();
        sl_point_list_add(ends, line->items[i]);
        sl_point_list_add(ends, line->items[(i + 1) % line->count]);
        sl_drawing_add_partition(edited, &(SlPartition){ends, editor->thickness, doorways});
    }
    sl_handle_set_clear(&editor->selection);
    sl_editor_commit(editor, edited);
}

void sl_building_toggle_doorway(SlEditor *editor, SlXY position) {
    const SlViewport *view = &editor->viewport;
    const SlProbe probe = {editor->drawing, view, sl_viewport_to_pixel(view, position), NULL};
    const SlHit hit = sl_hit_partition(&probe);
    if (hit.kind == SL_HIT_NOTHING)
        return;
    const SlPath *path = editor->drawing->paths.items[hit.handle.path];
    const SlXY a = path->positions[0];
    const SlXY b = path->positions[1];
    const double length = sl_length_between(view->axes, editor->drawing->frame, a, b);
    double distance = 0;
    const double share = sl_project_on_line(probe.pixel, sl_viewport_to_pixel(view, a),
                                            sl_viewport_to_pixel(view, b), &distance);
    g_autoptr(GArray) doorways = sl_doorway_array_new();
    for (guint i = 0; i < path->doorways->len; i++) {
        const SlDoorway doorway = g_array_index(path->doorways, SlDoorway, i);
        const SlXY span = sl_doorway_get_span(doorway, length);
        if (share < span.x || share > span.y)
            g_array_append_val(doorways, doorway);
    }
    if (doorways->len == path->doorways->len) {
        /* A round distance from the first end keeps coordinates short. */
        const double step = sl_length_round_down(view->axes, editor->doorway_width / 10) / length;
        const SlDoorway doorway = {fmin(fmax(round(share / step) * step, 0), 1),
                                   editor->doorway_width};
        g_array_append_val(doorways, doorway);
    }
    SlDrawing *edited = sl_drawing_copy(editor->drawing);
    sl_drawing_set_partition(edited, hit.handle.path,
                             &(SlPartition){path->points, path->thickness, doorways});
    sl_editor_commit(editor, edited);
}

static bool is_selected_partition(const SlEditor *editor, SlHandle point) {
    return point.index == 0 && sl_drawing_is_partition(editor->drawing, point.path) &&
           sl_handle_set_has(&editor->selection, (SlHandle){point.path, 1});
}

double sl_building_get_selected_thickness(const SlEditor *editor) {
    for (int i = 0; i < editor->selection.count; i++)
        if (is_selected_partition(editor, editor->selection.items[i]))
            return editor->drawing->paths.items[editor->selection.items[i].path]->thickness;
    return 0;
}

void sl_building_set_thickness(SlEditor *editor, double thickness) {
    editor->thickness = thickness;
    if (sl_building_get_selected_thickness(editor) == 0)
        return;
    SlDrawing *edited = sl_drawing_copy(editor->drawing);
    for (int i = 0; i < editor->selection.count; i++) {
        const SlHandle point = editor->selection.items[i];
        const SlPath *path = editor->drawing->paths.items[point.path];
        if (is_selected_partition(editor, point))
            sl_drawing_set_partition(edited, point.path,
                                     &(SlPartition){path->points, thickness, path->doorways});
    }
    sl_editor_commit(editor, edited);
}

void sl_building_set_scale(SlEditor *editor, double metres, bool is_imperial) {
    const SlDrawing *drawing = editor->drawing;
    const double metres_per_unit = metres / sl_length_between(drawing->axes, drawing->frame,
                                                              editor->ruler[0], editor->ruler[1]);
    if (!isnormal(metres_per_unit))
        return;
    SlDrawing *edited = sl_drawing_copy(drawing);
    edited->axes.metres_per_unit = metres_per_unit;
    edited->axes.is_imperial = is_imperial;
    editor->thickness = editor->doorway_width = 0;
    sl_editor_commit(editor, edited);
}

SlXY sl_building_get_underlay_corner(const SlDrawing *drawing, int corner) {
    const SlXY a = sl_frame_project(drawing->frame, drawing->underlay.top_left);
    const SlXY b = sl_frame_project(drawing->frame, drawing->underlay.bottom_right);
    return (SlXY){corner == 1 || corner == 2 ? b.x : a.x, corner >= 2 ? b.y : a.y};
}

int sl_building_find_underlay_corner(const SlEditor *editor, SlXY pixel) {
    for (int corner = 0; corner < 4 && editor->drawing->underlay.image; corner++) {
        const SlXY at = sl_viewport_to_pixel(
            &editor->viewport, sl_building_get_underlay_corner(editor->drawing, corner));
        if (hypot(at.x - pixel.x, at.y - pixel.y) <= HANDLE_REACH)
            return corner;
    }
    return SL_NONE;
}

void sl_building_drag_underlay(SlEditor *editor, SlXY pixel) {
    const SlGesture *gesture = &editor->gesture;
    const SlDrawing *base = gesture->base;
    const SlViewport *view = &editor->viewport;
    SlXY origin = gesture->start;
    SlXY target = sl_viewport_to_position(view, pixel);
    double factor = 1;
    if (gesture->corner != SL_NONE) {
        const double least_pixels = 2 * HANDLE_REACH;
        origin = target = sl_building_get_underlay_corner(base, (gesture->corner + 2) % 4);
        const SlXY fixed = sl_viewport_to_pixel(view, origin);
        const SlXY held = sl_viewport_to_pixel(view, gesture->start);
        double distance = 0;
        factor = fmax(sl_project_on_line(pixel, fixed, held, &distance),
                      least_pixels / fmax(hypot(held.x - fixed.x, held.y - fixed.y), 1));
    }
    const SlGrid fine = sl_grid_for_view(base->frame, view, 0.01);
    g_autoptr(SlPointList) corners = sl_point_list_new();
    for (int corner = 0; corner <= 2; corner += 2) {
        const SlXY old = sl_building_get_underlay_corner(base, corner);
        sl_point_list_take(corners, sl_grid_round(fine, base->frame,
                                                  (SlXY){target.x + factor * (old.x - origin.x),
                                                         target.y + factor * (old.y - origin.y)}));
    }
    SlDrawing *edited = sl_drawing_copy(base);
    sl_drawing_set_underlay(edited, &(SlUnderlay){base->underlay.image, corners->items[0],
                                                  corners->items[1], base->underlay.opacity});
    sl_editor_preview(editor, edited);
}
