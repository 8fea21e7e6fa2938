#include "checker/witness-bound.h"

#include "checker/seen-sets.h"

typedef struct {
    const SlCertificate *certificate;
    const SlPointList *witnesses; /* as it numbers them */
    bool *is_seen;                /* for each of them */
    SlVerdict *verdict;
} Comparison;

/* A certificate proves its bound for the sets that it lists, so each of ours must lie in one. */
static void compare_set(const SlIntVector *set, gpointer data) {
    const Comparison *self = data;
    for (int i = 0; i < set->count; i++)
        self->is_seen[set->items[i]] = true;
    if (self->verdict->kind == SL_VERDICT_ACCEPTED &&
        !sl_family_has_superset(self->certificate->sets, set))
        sl_reject(self->verdict, SL_VERDICT_CERTIFICATE_INCOMPLETE,
                  self->witnesses->items[set->items[0]], set->count);
}

bool sl_check_witness_bound(SlGround *ground, const SlStatement *statement,
                            const SlCertificate *certificate, SlVerdict *verdict) {
    g_autoptr(SlPointList) used = sl_point_list_new();
    for (int i = 0; i < certificate->witnesses.count; i++)
        sl_point_list_add(used, statement->witnesses->items[certificate->witnesses.items[i]]);
    g_autofree bool *is_seen = g_new0(bool, used->count);
    sl_walk_seen_sets(ground, used, compare_set,
                      &(Comparison){certificate, used, is_seen, verdict});
    if (verdict->kind != SL_VERDICT_ACCEPTED)
        return false;
    for (int i = 0; i < used->count; i++)
        if (!is_seen[i])
            return sl_reject(verdict, SL_VERDICT_WITNESS_UNSEEABLE, used->items[i], 0);
    return certificate->bound >= statement->lower_bound ||
           sl_reject(verdict, SL_VERDICT_CERTIFICATE_WEAK, NULL, certificate->bound);
}
