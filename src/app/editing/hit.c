#include "app/editing/hit.h"

#include <math.h>

static const double WALL_REACH = 6;

static SlXY pixel_of(const SlProbe *probe, SlHandle handle) {
    return sl_viewport_to_pixel(probe->viewport, sl_drawing_get_position(probe->drawing, handle));
}

static bool is_ignored(const SlProbe *probe, SlHandle handle) {
    return probe->ignored && sl_handle_set_has(probe->ignored, handle);
}

static SlHit nearest_point(const SlProbe *probe, int first, int end, double reach) {
    SlHit hit = {SL_HIT_NOTHING, SL_NO_HANDLE};
    double best = reach * reach;
    for (int path = first; path < end; path++) {
        for (SlHandle at = {path, 0}; at.index < sl_drawing_count(probe->drawing, path);
             at.index++) {
            const SlXY pixel = pixel_of(probe, at);
            const SlXY gap = {pixel.x - probe->pixel.x, pixel.y - probe->pixel.y};
            const double squared = gap.x * gap.x + gap.y * gap.y;
            if (squared <= best && !is_ignored(probe, at)) {
                best = squared;
                hit = (SlHit){SL_HIT_POINT, at};
            }
        }
    }
    return hit;
}

SlHit sl_hit_point(const SlProbe *probe, int first, int end) {
    return nearest_point(probe, first, end, SL_POINT_REACH);
}

int sl_hit_list(const SlProbe *probe, const SlPointList *points, double reach) {
    int nearest = SL_NONE;
    for (int i = 0; i < points->count; i++) {
        const SlXY pixel = sl_viewport_to_pixel(
            probe->viewport, sl_frame_project(probe->drawing->frame, points->items[i]));
        const double distance = hypot(pixel.x - probe->pixel.x, pixel.y - probe->pixel.y);
        if (distance <= reach) {
            reach = distance;
            nearest = i;
        }
    }
    return nearest;
}

double sl_project_on_line(SlXY pixel, SlXY a, SlXY b, double *distance) {
    const SlXY along = {b.x - a.x, b.y - a.y};
    const SlXY offset = {pixel.x - a.x, pixel.y - a.y};
    const double squared = along.x * along.x + along.y * along.y;
    if (squared == 0) {
        *distance = HUGE_VAL;
        return 0;
    }
    *distance = fabs(along.x * offset.y - along.y * offset.x) / sqrt(squared);
    return (along.x * offset.x + along.y * offset.y) / squared;
}

static SlHit nearest_wall(const SlProbe *probe, bool of_partitions) {
    const SlDrawing *drawing = probe->drawing;
    SlHit hit = {SL_HIT_NOTHING, SL_NO_HANDLE};
    double best = WALL_REACH;
    for (int path = SL_PATH_FIRST_RING; path < drawing->paths.count; path++) {
        if (sl_drawing_is_partition(drawing, path) != of_partitions)
            continue;
        const double body =
            scalbln(drawing->paths.items[path]->thickness / 2 * probe->viewport->scale,
                    -drawing->frame->exponent);
        for (SlHandle at = {path, 0}; at.index < sl_drawing_count_walls(drawing, path);
             at.index++) {
            const SlHandle next = sl_drawing_neighbour(drawing, at, 1);
            double distance = 0;
            const double t = sl_project_on_line(probe->pixel, pixel_of(probe, at),
                                                pixel_of(probe, next), &distance);
            if (distance - body <= best && t > 0 && t < 1 && !is_ignored(probe, at) &&
                !is_ignored(probe, next)) {
                best = distance - body;
                hit = (SlHit){SL_HIT_WALL, at};
            }
        }
    }
    return hit;
}

SlHit sl_hit_partition(const SlProbe *probe) {
    return nearest_wall(probe, true);
}

SlHit sl_hit_wall(const SlProbe *probe) {
    const SlHit hit = sl_hit_partition(probe);
    return hit.kind == SL_HIT_WALL ? hit : nearest_wall(probe, false);
}

SlHit sl_hit_anything(const SlProbe *probe, int first) {
    SlHit hit = sl_hit_point(probe, first, SL_PATH_DRAFT);
    if (hit.kind == SL_HIT_NOTHING)
        hit = sl_hit_point(probe, SL_PATH_DRAFT, probe->drawing->paths.count);
    if (hit.kind == SL_HIT_NOTHING)
        hit = sl_hit_wall(probe);
    if (hit.kind != SL_HIT_NOTHING)
        return hit;
    const SlXY position = sl_viewport_to_position(probe->viewport, probe->pixel);
    const int zone = sl_drawing_find_zone(probe->drawing, position);
    int ring = sl_drawing_find_ring(probe->drawing, position);
    if (zone != SL_NONE && (ring == SL_NONE || sl_drawing_is_floor(probe->drawing, position)))
        ring = zone;
    if (ring == SL_NONE)
        return hit;
    return (SlHit){SL_HIT_RING, nearest_point(probe, ring, ring + 1, HUGE_VAL).handle};
}

void sl_hit_select(SlHit hit, const SlDrawing *drawing, SlHandleSet *selection) {
    if (hit.kind == SL_HIT_RING)
        sl_handle_set_add_path(selection, drawing, hit.handle.path);
    if (hit.kind == SL_HIT_POINT || hit.kind == SL_HIT_WALL)
        sl_handle_set_add(selection, hit.handle);
    if (hit.kind == SL_HIT_WALL)
        sl_handle_set_add(selection, sl_drawing_neighbour(drawing, hit.handle, 1));
}
