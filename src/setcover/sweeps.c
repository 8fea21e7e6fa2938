/* The half of relaxation.h that solves. A sweep runs the descent on the working columns, then
 * prices all columns exactly, which gives the bound and the next working columns. */
#include "setcover/bounds.h"
#include "setcover/descent.h"
#include "setcover/relaxation.h"

#include <math.h>

enum {
    SWEEP_PASSES = 40,
    PROBE_PASSES = 20,
};

/* A working column stays while its cost is below this. */
static const gint64 CHEAP = SL_UNIT / 20;
/* How far the bound may trail the estimate where it would round to the same number anyway. */
static const double ABSOLUTE_SLACK = 0.05;
static const double RELATIVE_SLACK = 0.01;
/* An estimate no further above a whole number is taken for noise. */
static const double NOISE = 0.005;

typedef struct {
    int place; /* among the working columns */
    SlRowTerm term;
} PickedTerm;

/* The working columns' terms, column by column. `starts` has two more zeros than there are such
 * columns. The caller frees the result. */
static SlRowTerm *gather_terms(const SlRelaxation *self, const int *places, int working_count,
                               int *starts) {
    SL_VECTOR(PickedTerm) picked = {0};
    for (int row = 0; row < self->rows.count; row++) {
        const SlInequality *inequality = self->rows.items[row].inequality;
        SL_VECTOR_RESERVE(picked, picked.count + inequality->count + 1);
        int count = picked.count;
        for (int i = 0; i < inequality->count; i++) {
            const SlColumnTerm term = inequality->terms[i];
            picked.items[count] = (PickedTerm){places[term.column], {row, (float)term.coefficient}};
            count += places[term.column] != SL_NONE;
        }
        picked.count = count;
    }
    for (int i = 0; i < picked.count; i++)
        starts[picked.items[i].place + 2]++;
    for (int i = 0; i < working_count; i++)
        starts[i + 2] += starts[i + 1];
    SlRowTerm *terms = g_new(SlRowTerm, picked.count + 1);
    for (int i = 0; i < picked.count; i++)
        terms[starts[picked.items[i].place + 1]++] = picked.items[i].term;
    sl_work_report(self->meter, sl_relaxation_count_terms(self) + 3 * (gint64)picked.count);
    SL_VECTOR_CLEAR(picked);
    return terms;
}

/* Runs the descent on the working columns. Returns the sum of their values. */
static double descend(SlRelaxation *self, int passes, guint32 seed) {
    const int row_count = self->rows.count;
    g_autofree int *places = g_new0(int, self->column_count + 1);
    g_autofree double *values = g_new0(double, self->column_count + 1);
    int count = 0;
    for (int column = 0; column < self->column_count; column++) {
        values[count] = self->values[column];
        places[column] = self->columns[column].is_working ? count++ : SL_NONE;
    }
    g_autofree int *starts = g_new0(int, count + 2);
    g_autofree SlRowTerm *terms = gather_terms(self, places, count, starts);
    g_autofree int *demands = g_new0(int, row_count + 1);
    g_autofree double *multipliers = g_new0(double, row_count + 1);
    for (int row = 0; row < row_count; row++) {
        demands[row] = self->rows.items[row].inequality->demand;
        multipliers[row] = self->rows.items[row].multiplier;
    }

    const SlDescent problem = {row_count, count, starts, terms, demands, values, multipliers};
    sl_work_report(self->meter, sl_descend(&problem, passes, seed));

    double total = 0;
    for (int column = 0; column < self->column_count; column++) {
        self->values[column] = places[column] != SL_NONE ? values[places[column]] : 0;
        total += self->values[column];
    }
    self->estimate = 0;
    for (int row = 0; row < row_count; row++) {
        self->rows.items[row].multiplier = MIN(multipliers[row], 1);
        self->estimate += self->rows.items[row].multiplier * demands[row];
    }
    return total;
}

/* The bound and the costs that any multipliers give, exactly. A cover x that meets the rows has
 * sum(x) >= sum(multiplier * demand) + sum(cost * x), and each x is 0 or 1. */
static void evaluate(SlRelaxation *self, const gint64 *multipliers) {
    gint64 work = 2 * (gint64)self->column_count;
    for (int column = 0; column < self->column_count; column++)
        self->costs[column] = SL_UNIT;
    self->bound = 0;
    for (int row = 0; row < self->rows.count; row++) {
        const SlInequality *inequality = self->rows.items[row].inequality;
        const gint64 multiplier = multipliers[row];
        if (multiplier == 0)
            continue;
        self->bound += multiplier * inequality->demand;
        for (int i = 0; i < inequality->count; i++)
            self->costs[inequality->terms[i].column] -=
                multiplier * inequality->terms[i].coefficient;
        work += inequality->count;
    }
    for (int column = 0; column < self->column_count; column++)
        self->bound += MIN(self->costs[column], 0);
    sl_work_report(self->meter, work * 2 / 3);
}

static void choose_working_columns(SlRelaxation *self) {
    int cheap_count = 0;
    for (int column = 0; column < self->column_count; column++)
        cheap_count += self->costs[column] < CHEAP;
    const bool has_room = cheap_count <= SL_WORKING_COLUMNS_PER_ROW * self->rows.count;
    for (int column = 0; column < self->column_count; column++) {
        bool *is_working = &self->columns[column].is_working;
        *is_working =
            self->values[column] > 0 || (self->costs[column] < CHEAP && (has_room || *is_working));
    }
}

/* Negative costs add up over columns that are nearly alike, and would ruin the bound. This divides
 * each multiplier by the greatest load among its columns, after which no cost is negative, and puts
 * that column to work. The load is positive, since it includes the multiplier itself. */
static void relieve_columns(SlRelaxation *self, gint64 *multipliers) {
    gint64 work = 0;
    for (int row = 0; row < self->rows.count; row++) {
        const SlInequality *inequality = self->rows.items[row].inequality;
        if (multipliers[row] == 0)
            continue;
        int cheapest = inequality->terms[0].column;
        gint64 least = self->costs[cheapest];
        for (int i = 1; i < inequality->count; i++) {
            const int column = inequality->terms[i].column;
            if (G_UNLIKELY(self->costs[column] < least)) {
                least = self->costs[column];
                cheapest = column;
            }
        }
        self->columns[cheapest].is_working = true;
        multipliers[row] = multipliers[row] * SL_UNIT / (SL_UNIT - least);
        work += inequality->count;
    }
    sl_work_report(self->meter, work * 2 / 3);
}

static void price(SlRelaxation *self) {
    g_autofree gint64 *multipliers = g_new0(gint64, self->rows.count + 1);
    for (int row = 0; row < self->rows.count; row++)
        multipliers[row] = sl_units_from_multiplier(self->rows.items[row].multiplier);
    evaluate(self, multipliers);
    choose_working_columns(self);
    relieve_columns(self, multipliers);
    evaluate(self, multipliers);
    sl_transcript_clear_weights(self->transcript);
    for (int row = 0; self->transcript != NULL && row < self->rows.count; row++)
        sl_transcript_weigh(self->transcript, self->rows.items[row].inequality->number,
                            multipliers[row]);
}

static const SlInequality *find_empty_row(const SlRelaxation *self) {
    for (int row = 0; row < self->rows.count; row++)
        if (self->rows.items[row].inequality->count == 0)
            return self->rows.items[row].inequality;
    return NULL;
}

void sl_relaxation_solve(SlRelaxation *relaxation, int limit, int most_sweeps,
                         GCancellable *cancellable) {
    const SlInequality *empty = find_empty_row(relaxation);
    if (empty != NULL) {
        sl_transcript_clear_weights(relaxation->transcript);
        sl_transcript_weigh(relaxation->transcript, empty->number, SL_WEIGHT_UNLIMITED);
        relaxation->bound = SL_UNIT * limit;
        return;
    }
    for (int sweep = 0; sweep < most_sweeps && !g_cancellable_is_cancelled(cancellable); sweep++) {
        const double primal = descend(relaxation, SWEEP_PASSES, g_rand_int(relaxation->random));
        price(relaxation);
        const double bound = (double)relaxation->bound / SL_UNIT;
        const bool may_step_up = ceil(bound) < MIN(primal, relaxation->estimate) - NOISE;
        const bool is_close =
            MAX(primal, relaxation->estimate) - bound < ABSOLUTE_SLACK + RELATIVE_SLACK * bound;
        if (sl_units_round_up(relaxation->bound) >= limit || (is_close && !may_step_up))
            return;
    }
}

void sl_relaxation_probe(SlRelaxation *relaxation, guint32 seed) {
    descend(relaxation, PROBE_PASSES, seed);
}
