/* A sweep from left to right cuts the floor into monotone mountains, one on each wall, and cuts
 * triangles off them as it goes. Flips then shorten the diagonals. */
#include "checker/mountains.h"

#include "checker/triangulation.h"

#include <string.h>

typedef struct {
    int from, to; /* from left to right */
    const SlTriple *line;
    SlIntVector ridge; /* of its mountain: from `from` to the last vertex that the floor here met */
} Wall;

typedef struct {
    const SlPointList *points;
    const SlTriple *const *vertices;
    SlTriplePool pool;
    SL_VECTOR(Wall *) crossed; /* from the bottom up, so the floor is above those of even index */
    SlIntVector origins;
    int *twins;
} Sweep;

static bool turns_left(Sweep *self, int a, int b, int c) {
    const SlTriple *line = sl_triple_join(&self->pool, self->vertices[a], self->vertices[b]);
    const bool is_left = sl_triple_side(line, self->vertices[c]) > 0;
    self->pool.used--;
    return is_left;
}

/* By their left ends, and from the bottom up where those are the same. */
static int compare_walls(gconstpointer first, gconstpointer second, gpointer data) {
    const Sweep *self = data;
    const Wall *a = first;
    const Wall *b = second;
    if (a->from != b->from)
        return sl_point_compare(self->points->items[a->from], self->points->items[b->from]);
    return -sl_triple_side(a->line, self->vertices[b->to]);
}

static int compare_vertices(gconstpointer first, gconstpointer second, gpointer data) {
    const Sweep *self = data;
    return sl_point_compare(self->points->items[*(const int *)first],
                            self->points->items[*(const int *)second]);
}

static void extend_ridge(Sweep *self, int index, int vertex) {
    SlIntVector *ridge = &self->crossed.items[index]->ridge;
    for (; ridge->count >= 2; ridge->count--) {
        const int before = ridge->items[ridge->count - 2];
        const int last = SL_VECTOR_LAST(*ridge);
        const int corners[] = {before, index % 2 == 0 ? vertex : last,
                               index % 2 == 0 ? last : vertex};
        if (!turns_left(self, corners[0], corners[1], corners[2]))
            break;
        for (int i = 0; i < 3; i++)
            SL_VECTOR_PUSH(self->origins, corners[i]);
    }
    SL_VECTOR_PUSH(*ridge, vertex);
}

static void pass_vertex(Sweep *self, int vertex, Wall *starting, int count) {
    /* The walls from `low` to before `high` end at the vertex. */
    int low = 0;
    for (int end = self->crossed.count; low < end;) {
        const int middle = (low + end) / 2;
        if (sl_triple_side(self->crossed.items[middle]->line, self->vertices[vertex]) > 0)
            low = middle + 1;
        else
            end = middle;
    }
    int high = low;
    while (high < self->crossed.count && self->crossed.items[high]->to == vertex)
        high++;
    for (int i = low - low % 2; i < MIN(high + high % 2, self->crossed.count); i++)
        extend_ridge(self, i, vertex);

    const int above = self->crossed.count - high;
    SL_VECTOR_RESERVE(self->crossed, low + count + above);
    memmove(self->crossed.items + low + count, self->crossed.items + high, above * sizeof(Wall *));
    self->crossed.count = low + count + above;
    for (int i = 0; i < count; i++) {
        self->crossed.items[low + i] = &starting[i];
        SL_VECTOR_PUSH(starting[i].ridge, vertex);
    }
}

static void sweep(Sweep *self, const SlGallery *gallery) {
    SL_VECTOR(Wall) walls = {0};
    for (int r = 0; r < sl_gallery_get_ring_count(gallery); r++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, r);
        for (int i = 0; i < ring->count; i++) {
            const int ends[] = {ring->vertices[i], ring->vertices[(i + 1) % ring->count]};
            const int left = compare_vertices(&ends[0], &ends[1], self) > 0;
            Wall wall = {.from = ends[left], .to = ends[1 - left]};
            wall.line =
                sl_triple_join(&self->pool, self->vertices[wall.from], self->vertices[wall.to]);
            SL_VECTOR_PUSH(walls, wall);
        }
    }
    g_qsort_with_data(walls.items, walls.count, sizeof(Wall), compare_walls, self);
    g_autofree int *order = g_new(int, self->points->count);
    for (int v = 0; v < self->points->count; v++)
        order[v] = v;
    g_qsort_with_data(order, self->points->count, sizeof(int), compare_vertices, self);

    for (int v = 0, first = 0, end = 0; v < self->points->count; v++, first = end) {
        while (end < walls.count && walls.items[end].from == order[v])
            end++;
        pass_vertex(self, order[v], walls.items + first, end - first);
    }
    for (int i = 0; i < walls.count; i++)
        g_free(walls.items[i].ridge.items);
    g_free(walls.items);
}

/* By their ends, whichever way they run. */
static int compare_half_edges(gconstpointer first, gconstpointer second, gpointer data) {
    const int *origins = data;
    const int g = *(const int *)first;
    const int h = *(const int *)second;
    const int a[] = {origins[g], origins[sl_half_edge_after(g)]};
    const int b[] = {origins[h], origins[sl_half_edge_after(h)]};
    const int order = MIN(a[0], a[1]) - MIN(b[0], b[1]);
    return order != 0 ? order : MAX(a[0], a[1]) - MAX(b[0], b[1]);
}

static void pair(Sweep *self, int half_edge, int twin) {
    self->twins[half_edge] = twin;
    if (twin != SL_NONE)
        self->twins[twin] = half_edge;
}

static void find_twins(Sweep *self) {
    const int count = self->origins.count;
    g_autofree int *order = g_new(int, count);
    self->twins = g_new(int, count);
    for (int h = 0; h < count; h++) {
        order[h] = h;
        self->twins[h] = SL_NONE;
    }
    g_qsort_with_data(order, count, sizeof(int), compare_half_edges, self->origins.items);
    for (int i = 1; i < count; i++)
        if (compare_half_edges(&order[i - 1], &order[i], self->origins.items) == 0)
            pair(self, order[i - 1], order[i]);
}

static double rough_square(const Sweep *self, int a, int b) {
    const double dx = self->vertices[a]->x - self->vertices[b]->x;
    const double dy = self->vertices[a]->y - self->vertices[b]->y;
    return dx * dx + dy * dy;
}

/* Each flip makes a diagonal shorter, so they come to an end. */
static void flip_diagonals(Sweep *self) {
    int *origins = self->origins.items;
    g_auto(SlIntVector) waiting = {0};
    for (int h = 0; h < self->origins.count; h++)
        if (self->twins[h] > h)
            SL_VECTOR_PUSH(waiting, h);
    while (waiting.count > 0) {
        const int ab = SL_VECTOR_POP(waiting), ba = self->twins[ab];
        if (ba == SL_NONE)
            continue;
        const int bc = sl_half_edge_after(ab), ca = sl_half_edge_after(bc);
        const int ad = sl_half_edge_after(ba), db = sl_half_edge_after(ad);
        const int a = origins[ab], b = origins[ba], c = origins[ca], d = origins[db];
        if (!(rough_square(self, c, d) < rough_square(self, a, b)) || !turns_left(self, d, b, c) ||
            !turns_left(self, c, a, d))
            continue;
        /* The triangles a b c and b a d become d b c and c a d. */
        origins[ab] = d;
        origins[ba] = c;
        pair(self, ab, self->twins[db]);
        pair(self, ba, self->twins[ca]);
        pair(self, ca, db);
        const int around[] = {ab, bc, ba, ad};
        for (int i = 0; i < 4; i++)
            SL_VECTOR_PUSH(waiting, around[i]);
    }
}

int sl_propose_triangles(const SlGallery *gallery, const SlTriple *const *vertices, int **origins,
                         int **twins) {
    Sweep self = {.points = sl_gallery_get_vertices(gallery), .vertices = vertices};
    sweep(&self, gallery);
    find_twins(&self);
    flip_diagonals(&self);
    sl_triple_pool_clear(&self.pool);
    g_free(self.crossed.items);
    *origins = self.origins.items;
    *twins = self.twins;
    return self.origins.count / 3;
}
