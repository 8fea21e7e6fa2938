#include "geometry/visibility/footprint.h"

#include <string.h>

enum {
    DIGIT_BITS = 7,
    DIGITS = 1 << DIGIT_BITS,
};

/* A radix sort by `triangle`, which is below `limit`. Returns whichever array holds the result. */
static SlBeam *sort_beams(SlBeam *beams, SlBeam *spare, int count, int limit) {
    for (int shift = 0; shift < 31 && limit >> shift > 0; shift += DIGIT_BITS) {
        int next[DIGITS + 1] = {0};
        for (int i = 0; i < count; i++)
            next[(beams[i].triangle >> shift) % DIGITS + 1]++;
        for (int digit = 0; digit < DIGITS; digit++)
            next[digit + 1] += next[digit];
        for (int i = 0; i < count; i++)
            spare[next[(beams[i].triangle >> shift) % DIGITS]++] = beams[i];
        SlBeam *sorted = spare;
        spare = beams;
        beams = sorted;
    }
    return beams;
}

SlFootprint *sl_footprint_new(const SlView *view) {
    /* The vertices are sorted along with the beams, as beams in tiles of their own. */
    const SlMesh *mesh = view->mesh;
    const int count = view->beam_count + view->vertex_count;
    g_autofree SlBeam *scratch = g_new0(SlBeam, 2 * (gsize)count);
    memcpy(scratch, view->beams, view->beam_count * sizeof(SlBeam));
    for (int i = 0; i < view->vertex_count; i++)
        scratch[view->beam_count + i].triangle = mesh->triangle_count + view->vertices[i];
    const SlBeam *sorted =
        sort_beams(scratch, scratch + count, count, mesh->triangle_count + mesh->vertex_count);

    int tile_count = 0, triangle_count = 0;
    for (int i = 0; i < count; i++) {
        const bool is_first = i == 0 || sorted[i].triangle != sorted[i - 1].triangle;
        tile_count += is_first;
        triangle_count += is_first && i < view->beam_count;
    }
    const gsize beam_size = view->beam_count * sizeof(SlBeam);
    SlFootprint *footprint =
        g_malloc(sizeof *footprint + (tile_count + triangle_count + 1) * sizeof(int) + beam_size);
    int *tiles = (int *)(footprint + 1);
    int *starts = tiles + tile_count;
    for (int i = 0, tile = 0; i < count; i++) {
        if (i > 0 && sorted[i].triangle == sorted[i - 1].triangle)
            continue;
        if (tile < triangle_count)
            starts[tile] = i;
        tiles[tile++] = sorted[i].triangle;
    }
    starts[triangle_count] = view->beam_count;
    *footprint = (SlFootprint){
        .site = {view->site.x, view->site.y, sl_point_ref(view->site.point)},
        .place = view->place,
        .triangle_count = triangle_count,
        .tile_count = tile_count,
        .tiles = tiles,
        .beam_starts = starts,
        .beams = memcpy(starts + triangle_count + 1, sorted, beam_size),
    };
    return footprint;
}

void sl_footprint_free(SlFootprint *footprint) {
    sl_point_unref((SlPoint *)footprint->site.point);
    g_free(footprint);
}
