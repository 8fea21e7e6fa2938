/* The branch and bound of spots.c, which here also splits along lines that pass just outside a
 * circle. Every point of the piece gets a reported set that holds all the views that truly see it:
 *
 * - A beam leaves a cell only if it is proven to miss it.
 * - Reporting all the beams that are left is then always right. Doubles only choose when: once some
 *   point seems to be in all of them, so that the set is no larger than it need be.
 * - A cell goes unreported only if an open corner is proven to be in all of them, or no new view is
 *   left. */
#include "geometry/visibility/range-spots.h"

#include "geometry/visibility/range-lines.h"

/* In ranges: what is farther is split off, along a line that is half as far beyond the circle. */
static const double SLACK = 0x1p-20;
/* A new view is first boxed in about this closely, since the rest of the piece needs no search. */
static const double NEW_VIEW_REACH = 1.2;

/* A beam that may hold part of the cell. Ray 2b is beam b's right one and 2b + 1 its left one. */
typedef struct {
    int beam;
    int rays[2]; /* those that the cell is not wholly left of, or SL_NONE */
} Undecided;

typedef struct {
    int start, count;
} Run;

/* A way to split a cell: along a beam's ray, or around its circle to cut a corner off. */
typedef struct {
    int beam;
    int ray;
    int corner;
} Split;

typedef struct {
    int misses; /* how many undecided beams leave the corner out */
    Split split;
    double worst; /* the square of the way to the split's circle; a ray counts as infinite */
} Tally;

typedef struct {
    const SlRange *range;
    const SlBeamIndex *index;
    const SlIndexedBeam *beams;
    int piece, first_new;
    SlSpotFunc on_spot;
    gpointer user_data;
    GCancellable *cancellable;
    bool is_cancelled;
    guint splits;
    gint64 work;

    SlLine edges[3];
    SlLine *rays;
    Undecided *at_start; /* per beam, with the rays that cross the piece */
    SlCellStack cells;   /* this and the next three follow the recursion */
    SL_VECTOR(Undecided) undecided;
    SlIntVector holders; /* beams that hold all of the cell, but perhaps for the slack */
    SlLineStore tangents;

    /* Of the cell at hand. */
    SL_VECTOR(Tally) tallies;
    SL_VECTOR(Split) beam_misses;
    bool is_in_doubt; /* some corner is too close to a circle to tell */
    SlIntVector seers, cuts;
} Search;

static const SlSite *center_of(const Search *self, int beam) {
    return &self->index->views.items[self->beams[beam].view]->site;
}

static double square_to(const Search *self, int beam, double x, double y) {
    const SlSite *center = center_of(self, beam);
    return sl_range_square(self->range, x - center->x, y - center->y);
}

/* Leaves the beam only the rays that cross the cell, and notes the corners that they miss. Returns
 * false if it misses the cell. */
static bool narrow_rays(Search *self, SlCell cell, Undecided *beam) {
    const int rays[2] = {beam->rays[0], beam->rays[1]};
    beam->rays[0] = beam->rays[1] = SL_NONE;
    for (int r = 0, crossing = 0; r < 2 && rays[r] != SL_NONE; r++) {
        const SlCellSides sides = sl_cell_measure(&self->cells, cell, &self->rays[rays[r]]);
        if (sides.right == 0)
            continue;
        if (sl_cell_is_cut_off(&self->cells, cell, sides))
            return false;
        beam->rays[crossing++] = rays[r];
        for (int i = 0; i < cell.count; i++)
            if (self->cells.items[cell.start + i].side < 0)
                self->beam_misses.items[i] = (Split){beam->beam, rays[r], i};
    }
    return true;
}

/* Files a beam as holding all of the cell, part of it, or none. */
static void sort_beam(Search *self, SlCell cell, Undecided beam, bool *has_doubtful_holder) {
    const SlCellCorner *corners = self->cells.items + cell.start;
    Split *missed = self->beam_misses.items;
    int beyond = 0;
    bool is_in_doubt = false;
    for (int i = 0; i < cell.count; i++) {
        const SlCorner *corner = &corners[i].corner;
        const double square = square_to(self, beam.beam, corner->x, corner->y);
        const bool is_beyond = square > (1 + SLACK) * (1 + SLACK);
        missed[i] = (Split){is_beyond ? beam.beam : SL_NONE, SL_NONE, i};
        beyond += is_beyond;
        is_in_doubt |= !is_beyond && !sl_range_is_surely_within(self->range, square, corner->error);
    }
    if ((beyond == cell.count &&
         sl_cell_is_out_of_range(corners, cell.count, self->range, center_of(self, beam.beam))) ||
        !narrow_rays(self, cell, &beam))
        return;
    self->is_in_doubt |= is_in_doubt;
    if (beyond == 0 && beam.rays[0] == SL_NONE) {
        SL_VECTOR_PUSH(self->holders, beam.beam);
        *has_doubtful_holder |= is_in_doubt;
        return;
    }
    SL_VECTOR_PUSH(self->undecided, beam);
    for (int i = 0; i < cell.count; i++) {
        if (missed[i].beam == SL_NONE)
            continue;
        Tally *tally = &self->tallies.items[i];
        const double square =
            missed[i].ray != SL_NONE
                ? G_MAXDOUBLE
                : square_to(self, beam.beam, corners[i].corner.x, corners[i].corner.y);
        *tally = square > tally->worst ? (Tally){tally->misses, missed[i], square} : *tally;
        tally->misses++;
    }
}

/* What a cell inherits. */
typedef struct {
    Run beams;
    int lost; /* a beam of the run that is proven to miss the cell, or SL_NONE */
    bool has_new_holder, has_doubtful_holder;
} Known;

static bool is_new(const Search *self, int beam) {
    return self->beams[beam].view >= self->first_new;
}

static void sort_beams(Search *self, SlCell cell, Known *known) {
    SL_VECTOR_RESERVE(self->tallies, cell.count);
    SL_VECTOR_RESERVE(self->beam_misses, cell.count);
    for (int i = 0; i < cell.count; i++)
        self->tallies.items[i] = (Tally){0};
    self->is_in_doubt = known->has_doubtful_holder;
    self->work += 300 + 45 * (gint64)known->beams.count;
    const int start = self->undecided.count;
    const int old_holders = self->holders.count;
    for (int i = known->beams.start; i < known->beams.start + known->beams.count; i++)
        if (self->undecided.items[i].beam != known->lost)
            sort_beam(self, cell, self->undecided.items[i], &known->has_doubtful_holder);
    /* Beams stay in ascending order, so the last of a batch is its newest. */
    known->has_new_holder |=
        self->holders.count > old_holders && is_new(self, SL_VECTOR_LAST(self->holders));
    known->beams = (Run){start, self->undecided.count - start};
    known->lost = SL_NONE;
}

static void add_to_report(Search *self, int beam) {
    SL_VECTOR_PUSH(self->seers, self->beams[beam].view);
    for (int r = 0; r < 2 && self->at_start[beam].rays[r] != SL_NONE; r++)
        SL_VECTOR_PUSH(self->cuts, self->at_start[beam].rays[r]);
}

static void report(Search *self, Run beams) {
    self->seers.count = self->cuts.count = 0;
    for (int i = 0; i < self->holders.count; i++)
        add_to_report(self, self->holders.items[i]);
    for (int i = beams.start; i < beams.start + beams.count; i++)
        add_to_report(self, self->undecided.items[i].beam);
    sl_int_vector_sort(&self->seers);
    int count = 0;
    for (int i = 0; i < self->seers.count; i++)
        if (count == 0 || self->seers.items[count - 1] != self->seers.items[i])
            self->seers.items[count++] = self->seers.items[i];
    self->work += 40 * (gint64)count;
    self->on_spot(
        &(SlSpot){self->piece, {self->seers.items, count}, {self->cuts.items, self->cuts.count}},
        self->user_data);
}

static bool seems_middle_in_all(const Search *self, SlCell cell, Run beams) {
    const SlXY middle = sl_cell_middle(self->cells.items + cell.start, cell.count);
    for (int i = beams.start; i < beams.start + beams.count; i++) {
        const Undecided *beam = &self->undecided.items[i];
        if (square_to(self, beam->beam, middle.x, middle.y) > 1)
            return false;
        for (int r = 0; r < 2 && beam->rays[r] != SL_NONE; r++)
            if (sl_line_value(&self->rays[beam->rays[r]], middle.x, middle.y) < 0x1p-40)
                return false;
    }
    return true;
}

/* The corner that the fewest beams leave out, an open one if there is any. */
static int choose_pivot(const Search *self, SlCell cell) {
    const SlCellCorner *corners = self->cells.items + cell.start;
    const Tally *tallies = self->tallies.items;
    int pivot = 0;
    for (int i = 1; i < cell.count; i++)
        if (corners[i].is_open != corners[pivot].is_open
                ? corners[i].is_open
                : tallies[i].misses < tallies[pivot].misses)
            pivot = i;
    return pivot;
}

static Split choose_split(const Search *self, SlCell cell, const Known *known, int pivot) {
    if (known->has_new_holder)
        return self->tallies.items[pivot].split;
    const Undecided *newest = &SL_VECTOR_LAST(self->undecided);
    if (newest->rays[0] != SL_NONE)
        return (Split){newest->beam, newest->rays[0], SL_NONE};
    for (int i = 0; i < cell.count; i++) {
        const SlCorner *corner = &self->cells.items[cell.start + i].corner;
        if (square_to(self, newest->beam, corner->x, corner->y) > NEW_VIEW_REACH * NEW_VIEW_REACH)
            return (Split){newest->beam, SL_NONE, i};
    }
    return self->tallies.items[pivot].split;
}

/* The split's line, measured against the cell. All of the beam is on its left or, for a ray, on it.
 * NULL where doubles are too coarse to draw one. */
static const SlLine *draw_line(Search *self, SlCell cell, Split split) {
    if (split.ray != SL_NONE) {
        sl_cell_measure(&self->cells, cell, &self->rays[split.ray]);
        return &self->rays[split.ray];
    }
    const SlSite *center = center_of(self, split.beam);
    const SlCorner *corner = &self->cells.items[cell.start + split.corner].corner;
    const SlLine *line =
        sl_range_add_crossline(self->range, self->index->mesh->frame, center,
                               (SlXY){corner->x, corner->y}, 1 + SLACK / 2, &self->tangents);
    self->work += 1500;
    if (line == NULL || !sl_range_is_left_of(self->range, center, line))
        return NULL;
    sl_cell_measure(&self->cells, cell, line);
    return self->cells.items[cell.start + split.corner].side < 0 ? line : NULL;
}

/* Returns false if nothing more is to be done in the cell. */
static bool needs_split(Search *self, SlCell cell, const Known *known, int pivot) {
    const Run beams = known->beams;
    if (!known->has_new_holder &&
        (beams.count == 0 || !is_new(self, SL_VECTOR_LAST(self->undecided).beam)))
        return false;
    const bool is_in_all = self->tallies.items[pivot].misses == 0;
    if (is_in_all && self->cells.items[cell.start + pivot].is_open && !self->is_in_doubt)
        return false;
    if (!is_in_all && !seems_middle_in_all(self, cell, beams))
        return true;
    report(self, beams);
    return false;
}

static bool has_left_part(const Search *self, SlCell cell) {
    for (int i = cell.start; i < cell.start + cell.count; i++)
        if (self->cells.items[i].side >= 0)
            return true;
    return false;
}

static void search(Search *self, SlCell cell, Known known) {
    const int cell_mark = self->cells.count;
    const int undecided_mark = self->undecided.count;
    const int holder_mark = self->holders.count;
    const int tangent_mark = self->tangents.count;
    while (!self->is_cancelled) {
        sort_beams(self, cell, &known);
        const int pivot = choose_pivot(self, cell);
        if (!needs_split(self, cell, &known, pivot))
            break;
        const Split split = choose_split(self, cell, &known, pivot);
        const SlLine *line = draw_line(self, cell, split);
        if (line == NULL) {
            report(self, known.beams);
            break;
        }
        const int left_mark = self->cells.count;
        if (has_left_part(self, cell))
            search(self, sl_cell_push_part(&self->cells, cell, line, SL_KEEP_LEFT), known);
        self->cells.count = left_mark;
        cell = sl_cell_push_part(&self->cells, cell, line, SL_KEEP_RIGHT);
        known.lost = split.beam;
        if (++self->splits % 256 == 0)
            self->is_cancelled = g_cancellable_is_cancelled(self->cancellable);
    }
    self->cells.count = cell_mark;
    self->undecided.count = undecided_mark;
    self->holders.count = holder_mark;
    sl_line_store_truncate(&self->tangents, tangent_mark);
}

static void add_beam(Search *self, SlCell cell, int b) {
    const SlIndexedBeam *beam = &self->beams[b];
    Undecided undecided = {b, {SL_NONE, SL_NONE}};
    for (int is_left = 0, count = 0; is_left < 2; is_left++) {
        if ((is_left ? beam->left : beam->right) == SL_NONE)
            continue;
        self->rays[2 * b + is_left] = sl_beam_index_ray(self->index, beam, is_left);
        undecided.rays[count++] = 2 * b + is_left;
    }
    if (!narrow_rays(self, cell, &undecided))
        return;
    self->at_start[b] = undecided;
    SL_VECTOR_PUSH(self->undecided, undecided);
}

gint64 sl_search_spots_in_range(const SlScope *scope, const SlBeamIndex *index, int piece,
                                int first_new, SlSpotFunc on_spot, gpointer user_data,
                                GCancellable *cancellable) {
    const SlIndexedBeams *beams = &index->beams[sl_pieces_triangle(scope->places, piece)];
    g_autofree SlLine *rays = g_new(SlLine, 2 * (gsize)beams->count);
    g_autofree Undecided *at_start = g_new(Undecided, beams->count);
    Search self = {scope->range, index,     beams->items, piece,        first_new,
                   on_spot,      user_data, cancellable,  .rays = rays, .at_start = at_start};
    const SlCell cell =
        sl_cell_push_piece(&self.cells, scope->mesh, scope->places, piece, self.edges);
    SL_VECTOR_RESERVE(self.beam_misses, cell.count);
    for (int b = 0; b < beams->count; b++)
        if (sl_piece_may_meet(scope->places, piece, index->views.items[beams->items[b].view]))
            add_beam(&self, cell, b);
    search(&self, cell, (Known){{0, self.undecided.count}, SL_NONE, false, false});
    g_free(self.cells.items);
    g_free(self.undecided.items);
    g_free(self.holders.items);
    sl_line_store_clear(&self.tangents);
    g_free(self.tallies.items);
    g_free(self.beam_misses.items);
    g_free(self.seers.items);
    g_free(self.cuts.items);
    return self.work + 8 * (gint64)beams->count;
}
