/* A local search for an independent set. It adds a row that has no chosen rival, or else swaps in
 * one that has a single one, and now and then forces one in. */
#include "solver/proof/rivals.h"

enum {
    MOVES_PER_ROW = 60,
    MOVES_PER_KICK = 40,
    WORK_PER_VISIT = 4,
    SEARCH_SHARE = 10, /* it may take this fraction of what is left */
};

SlMatrix *sl_list_rivals(const SlMatrix *matrix, SlProofBudget *budget) {
    g_autoptr(SlMatrix) by_row = sl_matrix_transpose(matrix);
    g_autofree bool *is_listed = g_new0(bool, matrix->row_count);
    g_auto(SlIntVector) found = {0};
    SlMatrix *rivals = sl_matrix_new(matrix->row_count);
    for (int row = 0; row < matrix->row_count; row++) {
        found.count = 0;
        SL_FOR_ENTRIES (column, by_row, row) {
            budget->left -= sl_matrix_column_size(matrix, *column);
            SL_FOR_ENTRIES (other, matrix, *column) {
                if (*other != row && !is_listed[*other]) {
                    is_listed[*other] = true;
                    SL_VECTOR_PUSH(found, *other);
                }
            }
        }
        for (int i = 0; i < found.count; i++)
            is_listed[found.items[i]] = false;
        sl_int_vector_sort(&found);
        sl_matrix_add_column(rivals, found.items, found.count);
    }
    return rivals;
}

typedef struct {
    const SlClaim *claim;
    const double *costs;
} Prices;

static int compare_costs(gconstpointer first, gconstpointer second, gpointer data) {
    const Prices *prices = data;
    const double a = prices->costs[prices->claim->witnesses.items[*(const int *)first]];
    const double b = prices->costs[prices->claim->witnesses.items[*(const int *)second]];
    return (a > b) - (a < b);
}

void sl_sort_by_cost(const SlClaim *claim, const double *costs, SlIntVector *rows) {
    g_qsort_with_data(rows->items, rows->count, sizeof(int), compare_costs,
                      &(Prices){claim, costs});
}

typedef struct {
    const SlMatrix *rivals;
    bool *is_chosen;
    int *blockers;    /* per row, its chosen rivals */
    SlIntVector open; /* rows that may have lost their last blocker */
    int count;
    gint64 visits;
} Loners;

static void drop(Loners *self, int row) {
    self->is_chosen[row] = false;
    self->count--;
    SL_FOR_ENTRIES (rival, self->rivals, row)
        if (--self->blockers[*rival] == 0)
            SL_VECTOR_PUSH(self->open, *rival);
    self->visits += sl_matrix_column_size(self->rivals, row);
}

/* Drops its rivals. */
static void take(Loners *self, int row) {
    SL_FOR_ENTRIES (rival, self->rivals, row) {
        self->blockers[*rival]++;
        if (self->is_chosen[*rival])
            drop(self, *rival);
    }
    self->is_chosen[row] = true;
    self->count++;
    self->visits += sl_matrix_column_size(self->rivals, row);
}

static void fill(Loners *self) {
    while (self->open.count > 0) {
        const int row = SL_VECTOR_POP(self->open);
        if (!self->is_chosen[row] && self->blockers[row] == 0)
            take(self, row);
    }
}

/* A kick may lose a row, and is undone if the swaps after it do not win that back. */
static void search(Loners *self, int wanted, GRand *random, gint64 visit_limit) {
    const int row_count = self->rivals->row_count;
    g_autofree bool *best = g_memdup2(self->is_chosen, row_count * sizeof(bool));
    int best_count = self->count;
    for (int move = 1;
         best_count < wanted && move <= MOVES_PER_ROW * row_count && self->visits < visit_limit;
         move++) {
        const int row = g_rand_int_range(random, 0, row_count);
        const bool kicks = self->count == best_count && move % MOVES_PER_KICK == 0;
        if (self->is_chosen[row] || self->blockers[row] > (kicks ? 2 : 1))
            continue;
        take(self, row);
        fill(self);
        if (self->count > best_count) {
            best_count = self->count;
            memcpy(best, self->is_chosen, row_count * sizeof(bool));
        }
    }
    for (int row = 0; row < row_count; row++)
        if (best[row] && !self->is_chosen[row])
            take(self, row);
    fill(self);
}

/* Swaps in rows that are cheaper than their one chosen rival. `order` lists the rows by cost. */
static void cheapen(Loners *self, const SlIntVector *order) {
    g_autofree bool *is_final = g_new0(bool, order->count);
    for (int i = 0; i < order->count; i++) {
        const int row = order->items[i];
        bool may_swap = !self->is_chosen[row] && self->blockers[row] <= 1;
        SL_FOR_ENTRIES (rival, self->rivals, row)
            may_swap &= !is_final[*rival];
        if (may_swap)
            take(self, row);
        is_final[row] = self->is_chosen[row];
    }
}

void sl_choose_loners(const SlClaim *claim, const SlMatrix *rivals, const double *costs,
                      GRand *random, SlProofBudget *budget, SlIntVector *loners) {
    g_auto(SlIntVector) order = {0};
    for (int row = 0; row < rivals->row_count; row++)
        SL_VECTOR_PUSH(order, row);
    sl_sort_by_cost(claim, costs, &order);
    g_autofree bool *is_chosen = g_new0(bool, order.count);
    g_autofree int *blockers = g_new0(int, order.count);
    Loners self = {rivals, is_chosen, blockers, .count = 0};
    cheapen(&self, &order);
    search(&self, claim->guards, random, budget->left / SEARCH_SHARE / WORK_PER_VISIT);
    cheapen(&self, &order);
    budget->left -= WORK_PER_VISIT * self.visits;
    g_free(self.open.items);
    for (int i = 0; i < order.count && loners->count < claim->guards; i++)
        if (is_chosen[order.items[i]])
            SL_VECTOR_PUSH(*loners, order.items[i]);
}
