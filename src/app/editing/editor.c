#include "app/editing/editor.h"

#include "app/editing/building.h"
#include "app/editing/camera.h"
#include "app/editing/edit.h"
#include "app/editing/grid.h"
#include "app/editing/outline.h"

SlEditor *sl_editor_new(SlListener listener) {
    SlEditor *editor = g_new0(SlEditor, 1);
    editor->snapping = SL_SNAP_GRID | SL_SNAP_VERTICES | SL_SNAP_RIGHT_ANGLES;
    editor->marks_shown = true;
    editor->viewport = (SlViewport){.width = 800, .height = 600};
    g_autoptr(SlDocument) blank = sl_document_new();
    g_autoptr(SlDrawing) drawing = sl_drawing_new(blank, NULL);
    sl_editor_load(editor, drawing);
    editor->listener = listener;
    return editor;
}

static bool drop_gesture(SlEditor *editor) {
    const bool had_one =
        editor->gesture.kind != SL_GESTURE_NONE || editor->anchor || editor->has_ruler;
    editor->has_ruler = false;
    g_clear_pointer(&editor->gesture.base, sl_drawing_unref);
    g_clear_pointer(&editor->anchor, sl_point_unref);
    editor->gesture = (SlGesture){0};
    sl_snap_clear(&editor->snap);
    return had_one;
}

void sl_editor_free(SlEditor *editor) {
    drop_gesture(editor);
    sl_drawing_unref(editor->drawing);
    sl_history_clear(&editor->history);
    sl_handle_set_clear(&editor->selection);
    g_free(editor);
}

void sl_editor_preview(SlEditor *editor, SlDrawing *drawing) {
    g_clear_pointer(&editor->drawing, sl_drawing_unref);
    editor->drawing = drawing;
    editor->viewport.axes = drawing->axes;
    editor->hover = (SlHit){0};
    sl_listener_tell(editor->listener, SL_CHANGE_DRAWING | SL_CHANGE_SELECTION);
}

/* Handles mean nothing in another drawing, so the selection goes. */
static void return_to_history(SlEditor *editor) {
    sl_handle_set_clear(&editor->selection);
    sl_editor_preview(editor, sl_drawing_ref(sl_history_get_current(&editor->history)));
}

static void prepare_tool(SlEditor *editor) {
    if (editor->tool == SL_TOOL_WALL || editor->tool == SL_TOOL_DOORWAY)
        sl_building_suggest_sizes(editor);
}

void sl_editor_load(SlEditor *editor, const SlDrawing *drawing) {
    drop_gesture(editor);
    sl_history_clear(&editor->history);
    sl_history_push(&editor->history, drawing);
    editor->thickness = editor->doorway_width = 0;
    if (sl_editor_get_zone(editor) != SL_ZONE_NONE)
        editor->mode = SL_DRAW_AUTO;
    return_to_history(editor);
    sl_camera_fit(editor);
    prepare_tool(editor);
}

void sl_editor_commit(SlEditor *editor, SlDrawing *drawing) {
    drop_gesture(editor);
    sl_history_push(&editor->history, drawing);
    sl_editor_preview(editor, drawing);
}

bool sl_editor_abort_gesture(SlEditor *editor) {
    if (!drop_gesture(editor))
        return false;
    if (editor->drawing != sl_history_get_current(&editor->history))
        return_to_history(editor);
    sl_listener_tell(editor->listener, SL_CHANGE_POINTER | SL_CHANGE_SELECTION);
    return true;
}

void sl_editor_step_history(SlEditor *editor, int direction) {
    sl_editor_abort_gesture(editor);
    if (sl_history_step(&editor->history, direction))
        return_to_history(editor);
}

void sl_editor_set_tool(SlEditor *editor, SlTool tool) {
    sl_editor_abort_gesture(editor);
    editor->tool = tool;
    prepare_tool(editor);
    if (!sl_tool_makes_rings(tool) && sl_editor_get_zone(editor) != SL_ZONE_NONE)
        editor->mode = SL_DRAW_AUTO;
    editor->hover = (SlHit){0};
    editor->hovers_circle = false;
    sl_handle_set_clear(&editor->selection);
    sl_listener_tell(editor->listener, SL_CHANGE_TOOL | SL_CHANGE_SELECTION);
}

SlPointList *sl_editor_dup_outline(const SlEditor *editor, const SlPoint *point) {
    if (editor->tool == SL_TOOL_WALL || editor->tool == SL_TOOL_RULER)
        return NULL;
    if (editor->anchor && point)
        return editor->tool == SL_TOOL_RECTANGLE
                   ? sl_outline_rectangle(editor->anchor, point)
                   : sl_outline_pillar(editor->anchor, point, editor->viewport.axes.x_scale);
    const SlPointList *draft = sl_drawing_get_points(editor->drawing, SL_PATH_DRAFT);
    if (draft->count == 0)
        return NULL;
    SlPointList *ring = sl_point_list_copy(draft);
    if (point && editor->tool == SL_TOOL_POLYGON && !sl_point_equal(point, draft->items[0]) &&
        !sl_point_equal(point, SL_VECTOR_LAST(*draft)))
        sl_point_list_add(ring, point);
    return ring;
}

SlRingRole sl_editor_choose_role(const SlEditor *editor, const SlPointList *ring) {
    if (editor->mode == SL_DRAW_AUTO)
        return sl_outline_choose_role(editor->drawing, ring);
    return editor->mode == SL_DRAW_CUT ? SL_RING_CUT : SL_RING_FLOOR;
}

SlZoneKind sl_editor_get_zone(const SlEditor *editor) {
    if (editor->mode == SL_DRAW_NO_GUARDS)
        return SL_ZONE_NO_GUARDS;
    return editor->mode == SL_DRAW_IGNORED ? SL_ZONE_IGNORED : SL_ZONE_NONE;
}

/* Takes over `edited`. */
static void commit_with_ring(SlEditor *editor, SlDrawing *edited, const SlPointList *ring) {
    sl_drawing_add_zone(edited, sl_editor_get_zone(editor), sl_editor_choose_role(editor, ring),
                        ring);
    sl_editor_commit(editor, edited);
}

void sl_editor_finish_ring(SlEditor *editor) {
    const SlPointList *draft = sl_drawing_get_points(editor->drawing, SL_PATH_DRAFT);
    if (editor->tool == SL_TOOL_WALL) {
        sl_building_finish_line(editor, false);
        return;
    }
    if (draft->count < 3)
        return;
    sl_handle_set_clear(&editor->selection);
    commit_with_ring(editor, sl_edit_clear_path(editor->drawing, SL_PATH_DRAFT), draft);
}

static void append(SlEditor *editor, int path, const SlPoint *point) {
    const SlHandle end = {path, sl_drawing_count(editor->drawing, path)};
    sl_editor_commit(editor, sl_edit_insert(editor->drawing, end, point));
}

static void extend_draft(SlEditor *editor, const SlPoint *point) {
    const SlPointList *draft = sl_drawing_get_points(editor->drawing, SL_PATH_DRAFT);
    const bool closes = draft->count > 0 && sl_point_equal(point, draft->items[0]);
    if (closes && editor->tool == SL_TOOL_WALL)
        sl_building_finish_line(editor, true);
    else if (closes)
        sl_editor_finish_ring(editor);
    else if (draft->count == 0 || !sl_point_equal(point, SL_VECTOR_LAST(*draft)))
        append(editor, SL_PATH_DRAFT, point);
}

static void lay_ruler(SlEditor *editor, const SlPoint *end) {
    g_autoptr(SlPoint) start = g_steal_pointer(&editor->anchor);
    editor->has_ruler = !sl_point_equal(start, end);
    editor->ruler[0] = sl_frame_project(editor->drawing->frame, start);
    editor->ruler[1] = sl_frame_project(editor->drawing->frame, end);
    sl_listener_tell(editor->listener, SL_CHANGE_POINTER | SL_CHANGE_SELECTION);
}

static void extend_shape(SlEditor *editor, const SlPoint *point) {
    if (!editor->anchor) {
        editor->has_ruler = false;
        editor->anchor = sl_point_ref(point);
        sl_listener_tell(editor->listener, SL_CHANGE_POINTER | SL_CHANGE_SELECTION);
        return;
    }
    if (editor->tool == SL_TOOL_RULER) {
        lay_ruler(editor, point);
        return;
    }
    g_autoptr(SlPointList) ring = sl_editor_dup_outline(editor, point);
    if (!ring) {
        sl_editor_abort_gesture(editor);
        return;
    }
    commit_with_ring(editor, sl_drawing_copy(editor->drawing), ring);
}

void sl_editor_enter_point(SlEditor *editor, const SlPoint *point) {
    if (sl_tool_drafts(editor->tool))
        extend_draft(editor, point);
    else if (editor->tool == SL_TOOL_DOORWAY)
        sl_building_toggle_doorway(editor, sl_frame_project(editor->drawing->frame, point));
    else if (sl_tool_draws(editor->tool))
        extend_shape(editor, point);
    else if (sl_tool_adds(editor->tool))
        append(editor, sl_tool_get_mark_path(editor->tool), point);
}

bool sl_editor_cancel(SlEditor *editor) {
    if (sl_editor_abort_gesture(editor))
        return true;
    const bool had_selection = editor->selection.count > 0;
    sl_handle_set_clear(&editor->selection);
    if (sl_drawing_count(editor->drawing, SL_PATH_DRAFT) > 0) {
        sl_editor_commit(editor, sl_edit_clear_path(editor->drawing, SL_PATH_DRAFT));
        return true;
    }
    sl_listener_tell(editor->listener, SL_CHANGE_SELECTION);
    return had_selection;
}

void sl_editor_delete(SlEditor *editor) {
    if (sl_editor_abort_gesture(editor))
        return;
    g_auto(SlHandleSet) doomed = editor->selection;
    editor->selection = (SlHandleSet){0};
    const int drafted = sl_drawing_count(editor->drawing, SL_PATH_DRAFT);
    if (doomed.count == 0 && drafted > 0)
        sl_handle_set_add(&doomed, (SlHandle){SL_PATH_DRAFT, drafted - 1});
    if (doomed.count > 0)
        sl_editor_commit(editor, sl_edit_delete(editor->drawing, &doomed));
}

void sl_editor_select_all(SlEditor *editor) {
    sl_editor_abort_gesture(editor);
    for (int path = sl_editor_get_first_path(editor); path < editor->drawing->paths.count; path++)
        sl_handle_set_add_path(&editor->selection, editor->drawing, path);
    sl_listener_tell(editor->listener, SL_CHANGE_SELECTION);
}

void sl_editor_select_next(SlEditor *editor, int direction) {
    sl_editor_abort_gesture(editor);
    const SlDrawing *drawing = editor->drawing;
    const int first = sl_editor_get_first_path(editor);
    const int path_count = drawing->paths.count - first;
    SlHandle at = editor->selection.count ? editor->selection.items[0] : (SlHandle){first, -1};
    at.index += direction;
    for (int tried = 0; at.index < 0 || at.index >= sl_drawing_count(drawing, at.path); tried++) {
        if (tried == path_count)
            return;
        at.path = first + (at.path - first + path_count + direction) % path_count;
        at.index = direction > 0 ? 0 : sl_drawing_count(drawing, at.path) - 1;
    }
    sl_handle_set_clear(&editor->selection);
    sl_handle_set_add(&editor->selection, at);
    sl_camera_reveal(editor, sl_drawing_get_position(drawing, at));
    sl_listener_tell(editor->listener, SL_CHANGE_SELECTION);
}

void sl_editor_select_rings(SlEditor *editor) {
    sl_editor_abort_gesture(editor);
    g_auto(SlHandleSet) before = editor->selection;
    editor->selection = (SlHandleSet){0};
    for (int i = 0; i < before.count; i++)
        if (!sl_handle_set_has(&editor->selection, before.items[i]))
            sl_handle_set_add_path(&editor->selection, editor->drawing, before.items[i].path);
    sl_listener_tell(editor->listener, SL_CHANGE_SELECTION);
}

const SlPoint *sl_editor_get_selected_point(const SlEditor *editor) {
    return editor->selection.count == 1
               ? sl_drawing_get_point(editor->drawing, editor->selection.items[0])
               : NULL;
}

void sl_editor_move_to(SlEditor *editor, const SlPoint *point) {
    if (editor->selection.count == 0)
        return;
    const SlPoint *from = sl_drawing_get_point(editor->drawing, editor->selection.items[0]);
    if (!sl_point_equal(from, point))
        sl_editor_commit(editor, sl_edit_move(editor->drawing, &editor->selection, from, point));
}

void sl_editor_adopt_guards(SlEditor *editor, const SlPointList *guards, int index) {
    g_autoptr(SlPointList) own = sl_point_list_copy(guards);
    SlDrawing *edited = sl_drawing_copy(editor->drawing);
    sl_drawing_set_points(edited, SL_PATH_GUARDS, own);
    sl_handle_set_clear(&editor->selection);
    sl_editor_preview(editor, edited);
    if (index != SL_NONE)
        sl_handle_set_add(&editor->selection, (SlHandle){SL_PATH_GUARDS, index});
}

static SlGrid shown_grid(const SlEditor *editor) {
    return sl_grid_for_view(editor->drawing->frame, &editor->viewport, SL_GRID_PIXELS);
}

void sl_editor_nudge(SlEditor *editor, int right, int up) {
    if (editor->selection.count == 0)
        return;
    const SlPoint *from = sl_drawing_get_point(editor->drawing, editor->selection.items[0]);
    g_autoptr(SlPoint) to =
        sl_grid_step_from(shown_grid(editor), &editor->viewport, from, right, up);
    sl_editor_move_to(editor, to);
}

SlHandle sl_editor_get_selected_wall(const SlEditor *editor) {
    const SlHandleSet *selection = &editor->selection;
    for (int i = 0; i < selection->count && selection->count <= 2; i++) {
        const SlHandle at = selection->items[i];
        if (at.path >= SL_PATH_FIRST_RING && !sl_drawing_is_partition(editor->drawing, at.path) &&
            (selection->count == 1 ||
             sl_handle_set_has(selection, sl_drawing_neighbour(editor->drawing, at, 1))))
            return at;
    }
    return SL_NO_HANDLE;
}

void sl_editor_split_wall(SlEditor *editor) {
    const SlHandle wall = sl_editor_get_selected_wall(editor);
    if (wall.path == SL_NONE)
        return;
    const SlDrawing *drawing = editor->drawing;
    g_autoptr(SlPoint) middle = sl_point_new_midpoint(
        sl_drawing_get_point(drawing, wall),
        sl_drawing_get_point(drawing, sl_drawing_neighbour(drawing, wall, 1)));
    const SlHandle place = {wall.path, wall.index + 1};
    sl_handle_set_clear(&editor->selection);
    sl_handle_set_add(&editor->selection, place);
    sl_editor_commit(editor, sl_edit_insert(drawing, place, middle));
}

void sl_editor_paste(SlEditor *editor, const SlDrawing *clip) {
    sl_editor_abort_gesture(editor);
    const bool was_empty = !sl_drawing_has_rings(editor->drawing);
    g_autoptr(SlDrawing) pasted = sl_edit_paste(editor->drawing, clip, &editor->selection);
    if (editor->selection.count == 0)
        return;
    if (was_empty) {
        sl_editor_commit(editor, g_steal_pointer(&pasted));
        sl_camera_fit(editor);
        return;
    }
    /* Whole cells, so that what lay on the grid still does. */
    const SlGrid grid = shown_grid(editor);
    g_autoptr(SlPoint) from = sl_grid_round(
        grid, pasted->frame, sl_drawing_get_position(pasted, editor->selection.items[0]));
    g_autoptr(SlPoint) to =
        editor->has_pointer
            ? sl_grid_round(grid, pasted->frame,
                            sl_viewport_to_position(&editor->viewport, editor->pointer))
            : sl_grid_step_from(grid, &editor->viewport, from, 1, -1);
    sl_editor_commit(editor, sl_edit_shift(pasted, &editor->selection, from, to));
}
