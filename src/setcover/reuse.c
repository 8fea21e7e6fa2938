#include "setcover/reuse.h"

enum {
    MOST_TERMS = 10000000 /* of all cuts made on the way: about 80 MB */
};

typedef struct {
    const SlRelaxation *relaxation;
    const SlComponent *component;
    GHashTable *made; /* derivation -> its cut, or NULL if it reaches outside the component */
    int *totals;
    gint64 terms;
    GCancellable *cancellable;
} Rebuild;

static const SlInequality *follow(Rebuild *rebuild, SlDerivation *derivation) {
    if (derivation->rank == 0) {
        const int row = sl_component_find_row(rebuild->component, derivation->row);
        return row == SL_NONE ? NULL : rebuild->relaxation->rows.items[row].inequality;
    }
    gpointer known = NULL;
    if (g_hash_table_lookup_extended(rebuild->made, derivation, NULL, &known))
        return known;
    if (rebuild->terms > MOST_TERMS || g_cancellable_is_cancelled(rebuild->cancellable))
        return NULL;
    g_autofree const SlInequality **parts = g_new(const SlInequality *, derivation->part_count);
    bool is_whole = true;
    for (int i = 0; is_whole && i < derivation->part_count; i++) {
        parts[i] = follow(rebuild, derivation->parts[i]);
        is_whole = parts[i] != NULL;
    }
    SlInequality *cut = is_whole
                            ? sl_inequality_new_cut(parts, derivation->part_count, rebuild->totals,
                                                    rebuild->relaxation->transcript)
                            : NULL;
    if (cut != NULL) {
        gint64 work = rebuild->relaxation->column_count / 2;
        for (int i = 0; i < derivation->part_count; i++)
            work += 2 * (gint64)parts[i]->count;
        rebuild->terms += cut->count;
        sl_work_report(rebuild->relaxation->meter, work);
    }
    g_hash_table_insert(rebuild->made, derivation, cut);
    return cut;
}

void sl_cuts_restore(SlRelaxation *relaxation, const SlComponent *component,
                     GCancellable *cancellable) {
    g_autoptr(GHashTable) made =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)sl_inequality_free);
    g_autofree int *totals = g_new0(int, relaxation->column_count);
    Rebuild rebuild = {relaxation, component, made, totals, 0, cancellable};
    for (guint i = 0; i < component->derivations->len; i++)
        follow(&rebuild, component->derivations->pdata[i]);
    for (guint i = 0; i < component->derivations->len; i++) {
        gpointer cut = NULL;
        if (g_hash_table_steal_extended(made, component->derivations->pdata[i], NULL, &cut) && cut)
            sl_relaxation_add_cut(relaxation, cut);
    }
}

void sl_cuts_remember(const SlRelaxation *relaxation, SlComponent *component) {
    g_ptr_array_set_size(component->derivations, 0);
    for (int i = relaxation->first_cut; i < relaxation->rows.count; i++) {
        const SlRelaxedRow *row = &relaxation->rows.items[i];
        if (row->inequality->derivation && row->multiplier > 0)
            g_ptr_array_add(component->derivations, sl_derivation_ref(row->inequality->derivation));
    }
}
