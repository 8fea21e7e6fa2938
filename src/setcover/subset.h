/* Searches and subset tests on ascending lists of indices. */
#pragma once

#include "base/vector.h"

#include <stdbool.h>

/* One bit for each item, so that a subset's signature lies within its superset's. */
static inline guint64 sl_signature_bit(int item) {
    return G_GUINT64_CONSTANT(1) << (((guint32)item * 0x9e3779b1U) >> 26);
}

/* The place of `item`, or SL_NONE. */
static inline int sl_sorted_find(const int *items, int count, int item) {
    int low = 0;
    for (int high = count; low < high;) {
        const int middle = low + (high - low) / 2;
        if (items[middle] < item)
            low = middle + 1;
        else
            high = middle;
    }
    return low < count && items[low] == item ? low : SL_NONE;
}

static inline bool sl_is_subset(const int *small, int small_count, const int *large,
                                int large_count) {
    int at = 0;
    for (int i = 0; i < small_count; i++) {
        while (at + 16 < large_count && large[at + 16] <= small[i])
            at += 16;
        while (at < large_count && large[at] < small[i])
            at++;
        if (at == large_count || large[at++] != small[i])
            return false;
    }
    return true;
}
