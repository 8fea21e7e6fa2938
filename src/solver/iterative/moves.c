/* The team's accounts give, for each guard and tile, the weight of the unseen witnesses and of the
 * guard's own whose views meet the tile. At a vertex that is what the guard would see. In a
 * triangle it is a ceiling, and the most promising triangles are searched for their peaks. */
#include "solver/iterative/moves.h"

#include "geometry/visibility/vantage.h"

enum {
    MOST_SEARCHES = 32 /* more make each move better, but no faster than they make it slower */
};

/* The weight of the witness that must be seen, which outweighs all the others together. */
static const gint64 MUST_SEE = G_GINT64_CONSTANT(1) << 50;

typedef struct {
    gint64 gain;
    double rank; /* the lower wins a tie: when the guard last moved, or how far it would go */
    int slot;
    int tile;
} Prospect;

/* Tiles of the witness that lie in one page. */
typedef struct {
    int page;
    int start, end;
    int most_unseen;
} PageRun;

struct SlMoveFinder {
    SlTeam *team;
    SlPeakFinder *peaks;
    SlPeak peak;

    int witness;
    bool stays_near;
    SL_VECTOR(PageRun) page_runs;
    SlIntVector unseen;                /* per tile of the witness */
    Prospect best;                     /* its gain is certain */
    Prospect prospects[MOST_SEARCHES]; /* in triangles, best first */
    int prospect_count;
};

SlMoveFinder *sl_move_finder_new(SlTeam *team) {
    SlMoveFinder *finder = g_new0(SlMoveFinder, 1);
    finder->team = team;
    finder->peaks = sl_peak_finder_new(team->scope);
    return finder;
}

void sl_move_finder_free(SlMoveFinder *finder) {
    if (finder == NULL)
        return;
    sl_peak_finder_free(finder->peaks);
    sl_peak_clear(&finder->peak);
    g_free(finder->page_runs.items);
    g_free(finder->unseen.items);
    g_free(finder);
}

int sl_team_find_idlest(const SlTeam *team, gint64 free_before) {
    const SlTeamGuard *best = NULL;
    for (int slot = 0; slot < team->slots.count; slot++) {
        const SlTeamGuard *guard = &team->slots.items[slot];
        if (guard->view == NULL || guard->moved_at >= free_before)
            continue;
        if (best == NULL || guard->charge.weight < best->charge.weight ||
            (guard->charge.weight == best->charge.weight && guard->moved_at < best->moved_at))
            best = guard;
    }
    return best != NULL ? (int)(best - team->slots.items) : SL_NONE;
}

static bool is_better(const Prospect *a, const Prospect *b) {
    return a->gain != b->gain ? a->gain > b->gain : a->rank < b->rank;
}

static void begin(SlMoveFinder *self, int witness, bool stays_near) {
    const SlTeam *team = self->team;
    const SlFootprint *footprint = team->set->witnesses.items[witness];
    self->witness = witness;
    self->stays_near = stays_near;
    self->best = (Prospect){G_MININT32, 0, SL_NONE, SL_NONE};
    self->prospect_count = self->page_runs.count = 0;
    SL_VECTOR_RESERVE(self->unseen, footprint->tile_count);
    const int first = team->is_on_vertices ? footprint->triangle_count : 0;
    for (int i = first; i < footprint->tile_count; i++) {
        const int page = footprint->tiles[i] / SL_PAGE_SIZE;
        if (i == first || page != SL_VECTOR_LAST(self->page_runs).page)
            SL_VECTOR_PUSH(self->page_runs, (PageRun){page, i, i, 0});
        PageRun *page_run = &SL_VECTOR_LAST(self->page_runs);
        self->unseen.items[i] = sl_charge_get(&team->unseen, footprint->tiles[i]);
        page_run->end++;
        page_run->most_unseen = MAX(page_run->most_unseen, self->unseen.items[i]);
    }
    self->team->work += 500 + 4 * (gint64)footprint->tile_count;
}

/* The least gain that a new prospect needs to be of interest. */
static gint64 find_hurdle(const SlMoveFinder *self, bool for_triangle) {
    return for_triangle && self->prospect_count == MOST_SEARCHES
               ? MAX(self->best.gain, self->prospects[MOST_SEARCHES - 1].gain)
               : self->best.gain;
}

static bool has_places(const SlScope *scope, int tile) {
    return tile < scope->mesh->triangle_count
               ? sl_pieces_first(scope->places, tile) < sl_pieces_end(scope->places, tile)
               : sl_scope_allows_vertex(scope, tile - scope->mesh->triangle_count);
}

static const SlSite *site_of_witness(const SlMoveFinder *self) {
    return &self->team->set->witnesses.items[self->witness]->site;
}

/* Whether one guard could be in range of both the site and the witness that must be seen. */
static bool is_neighbour(const SlMoveFinder *self, const SlSite *site) {
    const SlRange *range = self->team->scope->range;
    const SlSite *witness = site_of_witness(self);
    return range == NULL || sl_range_square(range, site->x - witness->x, site->y - witness->y) <= 4;
}

static void note_prospect(SlMoveFinder *self, Prospect prospect) {
    if (!is_better(&prospect, &self->best) || !has_places(self->team->scope, prospect.tile))
        return;
    if (prospect.tile >= self->team->set->mesh->triangle_count) {
        self->best = prospect;
        return;
    }
    int at = self->prospect_count;
    for (; at > 0 && is_better(&prospect, &self->prospects[at - 1]); at--)
        if (at < MOST_SEARCHES)
            self->prospects[at] = self->prospects[at - 1];
    if (at < MOST_SEARCHES)
        self->prospects[at] = prospect;
    self->prospect_count = MIN(self->prospect_count + 1, MOST_SEARCHES);
}

static double rank_move(const SlMoveFinder *self, const SlTeamGuard *guard, int tile) {
    if (!self->stays_near)
        return (double)guard->moved_at;
    const SlMesh *mesh = self->team->set->mesh;
    if (tile == guard->view->place.half_edge / 3)
        return 0;
    double least = INFINITY;
    for (int corner = 0; corner < 3; corner++) {
        const SlSite *site = tile < mesh->triangle_count
                                 ? sl_mesh_origin(mesh, 3 * tile + corner)
                                 : &mesh->sites[tile - mesh->triangle_count];
        least = MIN(least, hypot(site->x - guard->view->site.x, site->y - guard->view->site.y));
    }
    return least;
}

/* Where a guard would keep none of its own witnesses, the idlest guard does at least as well. */
static void list_prospects(SlMoveFinder *self, int slot, bool is_idlest) {
    static const int empty_page[SL_PAGE_SIZE] = {0};
    const SlTeamGuard *guard = &self->team->slots.items[slot];
    const SlFootprint *footprint = self->team->set->witnesses.items[self->witness];
    const int *unseen = self->unseen.items;
    gint64 work = 3 * (gint64)self->page_runs.count;
    for (int s = self->page_runs.count - 1; s >= 0; s--) {
        const PageRun *page_run = &self->page_runs.items[s];
        const SlPage own = guard->charge.pages[page_run->page];
        if (own.ceiling == 0 && !is_idlest)
            continue;
        const int *page = own.tiles != NULL ? own.tiles : empty_page;
        const bool has_only_triangles = page_run->end <= footprint->triangle_count;
        const gint64 hurdle = find_hurdle(self, has_only_triangles) + guard->charge.weight;
        if ((gint64)page_run->most_unseen + own.ceiling < hurdle)
            continue;
        work += 24 + page_run->end - page_run->start;
        for (int i = page_run->start; i < page_run->end; i++) {
            const gint64 kept = (gint64)unseen[i] + page[(guint)footprint->tiles[i] % SL_PAGE_SIZE];
            if (G_UNLIKELY(kept >= hurdle))
                note_prospect(self, (Prospect){kept - guard->charge.weight,
                                               rank_move(self, guard, footprint->tiles[i]), slot,
                                               footprint->tiles[i]});
        }
    }
    self->team->work += work * 3 / 2;
}

static void weigh_charge(SlMoveFinder *self, const SlCharge *charge, int triangle) {
    SlTeam *team = self->team;
    for (int i = 0; i < charge->witnesses.count; i++) {
        const int number = charge->witnesses.items[i];
        const SlFootprint *footprint = team->set->witnesses.items[number];
        const int index =
            is_neighbour(self, &footprint->site) ? sl_footprint_find(footprint, triangle) : SL_NONE;
        const gint64 weight = team->witnesses.items[number].weight;
        if (index != SL_NONE)
            sl_footprint_weigh(footprint, index,
                               number == self->witness ? weight + MUST_SEE : weight, self->peaks);
    }
    team->work += 35 * (gint64)charge->witnesses.count;
}

static void search_prospect(SlMoveFinder *self, Prospect prospect) {
    const SlCharge *charge = &self->team->slots.items[prospect.slot].charge;
    sl_peak_finder_begin(self->peaks, prospect.tile, site_of_witness(self));
    weigh_charge(self, &self->team->unseen, prospect.tile);
    weigh_charge(self, charge, prospect.tile);
    /* A guard in the open has room to spare, which one on a vertex has not. */
    const bool wins_ties =
        prospect.rank < self->best.rank ||
        (!self->stays_near && self->best.tile >= self->team->set->mesh->triangle_count);
    self->peak.weight = MUST_SEE + MAX(self->best.gain - wins_ties + charge->weight, 0);
    if (sl_peak_finder_improve(self->peaks, &self->peak)) {
        self->best = prospect;
        self->best.gain = self->peak.weight - MUST_SEE - charge->weight;
    }
    self->team->work += sl_peak_finder_take_work(self->peaks);
}

/* The rough search misses places that only just see the witness. */
static SlMove move_to_vantage(SlMoveFinder *self, int slot) {
    SlTeam *team = self->team;
    const SlFootprint *footprint = team->set->witnesses.items[self->witness];
    g_autoptr(SlView) witness = sl_scope_view_at(team->scope, &footprint->site, footprint->place);
    g_autoptr(SlViewList) vantages = sl_view_list_new();
    sl_list_vantages(team->scope, witness, 1, 1, vantages);
    team->work += 4 * sl_view_work(witness);
    return vantages->count > 0 ? (SlMove){slot, sl_view_ref(vantages->items[0]), 0}
                               : (SlMove){SL_NONE, NULL, 0};
}

/* `spare` is the slot that costs least to move, or SL_NONE. */
static SlMove conclude(SlMoveFinder *self, int spare) {
    for (int i = 0; i < self->prospect_count && is_better(&self->prospects[i], &self->best); i++)
        search_prospect(self, self->prospects[i]);
    SlMove move = {self->best.slot, NULL, self->best.gain};
    if (move.slot == SL_NONE)
        return spare != SL_NONE ? move_to_vantage(self, spare) : move;
    SlTeam *team = self->team;
    const SlMesh *mesh = team->set->mesh;
    const int vertex = self->best.tile - mesh->triangle_count;
    const SlView *old = team->slots.items[move.slot].view;
    if (vertex >= 0)
        move.view = sl_scope_view_from_vertex(team->scope, vertex);
    else
        move.view = sl_peak_dup_view(&self->peak, team->scope,
                                     self->stays_near ? &(SlXY){old->site.x, old->site.y} : NULL);
    team->work += sl_view_work(move.view);
    return move;
}

SlMove sl_move_finder_choose(SlMoveFinder *finder, int witness, gint64 free_before,
                             bool stays_near) {
    const SlTeam *team = finder->team;
    begin(finder, witness, stays_near);
    const int idlest = sl_team_find_idlest(team, free_before);
    if (idlest != SL_NONE)
        list_prospects(finder, idlest, true);
    for (int slot = 0; slot < team->slots.count; slot++) {
        const SlTeamGuard *guard = &team->slots.items[slot];
        if (guard->view != NULL && guard->moved_at < free_before && slot != idlest &&
            is_neighbour(finder, &guard->view->site))
            list_prospects(finder, slot, false);
    }
    return conclude(finder, idlest);
}

SlMove sl_move_finder_recruit(SlMoveFinder *finder, int witness) {
    begin(finder, witness, false);
    const int vacancy = sl_team_find_vacancy(finder->team);
    list_prospects(finder, vacancy, true);
    return conclude(finder, vacancy);
}
