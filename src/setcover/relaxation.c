#include "setcover/relaxation.h"

/* A cut that adds less than this to the bound is idle. */
static const double IDLE_WORTH = 1e-3;

enum {
    LEAST_SHARED_ROWS = 200 /* with fewer, a job is over before a thread has started */
};

static SlRelaxation make_relaxation(int column_count, GRand *random, SlWorkMeter meter) {
    return (SlRelaxation){.column_count = column_count,
                          .columns = g_new0(SlRelaxedColumn, column_count + 1),
                          .values = g_new0(double, column_count + 1),
                          .costs = g_new0(gint64, column_count + 1),
                          .meter = meter,
                          .random = random,
                          .threads = 1};
}

void sl_relaxation_init(SlRelaxation *relaxation, const SlComponent *component, GRand *random,
                        SlWorkMeter meter) {
    const SlMatrix *transpose = component->transpose;
    const int count = component->matrix->column_count;
    *relaxation = make_relaxation(count, random, meter);
    for (int column = 0; column < count; column++)
        relaxation->columns[column] = (SlRelaxedColumn){
            column, count <= SL_WORKING_COLUMNS_PER_ROW * transpose->column_count};
    for (int i = 0; i < component->cover.count; i++) {
        relaxation->values[component->cover.items[i]] = 1;
        relaxation->columns[component->cover.items[i]].is_working = true;
    }
    for (int row = 0; row < transpose->column_count; row++) {
        SlInequality *inequality = sl_inequality_new_row(
            sl_matrix_column(transpose, row), sl_matrix_column_size(transpose, row), row);
        inequality->derivation = sl_derivation_new_row(component->row_origins.items[row]);
        SL_VECTOR_PUSH(relaxation->rows, (SlRelaxedRow){.inequality = inequality});
    }
    relaxation->first_cut = relaxation->rows.count;
}

SlRelaxation sl_relaxation_copy(const SlRelaxation *relaxation, const bool *is_banned) {
    SlRelaxation copy =
        make_relaxation(relaxation->column_count, relaxation->random, relaxation->meter);
    g_autofree int *new_columns = g_new0(int, relaxation->column_count + 1);
    copy.column_count = 0;
    for (int column = 0; column < relaxation->column_count; column++) {
        const int kept = is_banned == NULL || !is_banned[column] ? copy.column_count++ : SL_NONE;
        new_columns[column] = kept;
        if (kept == SL_NONE)
            continue;
        copy.columns[kept] = relaxation->columns[column];
        copy.values[kept] = relaxation->values[column];
        copy.costs[kept] = relaxation->costs[column];
    }
    for (int i = 0; i < relaxation->rows.count; i++) {
        SlRelaxedRow row = relaxation->rows.items[i];
        row.inequality = sl_inequality_new_renumbered(row.inequality, new_columns);
        SL_VECTOR_PUSH(copy.rows, row);
    }
    copy.threads = relaxation->threads;
    copy.first_cut = relaxation->first_cut;
    copy.estimate = relaxation->estimate;
    copy.transcript = relaxation->transcript;
    copy.bound = relaxation->bound;
    sl_work_report(copy.meter,
                   sl_relaxation_count_terms(relaxation) + 50 * (gint64)copy.rows.count);
    return copy;
}

void sl_relaxation_clear(SlRelaxation *relaxation) {
    for (int i = 0; i < relaxation->rows.count; i++)
        sl_inequality_free(relaxation->rows.items[i].inequality);
    SL_VECTOR_CLEAR(relaxation->rows);
    g_free(relaxation->columns);
    g_free(relaxation->values);
    g_free(relaxation->costs);
}

void sl_relaxation_ban(SlRelaxation *relaxation, const bool *is_banned) {
    g_auto(SlRelaxation) old = *relaxation;
    *relaxation = sl_relaxation_copy(&old, is_banned);
}

gint64 sl_relaxation_count_terms(const SlRelaxation *relaxation) {
    gint64 count = 0;
    for (int i = 0; i < relaxation->rows.count; i++)
        count += relaxation->rows.items[i].inequality->count;
    return count;
}

int sl_relaxation_count_threads(const SlRelaxation *relaxation) {
    return relaxation->rows.count >= LEAST_SHARED_ROWS ? relaxation->threads : 1;
}

void sl_relaxation_add_cut(SlRelaxation *relaxation, SlInequality *cut) {
    SL_VECTOR_PUSH(relaxation->rows, (SlRelaxedRow){.inequality = cut});
}

void sl_relaxation_require(SlRelaxation *relaxation, const SlIntVector *columns, int number) {
    const SlRelaxedRow row = {.inequality =
                                  sl_inequality_new_row(columns->items, columns->count, number)};
    SL_VECTOR_PUSH(relaxation->rows, row);
    SL_VECTOR_LAST(relaxation->rows) = relaxation->rows.items[relaxation->first_cut];
    relaxation->rows.items[relaxation->first_cut++] = row;
}

void sl_relaxation_drop_idle(SlRelaxation *relaxation) {
    int kept = relaxation->first_cut;
    for (int i = kept; i < relaxation->rows.count; i++) {
        const SlRelaxedRow row = relaxation->rows.items[i];
        if (row.multiplier * row.inequality->demand < IDLE_WORTH)
            sl_inequality_free(row.inequality);
        else
            relaxation->rows.items[kept++] = row;
    }
    relaxation->rows.count = kept;
}
