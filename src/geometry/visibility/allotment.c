#include "geometry/visibility/allotment.h"

#include "geometry/visibility/range-lines.h"

/* A beam that may hold part of the cell. */
typedef struct {
    const SlView *view;
    int rays[2]; /* those that cross the cell, or SL_NONE */
} Contender;

typedef struct {
    const SlMesh *mesh;
    SlLotFunc on_lot;
    gpointer user_data;
    SlLine edges[3];
    SL_VECTOR(SlLine) rays;
    SlCellStack cells;
    SL_VECTOR(Contender) contenders; /* a stack that follows the recursion */
    SlLineStore bisectors;
    gint64 work;
} Allotting;

static double square_to(const SlView *view, const SlCorner *corner) {
    return view->range == NULL
               ? 0
               : sl_range_square(view->range, corner->x - view->site.x, corner->y - view->site.y);
}

static int find_far_corner(const Allotting *self, SlCell cell, const SlView *view) {
    const SlCellCorner *corners = self->cells.items + cell.start;
    int far = SL_NONE;
    for (int i = 0; i < cell.count; i++)
        if (!sl_range_holds(view->range, &view->site, &corners[i].corner) &&
            (far == SL_NONE ||
             square_to(view, &corners[i].corner) > square_to(view, &corners[far].corner)))
            far = i;
    return far;
}

static void report(const Allotting *self, SlCell cell, const SlView *guard, int far_corner) {
    self->on_lot(
        &(SlLot){self->cells.items + cell.start, cell.count, self->edges, guard, far_corner},
        self->user_data);
}

/* Leaves the beam only the rays that cross the cell. Returns false if it holds no inner point. A
 * segment along a ray has no corner on its right, and so is held. */
static bool narrow(Allotting *self, SlCell cell, Contender *beam) {
    const int rays[2] = {beam->rays[0], beam->rays[1]};
    beam->rays[0] = beam->rays[1] = SL_NONE;
    for (int r = 0, crossing = 0; r < 2 && rays[r] != SL_NONE; r++) {
        const SlCellSides sides = sl_cell_measure(&self->cells, cell, &self->rays.items[rays[r]]);
        if (sides.right > 0 && sides.left == 0)
            return false;
        if (sides.right > 0)
            beam->rays[crossing++] = rays[r];
    }
    return true;
}

/* Whether doubles prove each corner nearer to `a`, so that their bisector is not needed. */
static bool is_surely_nearer(const Allotting *self, SlCell cell, const SlView *a, const SlView *b) {
    for (int i = cell.start; i < cell.start + cell.count; i++) {
        const SlCorner *corner = &self->cells.items[i].corner;
        const double near = sqrt(square_to(a, corner));
        if (near + (2 + near) * sl_range_error(a->range, corner->error) >=
            sqrt(square_to(b, corner)))
            return false;
    }
    return true;
}

/* Reports the part of the cell to which no other of the seers is nearer. Of two that are as near to
 * all of it, the first has it. A part that is in range is reported as it is, so lots may overlap.
 */
static void allot_nearest(Allotting *self, SlCell cell, int first, int end, int own) {
    const SlView *guard = self->contenders.items[own].view;
    int far = find_far_corner(self, cell, guard);
    for (int other = first; other < end && far != SL_NONE; other++) {
        const SlView *rival = self->contenders.items[other].view;
        if (other == own || is_surely_nearer(self, cell, guard, rival))
            continue;
        if (is_surely_nearer(self, cell, rival, guard))
            return;
        SlCellSides sides = {0, 0};
        const SlLine *border = NULL;
        if (!sl_point_equal(guard->site.point, rival->site.point)) {
            border = sl_range_add_bisector(guard->range, self->mesh->frame, &guard->site,
                                           &rival->site, &self->bisectors);
            sides = sl_cell_measure(&self->cells, cell, border);
            self->work += 2500;
        }
        if (sides.left == 0 && (sides.right > 0 || other < own))
            return;
        if (sides.right > 0) {
            cell = sl_cell_push_part(&self->cells, cell, border, SL_KEEP_LEFT);
            far = find_far_corner(self, cell, guard);
        }
    }
    report(self, cell, guard, far);
}

/* Pushes the contenders from `first` to `end` that are left in the cell. Returns one that sees all
 * of it, if it meets any. */
static const SlView *sift(Allotting *self, SlCell cell, int first, int end) {
    self->work += 100 + 50 * (gint64)(end - first);
    for (int i = first; i < end; i++) {
        Contender beam = self->contenders.items[i];
        if (sl_cell_is_out_of_range(self->cells.items + cell.start, cell.count, beam.view->range,
                                    &beam.view->site) ||
            !narrow(self, cell, &beam))
            continue;
        if (beam.rays[0] == SL_NONE && find_far_corner(self, cell, beam.view) == SL_NONE)
            return beam.view;
        SL_VECTOR_PUSH(self->contenders, beam);
    }
    return NULL;
}

/* A ray of the nearest guard that has one across the cell, or NULL. */
static const SlLine *choose_ray(const Allotting *self, SlCell cell, int first) {
    const SlXY middle = sl_cell_middle(self->cells.items + cell.start, cell.count);
    const SlCorner target = {.x = middle.x, .y = middle.y};
    const Contender *best = NULL;
    for (int i = first; i < self->contenders.count; i++) {
        const Contender *beam = &self->contenders.items[i];
        if (beam->rays[0] != SL_NONE &&
            (best == NULL || square_to(beam->view, &target) < square_to(best->view, &target)))
            best = beam;
    }
    return best != NULL ? &self->rays.items[best->rays[0]] : NULL;
}

static void allot(Allotting *self, SlCell cell, int first) {
    const int own_first = self->contenders.count;
    const int cell_mark = self->cells.count;
    const SlView *guard = sift(self, cell, first, own_first);
    const int end = self->contenders.count;
    const SlLine *ray = guard == NULL ? choose_ray(self, cell, own_first) : NULL;
    if (guard != NULL || end == own_first) {
        report(self, cell, guard, SL_NONE);
    } else if (ray != NULL) {
        for (int keep = SL_KEEP_RIGHT; keep <= SL_KEEP_LEFT; keep += 2) {
            sl_cell_measure(&self->cells, cell, ray);
            allot(self, sl_cell_push_part(&self->cells, cell, ray, keep), own_first);
        }
    } else {
        for (int own = own_first; own < end; own++)
            allot_nearest(self, cell, own_first, end, own);
        sl_line_store_truncate(&self->bisectors, 0);
    }
    self->contenders.count = own_first;
    self->cells.count = cell_mark;
}

gint64 sl_allot(const SlBeamIndex *guards, const SlPieces *pieces, int piece, SlLotFunc on_lot,
                gpointer user_data) {
    const SlIndexedBeams *beams = &guards->beams[sl_pieces_triangle(pieces, piece)];
    Allotting self = {guards->mesh, on_lot, user_data, .work = 500 + 5 * (gint64)beams->count};
    for (int b = 0; b < beams->count; b++) {
        const SlIndexedBeam *beam = &beams->items[b];
        Contender contender = {guards->views.items[beam->view], {SL_NONE, SL_NONE}};
        if (sl_beam_is_graze(beam->right, beam->left) ||
            !sl_piece_may_meet(pieces, piece, contender.view))
            continue;
        for (int is_left = 0, count = 0; is_left < 2; is_left++) {
            if ((is_left ? beam->left : beam->right) == SL_NONE)
                continue;
            contender.rays[count++] = self.rays.count;
            SL_VECTOR_PUSH(self.rays, sl_beam_index_ray(guards, beam, is_left));
        }
        SL_VECTOR_PUSH(self.contenders, contender);
    }
    allot(&self, sl_cell_push_piece(&self.cells, guards->mesh, pieces, piece, self.edges), 0);
    g_free(self.rays.items);
    g_free(self.cells.items);
    g_free(self.contenders.items);
    sl_line_store_clear(&self.bisectors);
    return self.work;
}

bool sl_is_unseen(const SlBeamIndex *guards, const SlPoint *point, int triangle) {
    const SlSite site = sl_site_make(guards->mesh->frame, point);
    g_auto(SlIntVector) seers = {0};
    sl_beam_index_find_seers(guards, &site, sl_mesh_locate(guards->mesh, &site, triangle), &seers);
    return seers.count == 0;
}

/* The corner next to the far one along a wall, or SL_NONE. `edge` becomes that wall. */
static int follow_wall(const SlLot *lot, const SlMesh *mesh, int triangle, const SlLine **edge) {
    const int next = (lot->far_corner + 1) % lot->corner_count;
    const int before = (lot->far_corner + lot->corner_count - 1) % lot->corner_count;
    for (int side = 0; side < 3; side++) {
        *edge = &lot->triangle_edges[side];
        if (mesh->twins[3 * triangle + side] != SL_NONE)
            continue;
        if (lot->corners[lot->far_corner].edge == *edge)
            return next;
        if (lot->corners[before].edge == *edge)
            return before;
    }
    return SL_NONE;
}

/* The corner if it is a site; else a point with short coordinates, a quarter of the way back into
 * range at most, on a wall if the corner is. May be NULL. */
static SlPoint *dup_short_point(const SlLot *lot, const SlMesh *mesh, int triangle) {
    const SlCorner *far = &lot->corners[lot->far_corner].corner;
    if (sl_corner_is_site(far))
        return sl_corner_dup_point(far);
    const SlLine *wall = NULL;
    const int neighbour = follow_wall(lot, mesh, triangle, &wall);
    const SlXY goal = neighbour != SL_NONE ? (SlXY){lot->corners[neighbour].corner.x,
                                                    lot->corners[neighbour].corner.y}
                                           : sl_cell_middle(lot->corners, lot->corner_count);
    const double way = sqrt(sl_range_square(lot->guard->range, goal.x - far->x, goal.y - far->y));
    const double share = MIN((sqrt(square_to(lot->guard, far)) - 1) / 4 / way, 1.0 / 64);
    if (!(share > 0))
        return NULL;
    if (neighbour != SL_NONE)
        return sl_dup_point_along(wall, far, &lot->corners[neighbour].corner, share, mesh->frame);
    const SlXY position = {far->x + share * (goal.x - far->x), far->y + share * (goal.y - far->y)};
    return sl_cell_dup_point_at(lot->corners, lot->corner_count, position,
                                share * sl_cell_room(lot->corners, lot->corner_count) / 3,
                                mesh->frame);
}

SlPoint *sl_lot_dup_unseen_point(const SlLot *lot, const SlBeamIndex *guards, int triangle) {
    const SlFrame *frame = guards->mesh->frame;
    if (lot->guard == NULL)
        return sl_cell_dup_inner_point(lot->corners, lot->corner_count, frame);
    SlPoint *point = dup_short_point(lot, guards->mesh, triangle);
    if (point != NULL && sl_is_unseen(guards, point, triangle))
        return point;
    g_clear_pointer(&point, sl_point_unref);
    /* Inner points have no nearer guard, and those close enough to the corner are out of range. */
    g_autoptr(SlPoint) far = sl_corner_dup_point(&lot->corners[lot->far_corner].corner);
    point = sl_cell_dup_inner_point(lot->corners, lot->corner_count, frame);
    for (;;) {
        const SlSite site = sl_site_make(frame, point);
        if (!sl_range_joins(lot->guard->range, &lot->guard->site, &site))
            return point;
        g_autoptr(SlPoint) farther = point;
        point = sl_point_new_between(far, farther);
    }
}
