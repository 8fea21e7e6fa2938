#include "solver/certificate-search.h"

#include "checker/family.h"
#include "checker/seen-sets.h"
#include "setcover/cover.h"

/* The same sets twice. */
typedef struct {
    SlFamily *family;
    SlMatrix *matrix;
} Candidates;

static void add_candidate(const SlIntVector *set, gpointer data) {
    const Candidates *candidates = data;
    if (sl_family_has_superset(candidates->family, set))
        return;
    sl_family_add(candidates->family, set);
    g_auto(SlIntVector) rows = {g_memdup2(set->items, set->count * sizeof(int)), set->count,
                                set->count};
    sl_int_vector_sort(&rows);
    sl_matrix_add_column(candidates->matrix, rows.items, rows.count);
}

/* A certificate that rests on this witness has the checker name it. */
static GString *write_unseeable(int witness, int witness_count) {
    g_autoptr(SlCoverCertificate) certificate = sl_cover_certificate_new();
    sl_cover_certificate_add_row(certificate, witness);
    return sl_cover_certificate_write(certificate, witness_count);
}

GBytes *sl_search_certificate(SlGround *ground, const SlPointList *witnesses, int bound,
                              GError **error) {
    g_autoptr(SlFamily) family = sl_family_new(witnesses->count);
    g_autoptr(SlMatrix) matrix = sl_matrix_new(witnesses->count);
    sl_walk_seen_sets(ground, witnesses, add_candidate, &(Candidates){family, matrix});
    if (g_cancellable_set_error_if_cancelled(ground->cancellable, error))
        return NULL;
    for (int witness = 0; witness < witnesses->count; witness++)
        if (family->holders[witness].count == 0)
            return g_string_free_to_bytes(write_unseeable(witness, witnesses->count));

    SlCoverOptions options = sl_cover_options_default();
    options.enough_bound = bound;
    options.wants_certificate = true;
    g_autoptr(SlCover) cover = sl_cover_solve(matrix, &options, ground->cancellable, error);
    if (cover == NULL || g_cancellable_set_error_if_cancelled(ground->cancellable, error))
        return NULL;
    return g_string_free_to_bytes(sl_cover_certificate_write(cover->certificate, witnesses->count));
}
