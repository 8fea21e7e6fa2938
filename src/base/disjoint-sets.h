/* Union-find over the items 0, 1, ... The smallest item of a set stands for it. */
#pragma once

#include "base/vector.h"

/* Adds an item in a set of its own, and returns it. */
static inline int sl_sets_add(SlIntVector *parents) {
    const int item = parents->count;
    SL_VECTOR_PUSH(*parents, item);
    return item;
}

/* That many items, each in a set of its own. The caller clears them. */
static inline SlIntVector sl_sets_new(int count) {
    SlIntVector parents = {g_new0(int, count + 1), count, count + 1};
    for (int item = 0; item < count; item++)
        parents.items[item] = item;
    return parents;
}

static inline int sl_sets_find(SlIntVector *parents, int item) {
    int *parent = parents->items;
    while (parent[item] != item) {
        parent[item] = parent[parent[item]];
        item = parent[item];
    }
    return item;
}

static inline void sl_sets_join(SlIntVector *parents, int a, int b) {
    const int first = sl_sets_find(parents, a);
    const int second = sl_sets_find(parents, b);
    parents->items[MAX(first, second)] = MIN(first, second);
}
