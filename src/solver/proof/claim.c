#include "solver/proof/claim.h"

#include "base/disjoint-sets.h"
#include "setcover/cover.h"
#include "setcover/maximal.h"

enum {
    WORK_PER_ENTRY = 60,    /* to copy a matrix and find its maximal columns */
    WORK_PER_SOLVE = 20000, /* that set cover does not report */
    TEST_SHARE = 4,         /* one test may take this fraction of what is left */
};

SlClaim *sl_claim_new(const SlMatrix *matrix, const int *witnesses, const bool *is_kept, int guards,
                      SlProofBudget *budget) {
    SlClaim *claim = g_new0(SlClaim, 1);
    claim->guards = guards;
    g_autofree int *rows = g_new(int, matrix->row_count);
    for (int row = 0; row < matrix->row_count; row++) {
        rows[row] = is_kept[row] ? claim->witnesses.count : SL_NONE;
        if (is_kept[row])
            SL_VECTOR_PUSH(claim->witnesses, witnesses != NULL ? witnesses[row] : row);
    }
    g_auto(SlIntVector) columns = {0};
    for (int column = 0; column < matrix->column_count; column++) {
        SL_FOR_ENTRIES (row, matrix, column) {
            if (is_kept[*row]) {
                SL_VECTOR_PUSH(columns, column);
                break;
            }
        }
    }
    const int count = claim->witnesses.count;
    g_autoptr(SlMatrix) all = sl_matrix_extract(matrix, columns.items, columns.count, rows, count);
    columns.count = 0;
    const gint64 comparing = sl_matrix_find_maximal(all, budget->cancellable, &columns);
    claim->matrix = sl_matrix_new(count);
    for (int i = 0; i < columns.count; i++)
        sl_matrix_add_column(claim->matrix, sl_matrix_column(all, columns.items[i]),
                             sl_matrix_column_size(all, columns.items[i]));
    budget->left -= sl_matrix_entry_count(matrix) +
                    MAX(comparing, (gint64)WORK_PER_ENTRY * sl_matrix_entry_count(all));
    return claim;
}

void sl_claim_free(SlClaim *claim) {
    if (claim == NULL)
        return;
    g_free(claim->witnesses.items);
    sl_matrix_free(claim->matrix);
    g_free(claim);
}

GPtrArray *sl_claim_array_new(void) {
    return g_ptr_array_new_with_free_func((GDestroyNotify)sl_claim_free);
}

typedef struct {
    SlProofBudget *budget;
    gint64 floor; /* of the budget, at which the solve stops */
    GCancellable *stop;
} Allowance;

static void spend(gint64 work, gpointer data) {
    Allowance *allowance = data;
    allowance->budget->left -= work;
    if (allowance->budget->left < allowance->floor || sl_proof_budget_is_spent(allowance->budget))
        g_cancellable_cancel(allowance->stop);
}

/* What is proven of a smallest cover. */
typedef struct {
    int least, most;
} Range;

/* It stops once it knows that `enough` guards are needed, or that `few` do. */
static Range measure(const SlMatrix *matrix, int enough, int few, SlProofBudget *budget) {
    if (matrix->column_count <= 1)
        return (Range){matrix->column_count, matrix->column_count};
    if (sl_proof_budget_is_spent(budget))
        return (Range){1, matrix->row_count};
    g_autoptr(GCancellable) stop = g_cancellable_new();
    Allowance allowance = {budget, budget->left - budget->left / TEST_SHARE, stop};
    SlCoverOptions options = sl_cover_options_default();
    options.enough_bound = enough;
    options.enough_count = few;
    options.meter = (SlWorkMeter){spend, &allowance};
    spend(WORK_PER_SOLVE, &allowance);
    g_autoptr(SlCover) cover = sl_cover_solve(matrix, &options, stop, NULL);
    return cover != NULL ? (Range){cover->bound, cover->count} : (Range){1, matrix->row_count};
}

SlClaimVerdict sl_claim_test(const SlClaim *claim, SlProofBudget *budget) {
    if (claim->guards <= 0)
        return SL_CLAIM_HOLDS;
    if (claim->matrix->row_count < claim->guards)
        return SL_CLAIM_FAILS;
    const Range range = measure(claim->matrix, claim->guards, claim->guards - 1, budget);
    if (range.least >= claim->guards)
        return SL_CLAIM_HOLDS;
    return range.most < claim->guards ? SL_CLAIM_FAILS : SL_CLAIM_UNDECIDED;
}

static int compare_sizes(gconstpointer first, gconstpointer second) {
    const SlClaim *a = *(const SlClaim *const *)first;
    const SlClaim *b = *(const SlClaim *const *)second;
    return a->witnesses.count - b->witnesses.count;
}

/* The sets of rows that columns connect, smallest first. They claim no guards yet. */
static GPtrArray *list_components(const SlClaim *claim) {
    const SlMatrix *matrix = claim->matrix;
    g_auto(SlIntVector) sets = {0};
    SL_VECTOR_RESERVE(sets, matrix->row_count);
    for (int row = 0; row < matrix->row_count; row++)
        sl_sets_add(&sets);
    for (int column = 0; column < matrix->column_count; column++)
        SL_FOR_ENTRIES (row, matrix, column)
            sl_sets_join(&sets, *row, *sl_matrix_column(matrix, column));

    GPtrArray *components = sl_claim_array_new();
    g_autofree SlClaim **owners = g_new0(SlClaim *, matrix->row_count);
    g_autofree int *new_rows = g_new0(int, matrix->row_count);
    for (int row = 0; row < matrix->row_count; row++) {
        const int root = sl_sets_find(&sets, row);
        if (owners[root] == NULL) {
            owners[root] = g_new0(SlClaim, 1);
            owners[root]->matrix = sl_matrix_new(0);
            owners[root]->is_minimal = claim->is_minimal;
            g_ptr_array_add(components, owners[root]);
        }
        owners[row] = owners[root];
        new_rows[row] = owners[row]->matrix->row_count++;
        SL_VECTOR_PUSH(owners[row]->witnesses, claim->witnesses.items[row]);
    }
    g_auto(SlIntVector) rows = {0};
    for (int column = 0; column < matrix->column_count; column++) {
        rows.count = 0;
        SL_FOR_ENTRIES (row, matrix, column)
            SL_VECTOR_PUSH(rows, new_rows[*row]);
        sl_matrix_add_column(owners[*sl_matrix_column(matrix, column)]->matrix, rows.items,
                             rows.count);
    }
    g_ptr_array_sort(components, compare_sizes);
    return components;
}

/* The smaller components are measured, and the largest must need the rest of the guards. That
 * follows only if the others were measured exactly, so those that were not stay with it. */
void sl_claim_split(SlClaim *claim, SlProofBudget *budget, GPtrArray *parts) {
    g_autoptr(SlClaim) whole = claim;
    g_autoptr(GPtrArray) components = list_components(whole);
    g_autoptr(GHashTable) settled = g_hash_table_new(NULL, NULL);
    int rest = whole->guards;
    for (guint i = 0; i < components->len && rest > 0; i++) {
        SlClaim *part = components->pdata[i];
        if (i + 1 == components->len && part->matrix->column_count > 1)
            break;
        const Range range = measure(part->matrix, rest, 0, budget);
        if (range.least < MIN(range.most, rest))
            continue;
        part->guards = MIN(range.least, rest);
        rest -= part->guards;
        for (int row = 0; row < part->witnesses.count; row++)
            g_hash_table_add(settled, GINT_TO_POINTER(part->witnesses.items[row]));
        g_ptr_array_add(parts, g_steal_pointer(&components->pdata[i]));
    }
    if (rest == 0 || (int)g_hash_table_size(settled) == whole->witnesses.count)
        return;
    g_autofree bool *is_left = g_new(bool, whole->witnesses.count);
    for (int row = 0; row < whole->witnesses.count; row++)
        is_left[row] =
            !g_hash_table_contains(settled, GINT_TO_POINTER(whole->witnesses.items[row]));
    SlClaim *remainder = sl_claim_restrict(whole, is_left, rest, budget);
    remainder->is_minimal = whole->is_minimal;
    g_ptr_array_add(parts, remainder);
}
