#include "solver/gap-witnesses.h"

typedef struct {
    const SlGap *largest;
    double largest_area;
    bool has_witness;
} Region;

static bool add_wall_witnesses(const SlMesh *mesh, const SlGap *gap, GHashTable *known,
                               SlPlacedPoints *witnesses) {
    for (int i = 0; i < gap->corner_count; i++) {
        const SlCorner *corner = &gap->corners[i].corner;
        if (sl_corner_is_site(corner) && sl_point_set_add(known, corner->points[0]))
            sl_placed_points_take(witnesses, mesh, sl_corner_dup_point(corner), gap->triangle);
    }
    const int count_before = witnesses->count;
    for (int i = 0; i < gap->corner_count; i++) {
        const int wall = sl_gap_half_edge(gap, i);
        if (wall == SL_NONE || mesh->twins[wall] != SL_NONE)
            continue;
        SlPoint *point =
            sl_dup_point_along(gap->corners[i].edge, &gap->corners[i].corner,
                               &gap->corners[(i + 1) % gap->corner_count].corner, 0.5, mesh->frame);
        SL_VECTOR_PUSH(*witnesses,
                       (SlPlacedPoint){sl_site_make(mesh->frame, point), {SL_PLACE_EDGE, wall}});
    }
    return witnesses->count > count_before;
}

void sl_choose_gap_witnesses(const SlCoverage *coverage, const SlGaps *gaps, GHashTable *known,
                             SlPlacedPoints *witnesses) {
    const SlMesh *mesh = sl_coverage_get_guards(coverage)->mesh;
    g_autofree Region *regions = g_new0(Region, gaps->region_count);
    for (int g = 0; g < gaps->count; g++) {
        const SlGap *gap = &gaps->items[g];
        Region *region = &regions[gap->region];
        region->has_witness |= add_wall_witnesses(mesh, gap, known, witnesses);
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
