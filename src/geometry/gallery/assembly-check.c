/* Overlays a plan's rings, and finds the faults of each single ring. */
#include "geometry/gallery/assembly.h"

#include <glib/gi18n-lib.h>

enum {
    CROSSING_LIMIT = 4000000
};

char *sl_assembly_dup_ring_name(const SlAssembly *assembly, int ring) {
    const SlPlan *plan = assembly->plan;
    const SlRingRole role = plan->items[ring].role;
    if (plan->items[ring].name != NULL)
        return g_strdup(plan->items[ring].name);

    int number = 0;
    int total = 0;
    for (int other = 0; other < plan->count; other++) {
        total += plan->items[other].role == role;
        if (other == ring)
            number = total;
    }
    if (role == SL_RING_HOLE || role == SL_RING_CUT)
        return g_strdup_printf(_("hole %d"), number);
    if (total == 1)
        return g_strdup(_("the outer ring"));
    return g_strdup_printf(role == SL_RING_FLOOR ? _("outer ring %d") : _("ring %d"), number);
}

static bool is_flat(const SlSegment *walls, int count) {
    for (int i = 1; i < count; i++)
        if (sl_side(&walls[0].line, &walls[i].to) != 0)
            return false;
    return true;
}

static bool fail_flat_ring(SlAssembly *assembly, int ring, int wall_count, GError **error) {
    const SlPointList *points = assembly->plan->items[ring].points;
    g_autofree char *name = sl_assembly_dup_ring_name(assembly, ring);
    assembly->fault->ring = ring;
    assembly->fault->place = points->count > 0 ? sl_point_ref(points->items[0]) : NULL;
    g_set_error(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_FLAT_RING,
                wall_count < 3
                    ? _("%s has no area: it has fewer than 3 distinct vertices; add more")
                    : _("%s has no area: all its vertices lie on one line; move one of them"),
                name);
    return false;
}

static bool add_ring(SlAssembly *assembly, int ring, SlSegmentVector *segments, GError **error) {
    const SlPointList *points = assembly->plan->items[ring].points;
    const int first = segments->count;
    if (points->count > 0) {
        SlSite from = sl_site_make(assembly->frame, points->items[0]);
        for (int wall = 0; wall < points->count; wall++) {
            const SlPoint *next = points->items[(wall + 1) % points->count];
            if (sl_point_equal(from.point, next))
                continue;
            const SlSite to = sl_site_make(assembly->frame, next);
            SL_VECTOR_PUSH(*segments, sl_segment_between(&from, &to, ring));
            SL_VECTOR_PUSH(assembly->sources, (SlWallSource){ring, wall});
            from = to;
        }
    }
    const int count = segments->count - first;
    if (count < 3 || is_flat(segments->items + first, count))
        return fail_flat_ring(assembly, ring, count, error);
    return true;
}

static bool fail_walls(SlAssembly *assembly, SlGeometryError code, const int segments[2],
                       const SlCorner *place, GError **error) {
    const SlWallSource a = assembly->sources.items[MIN(segments[0], segments[1])];
    const SlWallSource b = assembly->sources.items[MAX(segments[0], segments[1])];
    *assembly->fault = (SlFault){a.ring, {a.wall, b.wall}, sl_corner_dup_point(place)};

    g_autofree char *name = sl_assembly_dup_ring_name(assembly, a.ring);
    g_autofree char *where = sl_point_to_brief_string(assembly->fault->place);
    g_set_error(error, SL_GEOMETRY_ERROR, code,
                code == SL_GEOMETRY_ERROR_WALLS_CROSS
                    ? _("wall %d crosses wall %d of %s at %s; move one of their ends")
                    : _("wall %d runs along wall %d of %s from %s; move one of their ends"),
                a.wall + 1, b.wall + 1, name, where);
    return false;
}

static bool check_overlaps(SlAssembly *assembly, GError **error) {
    const SlOverlay *overlay = assembly->overlay;
    g_autofree int *last_edge = g_new0(int, assembly->plan->count); /* plus one, per ring */
    g_autofree int *last_segment = g_new0(int, assembly->plan->count);
    for (int h = 0; h < overlay->half_edges.count; h += 2) {
        const SlIndices members = sl_overlay_members(overlay, h);
        for (int m = 0; m < members.count; m++) {
            const int ring = sl_assembly_ring_of(assembly, members.items[m]);
            if (last_edge[ring] == h + 1)
                return fail_walls(assembly, SL_GEOMETRY_ERROR_WALLS_OVERLAP,
                                  (int[]){last_segment[ring], members.items[m]},
                                  sl_overlay_origin(overlay, h), error);
            last_edge[ring] = h + 1;
            last_segment[ring] = members.items[m];
        }
    }
    return true;
}

/* What is known of one ring at the vertex being checked. */
typedef struct {
    int vertex; /* plus one */
    int last_segment;
    bool last_leaves;
    int through; /* a wall that passes through the vertex, or SL_NONE */
} Passages;

/* A ring may touch itself. Then, going round the point, it arrives and leaves in turn, and at most
 * one wall passes through. Returns a wall that this one crosses, or SL_NONE. */
static int add_passage(const SlOverlay *overlay, Passages *known, int half_edge, int segment) {
    const int vertex = overlay->half_edges.items[half_edge].origin + 1;
    const bool leaves = sl_overlay_runs_with(overlay, half_edge, segment);
    if (known->vertex != vertex)
        *known = (Passages){vertex, SL_NONE, !leaves, SL_NONE};
    if (known->last_leaves == leaves)
        return known->last_segment;
    known->last_segment = segment;
    known->last_leaves = leaves;

    const SlCorner *start = &overlay->segments.items[segment].from;
    if (!leaves || sl_corner_compare(start, sl_overlay_origin(overlay, half_edge)) == 0)
        return SL_NONE;
    const int other = known->through;
    known->through = segment;
    return other;
}

static bool check_crossings_at(SlAssembly *assembly, const SlOverlayVertex *at, Passages *rings,
                               GError **error) {
    const SlOverlay *overlay = assembly->overlay;
    int h = at->leaving;
    do {
        const SlIndices members = sl_overlay_members(overlay, h);
        for (int m = 0; m < members.count; m++) {
            const int segment = members.items[m];
            const int crossed =
                add_passage(overlay, &rings[sl_assembly_ring_of(assembly, segment)], h, segment);
            if (crossed != SL_NONE)
                return fail_walls(assembly, SL_GEOMETRY_ERROR_WALLS_CROSS,
                                  (int[]){crossed, segment}, &at->corner, error);
        }
        h = sl_overlay_rotate(overlay, h);
    } while (h != at->leaving);
    return true;
}

static bool check_crossings(SlAssembly *assembly, GError **error) {
    g_autofree Passages *rings = g_new0(Passages, assembly->plan->count);
    for (int vertex = 0; vertex < assembly->overlay->vertices.count; vertex++)
        if (!check_crossings_at(assembly, &assembly->overlay->vertices.items[vertex], rings, error))
            return false;
    return true;
}

bool sl_assembly_overlay_rings(SlAssembly *assembly, GError **error) {
    SlSegmentVector segments = {0};
    for (int ring = 0; ring < assembly->plan->count; ring++) {
        if (!add_ring(assembly, ring, &segments, error)) {
            SL_VECTOR_CLEAR(segments);
            return false;
        }
    }

    /* Stopping at a ring's first crossing spares a tangled ring its n^2 others. */
    SlCrossing crossing = {.segments = {SL_NONE, SL_NONE}};
    const SlOverlayLimits limits = {segments.count + CROSSING_LIMIT, &crossing};
    assembly->overlay = sl_overlay_new(&segments, limits, NULL, error);
    if (crossing.segments[0] != SL_NONE) {
        g_clear_error(error);
        return fail_walls(assembly, SL_GEOMETRY_ERROR_WALLS_CROSS, crossing.segments,
                          &crossing.corner, error);
    }
    return assembly->overlay != NULL && check_overlaps(assembly, error) &&
           check_crossings(assembly, error);
}
