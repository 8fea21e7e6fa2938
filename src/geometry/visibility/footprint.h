/* A view sorted by triangle, for asking what it holds of one triangle without an index of all. */
#pragma once

#include "geometry/visibility/peaks.h"

/* Immutable. A *tile* is a triangle t, numbered t, or a vertex v,
 * numbered after all the triangles. */
typedef struct {
    SlSite site; /* it owns the point */
    SlPlace place;
    int triangle_count; /* the first so many tiles are triangles */
    int tile_count;
    const int *tiles;       /* that the view meets, ascending */
    const int *beam_starts; /* per triangle among those, and one more */
    const SlBeam *beams;
} SlFootprint;

SlFootprint *sl_footprint_new(const SlView *view);
void sl_footprint_free(SlFootprint *footprint);

static inline int sl_footprint_count_beams(const SlFootprint *footprint) {
    return footprint->beam_starts[footprint->triangle_count];
}

/* The triangle's index among the tiles, or SL_NONE. */
static inline int sl_footprint_find(const SlFootprint *footprint, int triangle) {
    const int *low = footprint->tiles;
    for (int count = footprint->triangle_count; count > 1; count -= count / 2)
        low += low[count / 2] <= triangle ? count / 2 : 0;
    return *low == triangle ? (int)(low - footprint->tiles) : SL_NONE;
}

/* Adds the view to a finder that has begun the triangle with this index among the tiles. */
static inline void sl_footprint_weigh(const SlFootprint *footprint, int index, gint64 weight,
                                      SlPeakFinder *finder) {
    const int *starts = footprint->beam_starts + index;
    sl_peak_finder_add(finder, &footprint->site, footprint->beams + starts[0],
                       starts[1] - starts[0], weight);
}
