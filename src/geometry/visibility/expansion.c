/* Visibility by triangular expansion (Bungiu, Hemmer, Hershberger, Huang and Kröller 2014). A
 * wedge of sight enters a triangle through one edge and leaves through one or both others. Only
 * wedges of positive width go on, which drops the needles. */
#include "geometry/visibility/beam.h"

#include <string.h>

/* Sight about to leave a triangle through `exit`, as an SlStretch has it for a wall. */
typedef struct {
    int exit;
    int right, left;
} Wedge;

/* Kept per thread, so that a view costs one allocation. */
typedef struct {
    const SlMesh *mesh;
    const SlRange *range;
    SlSite viewpoint;
    SL_VECTOR(Wedge) waiting;
    SL_VECTOR(SlBeam) beams;
    SL_VECTOR(SlStretch) stretches;
    SlIntVector vertices;
} Expansion;

static void free_expansion(gpointer data) {
    Expansion *self = data;
    g_free(self->waiting.items);
    g_free(self->beams.items);
    g_free(self->stretches.items);
    g_free(self->vertices.items);
    g_free(self);
}

static Expansion *begin_expansion(const SlMesh *mesh, const SlSite *viewpoint) {
    static GPrivate key = G_PRIVATE_INIT(free_expansion);
    Expansion *self = g_private_get(&key);
    if (self == NULL) {
        self = g_new0(Expansion, 1);
        g_private_set(&key, self);
    }
    self->mesh = mesh;
    self->viewpoint = *viewpoint;
    self->beams.count = self->stretches.count = self->vertices.count = 0;
    return self;
}

/* A ray runs along this edge, so the closed view touches the triangle behind it. */
static void graze(Expansion *self, int half_edge, int ray) {
    const int twin = self->mesh->twins[half_edge];
    if (twin != SL_NONE)
        SL_VECTOR_PUSH(self->beams, (SlBeam){twin / 3, ray, ray});
}

/* Takes the wedge through the triangle behind its exit. If the far vertex splits it, the right
 * part is returned and the left part waits. */
static inline Wedge cross_triangle(Expansion *self, Wedge wedge, int entry) {
    const SlMesh *mesh = self->mesh;
    const int right_exit = sl_mesh_next(entry);
    const int left_exit = sl_mesh_previous(entry);
    const int apex = mesh->origins[left_exit];
    const SlSite *site = &mesh->sites[apex];
    const int past_right = sl_orientation(&self->viewpoint, &mesh->sites[wedge.right], site);
    const int past_left = sl_orientation(&self->viewpoint, &mesh->sites[wedge.left], site);

    const bool is_right_whole = wedge.right == mesh->origins[right_exit] && past_right >= 0;
    const bool is_left_whole = wedge.left == mesh->origins[entry] && past_left <= 0;
    SL_VECTOR_PUSH(self->beams, (SlBeam){entry / 3, is_right_whole ? SL_NONE : wedge.right,
                                         is_left_whole ? SL_NONE : wedge.left});
    if (past_right < 0)
        return (Wedge){left_exit, wedge.right, wedge.left};
    if (past_left > 0)
        return (Wedge){right_exit, wedge.right, wedge.left};

    SL_VECTOR_PUSH(self->vertices, apex);
    if (past_right == 0) {
        if (is_right_whole)
            graze(self, right_exit, apex);
        return (Wedge){left_exit, apex, wedge.left};
    }
    if (past_left < 0)
        SL_VECTOR_PUSH(self->waiting, (Wedge){left_exit, apex, wedge.left});
    else if (is_left_whole)
        graze(self, left_exit, apex);
    return (Wedge){right_exit, wedge.right, apex};
}

static bool is_out_of_range(const Expansion *self, int half_edge) {
    const SlSite *from = sl_mesh_origin(self->mesh, half_edge);
    const SlSite *to = sl_mesh_target(self->mesh, half_edge);
    const double square = sl_range_square_to_segment(
        self->range, &self->viewpoint, (SlXY){from->x, from->y}, (SlXY){to->x, to->y});
    return sl_range_is_surely_beyond(self->range, square, 8 * SL_SITE_ERROR);
}

static void drop_far_vertices(Expansion *self) {
    SlIntVector *vertices = &self->vertices;
    int kept = 0;
    for (int i = 0; i < vertices->count; i++)
        if (sl_range_joins(self->range, &self->viewpoint, &self->mesh->sites[vertices->items[i]]))
            vertices->items[kept++] = vertices->items[i];
    vertices->count = kept;
}

/* Looks through a whole edge of a triangle that holds the viewpoint. */
static void look_through(Expansion *self, int exit) {
    const SlMesh *mesh = self->mesh;
    Wedge wedge = {exit, mesh->origins[exit], mesh->origins[sl_mesh_next(exit)]};
    SL_VECTOR_PUSH(self->vertices, wedge.right);
    SL_VECTOR_PUSH(self->vertices, wedge.left);
    for (;;) {
        const int entry = mesh->twins[wedge.exit];
        if (entry != SL_NONE && (self->range == NULL || !is_out_of_range(self, entry))) {
            wedge = cross_triangle(self, wedge, entry);
            continue;
        }
        SL_VECTOR_PUSH(self->stretches, (SlStretch){wedge.exit, wedge.right, wedge.left});
        if (self->waiting.count == 0)
            return;
        wedge = SL_VECTOR_POP(self->waiting);
    }
}

/* Sees all of the triangle of `first`, and looks through that edge and the next ones. */
static void look_around(Expansion *self, int first, int edge_count) {
    SL_VECTOR_PUSH(self->beams, (SlBeam){first / 3, SL_NONE, SL_NONE});
    for (int i = 0, exit = first; i < edge_count; i++, exit = sl_mesh_next(exit))
        look_through(self, exit);
}

static void pass_viewpoint(Expansion *self) {
    SL_VECTOR_PUSH(self->stretches, (SlStretch){SL_NONE, SL_NONE, SL_NONE});
}

/* Where rings touch, several fans of triangles meet, each from one wall to another. */
static void look_from_vertex(Expansion *self, int vertex) {
    const SlMesh *mesh = self->mesh;
    SL_VECTOR_PUSH(self->vertices, vertex);
    for (int s = mesh->spoke_starts[vertex]; s < mesh->spoke_starts[vertex + 1]; s++) {
        if (mesh->twins[mesh->spokes[s]] != SL_NONE)
            continue;
        pass_viewpoint(self);
        for (int h = mesh->spokes[s]; h != SL_NONE; h = mesh->twins[sl_mesh_previous(h)])
            look_around(self, sl_mesh_next(h), 1);
    }
}

static void look_from_edge(Expansion *self, int half_edge) {
    const int twin = self->mesh->twins[half_edge];
    if (twin == SL_NONE)
        pass_viewpoint(self);
    else
        look_around(self, sl_mesh_next(twin), 2);
    look_around(self, sl_mesh_next(half_edge), 2);
}

SlView *sl_view_new_at(const SlGallery *gallery, const SlSite *site, SlPlace place) {
    return sl_view_new_within(gallery, NULL, site, place);
}

SlView *sl_view_new_within(const SlGallery *gallery, const SlRange *range, const SlSite *site,
                           SlPlace place) {
    const SlMesh *mesh = sl_gallery_get_mesh(gallery);
    if (place.kind == SL_PLACE_VERTEX)
        site = sl_mesh_origin(mesh, place.half_edge);
    Expansion *self = begin_expansion(mesh, site);
    self->range = range;
    if (place.kind == SL_PLACE_VERTEX)
        look_from_vertex(self, mesh->origins[place.half_edge]);
    else if (place.kind == SL_PLACE_EDGE)
        look_from_edge(self, place.half_edge);
    else
        look_around(self, place.half_edge, 3);
    if (range != NULL)
        drop_far_vertices(self);

    const size_t beam_size = self->beams.count * sizeof(SlBeam);
    const size_t stretch_size = self->stretches.count * sizeof(SlStretch);
    const size_t vertex_size = self->vertices.count * sizeof(int);
    SlView *view = g_atomic_rc_box_alloc(sizeof *view + beam_size + stretch_size + vertex_size);
    char *storage = (char *)(view + 1);
    *view = (SlView){
        .gallery = sl_gallery_ref(gallery),
        .mesh = mesh,
        .range = range != NULL ? sl_range_ref(range) : NULL,
        .site = {site->x, site->y, sl_point_ref(site->point)},
        .place = place,
        .beams = memcpy(storage, self->beams.items, beam_size),
        .stretches = memcpy(storage + beam_size, self->stretches.items, stretch_size),
        .vertices = memcpy(storage + beam_size + stretch_size, self->vertices.items, vertex_size),
        .beam_count = self->beams.count,
        .stretch_count = self->stretches.count,
        .vertex_count = self->vertices.count,
    };
    return view;
}
