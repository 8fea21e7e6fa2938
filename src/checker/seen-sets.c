/* Sight is symmetric, so a place sees the eyes whose wedges hold it. Each closed cell is split
 * until one of its points is in every wedge that meets it. Cells may shrink to segments and points.
 */
#include "checker/seen-sets.h"

#include "checker/eyesight.h"

enum {
    FEW_CIRCLES = 3 /* more than these in a cell are parted more quickly by halving it */
};

typedef struct {
    const SlEyesight *sight;
    SlGround *ground;
    SlSeenFunc on_set;
    gpointer user_data;
    SlIntVector seers; /* the eyes that see all of the cell at hand */
    bool *is_seer;
} Search;

/* What is undecided in one cell. */
typedef struct {
    const SlConvex *cell;
    const SlTriple *done; /* a line whose points another search has, or NULL */
    SlWedges wedges;      /* those that hold only a part, with the rays that leave some out */
    SlIntVector circles;  /* the eyes of those whose range leaves some out */
    int *misses;          /* per corner, how many of these rays and ranges leave it out */
    int *sides;           /* per ray of the wedge at hand, and corner */
} Doubts;

static void add_seer(Search *self, int eye) {
    if (!self->is_seer[eye])
        SL_VECTOR_PUSH(self->seers, eye);
    self->is_seer[eye] = true;
}

static void forget_seers(Search *self, int count) {
    while (self->seers.count > count)
        self->is_seer[SL_VECTOR_POP(self->seers)] = false;
}

static void report(const Search *self, const SlIntVector *eyes) {
    if (eyes->count > 0)
        self->on_set(eyes, self->user_data);
}

/* Whether the closed left of the ray has a point of the cell that is not done. The ray becomes NULL
 * if it has them all. */
static bool narrow_ray(const Doubts *doubts, const SlTriple **ray, int *sides) {
    const SlConvex *cell = doubts->cell;
    SlConvexSides has = {false, false};
    for (int i = 0; i < cell->count; i++) {
        sides[i] = *ray != NULL ? sl_triple_side(*ray, cell->corners[i].point) : 1;
        has.left |= sides[i] > 0;
        has.right |= sides[i] < 0;
    }
    if (!has.right)
        *ray = NULL;
    if (has.left || !has.right)
        return true;
    /* At most it touches the cell, in the corner or the edge that its corners on the ray span. */
    for (int i = 0; i < cell->count; i++)
        if (sides[i] == 0 &&
            (doubts->done == NULL || sl_triple_side(doubts->done, cell->corners[i].point) != 0))
            return true;
    return false;
}

/* Files a wedge as holding all of the cell, perhaps a part, or nothing that matters. */
static void sort_wedge(Search *self, Doubts *doubts, SlWedge wedge) {
    const SlConvex *cell = doubts->cell;
    const SlDisc *disc = self->ground->disc;
    const SlTriple *eye = self->sight->eyes[wedge.eye];
    int *sides[] = {doubts->sides, doubts->sides + cell->count};
    if (self->is_seer[wedge.eye] || !narrow_ray(doubts, &wedge.rays[0], sides[0]) ||
        !narrow_ray(doubts, &wedge.rays[1], sides[1]) ||
        (disc != NULL && !sl_disc_meets(disc, eye, cell)))
        return;
    bool is_in_range = true;
    for (int i = 0; i < cell->count; i++) {
        const bool is_beyond = disc != NULL && !sl_disc_holds(disc, eye, cell->corners[i].point);
        doubts->misses[i] += (sides[0][i] < 0) + (sides[1][i] < 0) + is_beyond;
        is_in_range &= !is_beyond;
    }
    if (!is_in_range)
        SL_VECTOR_PUSH(doubts->circles, wedge.eye);
    if (is_in_range && wedge.rays[0] == NULL && wedge.rays[1] == NULL)
        add_seer(self, wedge.eye);
    else
        SL_VECTOR_PUSH(doubts->wedges, wedge);
}

/* One that leaves out this corner if there is such, else any, else NULL. */
static const SlTriple *choose_ray(const SlWedges *wedges, const SlTriple *corner) {
    const SlTriple *chosen = NULL;
    for (int i = 0; i < 2 * wedges->count; i++) {
        const SlTriple *ray = wedges->items[i / 2].rays[i % 2];
        if (ray != NULL && sl_triple_side(ray, corner) < 0)
            return ray;
        chosen = ray != NULL ? ray : chosen;
    }
    return chosen;
}

/* One that splits the cell. If there is none, one eye is the farthest from every point of the cell.
 * Its disc meets the cell, and a point that it holds is in all the other discs as well. */
static const SlTriple *choose_bisector(const Search *self, const Doubts *doubts) {
    const SlTriple *farthest = self->sight->eyes[doubts->circles.items[0]];
    for (int i = 1; i < doubts->circles.count; i++) {
        const SlTriple *other = self->sight->eyes[doubts->circles.items[i]];
        const SlTriple *line =
            sl_disc_bisect(self->ground->disc, &self->ground->pool, farthest, other);
        const SlConvexSides sides = sl_convex_get_sides(doubts->cell, line);
        if (sides.left && sides.right)
            return line;
        farthest = sides.left ? other : farthest;
    }
    return NULL;
}

/* NULL if some point of the cell is in all the wedges. */
static const SlTriple *choose_line(const Search *self, const Doubts *doubts) {
    int best = 0;
    for (int i = 1; i < doubts->cell->count; i++)
        best = doubts->misses[i] < doubts->misses[best] ? i : best;
    if (doubts->misses[best] == 0)
        return NULL;
    const SlTriple *line = NULL;
    if (doubts->circles.count > FEW_CIRCLES)
        line = sl_disc_halve(self->ground->disc, &self->ground->pool, doubts->cell, 0x1p-10);
    if (line == NULL)
        line = choose_ray(&doubts->wedges, doubts->cell->corners[best].point);
    return line != NULL || doubts->circles.count == 0 ? line : choose_bisector(self, doubts);
}

/* For each point of the cell that is not on `done`, it reports a set with the seers and the eyes of
 * those `wedges` that hold it. */
static void search(Search *self, const SlConvex *cell, const SlWedges *wedges,
                   const SlTriple *done) {
    if (g_cancellable_is_cancelled(self->ground->cancellable))
        return;
    SlTriplePool *pool = &self->ground->pool;
    const int pool_mark = pool->used;
    const int seer_mark = self->seers.count;
    g_autofree int *counters = g_new0(int, 3 * cell->count);
    Doubts doubts = {cell, done, .misses = counters, .sides = counters + cell->count};
    for (int i = 0; i < wedges->count; i++)
        sort_wedge(self, &doubts, wedges->items[i]);

    const SlTriple *line = choose_line(self, &doubts);
    if (line == NULL) {
        for (int i = 0; i < doubts.wedges.count; i++)
            add_seer(self, doubts.wedges.items[i].eye);
        report(self, &self->seers);
    } else { /* the left part has the line, so a ray's wedge is dropped in the right one */
        g_autofree SlConvex *left = sl_convex_dup_left(pool, cell, line);
        search(self, left, &doubts.wedges, done);
        g_autofree SlConvex *right = sl_convex_dup_right(pool, cell, line);
        search(self, right, &doubts.wedges, line);
    }
    g_free(doubts.wedges.items);
    g_free(doubts.circles.items);
    forget_seers(self, seer_mark);
    pool->used = pool_mark;
}

static void search_places(Search *self, int triangle, const SlConvex *whole,
                          const SlWedges *wedges) {
    if (wedges->count == 0)
        return;
    const int mark = self->ground->pool.used;
    g_autoptr(GPtrArray) places = sl_ground_list_places(self->ground, triangle, whole);
    for (guint i = 0; i < places->len; i++)
        search(self, places->pdata[i], wedges, NULL);
    self->ground->pool.used = mark;
}

/* An eye in line with an edge may see it from one side only, so both triangles' wedges count. */
static void search_edge(Search *self, int half_edge) {
    const SlTriangulation *floor = self->ground->floor;
    const int sides[] = {half_edge, floor->twins[half_edge]};
    g_auto(SlWedges) wedges = {0};
    for (int s = 0; s < 2 && sides[s] != SL_NONE; s++)
        for (int i = 0; i < self->sight->wedges[sides[s] / 3].count; i++)
            SL_VECTOR_PUSH(wedges, self->sight->wedges[sides[s] / 3].items[i]);
    g_autofree SlConvex *edge = sl_triangulation_dup_edge(floor, half_edge);
    search_places(self, half_edge / 3, edge, &wedges);
}

static void search_vertex(Search *self, const SlPoint *vertex) {
    if (sl_ground_bars(self->ground, vertex))
        return;
    g_auto(SlIntVector) eyes = sl_eyesight_list_eyes(self->sight, vertex);
    report(self, &eyes);
}

/* Every place is a vertex, or an inner point of an edge or of a triangle. */
void sl_walk_seen_sets(SlGround *ground, const SlPointList *eyes, SlSeenFunc on_set,
                       gpointer user_data) {
    g_autoptr(SlEyesight) sight = sl_eyesight_new(ground, eyes);
    const SlTriangulation *floor = ground->floor;
    const SlGuardKind kind = ground->problem->kind;
    g_autofree bool *is_seer = g_new0(bool, sight->eye_count);
    g_autofree bool *is_vertex_done = g_new0(bool, floor->points->count);
    Search self = {sight, ground, on_set, user_data, .is_seer = is_seer};
    for (int t = 0; t < floor->count && !g_cancellable_is_cancelled(ground->cancellable); t++) {
        for (int h = 3 * t; h < 3 * t + 3; h++) {
            if (!is_vertex_done[floor->origins[h]])
                search_vertex(&self, floor->points->items[floor->origins[h]]);
            is_vertex_done[floor->origins[h]] = true;
        }
        if (kind == SL_GUARDS_POINT)
            search_places(&self, t, floor->triangles[t], &sight->wedges[t]);
        for (int h = 3 * t; h < 3 * t + 3; h++)
            if (floor->twins[h] == SL_NONE ? kind != SL_GUARDS_VERTEX
                                           : kind == SL_GUARDS_POINT && floor->twins[h] < h)
                search_edge(&self, h);
    }
    g_free(self.seers.items);
}
