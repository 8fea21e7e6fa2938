#include "solver/gap-witnesses.h"

typedef struct {
    const SlGap *largest;
    double largest_area;
    bool has_witness;
} Region;

/* The part of a wall next to a vertex tends to be the hardest to see, and would otherwise be
 * approached by halves. */
static const double NEAR_VERTEX = 1.0 / 1024;

static void add_wall_point(const SlMesh *mesh, const SlGap *gap, int i, double share,
                           SlPlacedPoints *witnesses) {
    SlPoint *point =
        sl_dup_point_along(gap->corners[i].edge, &gap->corners[i].corner,
                           &gap->corners[(i + 1) % gap->corner_count].corner, share, mesh->frame);
    SL_VECTOR_PUSH(*witnesses, (SlPlacedPoint){sl_site_make(mesh->frame, point),
                                               {SL_PLACE_EDGE, sl_gap_half_edge(gap, i)}});
}

static bool add_wall_witnesses(const SlMesh *mesh, const SlGap *gap, SlPlacedPoints *witnesses) {
    const int count_before = witnesses->count;
    const int edge_count = gap->corner_count == 2 ? 1 : gap->corner_count;
    for (int i = 0; i < edge_count; i++) {
        const int wall = sl_gap_half_edge(gap, i);
        if (wall == SL_NONE || mesh->twins[wall] != SL_NONE)
            continue;
        const bool from_vertex = sl_corner_is_site(&gap->corners[i].corner);
        const bool to_vertex = sl_corner_is_site(&gap->corners[(i + 1) % gap->corner_count].corner);
        if (from_vertex)
            add_wall_point(mesh, gap, i, NEAR_VERTEX, witnesses);
        if (to_vertex)
            add_wall_point(mesh, gap, i, 1 - NEAR_VERTEX, witnesses);
        if (!from_vertex && !to_vertex)
            add_wall_point(mesh, gap, i, 0.5, witnesses);
    }
    return witnesses->count > count_before;
}

static void add_vertices(const SlScope *scope, const SlGap *gap, GHashTable *known,
                         GHashTable *listed, SlPlacedPoints *witnesses) {
    for (int i = 0; i < gap->corner_count; i++) {
        const SlCorner *corner = &gap->corners[i].corner;
        if (!sl_corner_is_site(corner) || g_hash_table_contains(known, corner->points[0]) ||
            !sl_point_set_add(listed, corner->points[0]))
            continue;
        sl_placed_points_take(witnesses, scope->mesh, sl_corner_dup_point(corner), gap->triangle);
        if (scope->installed->count > 0)
            sl_placed_points_keep_needed(witnesses, witnesses->count - 1, scope);
    }
}

void sl_choose_gap_witnesses(const SlCoverage *coverage, const SlGaps *gaps, GHashTable *known,
                             SlPlacedPoints *witnesses) {
    const SlMesh *mesh = sl_coverage_get_guards(coverage)->mesh;
    g_autoptr(GHashTable) listed = sl_point_set_new();
    g_autofree Region *regions = g_new0(Region, gaps->region_count);
    for (int g = 0; g < gaps->count; g++) {
        const SlGap *gap = &gaps->items[g];
        Region *region = &regions[gap->region];
        if (gap->point != NULL) {
            sl_placed_points_take(witnesses, mesh, sl_point_ref(gap->point), gap->triangle);
            continue;
        }
        if (known != NULL)
            add_vertices(sl_coverage_get_scope(coverage), gap, known, listed, witnesses);
        region->has_witness |= add_wall_witnesses(mesh, gap, witnesses);
        const double area = sl_cell_area(gap->corners, gap->corner_count);
        if (region->largest == NULL || area > region->largest_area) {
            region->largest = gap;
            region->largest_area = area;
        }
    }
    for (int r = 0; r < gaps->region_count; r++) {
        const SlGap *gap = regions[r].largest;
        if (!regions[r].has_witness && gap != NULL)
            sl_placed_points_take(
                witnesses, mesh,
                sl_cell_dup_inner_point(gap->corners, gap->corner_count, mesh->frame),
                gap->triangle);
    }
}
