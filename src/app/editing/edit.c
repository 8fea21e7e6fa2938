#include "app/editing/edit.h"

#include "app/editing/attachment.h"

SlDrawing *sl_edit_insert(const SlDrawing *drawing, SlHandle place, const SlPoint *point) {
    const SlPointList *before = sl_drawing_get_points(drawing, place.path);
    g_autoptr(SlPointList) points = sl_point_list_new();
    for (int i = 0; i <= before->count; i++)
        sl_point_list_add(points, i == place.index ? point : before->items[i - (i > place.index)]);
    SlDrawing *edited = sl_drawing_copy(drawing);
    sl_drawing_set_points(edited, place.path, points);
    return edited;
}

SlDrawing *sl_edit_clear_path(const SlDrawing *drawing, int path) {
    g_autoptr(SlPointList) none = sl_point_list_new();
    SlDrawing *edited = sl_drawing_copy(drawing);
    sl_drawing_set_points(edited, path, none);
    return edited;
}

SlDrawing *sl_edit_clear_zones(const SlDrawing *drawing, SlZoneKind zone) {
    SlDrawing *edited = sl_drawing_copy(drawing);
    for (int path = drawing->paths.count - 1; path >= SL_PATH_FIRST_RING; path--)
        if (drawing->paths.items[path]->zone == zone)
            sl_drawing_remove_ring(edited, path);
    return edited;
}

SlDrawing *sl_edit_add_guards(const SlDrawing *drawing, int path, const SlPointList *points) {
    g_autoptr(SlPointList) guards = sl_point_list_copy(sl_drawing_get_points(drawing, path));
    for (int i = 0; i < points->count; i++) {
        bool is_there = false;
        for (int k = 0; k < guards->count && !is_there; k++)
            is_there = sl_point_equal(guards->items[k], points->items[i]);
        if (!is_there)
            sl_point_list_add(guards, points->items[i]);
    }
    SlDrawing *edited = sl_drawing_copy(drawing);
    sl_drawing_set_points(edited, path, guards);
    return edited;
}

static SlPoint *moved_point(const SlPoint *point, const SlPoint *from, const SlPoint *to) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    mpq_sub(x, to->x, from->x);
    mpq_sub(y, to->y, from->y);
    mpq_add(x, x, point->x);
    mpq_add(y, y, point->y);
    SlPoint *moved = sl_point_new(x, y);
    mpq_clears(x, y, NULL);
    return moved;
}

static void move_points(SlDrawing *drawing, const SlHandleSet *selection, const SlPoint *from,
                        const SlPoint *to) {
    for (int i = 0; i < selection->count;) {
        const int path = selection->items[i].path;
        g_autoptr(SlPointList) points = sl_point_list_copy(sl_drawing_get_points(drawing, path));
        for (; i < selection->count && selection->items[i].path == path; i++) {
            g_autoptr(SlPoint) before = points->items[selection->items[i].index];
            points->items[selection->items[i].index] = moved_point(before, from, to);
        }
        sl_drawing_set_points(drawing, path, points);
    }
}

SlDrawing *sl_edit_move(const SlDrawing *drawing, const SlHandleSet *selection, const SlPoint *from,
                        const SlPoint *to) {
    SlDrawing *edited = sl_drawing_copy(drawing);
    g_auto(SlHandleSet) moved = {0};
    for (int i = 0; i < selection->count; i++)
        sl_handle_set_add(&moved, selection->items[i]);
    sl_attachment_add_joined(drawing, &moved);
    move_points(edited, &moved, from, to);
    sl_attachment_restore(drawing, &moved, edited);
    return edited;
}

SlDrawing *sl_edit_shift(const SlDrawing *drawing, const SlHandleSet *selection,
                         const SlPoint *from, const SlPoint *to) {
    SlDrawing *edited = sl_drawing_copy(drawing);
    move_points(edited, selection, from, to);
    return edited;
}

/* The points of a path that are selected, or those that are not. */
static SlPointList *filter_path(const SlDrawing *drawing, int path, const SlHandleSet *selection,
                                bool selected) {
    SlPointList *points = sl_point_list_new();
    for (SlHandle at = {path, 0}; at.index < sl_drawing_count(drawing, path); at.index++)
        if (sl_handle_set_has(selection, at) == selected)
            sl_point_list_add(points, sl_drawing_get_point(drawing, at));
    return points;
}

SlDrawing *sl_edit_transfer_guards(const SlDrawing *drawing, const SlHandleSet *selection, int from,
                                   int to) {
    g_autoptr(SlPointList) chosen = filter_path(drawing, from, selection, true);
    g_autoptr(SlPointList) others = filter_path(drawing, from, selection, false);
    SlDrawing *edited = sl_edit_add_guards(drawing, to, chosen->count > 0 ? chosen : others);
    sl_drawing_set_points(edited, from, chosen->count > 0 ? others : chosen);
    return edited;
}

static SlPointList *delete_from_path(const SlDrawing *drawing, int path,
                                     const SlHandleSet *selection) {
    SlPointList *kept = filter_path(drawing, path, selection, false);
    if (path < SL_PATH_FIRST_RING || kept->count != 2 || sl_drawing_count(drawing, path) != 4)
        return kept;
    /* Any order of a triangle's corners makes the same ring. */
    g_autoptr(SlPointList) ends = filter_path(drawing, path, selection, true);
    sl_point_list_take(kept, sl_point_new_midpoint(ends->items[0], ends->items[1]));
    return kept;
}

SlDrawing *sl_edit_delete(const SlDrawing *drawing, const SlHandleSet *selection) {
    SlDrawing *edited = sl_drawing_copy(drawing);
    for (int path = drawing->paths.count - 1; path >= 0; path--) {
        g_autoptr(SlPointList) kept = delete_from_path(drawing, path, selection);
        if (kept->count == sl_drawing_count(drawing, path))
            continue;
        if (path >= SL_PATH_FIRST_RING && kept->count < 3)
            sl_drawing_remove_ring(edited, path);
        else
            sl_drawing_set_points(edited, path, kept);
    }
    return edited;
}

/* Away from its own floor, a hole cuts whatever it lands on. */
static SlRingRole loose_role(const SlDrawing *drawing, int path) {
    return drawing->paths.items[path]->role == SL_RING_FLOOR ? SL_RING_FLOOR : SL_RING_CUT;
}

/* Adds a ring, zone or partition like that path of `source`, through `points`. */
static void add_like(SlDrawing *drawing, const SlDrawing *source, int path, SlPointList *points) {
    const SlPath *model = source->paths.items[path];
    if (sl_drawing_is_partition(source, path))
        sl_drawing_add_partition(drawing,
                                 &(SlPartition){points, model->thickness, model->doorways});
    else
        sl_drawing_add_zone(drawing, model->zone, loose_role(source, path), points);
}

SlDrawing *sl_edit_extract(const SlDrawing *drawing, const SlHandleSet *selection) {
    g_autoptr(SlDocument) blank = sl_document_new();
    SlDrawing *clip = sl_drawing_new(blank, NULL);
    for (int path = 0; path < drawing->paths.count; path++) {
        g_autoptr(SlPointList) points = filter_path(drawing, path, selection, true);
        if (path < SL_PATH_FIRST_RING)
            sl_drawing_set_points(clip, path, points);
        else if (points->count >= (sl_drawing_is_partition(drawing, path) ? 2 : 3))
            add_like(clip, drawing, path, points);
    }
    return clip;
}

SlDrawing *sl_edit_paste(const SlDrawing *drawing, const SlDrawing *clip, SlHandleSet *added) {
    SlDrawing *edited = sl_drawing_copy(drawing);
    sl_handle_set_clear(added);
    for (int path = SL_PATH_GUARDS; path < SL_PATH_DRAFT; path++) {
        if (sl_drawing_count(clip, path) == 0)
            continue;
        g_autoptr(SlPointList) points = sl_point_list_copy(sl_drawing_get_points(drawing, path));
        for (SlHandle at = {path, 0}; at.index < sl_drawing_count(clip, path); at.index++) {
            sl_handle_set_add(added, (SlHandle){path, points->count});
            sl_point_list_add(points, sl_drawing_get_point(clip, at));
        }
        sl_drawing_set_points(edited, path, points);
    }
    for (int path = SL_PATH_FIRST_RING; path < clip->paths.count; path++) {
        add_like(edited, clip, path, clip->paths.items[path]->points);
        sl_handle_set_add_path(added, edited, edited->paths.count - 1);
    }
    return edited;
}
