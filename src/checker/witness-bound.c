#include "checker/witness-bound.h"

#include "checker/fewest-sets.h"
#include "checker/seen-sets.h"

static bool check_seeable(const SlFamily *sets, const SlPointList *witnesses, SlVerdict *verdict) {
    for (int i = 0; i < witnesses->count; i++)
        if (!sl_family_holds(sets, i))
            return sl_reject(verdict, SL_VERDICT_WITNESS_UNSEEABLE, witnesses->items[i], 0);
    return true;
}

/* A certificate proves its bound for the sets that it lists, so each of ours must lie in one.
 * Returns the first that does not, or SL_NONE. `numbers` turns our witnesses into its, unless NULL.
 */
static int find_unlisted(const SlFamily *sets, const int *numbers, const SlCertificate *certificate,
                         GCancellable *cancellable) {
    g_autofree int *seen = g_new(int, sets->limit + 1);
    for (int s = 0; s < sets->count; s++) {
        const SlMembers set = sl_family_get(sets, s);
        for (int i = 0; i < set.count; i++)
            seen[i] = numbers != NULL ? numbers[set.items[i]] : set.items[i];
        if (g_cancellable_is_cancelled(cancellable) ||
            !sl_certificate_allows(certificate, seen, set.count))
            return s;
    }
    return SL_NONE;
}

bool sl_check_bound_by_certificate(SlGround *ground, const SlStatement *statement,
                                   const SlCertificate *certificate, SlVerdict *verdict) {
    const int bound = sl_certificate_get_bound(certificate);
    if (bound < statement->lower_bound)
        return sl_reject(verdict, SL_VERDICT_CERTIFICATE_WEAK, NULL, bound);
    g_autoptr(SlPointList) used = sl_point_list_new();
    g_autofree int *numbers = g_new(int, statement->witnesses->count + 1);
    for (int i = 0; i < statement->witnesses->count; i++) {
        numbers[used->count] = i;
        if (sl_certificate_uses_witness(certificate, i))
            sl_point_list_add(used, statement->witnesses->items[i]);
    }
    g_autoptr(SlFamily) sets = sl_list_seen_sets(ground, used);
    const int unlisted = find_unlisted(sets, numbers, certificate, ground->cancellable);
    if (unlisted == SL_NONE)
        return check_seeable(sets, used, verdict);
    const SlMembers set = sl_family_get(sets, unlisted);
    return sl_reject(verdict, SL_VERDICT_CERTIFICATE_INCOMPLETE, used->items[set.items[0]],
                     set.count);
}

static bool proves_bound(const GString *text, const SlFamily *sets, int bound,
                         GCancellable *cancellable) {
    g_autoptr(SlCertificate) certificate =
        text != NULL ? sl_certificate_check(text->str, text->len, sets->limit, cancellable, NULL)
                     : NULL;
    return certificate != NULL && sl_certificate_get_bound(certificate) >= bound &&
           find_unlisted(sets, NULL, certificate, cancellable) == SL_NONE;
}

static bool is_cover(const SlIntVector *chosen, const SlFamily *sets) {
    g_autoptr(SlFamily) cover = sl_family_new(sets->limit);
    for (int i = 0; i < chosen->count; i++)
        if (chosen->items[i] >= 0 && chosen->items[i] < sets->count)
            sl_family_add(cover, sl_family_get(sets, chosen->items[i]));
    return cover->held_count == sets->held_count;
}

/* `bound` if the advice proves it, the size of its cover if that is smaller, and else SL_NONE. */
static int follow_advice(SlAdviceFunc advise, const SlFamily *sets, int bound,
                         GCancellable *cancellable) {
    const SlAdvice advice = advise(sets, bound, cancellable);
    g_autoptr(GString) certificate = advice.certificate;
    g_auto(SlIntVector) cover = advice.cover;
    if (cover.count < bound && is_cover(&cover, sets))
        return cover.count;
    return proves_bound(certificate, sets, bound, cancellable) ? bound : SL_NONE;
}

bool sl_check_bound_by_search(SlGround *ground, const SlStatement *statement, SlVerdict *verdict) {
    GCancellable *cancellable = ground->cancellable;
    const int bound = statement->lower_bound;
    verdict->has_searched = true;
    g_autoptr(SlFamily) sets = sl_list_seen_sets(ground, statement->witnesses);
    if (g_cancellable_is_cancelled(cancellable) ||
        !check_seeable(sets, statement->witnesses, verdict))
        return false;
    int fewest = sl_count_fewest_sets(sets, bound, statement->unaided_work, cancellable);
    if (fewest == SL_NONE && statement->advise != NULL)
        fewest = follow_advice(statement->advise, sets, bound, cancellable);
    if (fewest == SL_NONE)
        fewest = sl_count_fewest_sets(sets, bound, G_MAXINT64, cancellable);
    return fewest >= bound || sl_reject(verdict, SL_VERDICT_BOUND_UNPROVEN, NULL, fewest);
}
