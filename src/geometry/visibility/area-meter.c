#include "geometry/visibility/area-meter.h"

#include "geometry/visibility/beam.h"

/* Smaller pieces are mostly rounding errors, and would pile up. */
static const double least_share = 1e-13;

typedef struct {
    const SlXY *corners;
    int count;
} Polygon;

struct SlAreaMeter {
    int triangle_count;
    SlShape *unseen; /* per triangle, convex rings */
    SlShape next, scratch[3];
    double whole, seen;
};

static Polygon ring_of(const SlShape *shape, int ring) {
    return (Polygon){sl_shape_ring(shape, ring), sl_shape_ring_size(shape, ring)};
}

static double area_of(Polygon polygon) {
    return sl_positions_area(polygon.corners, polygon.count);
}

SlAreaMeter *sl_area_meter_new(const SlGallery *gallery) {
    const SlMesh *mesh = sl_gallery_get_mesh(gallery);
    SlAreaMeter *self = g_new0(SlAreaMeter, 1);
    self->triangle_count = mesh->triangle_count;
    self->unseen = g_new0(SlShape, mesh->triangle_count);
    for (int t = 0; t < mesh->triangle_count; t++) {
        for (int h = 3 * t; h < 3 * t + 3; h++)
            sl_shape_add(&self->unseen[t], sl_gallery_get_position(gallery, mesh->origins[h]));
        sl_shape_close_ring(&self->unseen[t]);
        self->whole += area_of(ring_of(&self->unseen[t], 0));
    }
    self->whole = fmax(self->whole, G_MINDOUBLE); /* a floor too thin for doubles measures 0 */
    return self;
}

void sl_area_meter_free(SlAreaMeter *meter) {
    if (meter == NULL)
        return;
    for (int t = 0; t < meter->triangle_count; t++)
        sl_shape_clear(&meter->unseen[t]);
    for (size_t i = 0; i < G_N_ELEMENTS(meter->scratch); i++)
        sl_shape_clear(&meter->scratch[i]);
    sl_shape_clear(&meter->next);
    g_free(meter->unseen);
    g_free(meter);
}

/* The part on one side of the ray through a vertex: 1 is left and -1 right. It lives in `storage`.
 */
static Polygon clip(Polygon polygon, const SlView *view, int vertex, int side, SlShape *storage) {
    const SlLine ray = sl_line_through(&view->site, &view->mesh->sites[vertex]);
    storage->positions.count = 0;
    for (int i = 0; i < polygon.count; i++) {
        const SlXY a = polygon.corners[i];
        const SlXY b = polygon.corners[i + 1 < polygon.count ? i + 1 : 0];
        const double at_a = side * sl_line_value(&ray, a.x, a.y);
        const double at_b = side * sl_line_value(&ray, b.x, b.y);
        if (at_a > 0)
            SL_VECTOR_PUSH(storage->positions, a);
        if ((at_a > 0) != (at_b > 0)) {
            const double t = at_a / (at_a - at_b);
            SL_VECTOR_PUSH(storage->positions,
                           (SlXY){a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)});
        }
    }
    return (Polygon){storage->positions.items, storage->positions.count};
}

static double area_in_beam(SlAreaMeter *self, Polygon polygon, const SlView *view, SlBeam beam) {
    if (sl_beam_is_graze(beam.right, beam.left))
        return 0;
    if (beam.right != SL_NONE)
        polygon = clip(polygon, view, beam.right, 1, &self->scratch[0]);
    if (beam.left != SL_NONE)
        polygon = clip(polygon, view, beam.left, -1, &self->scratch[1]);
    return area_of(polygon);
}

double sl_area_meter_measure(SlAreaMeter *meter, const SlView *view) {
    double area = 0;
    for (int b = 0; b < view->beam_count; b++) {
        const SlShape *unseen = &meter->unseen[view->beams[b].triangle];
        for (int ring = 0; ring < unseen->ring_ends.count; ring++)
            area += area_in_beam(meter, ring_of(unseen, ring), view, view->beams[b]);
    }
    return area > least_share * meter->whole ? area / meter->whole : 0;
}

static void keep(SlAreaMeter *self, Polygon polygon) {
    if (area_of(polygon) <= least_share * self->whole)
        return;
    for (int i = 0; i < polygon.count; i++)
        sl_shape_add(&self->next, polygon.corners[i]);
    sl_shape_close_ring(&self->next);
}

double sl_area_meter_add(SlAreaMeter *meter, const SlView *view) {
    for (int b = 0; b < view->beam_count; b++) {
        const SlBeam beam = view->beams[b];
        SlShape *unseen = &meter->unseen[beam.triangle];
        sl_shape_empty(&meter->next);
        for (int ring = 0; ring < unseen->ring_ends.count; ring++) {
            const Polygon polygon = ring_of(unseen, ring);
            const double area = area_in_beam(meter, polygon, view, beam);
            if (area <= 0) {
                keep(meter, polygon);
                continue;
            }
            meter->seen += area;
            if (beam.right != SL_NONE)
                keep(meter, clip(polygon, view, beam.right, -1, &meter->scratch[2]));
            if (beam.left != SL_NONE)
                keep(meter, clip(polygon, view, beam.left, 1, &meter->scratch[2]));
        }
        const SlShape old = *unseen;
        *unseen = meter->next;
        meter->next = old;
    }
    return fmin(meter->seen / meter->whole, 1);
}

GArray *sl_measure_area_curve(const SlGallery *gallery, const SlPointList *guards,
                              GCancellable *cancellable) {
    g_autoptr(SlAreaMeter) meter = sl_area_meter_new(gallery);
    g_autoptr(GArray) curve = g_array_new(FALSE, FALSE, sizeof(double));
    double seen = 0;
    for (int i = 0; i < guards->count; i++) {
        if (g_cancellable_is_cancelled(cancellable))
            return NULL;
        g_autoptr(SlView) view = sl_view_new(gallery, guards->items[i]);
        if (view != NULL)
            seen = sl_area_meter_add(meter, view);
        g_array_append_val(curve, seen);
    }
    return g_steal_pointer(&curve);
}
