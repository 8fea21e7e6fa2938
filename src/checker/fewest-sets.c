#include "checker/fewest-sets.h"

#include "base/disjoint-sets.h"
#include "checker/pricing.h"

typedef struct {
    int *prices; /* per witness; each pricing starts from the last */
    gint64 work, most_work;
    GCancellable *cancellable;
} Search;

static bool is_stopped(const Search *self) {
    return self->work > self->most_work || g_cancellable_is_cancelled(self->cancellable);
}

static void mark_all(bool *marks, SlMembers members) {
    for (int i = 0; i < members.count; i++)
        marks[members.items[i]] = true;
}

/* Marks the witnesses that need no more thought, and returns how many sets that takes. */
static int mark_settled(const SlFamily *sets, bool *is_gone) {
    g_autoptr(SlFamily) holders = sl_family_dup_transposed(sets);
    int taken = 0;
    for (int w = 0; w < sets->limit; w++) {
        const SlMembers own = sl_family_get(holders, w);
        if (own.count == 1 && !is_gone[w]) { /* every cover has its only set */
            mark_all(is_gone, sl_family_get(sets, own.items[0]));
            taken++;
        }
    }
    /* A witness that is in all the sets of another, which stays, is held with that one. */
    for (int w = 0; w < sets->limit; w++) {
        const SlMembers own = sl_family_get(holders, w);
        for (int other = sets->limit; !is_gone[w] && own.count > 0 && other != SL_NONE;) {
            other = sl_family_find_superset(holders, own, other);
            if (other != SL_NONE && other != w)
                is_gone[other] = true;
        }
    }
    return taken;
}

/* A family that needs `taken` sets fewer. */
static SlFamily *dup_reduced(Search *self, const SlFamily *sets, int *taken) {
    g_autofree bool *is_gone = g_new0(bool, sets->limit);
    *taken = 0;
    for (SlFamily *last = NULL;; sets = last) {
        self->work += 20 * (gint64)(sets->entries.count + sets->limit);
        *taken += mark_settled(sets, is_gone);
        SlFamily *next = sl_family_dup_maximal(sets, is_gone, NULL);
        const bool is_done = next->entries.count == sets->entries.count || next->count == 0;
        g_clear_pointer(&last, sl_family_free);
        if (is_done || is_stopped(self))
            return next;
        last = next;
    }
}

static int compare_sizes(gconstpointer a, gconstpointer b) {
    return (*(SlFamily *const *)a)->entries.count - (*(SlFamily *const *)b)->entries.count;
}

/* Families that share no witness, the smallest first. */
static GPtrArray *list_parts(const SlFamily *sets) {
    g_auto(SlIntVector) linked = sl_sets_new(sets->limit);
    for (int s = 0; s < sets->count; s++) {
        const SlMembers set = sl_family_get(sets, s);
        for (int i = 1; i < set.count; i++)
            sl_sets_join(&linked, set.items[0], set.items[i]);
    }
    GPtrArray *parts = g_ptr_array_new_with_free_func((GDestroyNotify)sl_family_free);
    g_autofree SlFamily **part_of = g_new0(SlFamily *, sets->limit);
    for (int s = 0; s < sets->count; s++) {
        SlFamily **part = &part_of[sl_sets_find(&linked, sl_family_get(sets, s).items[0])];
        if (*part == NULL) {
            *part = sl_family_new(sets->limit);
            g_ptr_array_add(parts, *part);
        }
        sl_family_add(*part, sl_family_get(sets, s));
    }
    g_ptr_array_sort(parts, compare_sizes);
    return parts;
}

/* The sets that hold the witness that the fewest do, leaving out those that are banned. */
static SlIntVector list_branches(const SlFamily *sets, const bool *is_banned) {
    g_autoptr(SlFamily) holders = sl_family_dup_transposed(sets);
    SlMembers rarest = {0};
    int fewest = G_MAXINT;
    for (int w = 0; w < sets->limit; w++) {
        const SlMembers own = sl_family_get(holders, w);
        int open = 0;
        for (int i = 0; i < own.count; i++)
            open += !is_banned[own.items[i]];
        if (own.count > 0 && open < fewest) {
            rarest = own;
            fewest = open;
        }
    }
    SlIntVector branches = {0};
    for (int i = 0; i < rarest.count; i++)
        if (!is_banned[rarest.items[i]])
            SL_VECTOR_PUSH(branches, rarest.items[i]);
    return branches;
}

static int compare_excess(gconstpointer first, gconstpointer second, gpointer data) {
    const gint64 *excess = data;
    const gint64 a = excess[*(const int *)first];
    const gint64 b = excess[*(const int *)second];
    return (a > b) - (a < b);
}

static bool can_cover(Search *self, const SlFamily *sets, int most);

/* A cover has one of the sets that hold some witness. Each is tried, and then banned. */
static bool can_cover_part(Search *self, const SlFamily *sets, const SlPricing *pricing, int most) {
    g_autofree bool *is_banned = g_new(bool, sets->count);
    for (int s = 0; s < sets->count; s++)
        is_banned[s] = sl_count_sets_for(pricing->bound + MAX(pricing->excess[s], 0)) > most;
    g_auto(SlIntVector) branches = list_branches(sets, is_banned);
    g_qsort_with_data(branches.items, branches.count, sizeof(int), compare_excess, pricing->excess);
    for (int i = 0; i < branches.count && !is_stopped(self); i++) {
        const SlMembers chosen = sl_family_get(sets, branches.items[i]);
        g_autofree bool *is_held = g_new0(bool, sets->limit);
        mark_all(is_held, chosen);
        self->work += 10 * (gint64)sets->entries.count;
        g_autoptr(SlFamily) rest = sl_family_dup_maximal(sets, is_held, is_banned);
        /* The bans may have left a witness without a set. */
        if (rest->held_count + chosen.count == sets->held_count && can_cover(self, rest, most - 1))
            return true;
        is_banned[branches.items[i]] = true;
    }
    return false;
}

/* Whether at most so many sets hold all witnesses. It means nothing once the search is stopped. */
static bool can_cover(Search *self, const SlFamily *sets, int most) {
    int needed = 0;
    g_autoptr(SlFamily) core = dup_reduced(self, sets, &needed);
    g_autoptr(GPtrArray) parts = list_parts(core);
    needed += (int)parts->len;

    /* `needed` adds up the parts' bounds, which are 1 at first. */
    g_autofree SlPricing *pricings = g_new0(SlPricing, parts->len + 1);
    for (guint p = 0; p < parts->len && needed <= most; p++) {
        pricings[p] = sl_price_witnesses(parts->pdata[p], self->prices, most - needed + 1,
                                         &self->work, self->cancellable);
        needed += MAX(sl_count_sets_for(pricings[p].bound), 1) - 1;
    }
    for (guint p = 0; p < parts->len && needed <= most; p++) {
        int bound = MAX(sl_count_sets_for(pricings[p].bound), 1);
        if (p + 1 == parts->len) { /* the last part may take all the sets that are left */
            bound += most - needed;
            needed = most;
        }
        for (; needed <= most && !can_cover_part(self, parts->pdata[p], &pricings[p], bound);
             bound++)
            needed++;
    }
    for (guint p = 0; p < parts->len; p++)
        g_free(pricings[p].excess);
    return needed <= most;
}

int sl_count_fewest_sets(const SlFamily *sets, int enough, gint64 most_work,
                         GCancellable *cancellable) {
    g_autofree int *prices = g_new0(int, sets->limit);
    Search self = {prices, 0, most_work, cancellable};
    int fewest = MIN(enough, sets->held_count);
    while (fewest > 0 && can_cover(&self, sets, fewest - 1) && !is_stopped(&self))
        fewest--;
    return is_stopped(&self) ? SL_NONE : fewest;
}
