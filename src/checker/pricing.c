#include "checker/pricing.h"

#include <string.h>

enum {
    PATIENCE = 8, /* steps without gain, after which they are halved */
    HALVINGS = 7, /* after which it gives up */
    MOST_STEPS = 1000,
};

/* The only part that a bound rests on. `slopes` gets a subgradient. */
static gint64 evaluate(const SlFamily *sets, const int *prices, gint64 *excess, int *slopes) {
    gint64 bound = 0;
    for (int w = 0; w < sets->limit; w++) {
        slopes[w] = sl_family_holds(sets, w);
        bound += slopes[w] != 0 ? prices[w] : 0;
    }
    for (int s = 0; s < sets->count; s++) {
        const SlMembers set = sl_family_get(sets, s);
        gint64 left = SL_SET_PRICE;
        for (int i = 0; i < set.count; i++)
            left -= prices[set.items[i]];
        excess[s] = left;
        bound += MIN(left, 0);
        for (int i = 0; i < set.count && left < 0; i++)
            slopes[set.items[i]]--;
    }
    return bound;
}

/* A step of the length that would gain `gain` if the slope held. False if there is no slope. */
static bool climb(int count, int *prices, const int *slopes, double *directions, double gain) {
    double square = 0;
    for (int w = 0; w < count; w++) {
        directions[w] = prices[w] == 0 && slopes[w] <= 0 ? 0 : 0.7 * directions[w] + slopes[w];
        square += directions[w] * directions[w];
    }
    for (int w = 0; w < count && square > 0; w++) {
        const double price = prices[w] + gain * directions[w] / square + 0.5;
        prices[w] = price > 0 ? (int)MIN(price, SL_SET_PRICE) : 0;
    }
    return square > 0;
}

SlPricing sl_price_witnesses(const SlFamily *sets, int *prices, int most_sets, gint64 *work,
                             GCancellable *cancellable) {
    g_autofree int *trial = g_memdup2(prices, sets->limit * sizeof *prices);
    g_autofree int *slopes = g_new(int, sets->limit);
    g_autofree double *directions = g_new0(double, sets->limit);
    SlPricing best = {G_MININT64, g_new(gint64, sets->count)};
    for (int step = 0, stalls = 0; step < MOST_STEPS && stalls < PATIENCE * HALVINGS; step++) {
        *work += sets->entries.count + sets->limit;
        const gint64 bound = evaluate(sets, trial, best.excess, slopes);
        if (bound > best.bound) {
            best.bound = bound;
            memcpy(prices, trial, sets->limit * sizeof *prices);
            stalls -= stalls % PATIENCE;
        } else {
            stalls++;
        }
        const double aim = 1.05 * (double)MAX(best.bound, 0) + SL_SET_PRICE;
        if (sl_count_sets_for(bound) > most_sets || g_cancellable_is_cancelled(cancellable) ||
            !climb(sets->limit, trial, slopes, directions,
                   (aim - (double)MAX(bound, 0)) / (1 << stalls / PATIENCE)))
            break;
    }
    best.bound = evaluate(sets, prices, best.excess, slopes);
    return best;
}
