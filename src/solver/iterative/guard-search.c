#include "solver/iterative/guard-search.h"

#include "solver/gap-witnesses.h"
#include "solver/iterative/moves.h"
#include "solver/iterative/thinning.h"

/* Tuned on generated halls. */
enum {
    /* Witnesses retire only when there are this many, since each has to be learnt again. */
    LEAST_WITNESS_ROOM = 4000,
    WITNESS_ROOM_PER_GUARD = 300,
    MOST_BEAMS = 5000000, /* of all witnesses: about 130 MB */
    KEPT_PERCENT = 70,
    MOST_TOTAL_WEIGHT = 1 << 30, /* so that sums of weights fit an int */
    MOST_NEW_WITNESSES = 1000,   /* from one check */
    MOST_NEW_BEAMS = MOST_BEAMS / 3,

    LONGEST_REST = 2, /* the steps for which a guard that has moved must stay */
    /* While covers come within so many steps for each guard dropped, twice as many are dropped next
     * time, up to a share of them all. */
    EASY_STEPS = 30,
    GUARDS_PER_DROP = 16,
    /* If too many were dropped, one returns after so many steps, or sooner if many could. */
    RECRUITING_STEPS = 100,
};

struct SlGuardSearch {
    SlTeam *team;
    SlMoveFinder *moves;
    GRand *random;

    /* The coverage catches up with the team only for a check. */
    SlCoverage *coverage;
    SlIntVector numbers; /* per slot, its guard in the coverage, or SL_NONE */
    SlIntVector slots;   /* the reverse */

    gint64 step;
    gint64 resized_at; /* the step at which the number of guards last changed */
    int drop_count;    /* after the last cover */
    gint64 total_weight;
};

SlGuardSearch *sl_guard_search_new(const SlScope *scope, bool is_on_vertices, guint32 seed) {
    SlGuardSearch *search = g_new0(SlGuardSearch, 1);
    search->team = sl_team_new(scope, is_on_vertices);
    search->moves = sl_move_finder_new(search->team);
    search->random = g_rand_new_with_seed(seed);
    search->coverage = sl_coverage_new(scope);
    while (search->slots.count < scope->installed->count)
        SL_VECTOR_PUSH(search->slots, SL_NONE);
    search->step = LONGEST_REST; /* so that no guard starts out resting */
    search->drop_count = 1;
    return search;
}

void sl_guard_search_free(SlGuardSearch *search) {
    if (search == NULL)
        return;
    sl_move_finder_free(search->moves);
    sl_team_free(search->team);
    g_rand_free(search->random);
    sl_coverage_free(search->coverage);
    g_free(search->numbers.items);
    g_free(search->slots.items);
    g_free(search);
}

gint64 sl_guard_search_get_work(const SlGuardSearch *search) {
    return search->team->work;
}

void sl_guard_search_leave_vertices(SlGuardSearch *search) {
    sl_team_leave_vertices(search->team);
}

void sl_guard_search_set_guards(SlGuardSearch *search, const SlPointList *guards,
                                GCancellable *cancellable) {
    SlTeam *team = search->team;
    for (int slot = 0; slot < team->slots.count; slot++)
        sl_team_place(team, slot, NULL);
    for (int i = 0; i < guards->count && !g_cancellable_is_cancelled(cancellable); i++) {
        g_autoptr(SlView) view = sl_scope_view_near(team->scope, guards->items[i], SL_NONE);
        sl_team_place(team, sl_team_find_vacancy(team), view);
        team->work += sl_view_work(view);
    }
    search->resized_at = search->step;
}

static void update_coverage(SlGuardSearch *self) {
    SlTeam *team = self->team;
    const SlBeamIndex *index = sl_coverage_get_guards(self->coverage);
    while (self->numbers.count < team->slots.count)
        SL_VECTOR_PUSH(self->numbers, SL_NONE);
    for (int slot = 0; slot < team->slots.count; slot++) {
        int *number = &self->numbers.items[slot];
        if (*number != SL_NONE && index->views.items[*number] != team->slots.items[slot].view) {
            team->work += sl_view_work(index->views.items[*number]);
            sl_coverage_remove(self->coverage, *number);
            *number = SL_NONE;
        }
    }
    for (int slot = 0; slot < team->slots.count; slot++) {
        if (self->numbers.items[slot] != SL_NONE || team->slots.items[slot].view == NULL)
            continue;
        self->numbers.items[slot] = sl_coverage_add(self->coverage, team->slots.items[slot].view);
        SL_VECTOR_PUSH(self->slots, slot);
    }
}

static int compare_by_use(gconstpointer first, gconstpointer second, gpointer data) {
    const SlTeamWitness *witnesses = data;
    const SlTeamWitness *a = &witnesses[*(const int *)first];
    const SlTeamWitness *b = &witnesses[*(const int *)second];
    return (a->missed_at < b->missed_at) - (a->missed_at > b->missed_at);
}

/* Keeps the witnesses that were missed last. */
static void retire_witnesses(SlGuardSearch *self) {
    SlTeam *team = self->team;
    const int count = team->witnesses.count;
    g_autofree int *order = g_new0(int, count + 1);
    g_autofree bool *is_kept = g_new0(bool, count + 1);
    for (int i = 0; i < count; i++)
        order[i] = i;
    g_qsort_with_data(order, count, sizeof(int), compare_by_use, team->witnesses.items);
    for (int i = 0; i < count; i++)
        is_kept[order[i]] = 100 * (gint64)i < KEPT_PERCENT * (gint64)count;
    sl_team_keep_witnesses(team, is_kept);
    self->total_weight = 0;
    for (int i = 0; i < team->witnesses.count; i++)
        self->total_weight += team->witnesses.items[i].weight;
}

static bool is_crowded(const SlTeam *team) {
    return team->set->beam_count > MOST_BEAMS ||
           team->witnesses.count > LEAST_WITNESS_ROOM + WITNESS_ROOM_PER_GUARD * team->guard_count;
}

/* Appends points that the guards miss: none if they cover the gallery, or if it is cancelled. */
static void find_missed(SlGuardSearch *self, GCancellable *cancellable, SlPlacedPoints *points) {
    update_coverage(self);
    if (sl_coverage_update(self->coverage, cancellable, NULL))
        sl_choose_gap_witnesses(self->coverage, sl_coverage_get_gaps(self->coverage), NULL, points);
    self->team->work += sl_coverage_take_work(self->coverage) + 1000 * (gint64)points->count;
}

/* The most from one check. In a huge hall, where witnesses see as much as guards, that is few. */
static int count_new_witnesses(const SlTeam *team) {
    gint64 beams = 1;
    for (int slot = 0; slot < team->slots.count; slot++)
        beams +=
            team->slots.items[slot].view != NULL ? team->slots.items[slot].view->beam_count : 0;
    const gint64 fitting = (gint64)MOST_NEW_BEAMS * (team->guard_count + 1) / beams;
    return (int)CLAMP(fitting, 1, MOST_NEW_WITNESSES);
}

/* Returns whether the guards cover the gallery. If not, some witnesses are unseen after it. */
static bool check(SlGuardSearch *self, GCancellable *cancellable) {
    SlTeam *team = self->team;
    if (is_crowded(team))
        retire_witnesses(self);
    g_auto(SlPlacedPoints) points = {0};
    find_missed(self, cancellable, &points);
    const int stride = 1 + points.count / count_new_witnesses(team);
    for (int i = 0; i < points.count && !g_cancellable_is_cancelled(cancellable); i += stride) {
        g_autoptr(SlView) view =
            sl_scope_view_at(team->scope, &points.items[i].site, points.items[i].place);
        sl_team_add_witness(team, view);
        self->total_weight++;
    }
    return points.count == 0 && !g_cancellable_is_cancelled(cancellable);
}

static int draw_unseen(SlGuardSearch *self) {
    const SlIntVector *unseen = &self->team->unseen.witnesses;
    return unseen->items[g_rand_int_range(self->random, 0, unseen->count)];
}

static void make_move(SlGuardSearch *self, SlMove move) {
    g_autoptr(SlView) view = move.view;
    if (move.slot == SL_NONE)
        return;
    sl_team_place(self->team, move.slot, view);
    self->team->slots.items[move.slot].moved_at = self->step;
}

/* Makes the best move for some unseen witness, even if that loses. What then stays unseen grows
 * heavier, until the search leaves its local optimum. */
static void take_step(SlGuardSearch *self, bool stays_near) {
    SlTeam *team = self->team;
    self->step++;
    const int drawn_rest = g_rand_int_range(self->random, 1, LONGEST_REST + 1);
    const int rest = stays_near ? 0 : MIN(drawn_rest, team->guard_count - 1);
    const SlMove move =
        sl_move_finder_choose(self->moves, draw_unseen(self), self->step - rest, stays_near);
    make_move(self, move);
    if (move.gain > 0)
        return;
    for (int i = 0; i < team->unseen.witnesses.count; i++)
        sl_team_add_weight(team, team->unseen.witnesses.items[i]);
    self->total_weight += team->unseen.witnesses.count;
    if (self->total_weight > MOST_TOTAL_WEIGHT)
        retire_witnesses(self);
}

static void drop_down_to(SlGuardSearch *self, int count) {
    while (self->team->guard_count > count) {
        sl_team_place(self->team, sl_team_find_idlest(self->team, G_MAXINT64), NULL);
        self->resized_at = self->step;
    }
}

static void drop_after_cover(SlGuardSearch *self, int enough) {
    const int count = self->team->guard_count;
    const bool was_easy = self->step - self->resized_at < (gint64)EASY_STEPS * self->drop_count;
    self->drop_count = was_easy ? MIN(2 * self->drop_count, 1 + count / GUARDS_PER_DROP)
                                : MAX(1, self->drop_count / 2);
    drop_down_to(self, MAX(count - self->drop_count, enough));
}

SlPointList *sl_guard_search_descend(SlGuardSearch *search, int limit, int enough, gint64 until,
                                     GCancellable *cancellable) {
    SlTeam *team = search->team;
    SlPointList *best = NULL;
    drop_down_to(search, MAX(limit - 1, 0));
    while (limit > MAX(enough, 1) && team->work < until &&
           !g_cancellable_is_cancelled(cancellable)) {
        const int spare = limit - 1 - team->guard_count;
        if (team->unseen.witnesses.count == 0) {
            if (!check(search, cancellable))
                continue;
            g_clear_pointer(&best, sl_point_list_unref);
            best = sl_team_list_guards(team);
            limit = best->count;
            drop_after_cover(search, enough);
        } else if (team->guard_count == 0 ||
                   (search->step - search->resized_at) * spare > RECRUITING_STEPS) {
            make_move(search, sl_move_finder_recruit(search->moves, draw_unseen(search)));
            search->resized_at = search->step;
        } else {
            take_step(search, false);
        }
    }
    return best;
}

/* Witnesses that only one guard sees keep it from leaving its place for one that is unseen. */
static void add_first_witnesses(SlGuardSearch *self, GCancellable *cancellable) {
    SlTeam *team = self->team;
    g_auto(SlPlacedPoints) points = {0};
    sl_choose_first_witnesses(team->scope->gallery, SL_WITNESSES_CHWA, &points);
    sl_placed_points_keep_needed(&points, 0, team->scope);
    g_auto(SlIntVector) seers = {0};
    for (int i = 0;
         i < points.count && !is_crowded(team) && !g_cancellable_is_cancelled(cancellable); i++) {
        const SlPlacedPoint *point = &points.items[i];
        sl_beam_index_find_seers(sl_coverage_get_guards(self->coverage), &point->site, point->place,
                                 &seers);
        if (seers.count != 1)
            continue;
        g_autoptr(SlView) view = sl_scope_view_at(team->scope, &point->site, point->place);
        sl_team_add_seen_witness(team, view, self->slots.items[seers.items[0]]);
    }
}

SlPointList *sl_guard_search_mend(SlGuardSearch *search, gint64 work, GCancellable *cancellable) {
    SlTeam *team = search->team;
    if (check(search, cancellable))
        return sl_team_list_guards(team);
    add_first_witnesses(search, cancellable);
    const gint64 until = team->work + work;
    while (team->guard_count > 0 && team->work < until &&
           !g_cancellable_is_cancelled(cancellable)) {
        if (team->unseen.witnesses.count > 0)
            take_step(search, true);
        else if (check(search, cancellable))
            return sl_team_list_guards(team);
    }
    return NULL;
}

SlPointList *sl_guard_search_scout(SlGuardSearch *search, const SlBeamIndex *witnesses,
                                   const SlPointList *guards, int most, gint64 work,
                                   GCancellable *cancellable, SlPlacedPoints *found) {
    SlTeam *team = search->team;
    for (int i = 0; i < witnesses->views.count && !g_cancellable_is_cancelled(cancellable); i++)
        sl_team_add_witness(team, witnesses->views.items[i]);
    sl_guard_search_set_guards(search, guards, cancellable);
    const gint64 until = team->work + work;
    while (most > 0 && team->work < until && !g_cancellable_is_cancelled(cancellable)) {
        if (team->unseen.witnesses.count > 0) {
            take_step(search, false);
            continue;
        }
        g_auto(SlPlacedPoints) missed = {0};
        find_missed(search, cancellable, &missed);
        if (missed.count == 0)
            return g_cancellable_is_cancelled(cancellable) ? NULL : sl_team_list_guards(team);
        g_autoptr(SlViewList) views = sl_thin_witnesses(&missed, search->coverage, 1, false,
                                                        sl_work_tally(&team->work), cancellable);
        for (int i = 0; i < views->count; i++, most--) {
            const SlView *view = views->items[i];
            sl_team_add_witness(team, view);
            sl_point_ref(view->site.point);
            SL_VECTOR_PUSH(*found, (SlPlacedPoint){view->site, view->place});
        }
    }
    return NULL;
}
