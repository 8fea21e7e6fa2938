/* The outline of a single face of an arrangement, and points in it. */
#include "geometry/arrangement/arrangement-private.h"
#include "geometry/kernel/inner-point.h"

static SlIndices border_of(const SlArrangement *self, int face) {
    return sl_overlay_border(self->overlay, self->overlay_faces.items[face]);
}

static bool ends_ring(const SlOverlay *overlay, SlIndices border, int i) {
    return i + 1 == border.count ||
           overlay->half_edges.items[border.items[i]].next != border.items[i + 1];
}

void sl_arrangement_trace_face(const SlArrangement *arrangement, int face, SlShape *shape) {
    const SlOverlay *overlay = arrangement->overlay;
    const SlFrame *frame = sl_gallery_get_frame(arrangement->gallery);
    const SlIndices border = border_of(arrangement, face);
    for (int i = 0; i < border.count; i++) {
        sl_shape_add(shape, sl_corner_position(sl_overlay_origin(overlay, border.items[i]), frame));
        if (ends_ring(overlay, border, i))
            sl_shape_close_ring(shape);
    }
}

void sl_arrangement_face_area(const SlArrangement *arrangement, int face, mpq_ptr area) {
    const SlOverlay *overlay = arrangement->overlay;
    const SlIndices border = border_of(arrangement, face);
    mpq_set_ui(area, 0, 1);
    for (int i = 0; i < border.count;) {
        g_autoptr(SlPointList) ring = sl_point_list_new();
        do
            sl_point_list_take(ring,
                               sl_corner_dup_point(sl_overlay_origin(overlay, border.items[i])));
        while (!ends_ring(overlay, border, i++));
        sl_point_list_add_area(ring, area);
    }
}

void sl_arrangement_list_corners(const SlArrangement *arrangement, int face, SlPointList *points) {
    const SlIndices border = border_of(arrangement, face);
    for (int i = 0; i < border.count; i++)
        sl_point_list_take(
            points, sl_corner_dup_point(sl_overlay_origin(arrangement->overlay, border.items[i])));
}

void sl_arrangement_list_wall_points(const SlArrangement *arrangement, int face,
                                     SlPointList *points) {
    const SlOverlay *overlay = arrangement->overlay;
    const SlIndices border = border_of(arrangement, face);
    for (int i = 0; i < border.count; i++) {
        const int h = border.items[i];
        if (sl_arrangement_wall_along(arrangement, h) == SL_NONE)
            continue;
        SlPoint *from = sl_corner_dup_point(sl_overlay_origin(overlay, h));
        SlPoint *to = sl_corner_dup_point(sl_overlay_origin(overlay, h ^ 1));
        sl_point_list_take(points, from);
        sl_point_list_take(points, sl_point_new_between(from, to));
        sl_point_list_take(points, to);
    }
}

/* Counts the face's edges straight below the corner; the sweep's order settles ties. */
static bool is_in_closed_face(const SlOverlay *overlay, SlIndices border, const SlCorner *corner) {
    bool is_inside = false;
    for (int i = 0; i < border.count; i++) {
        const int rightward = border.items[i] & ~1;
        const int after_start = sl_corner_compare(corner, sl_overlay_origin(overlay, rightward));
        if (after_start < 0)
            continue;
        const int after_end = sl_corner_compare(corner, sl_overlay_origin(overlay, rightward ^ 1));
        if (after_end > 0)
            continue;
        const int side = sl_overlay_side(overlay, rightward, corner);
        if (side == 0)
            return true;
        is_inside ^= side > 0;
    }
    return is_inside;
}

int sl_arrangement_find_face(const SlArrangement *arrangement, const SlPoint *point) {
    if (!sl_gallery_contains(arrangement->gallery, point))
        return SL_NONE;
    const SlSite site = sl_site_make(sl_gallery_get_frame(arrangement->gallery), point);
    const SlCorner corner = sl_corner_at(&site);
    for (int face = 0; face < arrangement->overlay_faces.count; face++)
        if (is_in_closed_face(arrangement->overlay, border_of(arrangement, face), &corner))
            return face;
    return SL_NONE;
}

SlPoint *sl_arrangement_dup_inner_point(const SlArrangement *arrangement, int face) {
    const SlIndices border = border_of(arrangement, face);
    g_autoptr(SlPointList) corners = sl_point_list_new();
    sl_arrangement_list_corners(arrangement, face, corners);
    g_auto(SlIntVector) ring_ends = {0};
    for (int i = 0; i < border.count; i++)
        if (ends_ring(arrangement->overlay, border, i))
            SL_VECTOR_PUSH(ring_ends, i + 1);
    return sl_find_inner_point(corners, ring_ends.items);
}
