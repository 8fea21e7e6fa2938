#include "solver/share/tidying.h"

#include "base/work.h"

enum {
    SLACKS = 7 /* from half a reach down, each a quarter of the last */
};

/* Ordering is this patient, after which guards come by what they last added. */
static const gint64 WORK_TO_ORDER = 1000 * SL_WORK_MILLISECOND;
static const gint64 WORK_AFTER_STOP = 50 * SL_WORK_MILLISECOND;

static void shorten_guard(SlCrew *crew, int guard, double allowed) {
    g_autoptr(SlView) old = sl_view_ref(sl_crew_get(crew, guard));
    const SlWish wish = sl_wish_for(crew->meter, old);
    const double reach = sl_crew_get_reach(crew, crew->count);
    for (int i = 0; i < SLACKS; i++) {
        g_autoptr(SlView) view =
            sl_stands_view_simply(crew->stands, wish, ldexp(reach, -1 - 2 * i));
        if (view == NULL || view->site.point->bits >= old->site.point->bits)
            continue;
        sl_share_meter_put(crew->meter, guard, view);
        if (sl_crew_get_unseen(crew) <= allowed)
            return;
        sl_share_meter_put(crew->meter, guard, old);
    }
}

void sl_shorten_guards(SlCrew *crew, double spare) {
    if (sl_scope_is_on_vertices(crew->meter->scope))
        return;
    const double unseen = sl_crew_get_unseen(crew);
    for (int i = 0; i < crew->count && !sl_crew_is_stopped(crew); i++)
        shorten_guard(crew, i, unseen + spare * (i + 1) / crew->count);
}

/* What a guard adds only shrinks as others come, so an old gain is an upper estimate. Gains are
 * negated, to sort the largest first. */
GArray *sl_order_guards(SlCrew *crew) {
    SlShareMeter *meter = crew->meter;
    g_autoptr(SlViewList) guards = sl_crew_dup_views(crew);
    g_autofree SlRank *ranks = g_new0(SlRank, guards->count + 1);
    g_autoptr(GArray) curve = g_array_new(FALSE, FALSE, sizeof(double));
    for (int i = 0; i < guards->count; i++)
        ranks[i] = (SlRank){-HUGE_VAL, i};
    sl_crew_set(crew, &(SlViewList){0});
    double unseen = sl_crew_get_unseen(crew);
    const gint64 start = meter->work;
    gint64 stop = start;
    while (crew->count < guards->count) {
        if (!sl_crew_is_stopped(crew))
            stop = meter->work;
        if (meter->work - stop > 2 * WORK_AFTER_STOP)
            return NULL;
        const bool hurries =
            meter->work - start > WORK_TO_ORDER || meter->work - stop > WORK_AFTER_STOP;
        SlRank *rest = ranks + crew->count;
        const int left = guards->count - crew->count;
        sl_crew_add(crew, guards->items[rest->guard]);
        rest->value = fmin(sl_crew_get_unseen(crew) - unseen, 0);
        if (left == 1 || hurries || rest[0].value <= 0.999 * rest[1].value) {
            unseen += rest->value;
            const double share = sl_share_meter_to_share(meter, unseen);
            g_array_append_val(curve, share);
        } else {
            sl_crew_remove(crew, crew->count - 1);
            sl_rank_settle_first(rest, left);
            meter->work += left;
        }
    }
    return g_steal_pointer(&curve);
}
