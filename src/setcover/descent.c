/* Coordinate descent on the augmented Lagrangian. A row's price is y + r (demand - sum), or 0 if
 * that is negative, where y is its multiplier and r its penalty. A column grows while its load, the
 * prices of its terms, is more than its cost of 1, and shrinks while that is less. After each pass
 * the multipliers move towards the prices. */
#include "setcover/descent.h"

#include "base/random.h"

#include <math.h>

/* These were tuned on halls. They decide how fast it converges, and nothing else. */
static const double PENALTY = 0.5;
static const double SHORT_COLUMN = 10; /* longer ones have smaller multipliers, and penalties */
static const double OVERSHOOT = 1.2;
static const double MULTIPLIER_STEP = 0.5;
static const double REST_PER_COST = 100; /* the passes that an unused column is left alone */
static const double LEAST_MULTIPLIER = 1e-6;

typedef struct {
    double price; /* before it is held at 0 */
    double penalty;
} Row;

typedef struct {
    int number;
    int rests_until; /* a pass */
    double step;     /* by which its value follows its load */
} Column;

static void shift_prices(const SlDescent *problem, Row *rows, int column, double change) {
    const SlRowTerm *end = problem->terms + problem->starts[column + 1];
    for (const SlRowTerm *term = problem->terms + problem->starts[column]; term < end; term++)
        rows[term->row].price -= rows[term->row].penalty * (double)term->coefficient * change;
}

static double find_load(const SlDescent *problem, const Row *rows, int column) {
    double twice = 0;
    const SlRowTerm *end = problem->terms + problem->starts[column + 1];
    for (const SlRowTerm *term = problem->terms + problem->starts[column]; term < end; term++)
        twice += (double)term->coefficient * (rows[term->row].price + fabs(rows[term->row].price));
    return twice / 2;
}

static void begin(const SlDescent *problem, Row *rows, Column *columns) {
    const double length =
        (problem->starts[problem->column_count] + 1.0) / (problem->column_count + 1);
    for (int row = 0; row < problem->row_count; row++) {
        const double demand = problem->demands[row];
        rows[row].penalty = PENALTY * MIN(1, SHORT_COLUMN / length) / (demand * demand);
        rows[row].price = problem->multipliers[row] + rows[row].penalty * demand;
    }
    for (int column = 0; column < problem->column_count; column++) {
        double curvature = 1e-9;
        for (int i = problem->starts[column]; i < problem->starts[column + 1]; i++) {
            const double coefficient = problem->terms[i].coefficient;
            curvature += rows[problem->terms[i].row].penalty * coefficient * coefficient;
        }
        columns[column] = (Column){column, 0, OVERSHOOT / curvature};
        if (problem->values[column] > 0)
            shift_prices(problem, rows, column, problem->values[column]);
    }
}

static void visit(const SlDescent *problem, Row *rows, Column *column, int pass) {
    const double load = find_load(problem, rows, column->number);
    double *value = &problem->values[column->number];
    if (*value == 0 && load <= 1) {
        column->rests_until = pass + 1 + (int)((1 - load) * REST_PER_COST);
        return;
    }
    const double change = MAX(-*value, (load - 1) * column->step);
    *value += change;
    shift_prices(problem, rows, column->number, change);
}

gint64 sl_descend(const SlDescent *problem, int passes, guint32 seed) {
    const int count = problem->column_count;
    g_autofree Row *rows = g_new0(Row, problem->row_count + 1);
    g_autofree Column *columns = g_new0(Column, count + 1);
    begin(problem, rows, columns);
    SlRandom random = {seed};
    gint64 work = 2 * (gint64)problem->starts[count];
    for (int pass = 0; pass < passes; pass++) {
        for (int i = 0; i < count; i++) {
            const int other = i + sl_random_below(&random, count - i);
            const Column drawn = columns[other];
            columns[other] = columns[i];
            columns[i] = drawn;
            if (drawn.rests_until > pass)
                continue;
            visit(problem, rows, &columns[i], pass);
            work += 20 + problem->starts[drawn.number + 1] - problem->starts[drawn.number];
        }
        for (int row = 0; row < problem->row_count; row++) {
            double *multiplier = &problem->multipliers[row];
            double change = MULTIPLIER_STEP * (MAX(rows[row].price, 0) - *multiplier);
            change = *multiplier + change < LEAST_MULTIPLIER ? -*multiplier : change;
            *multiplier += change;
            rows[row].price += change;
        }
        work += 3 * (gint64)count + problem->row_count;
    }
    return work;
}
