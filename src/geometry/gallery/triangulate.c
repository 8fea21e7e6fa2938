#include "geometry/gallery/triangulate.h"

#include "geometry/gallery/gallery-private.h"
#include "geometry/kernel/overlay.h"

typedef enum {
    DOWN,
    UP,
} Direction;

typedef struct {
    int vertex;
    int neighbours[2]; /* by Direction */
} Link;

/* Between two walls that the sweep line meets, the front of what is already triangulated. It
 * bulges to the right at every link, or runs straight. */
typedef struct {
    int ends[2]; /* by Direction */
    int rightmost;
} Front;

typedef struct {
    const SlSite *sites;
    const SlOverlay *walls;
    Front *fronts; /* per edge that has floor above it */
    SL_VECTOR(Link) links;
    SlIntVector arriving, leaving; /* the current vertex's edges, clockwise */
    SlIntVector triangles;
} Triangulator;

static int add_link(Triangulator *self, int vertex) {
    SL_VECTOR_PUSH(self->links, (Link){vertex, {SL_NONE, SL_NONE}});
    return self->links.count - 1;
}

static void join_links(Triangulator *self, int link, Direction direction, int neighbour) {
    self->links.items[link].neighbours[direction] = neighbour;
    if (neighbour != SL_NONE)
        self->links.items[neighbour].neighbours[!direction] = link;
}

/* Adds a vertex at one end of a front, and cuts off the triangles that it sees from there. */
static void advance(Triangulator *self, Front *front, Direction end, int vertex) {
    int link = front->ends[end];
    while (link != front->ends[!end]) {
        const int inner = self->links.items[link].neighbours[!end];
        const int lower = self->links.items[end == UP ? inner : link].vertex;
        const int upper = self->links.items[end == UP ? link : inner].vertex;
        if (sl_orientation(&self->sites[lower], &self->sites[vertex], &self->sites[upper]) <= 0)
            break;
        SL_VECTOR_PUSH(self->triangles, lower);
        SL_VECTOR_PUSH(self->triangles, vertex);
        SL_VECTOR_PUSH(self->triangles, upper);
        link = inner;
    }
    front->ends[end] = front->rightmost = add_link(self, vertex);
    join_links(self, link, end, front->rightmost);
}

/* Keeps the part up to the rightmost link, and returns the part from there on. */
static Front split(Triangulator *self, Front *front) {
    const Link middle = self->links.items[front->rightmost];
    const int copy = add_link(self, middle.vertex);
    const bool is_top = front->ends[UP] == front->rightmost;
    const Front upper = {{copy, is_top ? copy : front->ends[UP]}, copy};
    join_links(self, copy, UP, is_top ? SL_NONE : middle.neighbours[UP]);
    front->ends[UP] = front->rightmost;
    return upper;
}

static Front *front_above(const Triangulator *self, int edge) {
    if (edge == SL_NONE)
        return NULL;
    const int wall = sl_overlay_members(self->walls, 2 * edge).items[0];
    return self->walls->is_leftward[wall] ? NULL : &self->fronts[edge];
}

/* Lists the vertex's edges, and returns its number in the gallery. */
static int gather_edges(Triangulator *self, const SlOverlayVertex *at) {
    int vertex = SL_NONE;
    self->arriving.count = self->leaving.count = 0;
    int h = at->leaving;
    do {
        const int wall = sl_overlay_members(self->walls, h).items[0];
        if (sl_overlay_runs_with(self->walls, h, wall))
            vertex = self->walls->segments.items[wall].owner;
        SlIntVector *edges = h & 1 ? &self->arriving : &self->leaving;
        SL_VECTOR_PUSH(*edges, h / 2);
        h = sl_overlay_rotate(self->walls, h);
    } while (h != at->leaving);
    return vertex;
}

static void pass_vertex(Triangulator *self, const SlOverlayVertex *at) {
    const int vertex = gather_edges(self, at);
    Front *lower = front_above(self, at->edge_below);
    Front *upper = NULL;
    Front split_off;
    /* Between arriving walls this closes the front for good. */
    for (int i = 0; i < self->arriving.count; i++) {
        upper = front_above(self, self->arriving.items[i]);
        if (upper != NULL)
            advance(self, upper, DOWN, vertex);
    }
    if (self->arriving.count == 0 && lower != NULL) {
        split_off = split(self, lower);
        upper = &split_off;
        advance(self, upper, DOWN, vertex);
    }
    if (lower != NULL)
        advance(self, lower, UP, vertex);

    if (self->leaving.count == 0 && lower != NULL && upper != NULL) {
        join_links(self, lower->ends[UP], UP, self->links.items[upper->ends[DOWN]].neighbours[UP]);
        lower->ends[UP] = upper->ends[UP];
    }
    for (int i = 0; i < self->leaving.count; i++) {
        Front *front = front_above(self, self->leaving.items[i]);
        if (front != NULL && i == 0 && upper != NULL) {
            *front = *upper;
        } else if (front != NULL) {
            const int link = add_link(self, vertex);
            *front = (Front){{link, link}, link};
        }
    }
}

/* Each wall is owned by its first vertex. */
static SlOverlay *overlay_walls(const SlGallery *gallery) {
    SlSegmentVector walls = {0};
    for (int r = 0; r < gallery->rings.count; r++) {
        const SlRing *ring = &gallery->rings.items[r];
        for (int i = 0; i < ring->count; i++) {
            const int from = ring->vertices[i];
            const int to = ring->vertices[(i + 1) % ring->count];
            SL_VECTOR_PUSH(walls,
                           sl_segment_between(&gallery->sites[from], &gallery->sites[to], from));
        }
    }
    return sl_overlay_new(&walls, (SlOverlayLimits){G_MAXINT, NULL}, NULL, NULL);
}

SlIntVector sl_triangulate(const SlGallery *gallery) {
    g_autoptr(SlOverlay) walls = overlay_walls(gallery);
    g_autofree Front *fronts = g_new0(Front, walls->segments.count);
    Triangulator self = {.sites = gallery->sites, .walls = walls, .fronts = fronts};
    SL_VECTOR_RESERVE(self.links, walls->segments.count);
    for (int v = 0; v < walls->vertices.count; v++)
        pass_vertex(&self, &walls->vertices.items[v]);
    g_free(self.links.items);
    g_free(self.arriving.items);
    g_free(self.leaving.items);
    return self.triangles;
}
