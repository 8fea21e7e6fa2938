#include "setcover/lagrangian.h"

#include "setcover/bounds.h"
#include "setcover/chosen-columns.h"

enum {
    MAX_ITERATIONS = 120,
    PATIENCE = 8,       /* iterations without progress before the step is halved */
    COVER_INTERVAL = 16 /* iterations between two runs of the primal heuristic */
};

static const double smallest_step = 0.02;

/* The covering constraints moved into the objective, each at the price of its multiplier. */
typedef struct {
    const SlMatrix *matrix;
    const SlMatrix *transpose;
    double *multipliers;
    double *costs;   /* of each column: 1 less its rows' multipliers */
    int *shortfalls; /* of each row: 1 less the columns of negative cost that hold it */
} Relaxation;

/* Solves the relaxation by inspection: take each column of negative cost. */
static double evaluate(const Relaxation *relaxation) {
    const SlMatrix *matrix = relaxation->matrix;
    double value = 0;
    for (int row = 0; row < matrix->row_count; row++) {
        value += relaxation->multipliers[row];
        relaxation->shortfalls[row] = 1;
    }
    for (int column = 0; column < matrix->column_count; column++) {
        double cost = 1;
        SL_FOR_ENTRIES (row, matrix, column)
            cost -= relaxation->multipliers[*row];
        relaxation->costs[column] = cost;
        if (cost >= 0)
            continue;
        value += cost;
        SL_FOR_ENTRIES (row, matrix, column)
            relaxation->shortfalls[*row]--;
    }
    return value;
}

/* Gives each uncovered row the column of least Lagrangian cost over the rows still uncovered. */
static void offer_greedy_cover(const Relaxation *relaxation, SlComponent *component) {
    g_auto(SlChosenColumns) selection;
    sl_chosen_columns_init(&selection, relaxation->matrix, NULL, 0);
    while (selection.uncovered.count > 0) {
        int best = SL_NONE;
        double best_cost = G_MAXDOUBLE;
        SL_FOR_ENTRIES (column, relaxation->transpose, SL_VECTOR_LAST(selection.uncovered)) {
            double cost = relaxation->costs[*column];
            SL_FOR_ENTRIES (row, relaxation->matrix, *column)
                if (selection.rows[*row].depth > 0)
                    cost += relaxation->multipliers[*row];
            if (cost < best_cost) {
                best = *column;
                best_cost = cost;
            }
        }
        sl_chosen_columns_add(&selection, best);
    }
    sl_chosen_columns_prune(&selection);
    sl_component_offer(component, selection.chosen.items, selection.chosen.count);
}

/* Moves along the subgradient far enough to gain `distance`, were the function linear. */
static void move_multipliers(const Relaxation *relaxation, double distance) {
    const int row_count = relaxation->matrix->row_count;
    double norm = 0;
    for (int row = 0; row < row_count; row++)
        if (relaxation->shortfalls[row] > 0 || relaxation->multipliers[row] > 0)
            norm += (double)relaxation->shortfalls[row] * relaxation->shortfalls[row];
    const double length = distance / MAX(norm, 1);
    for (int row = 0; row < row_count; row++) {
        const double moved = relaxation->multipliers[row] + length * relaxation->shortfalls[row];
        relaxation->multipliers[row] = CLAMP(moved, 0, 1);
    }
}

void sl_lagrangian_improve(SlComponent *component, SlGoal goal, SlWorkMeter meter,
                           GCancellable *cancellable) {
    const SlMatrix *matrix = component->matrix;
    g_autofree double *multipliers = g_new0(double, matrix->row_count);
    g_autofree double *costs = g_new0(double, matrix->column_count);
    g_autofree int *shortfalls = g_new0(int, matrix->row_count);
    const Relaxation relaxation = {matrix, component->transpose, multipliers, costs, shortfalls};
    for (int row = 0; row < matrix->row_count; row++) {
        int largest = 1;
        SL_FOR_ENTRIES (column, component->transpose, row)
            largest = MAX(largest, sl_matrix_column_size(matrix, *column));
        multipliers[row] = 1.0 / largest;
    }

    g_autoptr(SlTranscript) transcript = sl_component_new_transcript(component);
    double step = 1;
    double best = 0;
    int idle = 0;
    for (int i = 1; i <= MAX_ITERATIONS && step > smallest_step; i++) {
        const double value = evaluate(&relaxation);
        sl_work_report(meter, sl_matrix_entry_count(matrix) * 2 / 3);
        if (value > component->bound)
            sl_component_close_bound(
                component, sl_bound_by_multipliers(matrix, multipliers, transcript), transcript);
        if (i % COVER_INTERVAL == 0)
            offer_greedy_cover(&relaxation, component);
        if (sl_component_is_done(component, goal) || g_cancellable_is_cancelled(cancellable))
            return;
        idle = value > best ? 0 : idle + 1;
        best = MAX(best, value);
        if (idle == PATIENCE) {
            step /= 2;
            idle = 0;
        }
        move_multipliers(&relaxation, step * (component->cover.count - value));
    }
}
