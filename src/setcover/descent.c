/* Coordinate descent on the augmented Lagrangian. A row's price is y + r (demand - sum), or 0 if
 * that is negative, where y is its multiplier and r its penalty. A column grows while its load, the
 * prices of its terms, is more than its cost of 1, and shrinks while that is less. After each pass
 * the multipliers move towards the prices.
 *
 * Each row is scaled by the root of its penalty, which makes that 1 and saves a factor per term. */
#include "setcover/descent.h"

#include "base/random.h"

#include <math.h>

/* These were tuned on halls. They decide how fast it converges, and nothing else. */
static const double PENALTY = 0.5;
static const double SHORT_COLUMN = 10; /* longer ones have smaller multipliers, and penalties */
static const double OVERSHOOT = 1.2;
static const double MULTIPLIER_STEP = 0.5;
static const float REST_PER_COST = 100; /* the passes that an unused column is left alone */
static const double LEAST_MULTIPLIER = 1e-6;

enum {
    LANES = 4
};

typedef float Floats __attribute__((vector_size(LANES * sizeof(float))));
typedef int Masks __attribute__((vector_size(LANES * sizeof(int))));

/* Terms of one column. Its last are filled up with zeros in a spare row. */
typedef struct {
    Floats coefficients;
    int rows[LANES];
} Bundle;

typedef struct {
    int first, end;  /* of its bundles */
    int rests_until; /* a pass */
    float value;
    float step; /* by which its value follows its load */
} Column;

typedef struct {
    double *scales; /* per row */
    float *prices;  /* per row, before they are held at 0 */
    Bundle *bundles;
    Column *columns;
} State;

static Floats gather(const float *prices, const Bundle *bundle) {
    const int *rows = bundle->rows;
    return (Floats){prices[rows[0]], prices[rows[1]], prices[rows[2]], prices[rows[3]]};
}

static void shift_prices(State state, const Column *column, float change) {
    for (const Bundle *bundle = state.bundles + column->first; bundle < state.bundles + column->end;
         bundle++) {
        const Floats shifted = gather(state.prices, bundle) - bundle->coefficients * change;
        for (int lane = 0; lane < LANES; lane++)
            state.prices[bundle->rows[lane]] = shifted[lane];
    }
}

static float find_load(State state, const Column *column) {
    Floats sums = {0};
    for (const Bundle *bundle = state.bundles + column->first; bundle < state.bundles + column->end;
         bundle++) {
        const Floats prices = gather(state.prices, bundle);
        sums += bundle->coefficients * (Floats)((Masks)prices & (prices > 0));
    }
    return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

static Column make_column(const SlDescent *problem, State state, int number, int first) {
    const SlRowTerm *terms = problem->terms + problem->starts[number];
    const int count = problem->starts[number + 1] - problem->starts[number];
    const int bundle_count = (count + LANES - 1) / LANES;
    double curvature = 1e-9;
    for (int i = 0; i < LANES * bundle_count; i++) {
        const SlRowTerm term = i < count ? terms[i] : (SlRowTerm){problem->row_count, 0};
        const double coefficient = (double)term.coefficient * state.scales[term.row];
        Bundle *bundle = &state.bundles[first + i / LANES];
        bundle->rows[i % LANES] = term.row;
        bundle->coefficients[i % LANES] = (float)coefficient;
        curvature += coefficient * coefficient;
    }
    return (Column){first, first + bundle_count, 0, (float)problem->values[number],
                    (float)(OVERSHOOT / curvature)};
}

static State begin(const SlDescent *problem) {
    const int count = problem->column_count;
    const State state = {
        g_new0(double, problem->row_count + 1), g_new0(float, problem->row_count + 1),
        g_aligned_alloc(problem->starts[count] / LANES + count + 1, sizeof(Bundle), sizeof(Floats)),
        g_new(Column, count + 1)};
    const double length = (problem->starts[count] + 1.0) / (count + 1);
    const double root = sqrt(PENALTY * MIN(1, SHORT_COLUMN / length));
    for (int row = 0; row < problem->row_count; row++) {
        state.scales[row] = root / problem->demands[row];
        state.prices[row] = (float)(problem->multipliers[row] / state.scales[row] + root);
    }
    for (int i = 0, first = 0; i < count; first = state.columns[i++].end) {
        state.columns[i] = make_column(problem, state, i, first);
        if (state.columns[i].value > 0)
            shift_prices(state, &state.columns[i], state.columns[i].value);
    }
    return state;
}

static void visit(State state, Column *column, int pass) {
    const float load = find_load(state, column);
    if (column->value == 0 && load <= 1) {
        column->rests_until = pass + 1 + (int)((1 - load) * REST_PER_COST);
        return;
    }
    const float change = MAX(-column->value, (load - 1) * column->step);
    column->value += change;
    shift_prices(state, column, change);
}

static void move_multipliers(const SlDescent *problem, State state) {
    for (int row = 0; row < problem->row_count; row++) {
        double *multiplier = &problem->multipliers[row];
        const double price = (double)MAX(state.prices[row], 0) * state.scales[row];
        double change = MULTIPLIER_STEP * (price - *multiplier);
        change = *multiplier + change < LEAST_MULTIPLIER ? -*multiplier : change;
        *multiplier += change;
        state.prices[row] += (float)(change / state.scales[row]);
    }
}

gint64 sl_descend(const SlDescent *problem, int passes, guint32 seed) {
    const int count = problem->column_count;
    const State state = begin(problem);
    Column *columns = state.columns;
    g_autofree int *awake = g_new(int, count + 1);
    SlRandom random = {seed};
    gint64 work = 2 * (gint64)problem->starts[count];
    for (int pass = 0; pass < passes; pass++) {
        int awake_count = 0;
        for (int i = 0; i < count; i++) {
            awake[awake_count] = i;
            awake_count += columns[i].rests_until <= pass;
        }
        for (; awake_count > 0; awake_count--) {
            int *drawn = &awake[sl_random_below(&random, awake_count)];
            Column *column = &columns[*drawn];
            *drawn = awake[awake_count - 1];
            visit(state, column, pass);
            work += 15 + 3 * (gint64)(column->end - column->first);
        }
        move_multipliers(problem, state);
        work += count + 2 * (gint64)problem->row_count;
    }
    for (int i = 0; i < count; i++)
        problem->values[i] = (double)columns[i].value;
    g_free(state.scales);
    g_free(state.prices);
    g_aligned_free(state.bundles);
    g_free(columns);
    return work;
}
