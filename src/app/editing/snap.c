#include "app/editing/snap.h"

#include "app/editing/grid.h"
#include "app/editing/segment.h"
#include "formats/text/number.h"

#include <math.h>

static const double ALIGN_REACH = 7;
static const double SOFT_GRID_REACH = 4;

void sl_snap_clear(SlSnap *snap) {
    if (snap->point)
        sl_point_unref(snap->point);
    *snap = (SlSnap){0};
}

static SlXY pixel_of(const SlProbe *probe, const SlPoint *point) {
    return sl_viewport_to_pixel(probe->viewport, sl_frame_project(probe->drawing->frame, point));
}

static SlPoint *round_to_cells(const SlProbe *probe, double pixels) {
    const SlFrame *frame = probe->drawing->frame;
    return sl_grid_round(sl_grid_for_view(frame, probe->viewport, pixels), frame,
                         sl_viewport_to_position(probe->viewport, probe->pixel));
}

/* Without the grid, a decimal about as fine as a pixel keeps coordinates short. */
static SlPoint *free_point(const SlSnapQuery *query) {
    const SlProbe *probe = &query->probe;
    if (query->snapping & SL_SNAP_GRID) {
        g_autoptr(SlPoint) point = round_to_cells(probe, SL_GRID_PIXELS);
        const SlXY pixel = pixel_of(probe, point);
        if (!query->soft_grid ||
            hypot(pixel.x - probe->pixel.x, pixel.y - probe->pixel.y) <= SOFT_GRID_REACH)
            return g_steal_pointer(&point);
    }
    return round_to_cells(probe, 0.5);
}

/* A point exactly on the line through a and b, within about a pixel of the probe's foot on it. */
static SlPoint *point_on_line(const SlProbe *probe, const SlPoint *a, const SlPoint *b) {
    const SlXY from = pixel_of(probe, a);
    const SlXY to = pixel_of(probe, b);
    const double steps = pow(10, ceil(log10(MAX(1, hypot(to.x - from.x, to.y - from.y)))));
    double distance = 0;
    mpq_t t;
    mpq_t x;
    mpq_t y;
    mpq_inits(t, x, y, NULL);
    mpq_set_d(t, round(sl_project_on_line(probe->pixel, from, to, &distance) * steps));
    mpq_set_d(x, steps);
    mpq_div(t, t, x);
    mpq_sub(x, b->x, a->x);
    mpq_sub(y, b->y, a->y);
    mpq_mul(x, x, t);
    mpq_mul(y, y, t);
    mpq_add(x, x, a->x);
    mpq_add(y, y, a->y);
    SlPoint *point = sl_point_new(x, y);
    mpq_clears(t, x, y, NULL);
    return point;
}

static SlPoint *snap_to_line(const SlSnapQuery *query, const SlPoint *a, const SlPoint *b) {
    g_autoptr(SlPoint) loose = free_point(query);
    if (mpq_equal(a->x, b->x))
        return sl_point_new(a->x, loose->y);
    if (mpq_equal(a->y, b->y))
        return sl_point_new(loose->x, a->y);
    return point_on_line(&query->probe, a, b);
}

SlPoint *sl_snap_to_wall(const SlSnapQuery *query, SlHandle wall) {
    const SlSegment line = sl_drawing_get_wall(query->probe.drawing, wall);
    return snap_to_line(query, line.from, line.to);
}

/* Among the gallery's walls, which unlike the drawing's paths are the faces of partitions. */
static SlSegment find_nearest_wall(const SlProbe *probe, const SlGallery *gallery, double reach) {
    const SlViewport viewport =
        sl_viewport_reframe(probe->viewport, probe->drawing->frame, sl_gallery_get_frame(gallery));
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    SlSegment nearest = {NULL, NULL};
    for (int r = 0; r < sl_gallery_get_ring_count(gallery); r++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, r);
        for (int i = 0; i < ring->count; i++) {
            const int ends[] = {ring->vertices[i], ring->vertices[(i + 1) % ring->count]};
            const SlXY a =
                sl_viewport_to_pixel(&viewport, sl_gallery_get_position(gallery, ends[0]));
            const SlXY b =
                sl_viewport_to_pixel(&viewport, sl_gallery_get_position(gallery, ends[1]));
            double distance = 0;
            const double along = sl_project_on_line(probe->pixel, a, b, &distance);
            if (along > 0 && along < 1 && distance < reach) {
                reach = distance;
                nearest = (SlSegment){vertices->items[ends[0]], vertices->items[ends[1]]};
            }
        }
    }
    return nearest;
}

SlPoint *sl_snap_to_place(const SlSnapQuery *query, const SlProblem *problem, double reach) {
    if (problem->kind == SL_GUARDS_POINT)
        return NULL;
    const SlProbe *probe = &query->probe;
    const SlPointList *vertices = sl_gallery_get_vertices(problem->gallery);
    const int index = sl_hit_list(probe, vertices, reach);
    const SlPoint *corner = index == SL_NONE ? NULL : vertices->items[index];
    if (corner) {
        const SlXY pixel = pixel_of(probe, corner);
        reach = hypot(pixel.x - probe->pixel.x, pixel.y - probe->pixel.y);
    }
    if (problem->kind == SL_GUARDS_WALL && reach > SL_POINT_REACH) {
        const SlSegment wall = find_nearest_wall(probe, problem->gallery, reach);
        g_autoptr(SlPoint) point = wall.from ? snap_to_line(query, wall.from, wall.to) : NULL;
        g_auto(SlNumber) share = sl_number_zero();
        /* Rounding may have taken it past the wall's end. */
        if (point && sl_segment_find_share(wall, point, &share))
            return g_steal_pointer(&point);
    }
    return corner ? sl_point_ref(corner) : NULL;
}

static void add_guide(SlSnap *snap, const SlProbe *probe, const SlPoint *pivot) {
    snap->guides[snap->guide_count++] = sl_frame_project(probe->drawing->frame, pivot);
}

/* Level with or plumb above a pivot: one of each at most. */
static SlSnap align_with_axes(const SlSnapQuery *query) {
    const SlProbe *probe = &query->probe;
    g_autoptr(SlPoint) loose = free_point(query);
    const SlPoint *for_x = loose;
    const SlPoint *for_y = loose;
    SlSnap snap = {0};
    for (int i = 0; i < 2 && (query->snapping & SL_SNAP_RIGHT_ANGLES); i++) {
        const SlPoint *pivot = query->arms[i].pivot;
        if (!pivot)
            continue;
        const SlXY pixel = pixel_of(probe, pivot);
        if (for_x == loose && fabs(pixel.x - probe->pixel.x) <= ALIGN_REACH)
            for_x = pivot;
        else if (for_y == loose && fabs(pixel.y - probe->pixel.y) <= ALIGN_REACH)
            for_y = pivot;
        else
            continue;
        add_guide(&snap, probe, pivot);
    }
    snap.point = sl_point_new(for_x->x, for_y->y);
    return snap;
}

/* A point at a right angle to the arm's wall, or NULL if the probe is not near one. */
static SlPoint *square_to(const SlProbe *probe, SlArm arm) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    mpq_sub(x, arm.pivot->y, arm.far->y);
    mpq_sub(y, arm.far->x, arm.pivot->x);
    mpq_add(x, x, arm.pivot->x);
    mpq_add(y, y, arm.pivot->y);
    g_autoptr(SlPoint) turned = sl_point_new(x, y);
    mpq_clears(x, y, NULL);
    double distance = 0;
    sl_project_on_line(probe->pixel, pixel_of(probe, arm.pivot), pixel_of(probe, turned),
                       &distance);
    return distance <= ALIGN_REACH ? point_on_line(probe, arm.pivot, turned) : NULL;
}

static SlPoint *attach(const SlSnapQuery *query) {
    const SlDrawing *drawing = query->probe.drawing;
    const SlHit vertex = sl_hit_point(&query->probe, SL_PATH_DRAFT, drawing->paths.count);
    if (vertex.kind == SL_HIT_POINT)
        return sl_point_ref(sl_drawing_get_point(drawing, vertex.handle));
    const SlHit wall = sl_hit_wall(&query->probe);
    return wall.kind == SL_HIT_WALL ? sl_snap_to_wall(query, wall.handle) : NULL;
}

SlSnap sl_snap(const SlSnapQuery *query) {
    SlPoint *attached = query->snapping & SL_SNAP_VERTICES ? attach(query) : NULL;
    if (attached)
        return (SlSnap){.point = attached, .is_attached = true};

    SlSnap snap = align_with_axes(query);
    for (int i = 0; i < 2 && !snap.guide_count && (query->snapping & SL_SNAP_RIGHT_ANGLES); i++) {
        SlPoint *square = query->arms[i].far ? square_to(&query->probe, query->arms[i]) : NULL;
        if (square) {
            sl_snap_clear(&snap);
            snap.point = square;
            add_guide(&snap, &query->probe, query->arms[i].pivot);
        }
    }
    return snap;
}
