/* Finds violated cuts by growing small sets of witnesses that share fractional guards. A whole
 * guard's witnesses cannot help, nor can one that weight 2 sees. */
#include "solver/lp/separation.h"

#include <string.h>

enum {
    VISITS_PER_START = 3000,
    GALLERY_CHECKS_PER_START = 3,
};

/* Cuts that are violated by less move the solution too little to be worth a row. */
static const gint64 least_violation = SL_UNIT / 50;

typedef struct {
    SlModel *model;
    const gint64 *weights; /* per guard of the support */
    SlIntVector witnesses; /* those worth trying; the search numbers them as they come here */
    SlMatrix *seers;       /* per such witness, its guards */
    SlMatrix *sights;      /* the transpose */
    bool *is_used;         /* by a cut of this round, or by the set at hand */

    int set[SL_CUT_MAX_SIZE];
    int size;
    int *seen_counts;  /* per guard, how many of the set it sees */
    gint64 seeing_any; /* the weight of the guards that see one or more */
    int visits, gallery_checks;

    SlCut best; /* from this start; its weight is its violation */
    int best_set[SL_CUT_MAX_SIZE];
} Search;

static void clear_search(Search *self) {
    g_free(self->witnesses.items);
    sl_matrix_free(self->seers);
    sl_matrix_free(self->sights);
    g_free(self->is_used);
    g_free(self->seen_counts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, clear_search)

/* Those in the packing come first, then those that few candidates see. */
static int compare_promise(gconstpointer first, gconstpointer second, gpointer data) {
    const SlModel *model = data;
    const SlLpWitness *a = &model->witnesses.items[*(const int *)first];
    const SlLpWitness *b = &model->witnesses.items[*(const int *)second];
    const int order =
        (sl_model_row_weight(model, b->row) > 0) - (sl_model_row_weight(model, a->row) > 0);
    return order != 0 ? order : a->candidates.count - b->candidates.count;
}

/* Of the witnesses that the same guards see, it keeps the most promising. */
static void choose_witnesses(Search *self) {
    SlModel *model = self->model;
    g_autofree int *guard_numbers = g_new0(int, model->candidate_points->count); /* from 1 */
    for (int g = 0; g < model->support.count; g++)
        guard_numbers[model->support.items[g]] = g + 1;
    g_autofree int *order = g_new(int, model->witnesses.count);
    for (int w = 0; w < model->witnesses.count; w++)
        order[w] = w;
    g_qsort_with_data(order, model->witnesses.count, sizeof(int), compare_promise, model);

    g_autoptr(GHashTable) known =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    g_auto(SlIntVector) guards = {0};
    for (int i = 0; i < model->witnesses.count; i++) {
        const SlIntVector *candidates = &model->witnesses.items[order[i]].candidates;
        gint64 sum = 0;
        gint64 heaviest = 0;
        guards.count = 0;
        for (int k = 0; k < candidates->count; k++) {
            const int guard = guard_numbers[candidates->items[k]] - 1;
            if (guard == SL_NONE)
                continue;
            SL_VECTOR_PUSH(guards, guard);
            sum += self->weights[guard];
            heaviest = MAX(heaviest, self->weights[guard]);
        }
        if (sum > 0 && heaviest < SL_UNIT - least_violation &&
            sum < 2 * SL_UNIT - least_violation &&
            g_hash_table_add(known, g_bytes_new(guards.items, guards.count * sizeof(int)))) {
            SL_VECTOR_PUSH(self->witnesses, order[i]);
            sl_matrix_add_column(self->seers, guards.items, guards.count);
        }
    }
}

static void push(Search *self, int witness) {
    self->visits++;
    self->set[self->size++] = witness;
    self->is_used[witness] = true;
    SL_FOR_ENTRIES (guard, self->seers, witness)
        if (self->seen_counts[*guard]++ == 0)
            self->seeing_any += self->weights[*guard];
}

static void pop(Search *self) {
    const int witness = self->set[--self->size];
    self->is_used[witness] = false;
    SL_FOR_ENTRIES (guard, self->seers, witness)
        if (--self->seen_counts[*guard] == 0)
            self->seeing_any -= self->weights[*guard];
}

/* The weight of the last witness's guards that see `count` or more of the set. */
static gint64 weigh_seeing(const Search *self, int count) {
    gint64 sum = 0;
    SL_FOR_ENTRIES (guard, self->seers, self->set[self->size - 1])
        sum += self->seen_counts[*guard] >= count ? self->weights[*guard] : 0;
    return sum;
}

/* Whether some point of the gallery, and not just some candidate, sees three of the set. */
static bool can_three_be_seen(Search *self) {
    const SlModel *model = self->model;
    const SlRun *run = model->run;
    g_autofree int *seen_counts = g_new0(int, model->candidate_points->count);
    for (int i = 0; i < self->size; i++) {
        const int witness = self->witnesses.items[self->set[i]];
        const SlIntVector *candidates = &model->witnesses.items[witness].candidates;
        for (int k = 0; k < candidates->count; k++)
            if (++seen_counts[candidates->items[k]] > 2)
                return true;
    }
    self->gallery_checks++;
    g_autoptr(SlPool) pool = sl_pool_new(run->scope);
    SlView *const *views = sl_pool_get_witnesses(model->pool)->views.items;
    for (int i = 0; i < self->size; i++)
        sl_pool_add_witness(pool, views[self->witnesses.items[self->set[i]]]);
    if (!sl_pool_update(pool, run->cancellable, NULL))
        return true;
    const SlMatrix *sets = sl_pool_get_matrix(pool);
    for (int set = 0; set < sets->column_count; set++)
        if (sl_matrix_column_size(sets, set) > 2)
            return true;
    return false;
}

static void consider(Search *self, SlCutKind kind, gint64 counted) {
    SlCut cut = {.kind = kind, .size = self->size};
    cut.weight = sl_cut_demand(&cut) * SL_UNIT - counted;
    if (cut.weight <= self->best.weight + SL_WEIGHT_SLACK ||
        (kind == SL_CUT_EDGE_COVER && can_three_be_seen(self)))
        return;
    for (int i = 0; i < self->size; i++)
        cut.witnesses[i] = self->witnesses.items[self->set[i]];
    self->best = cut;
    memcpy(self->best_set, self->set, sizeof self->set);
}

/* Fills the empty `found` with the unused witnesses after `after` that share a guard with this one.
 */
static void list_neighbours(Search *self, int witness, int after, SlIntVector *found) {
    SL_FOR_ENTRIES (guard, self->seers, witness) {
        SL_FOR_ENTRIES (other, self->sights, *guard) {
            if (*other > after && !self->is_used[*other]) {
                self->is_used[*other] = true;
                SL_VECTOR_PUSH(*found, *other);
            }
        }
    }
    for (int i = 0; i < found->count; i++)
        self->is_used[found->items[i]] = false;
}

/* Two witnesses without a common guard already count for 2, so all must share one with the first.
 */
static void grow_set_cover(Search *self, SlIndices choices, int largest) {
    if (self->size >= 3)
        consider(self, SL_CUT_SET_COVER, self->seeing_any + weigh_seeing(self, self->size));
    for (int i = 0; i < choices.count && self->size < largest; i++) {
        if (self->visits > VISITS_PER_START)
            return;
        push(self, choices.items[i]);
        if (self->seeing_any < 2 * SL_UNIT - self->best.weight)
            grow_set_cover(self, (SlIndices){choices.items + i + 1, choices.count - i - 1},
                           largest);
        pop(self);
    }
}

/* Follows a path from witness to witness. Along k witnesses half guards weigh (k + 1) / 2, and half
 * a guard less when the path closes, so a path that is much heavier is given up. */
static void grow_edge_cover(Search *self) {
    if (self->size >= 3 && self->size % 2 == 1)
        consider(self, SL_CUT_EDGE_COVER, self->seeing_any);
    g_auto(SlIntVector) next = {0};
    if (self->size < SL_CUT_MAX_SIZE)
        list_neighbours(self, self->set[self->size - 1], self->set[0], &next);
    for (int i = 0; i < next.count; i++) {
        if (self->visits > VISITS_PER_START || self->gallery_checks >= GALLERY_CHECKS_PER_START)
            return;
        push(self, next.items[i]);
        if (weigh_seeing(self, 3) == 0 &&
            2 * self->seeing_any < (self->size + 2) * SL_UNIT - 2 * self->best.weight)
            grow_edge_cover(self);
        pop(self);
    }
}

static bool search_from(Search *self, int start, SlCutChoice choice) {
    self->best = (SlCut){.weight = least_violation};
    self->visits = self->gallery_checks = 0;
    push(self, start);
    if (choice != SL_CUTS_EC) {
        g_auto(SlIntVector) others = {0};
        list_neighbours(self, start, start, &others);
        for (int largest = 3; largest <= (choice == SL_CUTS_SC4 ? 4 : 3); largest++) {
            grow_set_cover(self, (SlIndices){others.items, others.count}, largest);
            self->visits = 0;
        }
    }
    if (choice == SL_CUTS_EC || choice == SL_CUTS_SC3_EC)
        grow_edge_cover(self);
    pop(self);
    return self->best.size > 0;
}

static void note_cut(SlRun *run, SlCut cut) {
    run->notes.value = sl_cut_demand(&cut) - (double)cut.weight / (double)SL_UNIT;
    run->notes.cut = sl_weights_new();
    for (int i = 0; i < cut.size; i++)
        cut.witnesses[i] =
            sl_weights_add(run->notes.cut, run->witnesses->items[cut.witnesses[i]], 0);
    cut.weight = SL_UNIT;
    SL_VECTOR_PUSH(run->notes.cut->cuts, cut);
}

void sl_separate_cuts(SlModel *self) {
    SlRun *run = self->run;
    const SlCutChoice choice = run->options.choices[SL_CHOICE_CUTS];
    run->notes.count = 0;
    if (choice == SL_CUTS_NONE)
        return;
    sl_run_enter(run, SL_PHASE_SET_COVER);
    g_auto(Search) search = {
        .model = self,
        .weights = run->notes.cover->units.items,
        .seers = sl_matrix_new(self->support.count),
        .seen_counts = g_new0(int, self->support.count),
    };
    choose_witnesses(&search);
    search.sights = sl_matrix_transpose(search.seers);
    search.is_used = g_new0(bool, search.witnesses.count);

    SlCut worst = {0};
    for (int start = 0; start < search.witnesses.count && !sl_run_is_cancelled(run); start++) {
        if (search.is_used[start] || !search_from(&search, start, choice))
            continue;
        sl_model_add_cut(self, &search.best);
        run->notes.count++;
        for (int i = 0; i < search.best.size; i++)
            search.is_used[search.best_set[i]] = true;
        if (search.best.weight > worst.weight)
            worst = search.best;
    }
    if (run->notes.count > 0)
        note_cut(run, worst);
}
