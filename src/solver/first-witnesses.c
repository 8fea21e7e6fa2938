#include "solver/first-witnesses.h"

void sl_placed_points_take(SlPlacedPoints *points, const SlMesh *mesh, SlPoint *point,
                           int triangle) {
    const SlSite site = sl_site_make(mesh->frame, point);
    SL_VECTOR_PUSH(*points, (SlPlacedPoint){site, sl_mesh_locate(mesh, &site, triangle)});
}

void sl_placed_points_keep_needed(SlPlacedPoints *points, int first, const SlScope *scope) {
    int kept = first;
    for (int i = first; i < points->count; i++) {
        const SlPlacedPoint point = points->items[i];
        if (sl_scope_needs(scope, &point.site, point.place))
            points->items[kept++] = point;
        else
            sl_point_unref((SlPoint *)point.site.point);
    }
    points->count = kept;
}

void sl_placed_points_clear(SlPlacedPoints *points) {
    for (int i = 0; i < points->count; i++)
        sl_point_unref((SlPoint *)points->items[i].site.point);
    SL_VECTOR_CLEAR(*points);
}

/* The bends are those of the corner and its neighbours: positive if convex, negative if reflex.
 *
 * The Chwa points (after Chwa and others, as Tozoni, de Rezende and de Souza choose them) stand on
 * the walls that are hardest to see: those that end in a reflex corner, which hides them from part
 * of the floor. A wall between two reflex corners gets its middle, and one between a reflex and a
 * convex corner gets the convex one. A straight corner counts as reflex for its convex neighbour.
 * No bound depends on this choice, only the number of rounds. */
static bool wants_vertex(SlWitnessChoice choice, int before, int here, int after) {
    if (choice == SL_WITNESSES_ALL_VERTICES)
        return true;
    if (choice == SL_WITNESSES_CONVEX_VERTICES)
        return here > 0;
    return here > 0 ? before <= 0 || after <= 0 : here < 0 && choice == SL_WITNESSES_CHWA_EXTENDED;
}

static void add_vertex(const SlMesh *mesh, int vertex, SlPlacedPoints *witnesses) {
    sl_point_ref(mesh->sites[vertex].point);
    SL_VECTOR_PUSH(*witnesses,
                   (SlPlacedPoint){mesh->sites[vertex], sl_mesh_vertex_place(mesh, vertex)});
}

static void add_wall_middle(const SlMesh *mesh, int from, int to, SlPlacedPoints *witnesses) {
    int spoke = mesh->spoke_starts[from];
    while (mesh->origins[sl_mesh_next(mesh->spokes[spoke])] != to)
        spoke++;
    SlPoint *middle = sl_point_new_midpoint(mesh->sites[from].point, mesh->sites[to].point);
    SL_VECTOR_PUSH(*witnesses, (SlPlacedPoint){sl_site_make(mesh->frame, middle),
                                               {SL_PLACE_EDGE, mesh->spokes[spoke]}});
}

void sl_choose_first_witnesses(const SlGallery *gallery, SlWitnessChoice choice,
                               SlPlacedPoints *witnesses) {
    const SlMesh *mesh = sl_gallery_get_mesh(gallery);
    const bool wants_walls = choice == SL_WITNESSES_CHWA || choice == SL_WITNESSES_CHWA_EXTENDED;
    g_autofree bool *is_chosen = g_new0(bool, mesh->vertex_count);
    for (int r = 0; r < sl_gallery_get_ring_count(gallery); r++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, r);
        const int count_before = witnesses->count;
        int before = sl_mesh_bend(mesh, ring, ring->count - 1);
        int here = sl_mesh_bend(mesh, ring, 0);
        for (int i = 0; i < ring->count; i++) {
            const int vertex = ring->vertices[i];
            const int after = sl_mesh_bend(mesh, ring, i + 1);
            /* A convex room has no Chwa point, and gets its last vertex. */
            const bool is_last_chance =
                !ring->is_hole && i == ring->count - 1 && witnesses->count == count_before;
            if ((wants_vertex(choice, before, here, after) || is_last_chance) &&
                !is_chosen[vertex]) {
                is_chosen[vertex] = true;
                add_vertex(mesh, vertex, witnesses);
            }
            if (wants_walls && here < 0 && after < 0)
                add_wall_middle(mesh, vertex, ring->vertices[(i + 1) % ring->count], witnesses);
            before = here;
            here = after;
        }
    }
}
