#include "solver/start-points.h"

#include "geometry/gallery/mesh.h"

static const SlSite *corner_of(const SlMesh *mesh, const SlRing *ring, int corner) {
    return &mesh->sites[ring->vertices[corner % ring->count]];
}

SlPointList *sl_list_start_points(const SlGallery *gallery, unsigned kinds) {
    const SlMesh *mesh = sl_gallery_get_mesh(gallery);
    g_autoptr(GHashTable) known = sl_point_set_new();
    SlPointList *points = sl_point_list_new();
    for (int r = 0; r < sl_gallery_get_ring_count(gallery); r++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, r);
        for (int i = 0; i < ring->count; i++) {
            const SlSite *from = corner_of(mesh, ring, i);
            const SlSite *to = corner_of(mesh, ring, i + 1);
            const int turn = sl_mesh_bend(mesh, ring, i);
            const int next_turn = sl_mesh_bend(mesh, ring, i + 1);
            unsigned vertex = turn > 0 ? SL_START_POINT_CONVEX_VERTICES : 0;
            unsigned wall = turn < 0 || next_turn < 0 ? SL_START_POINT_WALLS_AT_REFLEX : 0;
            vertex |= turn < 0 ? SL_START_POINT_REFLEX_VERTICES : 0;
            wall |= turn < 0 && next_turn < 0 ? SL_START_POINT_WALLS_BETWEEN_REFLEX : 0;
            if ((kinds & vertex) != 0 && sl_point_set_add(known, from->point))
                sl_point_list_add(points, from->point);
            if ((kinds & wall) != 0)
                sl_point_list_take(points, sl_point_new_midpoint(from->point, to->point));
        }
    }
    return points;
}
