#include "checker/triangulation.h"

#include "checker/mountains.h"

enum {
    GROUP_SIZE = 32
};

static const SlCoarseBox EMPTY_BOX = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};

static SlCoarseBox box_of_point(const SlPoint *point) {
    const double x = mpq_get_d(point->x);
    const double y = mpq_get_d(point->y);
    return (SlCoarseBox){{x, y}, {x, y}};
}

static void widen(SlCoarseBox *box, SlCoarseBox other) {
    for (int axis = 0; axis < 2; axis++) {
        box->low[axis] = MIN(box->low[axis], other.low[axis]);
        box->high[axis] = MAX(box->high[axis], other.high[axis]);
    }
}

static bool boxes_meet(const SlCoarseBox *a, const SlCoarseBox *b) {
    return a->low[0] <= b->high[0] && b->low[0] <= a->high[0] && a->low[1] <= b->high[1] &&
           b->low[1] <= a->high[1];
}

static void make_triangles(SlTriangulation *self) {
    g_autofree SlCoarseBox *vertex_boxes = g_new(SlCoarseBox, self->points->count);
    for (int v = 0; v < self->points->count; v++)
        vertex_boxes[v] = box_of_point(self->points->items[v]);
    self->triangles = g_new(SlConvex *, self->count);
    self->boxes = g_new(SlCoarseBox, self->count);
    self->group_boxes = g_new(SlCoarseBox, self->count / GROUP_SIZE + 1);
    for (int t = 0; t < self->count; t++) {
        SlConvexCorner corners[3];
        self->boxes[t] = EMPTY_BOX;
        for (int h = 3 * t; h < 3 * t + 3; h++) {
            const SlTriple *from = self->vertices[self->origins[h]];
            const SlTriple *to = self->vertices[self->origins[sl_half_edge_after(h)]];
            corners[h % 3] = (SlConvexCorner){from, sl_triple_join(&self->pool, from, to)};
            widen(&self->boxes[t], vertex_boxes[self->origins[h]]);
        }
        self->triangles[t] = sl_convex_new(corners, 3);
        if (t % GROUP_SIZE == 0)
            self->group_boxes[t / GROUP_SIZE] = EMPTY_BOX;
        widen(&self->group_boxes[t / GROUP_SIZE], self->boxes[t]);
    }
}

static gint64 *new_wall_key(int from, int to) {
    gint64 *key = g_new(gint64, 1);
    *key = (gint64)from * G_MAXINT + to;
    return key;
}

/* Twins cancel, so the triangles' boundaries add up to the rings. As all run counter-clockwise, as
 * many lie over a point as the rings wind around it: one on the floor, and none elsewhere. */
static bool tiles_floor(const SlTriangulation *self, const SlGallery *gallery) {
    g_autoptr(GHashTable) walls = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    for (int r = 0; r < sl_gallery_get_ring_count(gallery); r++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, r);
        for (int i = 0; i < ring->count; i++)
            g_hash_table_add(
                walls, new_wall_key(ring->vertices[i], ring->vertices[(i + 1) % ring->count]));
    }
    for (int h = 0; h < 3 * self->count; h++) {
        const int twin = self->twins[h];
        const int target = self->origins[sl_half_edge_after(h)];
        g_autofree gint64 *key = twin == SL_NONE ? new_wall_key(self->origins[h], target) : NULL;
        const bool is_matched = twin == SL_NONE
                                    ? g_hash_table_remove(walls, key)
                                    : self->twins[twin] == h && self->origins[twin] == target;
        if (!is_matched)
            return false;
    }
    for (int t = 0; t < self->count; t++) {
        const SlConvexCorner *corners = self->triangles[t]->corners;
        if (sl_triple_side(corners[0].edge, corners[2].point) <= 0)
            return false;
    }
    return g_hash_table_size(walls) == 0;
}

SlTriangulation *sl_triangulation_new(const SlGallery *gallery) {
    g_autoptr(SlTriangulation) self = g_new0(SlTriangulation, 1);
    self->points = sl_gallery_get_vertices(gallery);
    self->vertices = g_new(const SlTriple *, self->points->count);
    for (int v = 0; v < self->points->count; v++)
        self->vertices[v] = sl_triple_from_point(&self->pool, self->points->items[v]);
    self->count = sl_propose_triangles(gallery, self->vertices, &self->origins, &self->twins);
    make_triangles(self);
    return tiles_floor(self, gallery) ? g_steal_pointer(&self) : NULL;
}

void sl_triangulation_free(SlTriangulation *self) {
    for (int t = 0; t < self->count; t++)
        g_free(self->triangles[t]);
    g_free(self->triangles);
    g_free(self->vertices);
    g_free(self->origins);
    g_free(self->twins);
    g_free(self->boxes);
    g_free(self->group_boxes);
    sl_triple_pool_clear(&self->pool);
    g_free(self);
}

SlConvex *sl_triangulation_dup_edge(const SlTriangulation *self, int half_edge) {
    const SlConvexCorner *corners = self->triangles[half_edge / 3]->corners;
    const SlConvexCorner from = corners[half_edge % 3];
    const SlConvexCorner ends[] = {from, {corners[(half_edge + 1) % 3].point, from.edge}};
    return sl_convex_new(ends, 2);
}

static SlIntVector list_near(const SlTriangulation *self, SlCoarseBox box) {
    SlIntVector near = {0};
    for (int first = 0; first < self->count; first += GROUP_SIZE)
        if (boxes_meet(&self->group_boxes[first / GROUP_SIZE], &box))
            for (int t = first; t < MIN(first + GROUP_SIZE, self->count); t++)
                if (boxes_meet(&self->boxes[t], &box))
                    SL_VECTOR_PUSH(near, t);
    return near;
}

static SlWhere locate_in(const SlTriangulation *self, int triangle, const SlTriple *point) {
    SlWhere where = SL_WHERE_INSIDE;
    int edges_met = 0;
    for (int i = 0; i < 3; i++) {
        const int side = sl_triple_side(self->triangles[triangle]->corners[i].edge, point);
        if (side < 0)
            return SL_WHERE_OUTSIDE;
        edges_met += side == 0;
        if (side == 0 && self->twins[3 * triangle + i] == SL_NONE)
            where = SL_WHERE_WALL;
    }
    return edges_met == 2 ? SL_WHERE_VERTEX : where;
}

SlWhere sl_triangulation_locate(const SlTriangulation *self, const SlPoint *point,
                                SlIntVector *holders) {
    g_auto(SlTriplePool) pool = {0};
    const SlTriple *triple = sl_triple_from_point(&pool, point);
    g_auto(SlIntVector) near = list_near(self, box_of_point(point));
    SlWhere where = SL_WHERE_OUTSIDE;
    for (int i = 0; i < near.count; i++) {
        const SlWhere here = locate_in(self, near.items[i], triple);
        if (here == SL_WHERE_OUTSIDE)
            continue;
        where = here; /* triangles meet edge to edge, so all that hold the point agree */
        if (holders != NULL)
            SL_VECTOR_PUSH(*holders, near.items[i]);
    }
    return where;
}

void sl_triangulation_list_walls(const SlTriangulation *self, SlCoarseBox box, SlIntVector *walls) {
    g_auto(SlIntVector) near = list_near(self, box);
    for (int i = 0; i < near.count; i++)
        for (int h = 3 * near.items[i]; h < 3 * near.items[i] + 3; h++)
            if (self->twins[h] == SL_NONE)
                SL_VECTOR_PUSH(*walls, h);
}
