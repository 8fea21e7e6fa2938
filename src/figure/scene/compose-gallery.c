/* The layers that need only the gallery. */
#include "figure/scene/compose.h"

#include <stdlib.h>

static SlShape *add_gallery_drawing(SlScene *scene, SlInk ink) {
    return sl_scene_add_drawing(scene, SL_LAYER_GALLERY, ink, SL_FORM_AREA, NULL)->shape;
}

static bool is_in_a_hole(const SlShape *holes, const SlGallery *gallery, const SlRing *ring) {
    /* Rings may touch at a vertex, but not along a wall. */
    const SlXY a = sl_gallery_get_position(gallery, ring->vertices[0]);
    const SlXY b = sl_gallery_get_position(gallery, ring->vertices[1]);
    for (int i = 0; i < holes->ring_ends.count; i++)
        if (sl_positions_enclose(sl_shape_ring(holes, i), sl_shape_ring_size(holes, i),
                                 (SlXY){(a.x + b.x) / 2, (a.y + b.y) / 2}))
            return true;
    return false;
}

static void add_ring(SlShape *shape, const SlGallery *gallery, const SlRing *ring) {
    for (int i = 0; i < ring->count; i++)
        sl_shape_add(shape, sl_gallery_get_position(gallery, ring->vertices[i]));
    sl_shape_close_ring(shape);
}

/* Without the floor inside them, through which they would show over an underlay. */
static void trace_holes(const SlGallery *gallery, SlShape *holes) {
    for (int i = 0; i < sl_gallery_get_ring_count(gallery); i++)
        if (sl_gallery_get_ring(gallery, i)->is_hole)
            add_ring(holes, gallery, sl_gallery_get_ring(gallery, i));
    for (int i = 0; i < sl_gallery_get_ring_count(gallery); i++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, i);
        if (!ring->is_hole && sl_gallery_get_part_count(gallery) > 1 &&
            is_in_a_hole(holes, gallery, ring))
            add_ring(holes, gallery, ring);
    }
}

/* The floor goes on top of the walls' line and hides its inner half. So walls look solid, a thin
 * spike stays open, and no higher layer covers a wall. A fine line on top shows the partitions that
 * are too thin to have an outside. */
bool sl_compose_gallery(SlScene *scene, const SlDerivation *from, G_GNUC_UNUSED GError **error) {
    const SlGallery *gallery = from->content->gallery;
    trace_holes(gallery, add_gallery_drawing(scene, SL_INK_HOLE));
    sl_gallery_trace(gallery, add_gallery_drawing(scene, SL_INK_WALL));
    sl_gallery_trace(gallery, add_gallery_drawing(scene, SL_INK_FLOOR));
    sl_gallery_trace(gallery, add_gallery_drawing(scene, SL_INK_WALL_EDGE));
    return true;
}

typedef struct {
    SlXY low, high;
} Edge;

static int compare_positions(SlXY a, SlXY b) {
    if (a.x != b.x)
        return a.x < b.x ? -1 : 1;
    return (a.y > b.y) - (a.y < b.y);
}

static int compare_edges(const void *first, const void *second) {
    const Edge *a = first;
    const Edge *b = second;
    const int order = compare_positions(a->low, b->low);
    return order != 0 ? order : compare_positions(a->high, b->high);
}

/* A diagonal is an edge of two triangles, and a wall of only one. */
bool sl_compose_triangulation(SlScene *scene, const SlDerivation *from,
                              G_GNUC_UNUSED GError **error) {
    g_autoptr(SlShape) triangles = sl_shape_new();
    sl_gallery_trace_triangles(from->content->gallery, triangles);
    const int count = triangles->positions.count;
    g_autofree Edge *edges = g_new(Edge, count);
    for (int i = 0; i < count; i++) {
        const SlXY a = triangles->positions.items[i];
        const SlXY b = triangles->positions.items[i % 3 == 2 ? i - 2 : i + 1];
        edges[i] = compare_positions(a, b) < 0 ? (Edge){a, b} : (Edge){b, a};
    }
    qsort(edges, count, sizeof *edges, compare_edges);
    SlShape *diagonals = sl_scene_add_layer(scene, SL_LAYER_TRIANGULATION, SL_FORM_LINES);
    for (int i = 1; i < count; i++)
        if (compare_edges(&edges[i - 1], &edges[i]) == 0)
            sl_shape_add_line(diagonals, edges[i].low, edges[i].high);
    return true;
}
