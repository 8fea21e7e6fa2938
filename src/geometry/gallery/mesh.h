/* A gallery's constrained Delaunay triangulation, and point location in it. */
#pragma once

#include "geometry/gallery/gallery.h"
#include "geometry/kernel/overlay.h"

/* Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, counter-clockwise. */
typedef struct {
    const SlFrame *frame;
    const SlSite *sites; /* per vertex of the gallery */
    int vertex_count;
    int triangle_count;
    int *origins;               /* per half-edge, its first vertex */
    int *twins;                 /* per half-edge, the opposite one, or SL_NONE along a wall */
    int *spoke_starts, *spokes; /* per vertex, the half-edges that leave it */
    bool
        *is_reflex; /* per vertex: whether the floor spans over half a turn there, or rings touch */
    SlBox *block_boxes; /* around runs of triangles, to speed up location */
} SlMesh;

/* The gallery's own mesh, made on first use. */
const SlMesh *sl_gallery_get_mesh(const SlGallery *gallery);

SlMesh *sl_mesh_new(const SlGallery *gallery);
void sl_mesh_free(SlMesh *mesh);

/* A segment for each wall, owned by its half-edge. The caller clears the vector. */
SlSegmentVector sl_mesh_list_walls(const SlMesh *mesh);
/* Of a ring's corner: 1 if it is convex, -1 if reflex and 0 if straight. */
int sl_mesh_bend(const SlMesh *mesh, const SlRing *ring, int corner);

static inline int sl_mesh_next(int half_edge) {
    return half_edge % 3 == 2 ? half_edge - 2 : half_edge + 1;
}

static inline int sl_mesh_previous(int half_edge) {
    return half_edge % 3 == 0 ? half_edge + 2 : half_edge - 1;
}

static inline const SlSite *sl_mesh_origin(const SlMesh *mesh, int half_edge) {
    return &mesh->sites[mesh->origins[half_edge]];
}

static inline const SlSite *sl_mesh_target(const SlMesh *mesh, int half_edge) {
    return sl_mesh_origin(mesh, sl_mesh_next(half_edge));
}

static inline SlLine sl_mesh_line(const SlMesh *mesh, int half_edge) {
    return sl_line_through(sl_mesh_origin(mesh, half_edge), sl_mesh_target(mesh, half_edge));
}

/* Appends a ring of two positions. */
static inline void sl_mesh_trace_edge(const SlMesh *mesh, int half_edge, SlShape *shape) {
    const SlSite *from = sl_mesh_origin(mesh, half_edge);
    const SlSite *to = sl_mesh_target(mesh, half_edge);
    sl_shape_add_line(shape, (SlXY){from->x, from->y}, (SlXY){to->x, to->y});
}

typedef enum {
    SL_PLACE_OUTSIDE,
    SL_PLACE_TRIANGLE, /* strictly inside the half-edge's triangle */
    SL_PLACE_EDGE,     /* strictly between the half-edge's ends */
    SL_PLACE_VERTEX,   /* at the half-edge's origin */
} SlPlaceKind;

typedef struct {
    SlPlaceKind kind;
    int half_edge;
} SlPlace;

/* Tries the triangle `hint` first, unless that is SL_NONE. */
SlPlace sl_mesh_locate(const SlMesh *mesh, const SlSite *site, int hint);

static inline SlPlace sl_mesh_vertex_place(const SlMesh *mesh, int vertex) {
    return (SlPlace){SL_PLACE_VERTEX, mesh->spokes[mesh->spoke_starts[vertex]]};
}
