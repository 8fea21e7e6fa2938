/* The layers that need only the gallery. */
#include "figure/scene/compose.h"

#include <stdlib.h>

static SlShape *add_gallery_drawing(SlScene *scene, SlInk ink) {
    return sl_scene_add_drawing(scene, SL_LAYER_GALLERY, ink, SL_FORM_AREA, NULL)->shape;
}

/* The floor goes on top of the walls' line and hides its inner half. So walls look solid, a thin
 * spike stays open, and no higher layer covers a wall. A fine line on top shows the partitions that
 * are too thin to have an outside. */
bool sl_compose_gallery(SlScene *scene, const SlDerivation *from, G_GNUC_UNUSED GError **error) {
    const SlGallery *gallery = from->content->gallery;
    SlShape *holes = add_gallery_drawing(scene, SL_INK_HOLE);
    for (int index = 0; index < sl_gallery_get_ring_count(gallery); index++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, index);
        if (!ring->is_hole)
            continue;
        for (int i = 0; i < ring->count; i++)
            sl_shape_add(holes, sl_gallery_get_position(gallery, ring->vertices[i]));
        sl_shape_close_ring(holes);
    }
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
