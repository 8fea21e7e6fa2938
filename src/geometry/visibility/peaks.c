/* A branch and bound over convex cells, as in spots.c. A cell is split along a ray of its heaviest
 * undecided beam. The left part keeps the ray; the right part is out of the beam, and the ray is
 * open there. No point of a cell weighs more than the views that hold all of it and those that hold
 * a part of it together, so a cell where these do not beat the best is dropped. */
#include "geometry/visibility/peaks-private.h"

/* What is known of a cell once its beams are sorted. */
typedef struct {
    int start, count; /* of its undecided beams */
    gint64 sure;      /* the weight of the views that hold all of it */
    gint64 possible;  /* the weight of those that hold a part */
    int ray;          /* to split it along */
} Estimate;

SlPeakFinder *sl_peak_finder_new(const SlScope *scope) {
    SlPeakFinder *finder = g_new0(SlPeakFinder, 1);
    finder->scope = scope;
    return finder;
}

void sl_peak_finder_free(SlPeakFinder *finder) {
    if (finder == NULL)
        return;
    g_free(finder->views.items);
    g_free(finder->rays.items);
    g_free(finder->cells.items);
    g_free(finder->undecided.items);
    g_free(finder->holders.items);
    g_free(finder->best_holders.items);
    g_free(finder);
}

void sl_peak_finder_begin(SlPeakFinder *finder, int triangle, const SlSite *near) {
    finder->triangle = triangle;
    finder->near = near;
    finder->views.count = finder->undecided.count = 0;
    finder->total = 0;
}

void sl_peak_finder_add(SlPeakFinder *finder, const SlSite *viewpoint, const SlBeam *beams,
                        int beam_count, gint64 weight) {
    const SlSite *sites = finder->scope->mesh->sites;
    for (int i = 0; i < beam_count; i++) {
        const int b = finder->undecided.count;
        finder->rays.count = 2 * b;
        SL_VECTOR_RESERVE(finder->rays, 2 * b + 2);
        Beam beam = {finder->views.count, b, {SL_NONE, SL_NONE}};
        int count = 0;
        if (beams[i].right != SL_NONE) {
            finder->rays.items[2 * b] = sl_line_through(viewpoint, &sites[beams[i].right]);
            beam.rays[count++] = 2 * b;
        }
        if (beams[i].left != SL_NONE) {
            finder->rays.items[2 * b + 1] = sl_line_through(&sites[beams[i].left], viewpoint);
            beam.rays[count++] = 2 * b + 1;
        }
        SL_VECTOR_PUSH(finder->undecided, beam);
    }
    SL_VECTOR_PUSH(finder->views, (WeightedView){false, weight, viewpoint});
    finder->total += weight;
    finder->work += (gint64)BEAM_WORK * beam_count;
}

/* Leaves the beam only the rays that cross the cell. Returns false if it misses the cell. */
static bool narrow_beam(SlPeakFinder *self, SlCell cell, Beam *beam) {
    const int rays[2] = {beam->rays[0], beam->rays[1]};
    beam->rays[0] = beam->rays[1] = SL_NONE;
    for (int r = 0, crossing = 0; r < 2 && rays[r] != SL_NONE; r++) {
        const SlCellSides sides = sl_cell_measure(&self->cells, cell, &self->rays.items[rays[r]]);
        if (sides.right == 0)
            continue;
        if (sl_cell_is_cut_off(&self->cells, cell, sides))
            return false;
        beam->rays[crossing++] = rays[r];
    }
    return true;
}

/* Sorts the parent's undecided beams for a part of its cell. Stops once that is hopeless. */
static Estimate estimate(SlPeakFinder *self, SlCell cell, const Estimate *parent) {
    Estimate own = {self->undecided.count, 0, parent->sure, 0, SL_NONE};
    g_assert(self->undecided.items != NULL);
    SL_VECTOR_RESERVE(self->undecided, own.start + parent->count);
    Beam *beams = self->undecided.items;
    gint64 unsorted = parent->possible;
    gint64 heaviest = 0;
    int i = parent->start;
    const int end = i + parent->count;
    while (i < end && own.sure + own.possible + unsorted > self->best) {
        /* A view's beams stand together, and it counts once however many of them meet the cell. */
        const int number = beams[i].view;
        WeightedView *view = &self->views.items[number];
        const int first_kept = own.count;
        for (; i < end && beams[i].view == number; i++) {
            Beam beam = beams[i];
            if (view->is_seer || !narrow_beam(self, cell, &beam))
                continue;
            view->is_seer = beam.rays[0] == SL_NONE;
            if (view->is_seer)
                SL_VECTOR_PUSH(self->holders, beam.beam);
            else
                beams[own.start + own.count++] = beam;
        }
        unsorted -= view->weight;
        if (view->is_seer) {
            own.count = first_kept;
            own.sure += view->weight;
        } else if (own.count > first_kept) {
            own.possible += view->weight;
            if (view->weight > heaviest || own.ray == SL_NONE) {
                heaviest = view->weight;
                own.ray = beams[own.start + first_kept].rays[0];
            }
        }
    }
    self->undecided.count += own.count;
    self->work += CELL_WORK + (gint64)BEAM_WORK * (i - parent->start);
    return own;
}

static void climb(SlPeakFinder *self, SlCell cell, Estimate known) {
    const int cell_mark = self->cells.count;
    const int undecided_mark = self->undecided.count;
    const int holder_mark = self->holders.count;
    while (known.sure + known.possible > self->best) {
        known = estimate(self, cell, &known);
        if (known.sure + known.possible <= self->best)
            break;
        if (known.count == 0) {
            sl_peak_finder_note_best(self, known.sure);
            break;
        }
        const SlLine *line = &self->rays.items[known.ray];
        sl_cell_measure(&self->cells, cell, line);
        const int left_mark = self->cells.count;
        climb(self, sl_cell_push_part(&self->cells, cell, line, SL_KEEP_LEFT), known);
        self->cells.count = left_mark;
        cell = sl_cell_push_part(&self->cells, cell, line, SL_KEEP_RIGHT);
    }
    sl_peak_finder_drop_holders(self, holder_mark);
    self->cells.count = cell_mark;
    self->undecided.count = undecided_mark;
}

static void describe_best(const SlPeakFinder *self, int piece, SlPeak *peak) {
    peak->weight = self->best;
    peak->piece = piece;
    peak->rays.count = peak->centers.count = 0;
    for (int i = 0; i < self->best_holders.count; i++) {
        const Beam *beam = &self->undecided.items[self->best_holders.items[i]];
        SL_VECTOR_PUSH(peak->centers, self->views.items[beam->view].site);
        for (int r = 0; r < 2 && beam->rays[r] != SL_NONE; r++)
            SL_VECTOR_PUSH(peak->rays, self->rays.items[beam->rays[r]]);
    }
}

bool sl_peak_finder_improve(SlPeakFinder *finder, SlPeak *peak) {
    const SlScope *scope = finder->scope;
    const gint64 before = peak->weight;
    finder->best = before;
    const int end = sl_pieces_end(scope->places, finder->triangle);
    for (int piece = sl_pieces_first(scope->places, finder->triangle);
         piece < end && finder->total > MAX(peak->weight, 0); piece++) {
        if (scope->range != NULL && finder->near != NULL &&
            !sl_range_may_meet(scope->range, finder->near, scope->places->all.items[piece].box)) {
            finder->work += 4;
            continue;
        }
        finder->cells.count = 0;
        const SlCell cell =
            sl_cell_push_piece(&finder->cells, scope->mesh, scope->places, piece, finder->edges);
        if (scope->range != NULL)
            sl_peak_finder_climb_roughly(finder, cell);
        else
            climb(finder, cell, (Estimate){0, finder->undecided.count, 0, finder->total, SL_NONE});
        if (finder->best > peak->weight)
            describe_best(finder, piece, peak);
    }
    return peak->weight > before;
}

gint64 sl_peak_finder_take_work(SlPeakFinder *finder) {
    const gint64 work = finder->work;
    finder->work = 0;
    return work;
}

void sl_peak_clear(SlPeak *peak) {
    SL_VECTOR_CLEAR(peak->rays);
    SL_VECTOR_CLEAR(peak->centers);
}

SlView *sl_peak_dup_view(const SlPeak *peak, const SlScope *scope, const SlXY *near) {
    const SlFrame *frame = scope->mesh->frame;
    SlLine edges[3];
    SlCellStack stack = {0};
    SlCell cell = sl_cell_push_piece(&stack, scope->mesh, scope->places, peak->piece, edges);
    for (int i = 0; i < peak->rays.count; i++)
        sl_cell_confine(&stack, &cell, &peak->rays.items[i]);
    const SlCellCorner *corners = stack.items + cell.start;
    g_autoptr(SlPoint) point = NULL;
    if (scope->range != NULL)
        point = sl_cell_dup_point_in_range(corners, cell.count, scope->range, &peak->centers, near,
                                           frame);
    else if (near != NULL)
        point = sl_cell_dup_point_near(corners, cell.count, *near, frame);
    else
        point = sl_cell_dup_simplest_point(corners, cell.count, frame);
    SL_VECTOR_CLEAR(stack);
    return sl_scope_view_near(scope, point, sl_pieces_triangle(scope->places, peak->piece));
}
