/* Cuts a spot out again, and chooses where in it to stand. */
#include "geometry/visibility/lens.h"
#include "geometry/visibility/spots.h"

enum {
    SLIVER_RATIO = 512 /* of the triangle's extent to the spot's room */
};

/* The corner whose newest ray is oldest; rays are numbered in the order of their coming. */
static const SlCorner *find_oldest_corner(const SlCellCorner *corners, int count,
                                          const SlLine *rays, SlIndices cuts) {
    int oldest = 0;
    int oldest_rank = G_MAXINT;
    for (int i = 0; i < count; i++) {
        int rank = -1;
        for (int c = 0; c < cuts.count; c++)
            if (cuts.items[c] > rank && sl_side(&rays[c], &corners[i].corner) == 0)
                rank = cuts.items[c];
        if (rank < oldest_rank) {
            oldest = i;
            oldest_rank = rank;
        }
    }
    return &corners[oldest].corner;
}

static SlPoint *dup_point_in_range(const SlScope *scope, const SlBeamIndex *index, SlIndices seers,
                                   const SlCellCorner *corners, int count) {
    SlCenters centers = {0};
    for (int i = 0; i < seers.count; i++)
        SL_VECTOR_PUSH(centers, &index->views.items[seers.items[i]]->site);
    SlPoint *point = sl_cell_dup_point_in_range(corners, count, scope->range, &centers, NULL,
                                                scope->mesh->frame);
    SL_VECTOR_CLEAR(centers);
    return point;
}

SlView *sl_spot_dup_view(const SlScope *scope, const SlBeamIndex *index, const SlSpot *spot,
                         SlStance stance) {
    const int triangle = sl_pieces_triangle(scope->places, spot->piece);
    const SlIndices cuts = spot->cuts;
    g_autofree SlLine *lines = g_new(SlLine, 3 + cuts.count);
    SlCellStack stack = {0};
    SlCell cell = sl_cell_push_piece(&stack, index->mesh, scope->places, spot->piece, lines);
    const double extent = sl_cell_extent(stack.items, cell.count);
    for (int i = 0; i < cuts.count; i++) {
        SlLine *line = &lines[3 + i];
        *line = sl_beam_index_ray(index, &index->beams[triangle].items[cuts.items[i] / 2],
                                  cuts.items[i] & 1);
        sl_cell_confine(&stack, &cell, line);
    }

    const SlCellCorner *corners = stack.items + cell.start;
    g_autoptr(SlPoint) point = NULL;
    if (scope->range != NULL)
        point = dup_point_in_range(scope, index, spot->seers, corners, cell.count);
    else if (stance == SL_STANCE_OLDEST &&
             sl_cell_room(corners, cell.count) * SLIVER_RATIO < extent)
        point = sl_corner_dup_point(find_oldest_corner(corners, cell.count, lines + 3, cuts));
    else
        point = sl_cell_dup_simplest_point(corners, cell.count, index->mesh->frame);
    SL_VECTOR_CLEAR(stack);
    return sl_scope_view_near(scope, point, triangle);
}
