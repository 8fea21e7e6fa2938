#include "app/editing/pointer.h"

#include "app/editing/building.h"
#include "app/editing/camera.h"
#include "app/editing/edit.h"
#include "app/editing/range-circle.h"

#include <math.h>

static const double DRAG_THRESHOLD = 4;

static SlProbe probe_at(const SlEditor *editor, SlXY pixel) {
    return (SlProbe){.drawing = editor->drawing, .viewport = &editor->viewport, .pixel = pixel};
}

static SlSnapQuery query_at(const SlEditor *editor, SlXY pixel, SlPointerFlags flags) {
    return (SlSnapQuery){.probe = probe_at(editor, pixel),
                         .snapping = flags & SL_POINTER_NO_SNAP ? 0 : editor->snapping};
}

static void set_snap(SlEditor *editor, SlSnap snap) {
    sl_snap_clear(&editor->snap);
    editor->snap = snap;
}

/* Where guards keep to the walls, those draw a guard from further off than they do other points. */
static SlSnap snap_guard(const SlEditor *editor, const SlSnapQuery *query) {
    SlPoint *place = editor->problem && !sl_problem_is_plain(editor->problem) &&
                             query->snapping & SL_SNAP_VERTICES
                         ? sl_snap_to_place(query, editor->problem, SL_PLACE_REACH)
                         : NULL;
    return place ? (SlSnap){.point = place, .is_attached = true} : sl_snap(query);
}

static SlSnap snap_new_point(const SlEditor *editor, SlXY pixel, SlPointerFlags flags) {
    SlSnapQuery query = query_at(editor, pixel, flags);
    query.soft_grid = !sl_tool_draws(editor->tool);
    if (editor->tool == SL_TOOL_GUARD)
        return snap_guard(editor, &query);
    /* These two point at what is there, in the underlay too. */
    if (editor->tool == SL_TOOL_RULER || editor->tool == SL_TOOL_DOORWAY)
        query.snapping &= editor->tool == SL_TOOL_RULER ? ~SL_SNAP_GRID : 0;
    if (editor->tool == SL_TOOL_RULER)
        query.arms[0].pivot = editor->anchor;
    const SlPointList *draft = sl_drawing_get_points(editor->drawing, SL_PATH_DRAFT);
    if (!sl_tool_drafts(editor->tool) || draft->count == 0)
        return sl_snap(&query);

    /* The draft's own points attract whatever the settings, or it could not be closed. */
    const SlHit own = sl_hit_point(&query.probe, SL_PATH_DRAFT, SL_PATH_DRAFT + 1);
    if (own.kind == SL_HIT_POINT)
        return (SlSnap){.point = sl_point_ref(draft->items[own.handle.index]), .is_attached = true};
    query.arms[0].pivot = SL_VECTOR_LAST(*draft);
    if (draft->count > 1) {
        query.arms[0].far = draft->items[draft->count - 2];
        query.arms[1] = (SlArm){draft->items[0], draft->items[1]};
    }
    return sl_snap(&query);
}

static SlHit find_hover(const SlEditor *editor, SlXY pixel) {
    const SlProbe probe = probe_at(editor, pixel);
    if (editor->tool == SL_TOOL_SELECT)
        return sl_hit_anything(&probe, sl_editor_get_first_path(editor));
    const int path = sl_tool_get_mark_path(editor->tool);
    return path == SL_NONE || !editor->marks_shown ? (SlHit){0}
                                                   : sl_hit_point(&probe, path, path + 1);
}

/* A guard on a corner hides it, unless that is selected or about to be. */
static int find_offered(const SlEditor *editor, SlXY pixel, SlPointerFlags flags) {
    if (!editor->offered || editor->tool != SL_TOOL_SELECT || flags & SL_POINTER_EXTEND)
        return SL_NONE;
    const SlProbe probe = probe_at(editor, pixel);
    const SlHit corner = sl_hit_point(&probe, SL_PATH_DRAFT, editor->drawing->paths.count);
    if (corner.kind == SL_HIT_POINT && sl_handle_set_has(&editor->selection, corner.handle))
        return SL_NONE;
    return sl_hit_list(&probe, editor->offered, SL_POINT_REACH);
}

static void begin_move(SlEditor *editor, SlHandle grabbed) {
    editor->gesture.kind = SL_GESTURE_MOVE;
    editor->gesture.grabbed = grabbed;
    editor->gesture.base = sl_drawing_ref(editor->drawing);
}

/* The run may have gone on to other guards since the press. */
static void adopt_and_move(SlEditor *editor, SlXY start) {
    const int index = find_offered(editor, start, SL_POINTER_PLAIN);
    if (index == SL_NONE)
        return;
    sl_editor_adopt_guards(editor, editor->offered, index);
    begin_move(editor, (SlHandle){SL_PATH_GUARDS, index});
}

static SlArm arm_of(const SlDrawing *drawing, SlHandle vertex, int side) {
    const SlHandle pivot = sl_drawing_neighbour(drawing, vertex, side);
    return (SlArm){sl_drawing_get_point(drawing, pivot),
                   sl_drawing_get_point(drawing, sl_drawing_neighbour(drawing, pivot, side))};
}

static void drag_selection(SlEditor *editor, SlXY pixel, SlPointerFlags flags) {
    const SlGesture *gesture = &editor->gesture;
    const SlXY start = sl_viewport_to_pixel(&editor->viewport, gesture->start);
    const SlXY held = sl_viewport_to_pixel(
        &editor->viewport, sl_drawing_get_position(gesture->base, gesture->grabbed));
    SlSnapQuery query =
        query_at(editor, (SlXY){held.x + pixel.x - start.x, held.y + pixel.y - start.y}, flags);
    /* Partitions that follow the drag must not attract it. */
    query.probe.drawing = gesture->base;
    query.probe.ignored = &editor->selection;
    query.soft_grid = gesture->grabbed.path < SL_PATH_DRAFT;
    if (editor->selection.count == 1 && gesture->grabbed.path >= SL_PATH_FIRST_RING) {
        query.arms[0] = arm_of(gesture->base, gesture->grabbed, -1);
        query.arms[1] = arm_of(gesture->base, gesture->grabbed, 1);
        if (sl_drawing_is_partition(gesture->base, gesture->grabbed.path))
            query.arms[0].far = query.arms[1].far = query.arms[1].pivot = NULL;
    }
    const bool is_guard =
        gesture->grabbed.path == SL_PATH_GUARDS || gesture->grabbed.path == SL_PATH_INSTALLED;
    set_snap(editor, is_guard ? snap_guard(editor, &query) : sl_snap(&query));

    const SlPoint *from = sl_drawing_get_point(gesture->base, gesture->grabbed);
    const SlPoint *to = editor->snap.point;
    if (sl_point_equal(to, sl_drawing_get_point(editor->drawing, gesture->grabbed)))
        return;
    sl_editor_preview(editor, sl_point_equal(from, to)
                                  ? sl_drawing_ref(gesture->base)
                                  : sl_edit_move(gesture->base, &editor->selection, from, to));
}

static void hover(SlEditor *editor, SlXY pixel, SlPointerFlags flags) {
    editor->hovers_offered = find_offered(editor, pixel, flags) != SL_NONE;
    editor->hover = editor->hovers_offered ? (SlHit){0} : find_hover(editor, pixel);
    editor->hovers_circle = !editor->hovers_offered && editor->hover.kind != SL_HIT_POINT &&
                            editor->hover.kind != SL_HIT_WALL &&
                            sl_range_circle_find(editor, pixel, &editor->circle_center);
    if (editor->hovers_circle)
        editor->hover = (SlHit){0};
}

void sl_pointer_move(SlEditor *editor, SlXY pixel, SlPointerFlags flags) {
    SlGesture *gesture = &editor->gesture;
    editor->has_pointer = true;
    editor->pointer = pixel;
    const SlXY start = sl_viewport_to_pixel(&editor->viewport, gesture->start);
    if (gesture->kind != SL_GESTURE_NONE &&
        hypot(pixel.x - start.x, pixel.y - start.y) > DRAG_THRESHOLD)
        gesture->has_dragged = true;

    if (gesture->kind == SL_GESTURE_ADOPT && gesture->has_dragged)
        adopt_and_move(editor, start);
    if (gesture->kind == SL_GESTURE_NONE)
        hover(editor, pixel, flags);
    if (gesture->kind == SL_GESTURE_NONE || gesture->kind == SL_GESTURE_SHAPE)
        set_snap(editor, sl_tool_adds(editor->tool) && editor->hover.kind == SL_HIT_NOTHING
                             ? snap_new_point(editor, pixel, flags)
                             : (SlSnap){0});
    else if (gesture->kind == SL_GESTURE_MOVE && gesture->has_dragged)
        drag_selection(editor, pixel, flags);
    else if (gesture->kind == SL_GESTURE_UNDERLAY && gesture->has_dragged)
        sl_building_drag_underlay(editor, pixel);
    else if (gesture->kind == SL_GESTURE_RANGE && gesture->has_dragged)
        sl_range_circle_drag(editor, pixel, flags & SL_POINTER_NO_SNAP);
    else if (gesture->kind == SL_GESTURE_PAN && gesture->has_dragged) {
        editor->viewport.pending_pan = (SlXY){0, 0};
        sl_camera_pan(editor, pixel.x - start.x, pixel.y - start.y);
    }
    sl_listener_tell(editor->listener, SL_CHANGE_POINTER);
}

void sl_pointer_leave(SlEditor *editor) {
    if (editor->gesture.kind != SL_GESTURE_NONE)
        return;
    editor->has_pointer = editor->hovers_circle = false;
    editor->hover = (SlHit){0};
    sl_snap_clear(&editor->snap);
    sl_listener_tell(editor->listener, SL_CHANGE_POINTER);
}

/* The new point follows the pointer until the release, so that both are undone as one. */
static void insert_and_move(SlEditor *editor, SlHandle place, const SlPoint *point) {
    sl_handle_set_clear(&editor->selection);
    sl_handle_set_add(&editor->selection, place);
    sl_editor_preview(editor, sl_edit_insert(editor->drawing, place, point));
    begin_move(editor, place);
}

/* Returns whether all that was hit is selected afterwards. */
static bool select_hit(SlEditor *editor, SlHit hit, bool extend) {
    g_auto(SlHandleSet) points = {0};
    sl_hit_select(hit, editor->drawing, &points);
    bool was_selected = true;
    for (int i = 0; i < points.count; i++)
        was_selected = was_selected && sl_handle_set_has(&editor->selection, points.items[i]);
    if (!was_selected && !extend)
        sl_handle_set_clear(&editor->selection);
    for (int i = 0; i < points.count; i++)
        (was_selected && extend ? sl_handle_set_remove : sl_handle_set_add)(&editor->selection,
                                                                            points.items[i]);
    return !(was_selected && extend);
}

/* Open floor starts a rubber band, unless its ring is selected and so can be dragged by it. */
static bool can_take_hold(const SlEditor *editor, SlHit hit, SlPointerFlags flags) {
    if (hit.kind != SL_HIT_RING)
        return hit.kind != SL_HIT_NOTHING;
    if (editor->drawing->paths.items[hit.handle.path]->role != SL_RING_FLOOR ||
        sl_drawing_is_zone(editor->drawing, hit.handle.path) || flags & SL_POINTER_DOUBLE)
        return true;
    for (SlHandle at = {hit.handle.path, 0};
         at.index < sl_drawing_count(editor->drawing, hit.handle.path); at.index++)
        if (!sl_handle_set_has(&editor->selection, at))
            return false;
    return true;
}

static void press_to_select(SlEditor *editor, SlXY pixel, SlPointerFlags flags) {
    const SlHit hit = editor->hover;
    if (hit.kind == SL_HIT_WALL && flags & SL_POINTER_DOUBLE &&
        !sl_drawing_is_partition(editor->drawing, hit.handle.path)) {
        const SlSnapQuery query = query_at(editor, pixel, flags);
        g_autoptr(SlPoint) point = sl_snap_to_wall(&query, hit.handle);
        insert_and_move(editor, (SlHandle){hit.handle.path, hit.handle.index + 1}, point);
    } else if (!can_take_hold(editor, hit, flags)) {
        if (!(flags & SL_POINTER_EXTEND))
            sl_handle_set_clear(&editor->selection);
        editor->gesture.kind = SL_GESTURE_BAND;
    } else if (select_hit(editor, hit, flags & SL_POINTER_EXTEND)) {
        begin_move(editor, hit.handle);
    }
}

static void press_to_draw(SlEditor *editor, SlPointerFlags flags) {
    g_autoptr(SlPoint) point = sl_point_ref(editor->snap.point);
    if (sl_tool_drafts(editor->tool) && flags & SL_POINTER_DOUBLE) {
        sl_editor_finish_ring(editor);
        return;
    }
    sl_editor_enter_point(editor, point);
    if (editor->anchor)
        editor->gesture.kind = SL_GESTURE_SHAPE;
}

static void take_underlay(SlEditor *editor, SlXY pixel) {
    if (!editor->drawing->underlay.image)
        return;
    editor->keeps_fit = false;
    editor->gesture.kind = SL_GESTURE_UNDERLAY;
    editor->gesture.corner = sl_building_find_underlay_corner(editor, pixel);
    editor->gesture.base = sl_drawing_ref(editor->drawing);
}

void sl_pointer_press(SlEditor *editor, SlXY pixel, SlPointerFlags flags) {
    if (editor->gesture.kind != SL_GESTURE_NONE)
        sl_editor_abort_gesture(editor);
    sl_pointer_move(editor, pixel, flags);
    editor->gesture = (SlGesture){.start = sl_viewport_to_position(&editor->viewport, pixel)};
    const int marks = sl_tool_get_mark_path(editor->tool);
    if (flags & SL_POINTER_PAN || editor->tool == SL_TOOL_INSPECT) {
        editor->gesture.kind = SL_GESTURE_PAN;
    } else if (editor->hovers_offered) {
        sl_handle_set_clear(&editor->selection);
        editor->gesture.kind = SL_GESTURE_ADOPT;
    } else if (editor->hovers_circle) {
        editor->gesture.kind = SL_GESTURE_RANGE;
    } else if (editor->tool == SL_TOOL_UNDERLAY) {
        take_underlay(editor, pixel);
    } else if (sl_tool_draws(editor->tool)) {
        editor->keeps_fit = false;
        press_to_draw(editor, flags);
    } else if (marks != SL_NONE && editor->hover.kind == SL_HIT_NOTHING) {
        insert_and_move(editor, (SlHandle){marks, sl_drawing_count(editor->drawing, marks)},
                        editor->snap.point);
    } else {
        press_to_select(editor, pixel, flags);
    }
    sl_listener_tell(editor->listener, SL_CHANGE_SELECTION | SL_CHANGE_POINTER);
}

static void select_band(SlEditor *editor, SlXY a, SlXY b) {
    const SlDrawing *drawing = editor->drawing;
    for (int path = sl_editor_get_first_path(editor); path < drawing->paths.count; path++) {
        for (SlHandle at = {path, 0}; at.index < sl_drawing_count(drawing, path); at.index++) {
            const SlXY p = sl_drawing_get_position(drawing, at);
            if (p.x >= MIN(a.x, b.x) && p.x <= MAX(a.x, b.x) && p.y >= MIN(a.y, b.y) &&
                p.y <= MAX(a.y, b.y))
                sl_handle_set_add(&editor->selection, at);
        }
    }
}

bool sl_pointer_release(SlEditor *editor, SlXY pixel, SlPointerFlags flags) {
    if (editor->gesture.kind == SL_GESTURE_NONE)
        return false;
    sl_pointer_move(editor, pixel, flags);
    const SlGesture gesture = editor->gesture;
    g_clear_pointer(&editor->gesture.base, sl_drawing_unref);
    editor->gesture = (SlGesture){0};

    if (editor->drawing != sl_history_get_current(&editor->history)) {
        sl_editor_commit(editor, sl_drawing_ref(editor->drawing));
    } else if (gesture.kind == SL_GESTURE_BAND && gesture.has_dragged) {
        select_band(editor, gesture.start, sl_viewport_to_position(&editor->viewport, pixel));
    } else if (gesture.kind == SL_GESTURE_SHAPE && gesture.has_dragged) {
        g_autoptr(SlPoint) point = sl_point_ref(editor->snap.point);
        sl_editor_enter_point(editor, point);
    }
    sl_pointer_move(editor, pixel, flags);
    sl_listener_tell(editor->listener, SL_CHANGE_SELECTION);
    return !gesture.has_dragged;
}

void sl_pointer_aim(SlEditor *editor, SlXY pixel) {
    sl_editor_abort_gesture(editor);
    const SlProbe probe = probe_at(editor, pixel);
    const SlHit hit = sl_hit_anything(&probe, sl_editor_get_first_path(editor));
    if (can_take_hold(editor, hit, SL_POINTER_PLAIN))
        select_hit(editor, hit, false);
    sl_listener_tell(editor->listener, SL_CHANGE_SELECTION);
}
