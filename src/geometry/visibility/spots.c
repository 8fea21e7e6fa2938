/* A branch and bound over convex cells. A cell is split along a ray of some beam: the left part
 * keeps the ray and may be in the beam; the right part is out of the beam, and the ray is open
 * there. Vertices, and diagonals that a neighbouring triangle owns, are open from the start; in the
 * pieces of a scope, only vertices are.
 *
 * Each open point thus belongs to a search that comes earlier in a fixed order. A cell is dropped
 * when one of its open corners lies in every beam that still meets it: by induction on that order,
 * something reported is seen by all that see any point of the cell. What remains are the cells
 * that no ray crosses and that have no open corner. */
#include "geometry/visibility/spots.h"

#include "geometry/visibility/range-spots.h"

/* A beam that holds part of the cell. Ray 2b is beam b's right one and 2b + 1 its left one. */
typedef struct {
    int view;
    int rays[2]; /* those that the cell is not wholly left of, or SL_NONE */
} Undecided;

typedef struct {
    int start, count;
} Run;

struct SlSpotFinder {
    const SlScope *scope;
    const SlBeamIndex *index;
    GCancellable *cancellable;
    bool is_cancelled;
    guint splits;
    gint64 work;

    int piece;
    int first_new;
    SlSpotFunc on_spot;
    gpointer user_data;
    SlLine edges[3];
    SL_VECTOR(SlLine) rays;

    /* Stacks that follow the recursion. */
    SlCellStack cells;
    SL_VECTOR(Undecided) undecided;
    SlIntVector seers;
    SlIntVector cuts;

    SlIntVector misses;      /* per corner, how many undecided beams leave it out */
    SlIntVector missed_by;   /* per corner, a ray that does */
    SlIntVector beam_misses; /* the same for the beam at hand */
    SlIntVector sorted;
};

SlSpotFinder *sl_spot_finder_new(const SlScope *scope, const SlBeamIndex *index,
                                 GCancellable *cancellable) {
    SlSpotFinder *finder = g_new0(SlSpotFinder, 1);
    finder->scope = scope;
    finder->index = index;
    finder->cancellable = cancellable;
    return finder;
}

void sl_spot_finder_free(SlSpotFinder *finder) {
    if (finder == NULL)
        return;
    g_free(finder->rays.items);
    g_free(finder->cells.items);
    g_free(finder->undecided.items);
    g_free(finder->seers.items);
    g_free(finder->cuts.items);
    g_free(finder->misses.items);
    g_free(finder->missed_by.items);
    g_free(finder->beam_misses.items);
    g_free(finder->sorted.items);
    g_free(finder);
}

gint64 sl_spot_finder_get_work(const SlSpotFinder *finder) {
    return finder->work;
}

/* Files a beam as seeing all of the cell, part of it, or none. */
static void sort_beam(SlSpotFinder *self, SlCell cell, Undecided beam) {
    const SlCellCorner *corners = self->cells.items + cell.start;
    int *missed = self->beam_misses.items;
    int crossing = 0;
    for (int r = 0; r < 2 && beam.rays[r] != SL_NONE; r++) {
        const int ray = beam.rays[r];
        const SlCellSides sides = sl_cell_measure(&self->cells, cell, &self->rays.items[ray]);
        if (sides.right == 0) /* the closed side of this ray holds the whole cell */
            continue;
        if (sl_cell_is_cut_off(&self->cells, cell, sides)) /* the beam misses it */
            return;
        /* The ray crosses the cell, or touches a part of it that is still this search's. */
        for (int i = 0; i < cell.count; i++)
            missed[i] = corners[i].side < 0 ? ray : crossing == 0 ? SL_NONE : missed[i];
        beam.rays[crossing++] = ray;
    }
    if (crossing == 0) { /* both rays hold the cell, so the view sees all of it */
        SL_VECTOR_PUSH(self->seers, beam.view);
        return;
    }
    if (crossing == 1)
        beam.rays[1] = SL_NONE;
    SL_VECTOR_PUSH(self->undecided, beam);
    for (int i = 0; i < cell.count; i++) {
        if (missed[i] == SL_NONE)
            continue;
        self->misses.items[i]++;
        self->missed_by.items[i] = missed[i];
    }
}

static Run sort_beams(SlSpotFinder *self, SlCell cell, Run beams) {
    SL_VECTOR_RESERVE(self->misses, cell.count);
    SL_VECTOR_RESERVE(self->missed_by, cell.count);
    SL_VECTOR_RESERVE(self->beam_misses, cell.count);
    for (int i = 0; i < cell.count; i++)
        self->misses.items[i] = 0;
    self->work += 200 + 45 * (gint64)beams.count;
    const int start = self->undecided.count;
    for (int i = 0; i < beams.count; i++)
        sort_beam(self, cell, self->undecided.items[beams.start + i]);
    return (Run){start, self->undecided.count - start};
}

/* The seers come in a few ascending runs, one for each level of the search. */
static void merge_run(SlIntVector *sorted, const int *run, int count) {
    int old = sorted->count;
    sorted->count += count;
    for (int slot = sorted->count - 1; count > 0; slot--)
        sorted->items[slot] = old > 0 && sorted->items[old - 1] > run[count - 1]
                                  ? sorted->items[--old]
                                  : run[--count];
}

static void report(SlSpotFinder *self) {
    SlIntVector *sorted = &self->sorted;
    SL_VECTOR_RESERVE(*sorted, self->seers.count);
    sorted->count = 0;
    self->work += 10 * (gint64)self->seers.count;
    for (int start = 0, end = 1; start < self->seers.count; start = end++) {
        while (end < self->seers.count && self->seers.items[end - 1] <= self->seers.items[end])
            end++;
        merge_run(sorted, self->seers.items + start, end - start);
    }
    int count = 0;
    for (int i = 0; i < self->seers.count; i++)
        if (count == 0 || sorted->items[count - 1] != sorted->items[i])
            sorted->items[count++] = sorted->items[i];
    const SlSpot spot = {self->piece, {sorted->items, count}, {self->cuts.items, self->cuts.count}};
    self->on_spot(&spot, self->user_data);
}

/* The corner that the fewest beams leave out, an open one if there is any. */
static int choose_pivot(const SlSpotFinder *self, SlCell cell) {
    const SlCellCorner *corners = self->cells.items + cell.start;
    const int *misses = self->misses.items;
    int pivot = 0;
    for (int i = 1; i < cell.count; i++)
        if (corners[i].is_open != corners[pivot].is_open ? corners[i].is_open
                                                         : misses[i] < misses[pivot])
            pivot = i;
    return pivot;
}

static void search(SlSpotFinder *self, SlCell cell, Run beams, bool has_new_seer) {
    const int cell_mark = self->cells.count;
    const int undecided_mark = self->undecided.count;
    const int seer_mark = self->seers.count;
    while (!self->is_cancelled) {
        const int known_seers = self->seers.count;
        beams = sort_beams(self, cell, beams);
        /* Beams stay in ascending order, so the last of a batch is its newest. */
        has_new_seer |=
            self->seers.count > known_seers && SL_VECTOR_LAST(self->seers) >= self->first_new;
        /* No new view sees any of the cell, so its spots were reported before. */
        if (!has_new_seer &&
            (beams.count == 0 || SL_VECTOR_LAST(self->undecided).view < self->first_new))
            break;
        const int pivot = choose_pivot(self, cell);
        const bool is_in_all = self->misses.items[pivot] == 0;
        /* An open corner sees whatever any point of the cell sees, and another search has it. */
        if (is_in_all && self->cells.items[cell.start + pivot].is_open)
            break;
        /* All its points see the same views. With no beam left every corner is in all, so by the
         * last test none is open: the cell is closed, and a spot. */
        if (beams.count == 0) {
            report(self);
            break;
        }

        /* Split off the pivot, which leaves it in the right part with one miss fewer. While no
         * new view is sure, or if nothing misses the pivot, split on the newest beam instead. */
        const int ray = has_new_seer && !is_in_all ? self->missed_by.items[pivot]
                                                   : SL_VECTOR_LAST(self->undecided).rays[0];
        const SlLine *line = &self->rays.items[ray];
        sl_cell_measure(&self->cells, cell, line);
        const int left_mark = self->cells.count;
        SL_VECTOR_PUSH(self->cuts, ray);
        search(self, sl_cell_push_part(&self->cells, cell, line, SL_KEEP_LEFT), beams,
               has_new_seer);
        self->cuts.count--;
        self->cells.count = left_mark;
        if (is_in_all) /* the pivot went left, and sees whatever the right part sees */
            break;
        cell = sl_cell_push_part(&self->cells, cell, line, SL_KEEP_RIGHT);
        if (++self->splits % 256 == 0)
            self->is_cancelled = g_cancellable_is_cancelled(self->cancellable);
    }
    self->cells.count = cell_mark;
    self->undecided.count = undecided_mark;
    self->seers.count = seer_mark;
}

static double rough_area(const SlMesh *mesh, int triangle) {
    const SlLine base = sl_mesh_line(mesh, 3 * triangle);
    const SlSite *apex = sl_mesh_origin(mesh, 3 * triangle + 2);
    return sl_line_value(&base, apex->x, apex->y);
}

/* Any fixed order of the triangles would be right. This one makes for large spots. */
static bool owns_edge(const SlMesh *mesh, int half_edge) {
    const int twin = mesh->twins[half_edge];
    if (twin == SL_NONE)
        return true;
    const double own = rough_area(mesh, half_edge / 3);
    const double other = rough_area(mesh, twin / 3);
    return own != other ? own > other : half_edge < twin;
}

/* Hands the vertices, and the diagonals that are a neighbour's, to other searches. The neighbour
 * may have no piece along a diagonal, so pieces keep theirs. A vertex on a piece is allowed. */
static void open_borders(SlSpotFinder *self, SlCell cell, int triangle) {
    const SlMesh *mesh = self->index->mesh;
    for (int i = 0; i < cell.count; i++) {
        SlCellCorner *corner = &self->cells.items[i];
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++)
            corner->is_open |= corner->corner.points[0] == sl_mesh_origin(mesh, h)->point;
        corner->is_edge_open = self->scope->places == NULL && !owns_edge(mesh, 3 * triangle + i);
    }
}

void sl_spot_finder_search(SlSpotFinder *finder, int piece, int first_new, SlSpotFunc on_spot,
                           gpointer user_data) {
    const SlBeamIndex *index = finder->index;
    const int triangle = sl_pieces_triangle(finder->scope->places, piece);
    const SlIndexedBeams *beams = &index->beams[triangle];
    if (beams->count == 0 || SL_VECTOR_LAST(*beams).view < first_new)
        return;
    if (finder->scope->range != NULL) {
        finder->work += sl_search_spots_in_range(finder->scope, index, piece, first_new, on_spot,
                                                 user_data, finder->cancellable);
        return;
    }
    finder->piece = piece;
    finder->first_new = first_new;
    finder->on_spot = on_spot;
    finder->user_data = user_data;
    finder->cells.count = finder->undecided.count = 0;

    SL_VECTOR_RESERVE(finder->rays, 2 * beams->count);
    for (int b = 0; b < beams->count; b++) {
        const SlIndexedBeam *beam = &beams->items[b];
        Undecided undecided = {beam->view, {SL_NONE, SL_NONE}};
        for (int is_left = 0, count = 0; is_left < 2; is_left++) {
            if ((is_left ? beam->left : beam->right) == SL_NONE)
                continue;
            finder->rays.items[2 * b + is_left] = sl_beam_index_ray(index, beam, is_left);
            undecided.rays[count++] = 2 * b + is_left;
        }
        SL_VECTOR_PUSH(finder->undecided, undecided);
    }
    const SlCell cell = sl_cell_push_piece(&finder->cells, index->mesh, finder->scope->places,
                                           piece, finder->edges);
    open_borders(finder, cell, triangle);
    search(finder, cell, (Run){0, beams->count}, false);
}
