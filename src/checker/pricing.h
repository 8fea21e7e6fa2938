/* Bounds a set cover from below by putting prices on its witnesses. */
#pragma once

#include "checker/family.h"

#include <gio/gio.h>

/* Prices are whole numbers, and a set costs this much. */
enum {
    SL_SET_PRICE = 1 << 20
};

/* Whatever the prices, every cover costs at least `bound`, plus the positive `excess` of each of
 * its sets. Its sets hold every witness, so they cost at least the sum of all prices and their own
 * excesses, and that is least if it has just the sets of negative excess. */
typedef struct {
    gint64 bound;
    gint64 *excess; /* per set, its cost less its witnesses' prices; the caller frees it */
} SlPricing;

/* Improves the `prices`, which may all be 0 at first, until the bound exceeds so many sets or
 * stalls. It adds the entries that it read to `work`. */
SlPricing sl_price_witnesses(const SlFamily *sets, int *prices, int most_sets, gint64 *work,
                             GCancellable *cancellable);

/* The fewest sets that cost as much. */
static inline int sl_count_sets_for(gint64 cost) {
    return cost > 0 ? (int)((cost - 1) / SL_SET_PRICE + 1) : 0;
}
