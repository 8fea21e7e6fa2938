#include "app/editing/segment.h"

#include "figure/paint/clip.h"
#include "formats/text/number.h"

SlSegment sl_drawing_get_wall(const SlDrawing *drawing, SlHandle wall) {
    return (SlSegment){sl_drawing_get_point(drawing, wall),
                       sl_drawing_get_point(drawing, sl_drawing_neighbour(drawing, wall, 1))};
}

GArray *sl_drawing_list_walls_at(const SlDrawing *drawing, const SlPoint *point, int except) {
    GArray *walls = g_array_new(FALSE, FALSE, sizeof(SlHandle));
    const SlXY position = sl_frame_project(drawing->frame, point);
    g_auto(SlNumber) share = sl_number_zero();
    for (int path = SL_PATH_FIRST_RING; path < drawing->paths.count; path++) {
        const int count = path == except || sl_drawing_is_zone(drawing, path)
                              ? 0
                              : sl_drawing_count_walls(drawing, path);
        for (SlHandle at = {path, 0}; at.index < count; at.index++) {
            /* Projecting keeps the order of coordinates, so this test loses no wall. */
            SlBox box = SL_BOX_EMPTY;
            sl_box_include(&box, sl_drawing_get_position(drawing, at));
            sl_box_include(&box,
                           sl_drawing_get_position(drawing, sl_drawing_neighbour(drawing, at, 1)));
            if (sl_box_contains(sl_box_grow(box, 1e-9), position) &&
                sl_segment_find_share(sl_drawing_get_wall(drawing, at), point, &share))
                g_array_append_val(walls, at);
        }
    }
    return walls;
}

static void subtract(mpq_ptr result, SlSegment segment, SlAxis axis) {
    mpq_sub(result, sl_point_coordinate(segment.to, axis), sl_point_coordinate(segment.from, axis));
}

SlXY sl_segment_get_vector(SlSegment segment, double x_scale) {
    g_auto(SlNumber) x = sl_number_zero();
    g_auto(SlNumber) y = sl_number_zero();
    subtract(&x, segment, SL_AXIS_X);
    subtract(&y, segment, SL_AXIS_Y);
    return (SlXY){mpq_get_d(&x) * x_scale, mpq_get_d(&y)};
}

static void interpolate(mpq_ptr result, SlSegment segment, mpq_srcptr share, SlAxis axis) {
    subtract(result, segment, axis);
    mpq_mul(result, result, share);
    mpq_add(result, result, sl_point_coordinate(segment.from, axis));
}

SlPoint *sl_segment_dup_point(SlSegment segment, mpq_srcptr share) {
    g_auto(SlNumber) x = sl_number_zero();
    g_auto(SlNumber) y = sl_number_zero();
    interpolate(&x, segment, share, SL_AXIS_X);
    interpolate(&y, segment, share, SL_AXIS_Y);
    return sl_point_new(&x, &y);
}

static void cross(mpq_ptr result, SlSegment a, SlSegment b) {
    g_auto(SlNumber) factor = sl_number_zero();
    g_auto(SlNumber) other = sl_number_zero();
    subtract(result, a, SL_AXIS_X);
    subtract(&factor, b, SL_AXIS_Y);
    mpq_mul(result, result, &factor);
    subtract(&other, a, SL_AXIS_Y);
    subtract(&factor, b, SL_AXIS_X);
    mpq_mul(&other, &other, &factor);
    mpq_sub(result, result, &other);
}

SlPoint *sl_segment_dup_crossing(SlSegment segment, SlSegment other, mpq_ptr share) {
    g_auto(SlNumber) turn = sl_number_zero();
    cross(&turn, segment, other);
    if (mpq_sgn(&turn) == 0)
        return NULL;
    cross(share, (SlSegment){segment.from, other.from}, other);
    mpq_div(share, share, &turn);
    return sl_segment_dup_point(segment, share);
}

bool sl_segment_find_share(SlSegment segment, const SlPoint *point, mpq_ptr share) {
    const SlSegment part = {segment.from, point};
    const SlAxis axis = mpq_equal(segment.from->x, segment.to->x) ? SL_AXIS_Y : SL_AXIS_X;
    g_auto(SlNumber) whole = sl_number_zero();
    subtract(&whole, segment, axis);
    cross(share, segment, part);
    if (mpq_sgn(share) != 0 || mpq_sgn(&whole) == 0)
        return false;
    subtract(share, part, axis);
    mpq_div(share, share, &whole);
    return sl_share_is_within(share);
}

bool sl_share_is_within(mpq_srcptr share) {
    return mpq_sgn(share) >= 0 && mpq_cmp_ui(share, 1, 1) <= 0;
}
