#include "geometry/gallery/mesh.h"

#include "geometry/gallery/gallery-private.h"
#include "geometry/gallery/triangulate.h"

enum {
    BLOCK_SIZE = 16,
    FLIPS_PER_TRIANGLE = 200
};

static void list_spokes(SlMesh *mesh) {
    int *starts = mesh->spoke_starts;
    const int count = 3 * mesh->triangle_count;
    for (int v = 0; v < mesh->vertex_count + 2; v++)
        starts[v] = 0;
    for (int h = 0; h < count; h++)
        starts[mesh->origins[h] + 2]++;
    for (int v = 0; v < mesh->vertex_count; v++)
        starts[v + 2] += starts[v + 1];
    for (int h = 0; h < count; h++)
        mesh->spokes[starts[mesh->origins[h] + 1]++] = h;
}

/* Looks around the end with fewer spokes, which is linear in all for a planar graph. */
static int find_twin(const SlMesh *mesh, int half_edge) {
    const int *starts = mesh->spoke_starts;
    const int from = mesh->origins[half_edge];
    const int to = mesh->origins[sl_mesh_next(half_edge)];
    const int around = starts[to + 1] - starts[to] < starts[from + 1] - starts[from] ? to : from;
    for (int s = starts[around]; s < starts[around + 1]; s++) {
        const int h = around == to ? mesh->spokes[s] : sl_mesh_previous(mesh->spokes[s]);
        if (mesh->origins[h] == to && mesh->origins[sl_mesh_next(h)] == from)
            return h;
    }
    return SL_NONE;
}

/* Whether d is clearly inside the circle through a, b and c. Being Delaunay only makes the mesh
 * quicker to walk, so a close call is left as it is. */
static bool is_clearly_in_circle(const SlSite *a, const SlSite *b, const SlSite *c,
                                 const SlSite *d) {
    const SlXY p = {a->x - d->x, a->y - d->y};
    const SlXY q = {b->x - d->x, b->y - d->y};
    const SlXY r = {c->x - d->x, c->y - d->y};
    const double pp = p.x * p.x + p.y * p.y;
    const double qq = q.x * q.x + q.y * q.y;
    const double rr = r.x * r.x + r.y * r.y;
    const double value =
        pp * (q.x * r.y - q.y * r.x) + qq * (r.x * p.y - r.y * p.x) + rr * (p.x * q.y - p.y * q.x);
    return value > 1e-12 * (pp * qq + qq * rr + rr * pp);
}

static void pair(SlMesh *mesh, int half_edge, int twin) {
    mesh->twins[half_edge] = twin;
    if (twin != SL_NONE)
        mesh->twins[twin] = half_edge;
}

/* Replaces the diagonal a-b of the triangles a, b, c and b, a, d with c-d, if that is better. */
static bool flip(SlMesh *mesh, int ab) {
    const int ba = mesh->twins[ab];
    if (ba == SL_NONE)
        return false;
    const int ca = sl_mesh_previous(ab);
    const int db = sl_mesh_previous(ba);
    const SlSite *a = sl_mesh_origin(mesh, ab);
    const SlSite *b = sl_mesh_origin(mesh, ba);
    const SlSite *c = sl_mesh_origin(mesh, ca);
    const SlSite *d = sl_mesh_origin(mesh, db);
    if (!is_clearly_in_circle(a, b, c, d) || sl_orientation(d, b, c) <= 0 ||
        sl_orientation(c, a, d) <= 0)
        return false;

    const int beyond_ca = mesh->twins[ca];
    const int beyond_db = mesh->twins[db];
    mesh->origins[ab] = mesh->origins[db];
    mesh->origins[ba] = mesh->origins[ca];
    pair(mesh, ab, beyond_db);
    pair(mesh, ba, beyond_ca);
    pair(mesh, ca, db);
    return true;
}

/* Lawson's flips, with a budget against their quadratic worst case. */
static void make_delaunay(SlMesh *mesh) {
    gint64 budget = (gint64)FLIPS_PER_TRIANGLE * mesh->triangle_count;
    g_auto(SlIntVector) doubtful = {0};
    for (int first = 0; first < 3 * mesh->triangle_count; first++) {
        if (mesh->twins[first] > first)
            SL_VECTOR_PUSH(doubtful, first);
    }
    while (doubtful.count > 0 && budget > 0) {
        const int h = SL_VECTOR_POP(doubtful);
        const int twin = mesh->twins[h];
        if (!flip(mesh, h))
            continue;
        budget--;
        const int outer[] = {h, sl_mesh_next(h), twin, sl_mesh_next(twin)};
        for (int i = 0; i < 4; i++)
            SL_VECTOR_PUSH(doubtful, outer[i]);
    }
}

static void box_blocks(SlMesh *mesh) {
    const int block_count = (mesh->triangle_count + BLOCK_SIZE - 1) / BLOCK_SIZE;
    mesh->block_boxes = g_new(SlBox, block_count);
    for (int h = 0; h < 3 * mesh->triangle_count; h++) {
        SlBox *box = &mesh->block_boxes[h / (3 * BLOCK_SIZE)];
        if (h % (3 * BLOCK_SIZE) == 0)
            *box = SL_BOX_EMPTY;
        const SlSite *site = sl_mesh_origin(mesh, h);
        sl_box_include(box, (SlXY){site->x, site->y});
    }
}

static void mark_reflex(SlMesh *mesh, const SlGallery *gallery) {
    mesh->is_reflex = g_new0(bool, mesh->vertex_count);
    g_autofree bool *is_met = g_new0(bool, mesh->vertex_count);
    for (int r = 0; r < gallery->rings.count; r++) {
        const SlRing *ring = &gallery->rings.items[r];
        for (int i = 0; i < ring->count; i++) {
            const int vertex = ring->vertices[i];
            mesh->is_reflex[vertex] = is_met[vertex] || sl_mesh_bend(mesh, ring, i) < 0;
            is_met[vertex] = true;
        }
    }
}

SlSegmentVector sl_mesh_list_walls(const SlMesh *mesh) {
    SlSegmentVector walls = {0};
    for (int h = 0; h < 3 * mesh->triangle_count; h++)
        if (mesh->twins[h] == SL_NONE)
            SL_VECTOR_PUSH(walls,
                           sl_segment_between(sl_mesh_origin(mesh, h), sl_mesh_target(mesh, h), h));
    return walls;
}

int sl_mesh_bend(const SlMesh *mesh, const SlRing *ring, int corner) {
    const int *vertices = ring->vertices;
    return sl_orientation(&mesh->sites[vertices[(corner + ring->count - 1) % ring->count]],
                          &mesh->sites[vertices[corner % ring->count]],
                          &mesh->sites[vertices[(corner + 1) % ring->count]]);
}

SlMesh *sl_mesh_new(const SlGallery *gallery) {
    const SlIntVector triangles = sl_triangulate(gallery);
    SlMesh *mesh = g_new(SlMesh, 1);
    *mesh = (SlMesh){
        .frame = gallery->frame,
        .sites = gallery->sites,
        .vertex_count = gallery->vertices->count,
        .triangle_count = triangles.count / 3,
        .origins = triangles.items,
        .twins = g_new0(int, triangles.count),
        .spoke_starts = g_new0(int, gallery->vertices->count + 2),
        .spokes = g_new(int, triangles.count),
    };
    list_spokes(mesh);
    for (int h = 0; h < 3 * mesh->triangle_count; h++)
        mesh->twins[h] = find_twin(mesh, h);
    make_delaunay(mesh);
    list_spokes(mesh);
    box_blocks(mesh);
    mark_reflex(mesh, gallery);
    return mesh;
}

void sl_mesh_free(SlMesh *mesh) {
    if (mesh == NULL)
        return;
    g_free(mesh->origins);
    g_free(mesh->twins);
    g_free(mesh->spoke_starts);
    g_free(mesh->spokes);
    g_free(mesh->is_reflex);
    g_free(mesh->block_boxes);
    g_free(mesh);
}

static SlPlace locate_in_triangle(const SlMesh *mesh, const SlSite *site, int triangle) {
    SlPlace place = {SL_PLACE_TRIANGLE, 3 * triangle};
    for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
        const int side = sl_orientation(sl_mesh_origin(mesh, h), sl_mesh_target(mesh, h), site);
        if (side < 0)
            return (SlPlace){SL_PLACE_OUTSIDE, SL_NONE};
        if (side == 0 && place.kind == SL_PLACE_TRIANGLE)
            place = (SlPlace){SL_PLACE_EDGE, h};
        else if (side == 0)
            place = (SlPlace){SL_PLACE_VERTEX,
                              sl_mesh_next(place.half_edge) == h ? h : place.half_edge};
    }
    return place;
}

/* False only if the exact point is certainly outside the exact box. */
static bool may_hold(const SlBox *box, const SlSite *site) {
    const double margin = 3 * SL_SITE_ERROR;
    return site->x >= box->min.x - margin && site->x <= box->max.x + margin &&
           site->y >= box->min.y - margin && site->y <= box->max.y + margin;
}

SlPlace sl_mesh_locate(const SlMesh *mesh, const SlSite *site, int hint) {
    SlPlace place = {SL_PLACE_OUTSIDE, SL_NONE};
    if (hint != SL_NONE)
        place = locate_in_triangle(mesh, site, hint);
    for (int first = 0; first < mesh->triangle_count && place.kind == SL_PLACE_OUTSIDE;
         first += BLOCK_SIZE) {
        if (!may_hold(&mesh->block_boxes[first / BLOCK_SIZE], site))
            continue;
        const int end = MIN(first + BLOCK_SIZE, mesh->triangle_count);
        for (int triangle = first; triangle < end && place.kind == SL_PLACE_OUTSIDE; triangle++)
            place = locate_in_triangle(mesh, site, triangle);
    }
    return place;
}
