#include "checker/ground.h"

SlGround *sl_ground_new(const SlProblem *problem, GCancellable *cancellable) {
    g_autoptr(SlGround) ground = g_new0(SlGround, 1);
    ground->problem = problem;
    ground->cancellable = cancellable;
    ground->disc = sl_disc_new(problem->terms);
    const SlGallery *regions[] = {problem->gallery, problem->no_guards, problem->ignored};
    SlTriangulation **results[] = {&ground->floor, &ground->no_guards, &ground->ignored};
    for (size_t i = 0; i < G_N_ELEMENTS(regions); i++) {
        if (regions[i] == NULL)
            continue;
        *results[i] = sl_triangulation_new(regions[i]);
        if (*results[i] == NULL)
            return NULL;
    }
    return g_steal_pointer(&ground);
}

void sl_ground_free(SlGround *ground) {
    g_clear_pointer(&ground->floor, sl_triangulation_free);
    g_clear_pointer(&ground->no_guards, sl_triangulation_free);
    g_clear_pointer(&ground->ignored, sl_triangulation_free);
    g_clear_pointer(&ground->disc, sl_disc_free);
    sl_triple_pool_clear(&ground->pool);
    g_free(ground);
}

bool sl_ground_bars(const SlGround *ground, const SlPoint *point) {
    return ground->no_guards != NULL &&
           sl_triangulation_locate(ground->no_guards, point, NULL) == SL_WHERE_INSIDE;
}

typedef struct {
    SlTriplePool *pool;
    const SlTriangulation *zones;
    bool keeps_zone_edges; /* as places do, unlike targets */
    GPtrArray *kept;
} Cutting;

/* False only if the zone's edge misses the part, runs along it, or merely touches its boundary. */
static bool may_cut(const SlTriangulation *zones, int half_edge, const SlConvex *part) {
    const SlConvexCorner *corners = zones->triangles[half_edge / 3]->corners;
    if (!sl_convex_is_split_by(part, corners[half_edge % 3].edge))
        return false;
    for (int i = 0; i < part->count; i++) {
        const int from = sl_triple_side(part->corners[i].edge, corners[half_edge % 3].point);
        const int to = sl_triple_side(part->corners[i].edge, corners[(half_edge + 1) % 3].point);
        if (part->count == 2 ? from * to > 0 : from <= 0 && to <= 0)
            return false;
    }
    return true;
}

/* `edges` has all of the zones' edges that may cut the part. */
static void cut(const Cutting *self, const SlConvex *part, const SlIntVector *edges) {
    g_auto(SlIntVector) cutting = {0};
    for (int i = 0; i < edges->count; i++)
        if (may_cut(self->zones, edges->items[i], part))
            SL_VECTOR_PUSH(cutting, edges->items[i]);
    if (cutting.count == 0) { /* one inner point speaks for all of them */
        g_autoptr(SlPoint) inner = sl_convex_dup_inner_point(part);
        const SlWhere where = sl_triangulation_locate(self->zones, inner, NULL);
        if (self->keeps_zone_edges ? where != SL_WHERE_INSIDE : where == SL_WHERE_OUTSIDE)
            g_ptr_array_add(self->kept, sl_convex_new(part->corners, part->count));
        return;
    }
    const int edge = cutting.items[cutting.count / 2];
    const SlTriple *line = self->zones->triangles[edge / 3]->corners[edge % 3].edge;
    g_autofree SlConvex *left = sl_convex_dup_left(self->pool, part, line);
    g_autofree SlConvex *right = sl_convex_dup_right(self->pool, part, line);
    cut(self, left, &cutting);
    cut(self, right, &cutting);
    /* A place on the line may have barred ones on both sides, as on a wall that a zone's edge
     * touches in one point. */
    if (self->keeps_zone_edges) {
        g_autofree SlConvex *between = sl_convex_dup_right(self->pool, left, line);
        cut(self, between, &cutting);
    }
}

static void cut_whole(const SlGround *ground, const Cutting *cutting, int triangle,
                      const SlConvex *whole) {
    if (cutting->zones == NULL) {
        g_ptr_array_add(cutting->kept, sl_convex_new(whole->corners, whole->count));
        return;
    }
    g_auto(SlIntVector) edges = {0};
    sl_triangulation_list_walls(cutting->zones, ground->floor->boxes[triangle], &edges);
    cut(cutting, whole, &edges);
}

GPtrArray *sl_ground_list_places(SlGround *ground, int triangle, const SlConvex *whole) {
    const Cutting cutting = {&ground->pool, ground->no_guards, true,
                             g_ptr_array_new_with_free_func(g_free)};
    cut_whole(ground, &cutting, triangle, whole);
    return cutting.kept;
}

GPtrArray *sl_ground_list_targets(SlGround *ground, int triangle) {
    const Cutting cutting = {&ground->pool, ground->ignored, false,
                             g_ptr_array_new_with_free_func(g_free)};
    if (ground->problem->target == SL_TARGET_FLOOR) {
        cut_whole(ground, &cutting, triangle, ground->floor->triangles[triangle]);
        return cutting.kept;
    }
    for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
        if (ground->floor->twins[h] != SL_NONE)
            continue;
        g_autofree SlConvex *wall = sl_triangulation_dup_edge(ground->floor, h);
        cut_whole(ground, &cutting, triangle, wall);
    }
    return cutting.kept;
}

bool sl_ground_is_target(SlGround *ground, const SlPoint *point) {
    g_auto(SlIntVector) holders = {0};
    sl_triangulation_locate(ground->floor, point, &holders);
    const int mark = ground->pool.used;
    const SlTriple *triple = sl_triple_from_point(&ground->pool, point);
    bool is_target = false;
    for (int i = 0; i < holders.count && !is_target; i++) {
        g_autoptr(GPtrArray) targets = sl_ground_list_targets(ground, holders.items[i]);
        for (guint k = 0; k < targets->len && !is_target; k++)
            is_target = sl_convex_holds(targets->pdata[k], triple);
    }
    ground->pool.used = mark;
    return is_target;
}
