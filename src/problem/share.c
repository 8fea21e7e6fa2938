#include "problem/share.h"

#include "problem/share-meter.h"

int sl_prove_share(const SlProblem *problem, const SlScope *scope, const SlPointList *guards) {
    g_autoptr(SlShareMeter) meter = sl_share_meter_new(problem, scope, true);
    for (int i = 0; i < guards->count; i++) {
        g_autoptr(SlView) view = sl_scope_view_near(scope, guards->items[i], SL_NONE);
        sl_share_meter_put(meter, i, view);
    }
    return sl_share_meter_prove(meter);
}

static double put_and_measure(SlShareMeter *meter, int slot, const SlView *view) {
    sl_share_meter_put(meter, slot, view);
    return sl_share_meter_to_share(meter, sl_share_meter_measure(meter, NULL));
}

static void append(GArray *shares, double share) {
    g_array_append_val(shares, share);
}

SlShares *sl_measure_shares(const SlProblem *problem, const SlScope *scope,
                            const SlPointList *guards, GCancellable *cancellable) {
    g_autoptr(SlShareMeter) all = sl_share_meter_new(problem, scope, true);
    g_autoptr(SlShareMeter) one = sl_share_meter_new(problem, scope, false);
    g_autoptr(SlShares) shares = g_new(SlShares, 1);
    *shares = (SlShares){put_and_measure(all, 0, NULL), g_array_new(FALSE, FALSE, sizeof(double)),
                         g_array_new(FALSE, FALSE, sizeof(double)),
                         g_array_new(FALSE, FALSE, sizeof(double))};
    double seen = shares->installed;
    for (int i = 0; i < guards->count; i++) {
        if (g_cancellable_is_cancelled(cancellable))
            return NULL;
        g_autoptr(SlView) view = sl_scope_view_near(scope, guards->items[i], SL_NONE);
        seen = fmax(seen, put_and_measure(all, i, view));
        append(shares->curve, seen);
        append(shares->alone, put_and_measure(one, 0, view));
    }
    for (int i = 0; i < guards->count; i++) {
        if (g_cancellable_is_cancelled(cancellable))
            return NULL;
        g_autoptr(SlView) view =
            all->views.items[i] != NULL ? sl_view_ref(all->views.items[i]) : NULL;
        append(shares->only, fmax(seen - put_and_measure(all, i, NULL), 0));
        sl_share_meter_put(all, i, view);
    }
    return g_steal_pointer(&shares);
}

void sl_shares_free(SlShares *shares) {
    if (shares == NULL)
        return;
    g_array_unref(shares->curve);
    g_array_unref(shares->alone);
    g_array_unref(shares->only);
    g_free(shares);
}
