#include "setcover/branch.h"

#include "setcover/bounds.h"

#include <stdlib.h>

enum {
    TRIED_PAIRS = 8,
    PROBE_PIVOTS = 30,
};

static const double negligible = 1e-5;

typedef struct {
    int rows[2];
    double value;    /* of the columns that hold both */
    guint64 support; /* a hash of those with a value, to tell pairs that split alike */
} Pair;

typedef SL_VECTOR(Pair) Pairs;

static double fractionality(double value) {
    return MIN(value, 1 - value);
}

static int compare_pairs(const void *left, const void *right) {
    const Pair *a = left, *b = right;
    if (fractionality(a->value) != fractionality(b->value))
        return fractionality(a->value) < fractionality(b->value) ? 1 : -1;
    return a->rows[0] != b->rows[0] ? a->rows[0] - b->rows[0] : a->rows[1] - b->rows[1];
}

static void list_fractional_pairs(const SlComponent *component, const double *values,
                                  Pairs *pairs) {
    const SlMatrix *matrix = component->matrix;
    g_autofree Pair *with = g_new0(Pair, matrix->row_count);
    g_auto(SlIntVector) partners = {0};
    for (int row = 0; row < matrix->row_count; row++) {
        SL_FOR_ENTRIES (column, component->transpose, row) {
            if (values[*column] <= 0)
                continue;
            SL_FOR_ENTRIES (other, matrix, *column) {
                if (*other >= row)
                    break;
                const Pair old = with[*other];
                if (old.value == 0)
                    SL_VECTOR_PUSH(partners, *other);
                with[*other] = (Pair){{*other, row},
                                      old.value + values[*column],
                                      old.support * 1000003 + *column + 1};
            }
        }
        while (partners.count > 0) {
            Pair *pair = &with[SL_VECTOR_POP(partners)];
            if (fractionality(pair->value) > negligible)
                SL_VECTOR_PUSH(*pairs, *pair);
            *pair = (Pair){0};
        }
    }
}

static bool are_alike(Pair a, Pair b) {
    return a.support == b.support || a.rows[0] == b.rows[0] || a.rows[0] == b.rows[1] ||
           a.rows[1] == b.rows[0] || a.rows[1] == b.rows[1];
}

/* The most fractional pairs that differ from each other. Returns how many. */
static int shortlist_pairs(const SlComponent *component, const double *values,
                           Pair shortlist[TRIED_PAIRS]) {
    Pairs pairs = {0};
    list_fractional_pairs(component, values, &pairs);
    if (pairs.count > 1)
        qsort(pairs.items, pairs.count, sizeof(Pair), compare_pairs);
    int count = 0;
    for (int i = 0; i < pairs.count && count < TRIED_PAIRS; i++) {
        bool is_new = true;
        for (int j = 0; j < count; j++)
            is_new &= !are_alike(shortlist[j], pairs.items[i]);
        if (is_new)
            shortlist[count++] = pairs.items[i];
    }
    SL_VECTOR_CLEAR(pairs);
    return count;
}

static void list_shared(const SlMatrix *transpose, const bool *is_banned, Pair pair,
                        SlIntVector *columns) {
    columns->count = 0;
    const int *other = sl_matrix_column(transpose, pair.rows[1]);
    const int *end = other + sl_matrix_column_size(transpose, pair.rows[1]);
    SL_FOR_ENTRIES (column, transpose, pair.rows[0]) {
        while (other < end && *other < *column)
            other++;
        if (other < end && *other == *column && !is_banned[*column])
            SL_VECTOR_PUSH(*columns, *column);
    }
}

static double try_side(const SlBranch *branch, SlRelaxation *relaxation, bool is_used,
                       double cutoff, GCancellable *cancellable) {
    const SlIntVector *columns = &branch->columns;
    const int row_count = relaxation->rows.count;
    if (is_used)
        sl_relaxation_add(relaxation, sl_inequality_new_row(columns->items, columns->count));
    for (int i = 0; i < columns->count; i++)
        sl_relaxation_set_banned(relaxation, columns->items[i], !is_used);
    sl_relaxation_solve(relaxation, cutoff, PROBE_PIVOTS, cancellable);
    for (int i = 0; i < columns->count; i++)
        sl_relaxation_set_banned(relaxation, columns->items[i], false);
    sl_relaxation_truncate(relaxation, row_count);
    sl_relaxation_restore_basis(relaxation, branch->basis->data);
    return (double)relaxation->bound / SL_UNIT;
}

static void choose_single_column(SlBranch *branch, const SlRelaxation *relaxation) {
    branch->columns.count = 0;
    for (int column = 0; column < relaxation->column_count; column++) {
        if (fractionality(relaxation->values[column]) > negligible) {
            SL_VECTOR_PUSH(branch->columns, column);
            return;
        }
    }
}

void sl_branch_choose(SlBranch *branch, const SlComponent *component, SlRelaxation *relaxation,
                      double cutoff, GCancellable *cancellable) {
    Pair pairs[TRIED_PAIRS];
    const int count = shortlist_pairs(component, relaxation->values, pairs);
    if (count == 0) {
        choose_single_column(branch, relaxation);
        return;
    }
    g_byte_array_set_size(branch->basis, 0);
    sl_relaxation_save_basis(relaxation, branch->basis);
    const double base = (double)relaxation->bound / SL_UNIT;
    int best = 0;
    double best_score = 0;
    for (int i = 0; i < count && !g_cancellable_is_cancelled(cancellable); i++) {
        list_shared(component->transpose, relaxation->is_banned, pairs[i], &branch->columns);
        const double without = try_side(branch, relaxation, false, cutoff, cancellable);
        const double with = try_side(branch, relaxation, true, cutoff, cancellable);
        if (MAX(without, with) >= cutoff)
            return;
        const double score = MAX(without - base, 1e-3) * MAX(with - base, 1e-3);
        if (score > best_score) {
            best = i;
            best_score = score;
        }
    }
    list_shared(component->transpose, relaxation->is_banned, pairs[best], &branch->columns);
}
