#include "setcover/derivation.h"

enum {
    MAX_RANK = 40
};

SlDerivation *sl_derivation_new_row(int row) {
    SlDerivation *derivation = g_atomic_rc_box_new0(SlDerivation);
    derivation->row = row;
    return derivation;
}

SlDerivation *sl_derivation_new_cut(SlDerivation *const *parts, int count) {
    int rank = 0;
    for (int i = 0; i < count; i++) {
        if (!parts[i] || parts[i]->rank == MAX_RANK)
            return NULL;
        rank = MAX(rank, parts[i]->rank + 1);
    }
    SlDerivation *derivation =
        g_atomic_rc_box_alloc0(sizeof(SlDerivation) + count * sizeof(SlDerivation *));
    derivation->rank = rank;
    derivation->part_count = count;
    for (int i = 0; i < count; i++) {
        derivation->parts[i] = g_atomic_rc_box_acquire(parts[i]);
        derivation->row = parts[i]->row;
    }
    return derivation;
}

SlDerivation *sl_derivation_ref(SlDerivation *derivation) {
    return derivation ? g_atomic_rc_box_acquire(derivation) : NULL;
}

static void release_parts(gpointer data) {
    const SlDerivation *derivation = data;
    for (int i = 0; i < derivation->part_count; i++)
        sl_derivation_unref(derivation->parts[i]);
}

void sl_derivation_unref(SlDerivation *derivation) {
    if (derivation)
        g_atomic_rc_box_release_full(derivation, release_parts);
}

GPtrArray *sl_derivation_array_new(void) {
    return g_ptr_array_new_with_free_func((GDestroyNotify)sl_derivation_unref);
}
