/* The outline of a single face of a mosaic, with true arcs, and points in it. */
#include "figure/mosaic/mosaic-private.h"
#include "geometry/kernel/inner-point.h"

static const SlSegment *get_segment(const SlMosaic *self, int half_edge) {
    return &self->overlay->segments.items[sl_overlay_members(self->overlay, half_edge).items[0]];
}

static SlCircle get_circle(const SlMosaic *self, const SlSegment *tangent) {
    const SlSite *site = &self->views->items[sl_fence_get_view(tangent)]->site;
    return (SlCircle){{site->x, site->y}, self->fencing.radii};
}

static SlXY locate(const SlMosaic *self, int half_edge) {
    return sl_corner_position(sl_overlay_origin(self->overlay, half_edge),
                              sl_gallery_get_frame(self->gallery));
}

static bool are_one_curve(const SlSegment *a, const SlSegment *b) {
    return a == b || (sl_fence_is_tangent(a) && a->owner == b->owner);
}

/* Two positions on the line that holds the crossings of a curve with a circle. */
static void find_secant(const SlMosaic *self, SlCircle circle, const SlSegment *curve,
                        SlXY ends[2]) {
    const SlLine *line = &curve->line;
    if (!sl_fence_is_tangent(curve)) {
        ends[0] = (SlXY){line->x, line->y};
        ends[1] = (SlXY){line->x + line->dx, line->y + line->dy};
        return;
    }
    const SlXY other = sl_circle_to_unit(circle, get_circle(self, curve).center);
    ends[0] = sl_circle_from_unit(circle, (SlXY){other.x / 2, other.y / 2});
    ends[1] = sl_circle_from_unit(circle, (SlXY){other.x / 2 - other.y, other.y / 2 + other.x});
}

/* Moves a corner between two curves to where they truly cross, if that is within a tangent's
 * length. */
static SlXY settle(const SlMosaic *self, SlXY corner, const SlSegment *a, const SlSegment *b) {
    if (!sl_fence_is_tangent(a) && !sl_fence_is_tangent(b))
        return corner;
    const SlCircle circle = get_circle(self, sl_fence_is_tangent(a) ? a : b);
    if (are_one_curve(a, b))
        return sl_circle_get_position(circle, sl_circle_get_angle(circle, corner));
    SlXY secant[2];
    double shares[2];
    find_secant(self, circle, sl_fence_is_tangent(a) ? b : a, secant);
    if (!sl_circle_cut_line(circle, secant[0], secant[1], shares))
        return corner;
    SlXY best = corner;
    double least = 2 * G_PI / self->fencing.tangent_count;
    for (int i = 0; i < 2; i++) {
        const SlXY crossing = sl_position_between(secant[0], secant[1], shares[i]);
        const SlXY move = sl_circle_to_unit((SlCircle){corner, circle.radii}, crossing);
        if (hypot(move.x, move.y) < least) {
            least = hypot(move.x, move.y);
            best = crossing;
        }
    }
    return best;
}

typedef struct {
    const SlMosaic *mosaic;
    const int *links;
    int count;
} Ring;

/* Indices go around. */
static const SlSegment *get_curve(Ring ring, int index) {
    return get_segment(ring.mosaic, ring.links[(index + ring.count) % ring.count]);
}

static bool starts_curve(Ring ring, int index) {
    return !are_one_curve(get_curve(ring, index - 1), get_curve(ring, index));
}

static SlXY get_corner(Ring ring, int index) {
    return settle(ring.mosaic, locate(ring.mosaic, ring.links[index % ring.count]),
                  get_curve(ring, index - 1), get_curve(ring, index));
}

static void trace_ring(Ring ring, SlOutline *outline) {
    int start = 0;
    while (start < ring.count && !starts_curve(ring, start))
        start++;
    for (int i = start; i < start + ring.count;) {
        const SlSegment *curve = get_curve(ring, i);
        const bool is_arc = sl_fence_is_tangent(curve);
        const SlXY from = get_corner(ring, i);
        double sweep = 0;
        SlXY reached = from;
        do {
            const SlXY next = is_arc ? get_corner(ring, i + 1) : reached;
            sweep +=
                is_arc ? sl_circle_measure_sweep(get_circle(ring.mosaic, curve), reached, next) : 0;
            reached = next;
        } while (++i < start + ring.count && !starts_curve(ring, i));
        if (is_arc)
            sl_outline_add_arc(outline, get_circle(ring.mosaic, curve), from, sweep);
        else
            sl_shape_add(&outline->shape, from);
    }
    sl_shape_close_ring(&outline->shape);
}

/* Where a stretch begins with this half-edge, which a circle may decide. */
static SlXY find_stretch_end(const SlMosaic *self, int half_edge) {
    const SlXY corner = locate(self, half_edge);
    for (int h = sl_overlay_rotate(self->overlay, half_edge); h != half_edge;
         h = sl_overlay_rotate(self->overlay, h))
        if (sl_fence_is_tangent(get_segment(self, h)))
            return settle(self, corner, get_segment(self, h), get_segment(self, half_edge));
    return corner;
}

static void trace_stretch(Ring line, SlShape *shape) {
    sl_shape_add(shape, find_stretch_end(line.mosaic, line.links[0]));
    for (int i = 1; i < line.count; i++)
        if (starts_curve(line, i))
            sl_shape_add(shape, locate(line.mosaic, line.links[i]));
    sl_shape_add(shape, find_stretch_end(line.mosaic, line.links[line.count - 1] ^ 1));
    sl_shape_close_ring(shape);
}

static Ring get_ring(const SlMosaic *self, int chain) {
    return (Ring){self, self->links.items + self->chains.items[chain].first,
                  self->chains.items[chain].count};
}

void sl_mosaic_trace_face(const SlMosaic *mosaic, int face, SlOutline *outline) {
    const SlMosaicEntry *entry = &mosaic->faces.items[face];
    for (int c = entry->first_chain; c != SL_NONE; c = mosaic->chains.items[c].next) {
        if (entry->grade.is_stretch)
            trace_stretch(get_ring(mosaic, c), &outline->shape);
        else
            trace_ring(get_ring(mosaic, c), outline);
    }
}

static SlPoint *dup_origin(const SlMosaic *self, int half_edge) {
    return sl_corner_dup_point(sl_overlay_origin(self->overlay, half_edge));
}

SlPoint *sl_mosaic_dup_inner_point(const SlMosaic *mosaic, int face) {
    const SlMosaicEntry *entry = &mosaic->faces.items[face];
    if (entry->grade.is_stretch) {
        const Ring line = get_ring(mosaic, entry->first_chain);
        g_autoptr(SlPoint) from = dup_origin(mosaic, line.links[line.count / 2]);
        g_autoptr(SlPoint) to = dup_origin(mosaic, line.links[line.count / 2] ^ 1);
        return sl_point_new_between(from, to);
    }
    g_autoptr(SlPointList) corners = sl_point_list_new();
    g_auto(SlIntVector) ring_ends = {0};
    for (int c = entry->first_chain; c != SL_NONE; c = mosaic->chains.items[c].next) {
        const Ring ring = get_ring(mosaic, c);
        for (int i = 0; i < ring.count; i++)
            sl_point_list_take(corners, dup_origin(mosaic, ring.links[i]));
        SL_VECTOR_PUSH(ring_ends, corners->count);
    }
    return sl_find_inner_point(corners, ring_ends.items);
}

/* Comes up to the point from below the gallery. Each edge changes the face's number by a known
 * amount, so their order does not matter. */
int sl_mosaic_find_face(const SlMosaic *mosaic, const SlPoint *point) {
    const SlOverlay *overlay = mosaic->overlay;
    const SlSite site = sl_site_make(sl_gallery_get_frame(mosaic->gallery), point);
    const SlCorner corner = sl_corner_at(&site);
    int face = SL_NONE;
    for (int h = 0; h < overlay->half_edges.count; h += 2) {
        if (sl_corner_compare(sl_overlay_origin(overlay, h), &corner) > 0 ||
            sl_corner_compare(sl_overlay_origin(overlay, h ^ 1), &corner) < 0)
            continue;
        const int above = sl_mosaic_face_left_of(mosaic, h);
        const int below = sl_mosaic_face_left_of(mosaic, h ^ 1);
        const int side = sl_overlay_side(overlay, h, &corner);
        if (side == 0)
            return MAX(above, below);
        face += side > 0 ? above - below : 0;
    }
    return face;
}
