/* Follows the border between floor and void, and cuts it into simple rings. */
#include "base/disjoint-sets.h"
#include "geometry/gallery/assembly.h"
#include "geometry/gallery/gallery-private.h"

#include <stdlib.h>

typedef struct {
    int start, count; /* its half-edges in `Tracer.edges` */
    int floor;        /* the same face for all rings of one part */
    bool is_hole;
    int rank, part_rank; /* the first segment of the plan that it, or its outer ring, lies on */
} Loop;

typedef struct {
    const SlAssembly *assembly;
    const SlOverlay *overlay;
    SlIntVector floors; /* disjoint sets of faces */
    SlIntVector edges;
    SL_VECTOR(Loop) loops;
    int *wall_counts; /* per vertex, the walls that leave it */
} Tracer;

static int origin_of(const Tracer *tracer, int half_edge) {
    return tracer->overlay->half_edges.items[half_edge].origin;
}

static int first_segment(const SlOverlay *overlay, int half_edge) {
    const SlIndices members = sl_overlay_members(overlay, half_edge);
    int first = G_MAXINT;
    for (int m = 0; m < members.count; m++)
        first = MIN(first, members.items[m]);
    return first;
}

static void add_loop(Tracer *tracer, const int *edges, int count) {
    const SlOverlay *overlay = tracer->overlay;
    Loop loop = {tracer->edges.count,
                 count,
                 sl_sets_find(&tracer->floors, sl_overlay_face(overlay, edges[0])),
                 false,
                 G_MAXINT,
                 0};
    int leftmost = 0;
    for (int i = 0; i < count; i++) {
        SL_VECTOR_PUSH(tracer->edges, edges[i]);
        loop.rank = MIN(loop.rank, first_segment(overlay, edges[i]));
        if (origin_of(tracer, edges[i]) < origin_of(tracer, edges[leftmost]))
            leftmost = i;
    }
    /* A simple ring turns its own way at its leftmost vertex. */
    loop.is_hole = sl_overlay_side(overlay, edges[(leftmost + count - 1) % count],
                                   sl_overlay_origin(overlay, edges[leftmost] ^ 1)) < 0;
    SL_VECTOR_PUSH(tracer->loops, loop);
}

static int next_wall(const Tracer *tracer, int wall) {
    int next = tracer->overlay->half_edges.items[wall].next;
    while (!sl_assembly_is_wall(tracer->assembly, next))
        next = sl_overlay_rotate(tracer->overlay, next);
    return next;
}

/* Where the border comes back to a vertex, rings touch, and the loop since then is one of them. */
static void find_loops(Tracer *tracer) {
    const SlOverlay *overlay = tracer->overlay;
    g_autofree bool *is_traced = g_new0(bool, overlay->half_edges.count);
    g_autofree int *slots = g_new0(int, overlay->vertices.count); /* on the path, plus one */
    g_auto(SlIntVector) path = {0};
    for (int first = 0; first < overlay->half_edges.count; first++) {
        if (!sl_assembly_is_wall(tracer->assembly, first))
            continue;
        for (int h = first; !is_traced[h]; h = next_wall(tracer, h)) {
            is_traced[h] = true;
            tracer->wall_counts[origin_of(tracer, h)]++;
            SL_VECTOR_PUSH(path, h);
            slots[origin_of(tracer, h)] = path.count;
            const int start = slots[origin_of(tracer, h ^ 1)] - 1;
            if (start < 0)
                continue;
            add_loop(tracer, path.items + start, path.count - start);
            while (path.count > start)
                slots[origin_of(tracer, SL_VECTOR_POP(path))] = 0;
        }
    }
}

static int compare_loops(const void *first, const void *second) {
    const Loop *a = first;
    const Loop *b = second;
    if (a->part_rank != b->part_rank)
        return a->part_rank - b->part_rank;
    if (a->floor != b->floor)
        return a->floor - b->floor;
    if (a->is_hole != b->is_hole)
        return a->is_hole - b->is_hole;
    return a->rank != b->rank ? a->rank - b->rank : a->start - b->start;
}

static void sort_loops(Tracer *tracer) {
    g_autofree int *part_ranks = g_new0(int, tracer->overlay->face_count);
    Loop *loops = tracer->loops.items;
    for (int i = 0; i < tracer->loops.count; i++)
        if (!loops[i].is_hole)
            part_ranks[loops[i].floor] = loops[i].rank;
    for (int i = 0; i < tracer->loops.count; i++)
        loops[i].part_rank = part_ranks[loops[i].floor];
    if (tracer->loops.count > 1)
        qsort(loops, tracer->loops.count, sizeof *loops, compare_loops);
}

/* A ring that left no trace may still have cut a wall in two. */
static bool is_needless(const Tracer *tracer, int arriving, int leaving) {
    return tracer->wall_counts[origin_of(tracer, leaving)] == 1 &&
           first_segment(tracer->overlay, arriving) == first_segment(tracer->overlay, leaving);
}

/* The edge whose origin was the ring's first vertex in the plan, whichever way that ran. */
static int find_start(const Tracer *tracer, const Loop *loop) {
    const int *edges = tracer->edges.items + loop->start;
    const SlCorner *first = &tracer->overlay->segments.items[loop->rank].from;
    for (int i = 0; i < loop->count; i++)
        if (sl_corner_compare(sl_overlay_origin(tracer->overlay, edges[i]), first) == 0)
            return i;
    return 0;
}

static void write_rings(const Tracer *tracer, SlGallery *gallery) {
    g_autofree int *numbers = g_new0(int, tracer->overlay->vertices.count); /* plus one */
    int *written = gallery->ring_vertices = g_new(int, tracer->edges.count);
    for (int l = 0; l < tracer->loops.count; l++) {
        const Loop *loop = &tracer->loops.items[l];
        const int *edges = tracer->edges.items + loop->start;
        gallery->part_count += !loop->is_hole;
        SlRing ring = {written, 0, gallery->part_count - 1, loop->is_hole};
        const int start = find_start(tracer, loop);
        for (int i = start; i < start + loop->count; i++) {
            const int h = edges[i % loop->count];
            if (is_needless(tracer, edges[(i + loop->count - 1) % loop->count], h))
                continue;
            int *number = &numbers[origin_of(tracer, h)];
            if (*number == 0) {
                sl_point_list_take(gallery->vertices,
                                   sl_corner_dup_point(sl_overlay_origin(tracer->overlay, h)));
                *number = gallery->vertices->count;
            }
            written[ring.count++] = *number - 1;
        }
        written += ring.count;
        SL_VECTOR_PUSH(gallery->rings, ring);
    }
}

void sl_assembly_trace_rings(const SlAssembly *assembly, SlGallery *gallery) {
    const SlOverlay *overlay = assembly->overlay;
    Tracer tracer = {assembly, overlay, .wall_counts = g_new0(int, overlay->vertices.count)};
    SL_VECTOR_RESERVE(tracer.floors, overlay->face_count);
    for (int face = 0; face < overlay->face_count; face++)
        sl_sets_add(&tracer.floors);
    for (int h = 0; h < overlay->half_edges.count; h += 2) {
        const int left = sl_overlay_face(overlay, h);
        const int right = sl_overlay_face(overlay, h ^ 1);
        if (assembly->is_floor[left] && assembly->is_floor[right])
            sl_sets_join(&tracer.floors, left, right);
    }
    find_loops(&tracer);
    sort_loops(&tracer);
    write_rings(&tracer, gallery);

    g_free(tracer.floors.items);
    g_free(tracer.edges.items);
    g_free(tracer.loops.items);
    g_free(tracer.wall_counts);
}
