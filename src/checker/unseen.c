/* Views are closed, so they hold a cell if they hold all but finitely many lines across it. Only a
 * cell's inner points therefore matter here. */
#include "checker/unseen.h"

typedef struct {
    const SlEyesight *sight;
    SlUnseenFunc on_unseen;
    gpointer user_data;
} Walk;

/* Whether the wedge may hold an inner point. It keeps only the rays that split the cell. */
static bool narrow(const Walk *self, const SlConvex *cell, SlWedge *wedge) {
    for (int r = 0; r < 2; r++) {
        if (wedge->rays[r] == NULL)
            continue;
        const SlConvexSides sides = sl_convex_get_sides(cell, wedge->rays[r]);
        if (!sides.right) /* which includes a wall that lies on the ray */
            wedge->rays[r] = NULL;
        else if (!sides.left)
            return false;
    }
    const SlDisc *disc = self->sight->ground->disc;
    return disc == NULL || sl_disc_meets(disc, self->sight->eyes[wedge->eye], cell);
}

static const SlTriple *get_ray(const SlWedge *wedge) {
    return wedge->rays[0] != NULL ? wedge->rays[0] : wedge->rays[1];
}

/* NULL if there is none: a disc that holds the corners holds the cell. */
static const SlTriple *find_corner_beyond(const SlDisc *disc, const SlTriple *eye,
                                          const SlConvex *cell) {
    for (int i = 0; i < cell->count && disc != NULL; i++)
        if (!sl_disc_holds(disc, eye, cell->corners[i].point))
            return cell->corners[i].point;
    return NULL;
}

static bool walk(const Walk *self, const SlConvex *cell, const SlWedges *wedges);

static bool walk_both_sides(const Walk *self, const SlConvex *cell, const SlWedges *wedges,
                            const SlTriple *line) {
    SlTriplePool *pool = &self->sight->ground->pool;
    g_autofree SlConvex *left = sl_convex_dup_left(pool, cell, line);
    g_autofree SlConvex *right = sl_convex_dup_right(pool, cell, line);
    return walk(self, left, wedges) && walk(self, right, wedges);
}

/* For wedges without rays, whose eyes see the cell as far as their range goes. Of two such eyes
 * only the nearer one counts, so one is dropped, on each side of their bisector if need be. */
static bool walk_by_nearness(const Walk *self, const SlConvex *cell, SlWedges *wedges) {
    const SlEyesight *sight = self->sight;
    for (; wedges->count > 1; wedges->count--) {
        SlWedge *last = &wedges->items[wedges->count - 1];
        const SlTriple *line = sl_disc_bisect(sight->ground->disc, &sight->ground->pool,
                                              sight->eyes[last->eye], sight->eyes[last[-1].eye]);
        const SlConvexSides sides = sl_convex_get_sides(cell, line);
        if (sides.left && sides.right)
            return walk_both_sides(self, cell, wedges, line);
        if (sides.left)
            last[-1] = *last;
    }
    return self->on_unseen(cell, sight->eyes[wedges->items[0].eye], self->user_data);
}

static bool walk_narrowed(const Walk *self, const SlConvex *cell, SlWedges *wedges) {
    SlGround *ground = self->sight->ground;
    if (wedges->count == 0)
        return self->on_unseen(cell, NULL, self->user_data);
    /* Any line that splits the cell would be right. No one disc could hold a wide cell. */
    const SlTriple *line =
        ground->disc != NULL ? sl_disc_halve(ground->disc, &ground->pool, cell, 0.5) : NULL;
    for (int i = 0; i < wedges->count && line == NULL; i++)
        line = get_ray(&wedges->items[i]);
    return line != NULL ? walk_both_sides(self, cell, wedges, line)
                        : walk_by_nearness(self, cell, wedges);
}

static bool walk(const Walk *self, const SlConvex *cell, const SlWedges *wedges) {
    SlGround *ground = self->sight->ground;
    g_auto(SlWedges) narrowed = {0};
    for (int i = 0; i < wedges->count; i++) {
        SlWedge wedge = wedges->items[i];
        if (!narrow(self, cell, &wedge))
            continue;
        if (get_ray(&wedge) == NULL &&
            find_corner_beyond(ground->disc, self->sight->eyes[wedge.eye], cell) == NULL)
            return true;
        SL_VECTOR_PUSH(narrowed, wedge);
    }
    const int mark = ground->pool.used;
    const bool goes_on =
        !g_cancellable_is_cancelled(ground->cancellable) && walk_narrowed(self, cell, &narrowed);
    ground->pool.used = mark;
    return goes_on;
}

void sl_walk_unseen(const SlEyesight *sight, SlUnseenFunc on_unseen, gpointer user_data) {
    const Walk self = {sight, on_unseen, user_data};
    SlGround *ground = sight->ground;
    const int mark = ground->pool.used;
    bool goes_on = true;
    for (int t = 0; t < ground->floor->count && goes_on; t++) {
        g_autoptr(GPtrArray) targets = sl_ground_list_targets(ground, t);
        for (guint i = 0; i < targets->len && goes_on; i++)
            goes_on = walk(&self, targets->pdata[i], &sight->wedges[t]);
        ground->pool.used = mark;
    }
}

typedef struct {
    SlGround *ground;
    SlPoint *point;
} Finding;

static bool keep_point(const SlConvex *cell, const SlTriple *nearest, gpointer data) {
    Finding *finding = data;
    SlGround *ground = finding->ground;
    finding->point = sl_convex_dup_inner_point(cell);
    if (nearest == NULL)
        return false;
    /* The disc is closed, so inner points near enough to a corner beyond it are beyond it too. */
    g_autoptr(SlPoint) beyond =
        sl_triple_dup_point(find_corner_beyond(ground->disc, nearest, cell));
    while (
        sl_disc_holds(ground->disc, nearest, sl_triple_from_point(&ground->pool, finding->point))) {
        g_autoptr(SlPoint) last = finding->point;
        finding->point = sl_point_new_between(last, beyond);
    }
    return false;
}

SlPoint *sl_dup_unseen_point(const SlEyesight *sight) {
    Finding finding = {sight->ground, NULL};
    sl_walk_unseen(sight, keep_point, &finding);
    return finding.point;
}
