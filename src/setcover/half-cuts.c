#include "setcover/half-cuts.h"

#include "setcover/subset.h"

#include <math.h>
#include <stdlib.h>

/* The cut from a sum of rows is violated by (1 - weight) / 2, where the weight adds the rows'
 * slacks and the values of the columns whose coefficients are odd. So the search is for light sums
 * modulo 2, by Gaussian elimination of the heaviest variables (Koster, Zymolka and Kutschka). */

/* No constant here bears on whether a cut is valid, only on which are found. They were tuned on
 * halls, for the bound that the root reaches in a given time. */
enum {
    ELIMINATIONS = 3,  /* each in another order */
    LONGEST_SUM = 80,  /* in variables; longer sums take long to add, and are seldom light */
    MOST_CROWDING = 1, /* how many of a round's earlier cuts a cut's rows may be in, on average */
    /* A round adds at most so many cuts, and one more for so many rows of the matrix. */
    LEAST_NEW_CUTS = 20,
    ROWS_PER_NEW_CUT = 5,
    /* A pivot is added to other sums, so it should be short, tight and of small demand. These weigh
     * its slack and its demand against one variable. */
    SLACK_COST = 300,
    DEMAND_COST = 3,
};

/* A cut's score is its violation over the root of its demand, so this also limits the demand. */
static const double LEAST_SCORE = 0.06;
/* A heavier sum gives a cut that is hardly violated, and a slacker row seldom is in a light one. */
static const double MOST_WEIGHT = 0.95;
static const double MOST_SLACK = 0.3;
/* The descent leaves about this much noise, so less counts as zero. */
static const double LEAST_VALUE = 0.005;
static const double LEAST_SLACK = 0.02;
/* The order of elimination is by weight, times a random factor up to this. */
static const double MOST_SHUFFLE = 1.5;

/* Variables are numbered: first the columns, then the rows' slacks. */
typedef struct {
    SlIntVector odd; /* ascending */
    bool has_odd_demand;
    bool is_pivot;
    int demand;   /* of all that was added to it, also what has cancelled out */
    double slack; /* of the row that it began as */
} Sum;

typedef struct {
    double score;
    int first; /* of its rows in `members` */
    int count;
} Candidate;

typedef struct {
    const SlRelaxation *relaxation;
    const double *weights;
    Sum *sums;
    SlIntVector *holders; /* of each variable: sums that held it at some time */
    SlIntVector scratch;
    SL_VECTOR(Candidate) candidates;
    SlIntVector members;
    gint64 work;
} Elimination;

static void note_candidate(Elimination *e, const Sum *sum) {
    if (!sum->has_odd_demand)
        return;
    const int column_count = e->relaxation->column_count;
    double weight = 0;
    for (int i = 0; i < sum->odd.count && weight < MOST_WEIGHT; i++)
        weight += e->weights[sum->odd.items[i]];
    if (weight >= MOST_WEIGHT)
        return;
    Candidate candidate = {.first = e->members.count};
    int size = 0;
    for (int i = 0; i < sum->odd.count; i++) {
        const int row = sum->odd.items[i] - column_count;
        if (row >= 0) {
            SL_VECTOR_PUSH(e->members, row);
            size += e->relaxation->rows.items[row].inequality->demand;
        }
    }
    candidate.count = e->members.count - candidate.first;
    candidate.score = (1 - weight) / sqrt(size);
    SL_VECTOR_PUSH(e->candidates, candidate);
}

static void add_sum(Elimination *e, int target, const Sum *pivot) {
    Sum *sum = &e->sums[target];
    SlIntVector merged = e->scratch;
    SL_VECTOR_RESERVE(merged, sum->odd.count + pivot->odd.count);
    merged.count = 0;
    for (int i = 0, j = 0; i < sum->odd.count || j < pivot->odd.count;) {
        const int own = i < sum->odd.count ? sum->odd.items[i] : G_MAXINT;
        const int other = j < pivot->odd.count ? pivot->odd.items[j] : G_MAXINT;
        if (other < own && e->weights[other] > 0)
            SL_VECTOR_PUSH(e->holders[other], target);
        if (own != other)
            merged.items[merged.count++] = MIN(own, other);
        i += own <= other;
        j += other <= own;
    }
    e->work += 30 + 5 * (gint64)(sum->odd.count + pivot->odd.count);
    e->scratch = sum->odd;
    sum->odd = merged;
    sum->demand += pivot->demand;
    sum->has_odd_demand ^= pivot->has_odd_demand;
    note_candidate(e, sum);
}

static bool holds(const Sum *sum, int variable) {
    return sl_sorted_find(sum->odd.items, sum->odd.count, variable) != SL_NONE;
}

static void eliminate(Elimination *e, int variable) {
    const SlIntVector *holders = &e->holders[variable];
    Sum *pivot = NULL;
    double best = G_MAXDOUBLE;
    for (int i = 0; i < holders->count; i++) {
        Sum *sum = &e->sums[holders->items[i]];
        const double cost = sum->odd.count + SLACK_COST * sum->slack + DEMAND_COST * sum->demand;
        if (!sum->is_pivot && cost < best && holds(sum, variable)) {
            pivot = sum;
            best = cost;
        }
    }
    e->work += 30 * (gint64)holders->count;
    if (!pivot)
        return;
    pivot->is_pivot = true;
    for (int i = 0; i < holders->count; i++) {
        const Sum *sum = &e->sums[holders->items[i]];
        if (sum != pivot && sum->odd.count + pivot->odd.count < LONGEST_SUM && holds(sum, variable))
            add_sum(e, holders->items[i], pivot);
    }
}

static void begin_sum(Elimination *e, int row) {
    const SlRelaxedRow *source = &e->relaxation->rows.items[row];
    Sum *sum = &e->sums[row];
    e->work += 100 + source->inequality->count * 3 / 2;
    for (int i = 0; i < source->inequality->count; i++) {
        const SlColumnTerm term = source->inequality->terms[i];
        if (term.coefficient % 2 == 1 && e->weights[term.column] > 0)
            SL_VECTOR_PUSH(sum->odd, term.column);
    }
    SL_VECTOR_PUSH(sum->odd, e->relaxation->column_count + row);
    for (int i = 0; i < sum->odd.count; i++)
        SL_VECTOR_PUSH(e->holders[sum->odd.items[i]], row);
    sum->has_odd_demand = source->inequality->demand % 2 == 1;
    sum->demand = source->inequality->demand;
    sum->slack = e->weights[e->relaxation->column_count + row];
    note_candidate(e, sum);
}

static int compare_keys(gconstpointer left, gconstpointer right, gpointer data) {
    const double a = ((const double *)data)[*(const int *)left];
    const double b = ((const double *)data)[*(const int *)right];
    return (a < b) - (a > b);
}

static void find_candidates(Elimination *e, GRand *random) {
    const SlRelaxation *relaxation = e->relaxation;
    const int variable_count = relaxation->column_count + relaxation->rows.count;
    const double *weights = e->weights;
    g_autofree double *keys = g_new0(double, variable_count);
    g_autofree SlIntVector *holders = e->holders = g_new0(SlIntVector, variable_count);
    g_autofree Sum *sums = e->sums = g_new0(Sum, relaxation->rows.count);
    g_auto(SlIntVector) order = {0};
    for (int i = 0; i < variable_count; i++) {
        const int row = i - relaxation->column_count;
        if (row >= 0 && weights[i] < MOST_SLACK)
            begin_sum(e, row);
        if (weights[i] > 0) {
            keys[i] = weights[i] * g_rand_double_range(random, 1, MOST_SHUFFLE);
            SL_VECTOR_PUSH(order, i);
        }
    }
    g_qsort_with_data(order.items, order.count, sizeof(int), compare_keys, keys);
    for (int i = 0; i < order.count; i++)
        eliminate(e, order.items[i]);
    for (int i = 0; i < variable_count; i++)
        SL_VECTOR_CLEAR(holders[i]);
    for (int row = 0; row < relaxation->rows.count; row++)
        SL_VECTOR_CLEAR(sums[row].odd);
    sl_work_report(relaxation->meter, e->work);
    e->work = 0;
}

static int compare_scores(const void *left, const void *right) {
    const Candidate *a = left, *b = right;
    return a->score != b->score ? (a->score < b->score) - (a->score > b->score)
                                : a->first - b->first;
}

/* Adds the best candidates, spread over the rows. */
static void add_candidates(SlRelaxation *relaxation, const Elimination *e) {
    gint64 work = 200 * (gint64)e->candidates.count;
    const int column_count = relaxation->column_count;
    g_autofree int *totals = g_new0(int, column_count + 1);
    g_autofree int *uses = g_new0(int, relaxation->rows.count);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    const int most_rows =
        relaxation->rows.count + LEAST_NEW_CUTS + relaxation->first_cut / ROWS_PER_NEW_CUT;
    for (int i = 0; i < e->candidates.count && relaxation->rows.count < most_rows &&
                    e->candidates.items[i].score > LEAST_SCORE;
         i++) {
        const Candidate candidate = e->candidates.items[i];
        const int *rows = e->members.items + candidate.first;
        const SlInequality *parts[LONGEST_SUM];
        int used = 0;
        guint hash = 0;
        for (int j = 0; j < candidate.count; j++) {
            parts[j] = relaxation->rows.items[rows[j]].inequality;
            used += uses[rows[j]];
            hash = hash * 1000003 + rows[j] + 1;
        }
        if (used > MOST_CROWDING * candidate.count ||
            !g_hash_table_add(seen, GUINT_TO_POINTER(hash)))
            continue;
        for (int j = 0; j < candidate.count; j++) {
            uses[rows[j]]++;
            work += 2 * (gint64)parts[j]->count;
        }
        work += column_count / 2;
        sl_relaxation_add_cut(relaxation, sl_inequality_new_cut(parts, candidate.count, totals));
    }
    sl_work_report(relaxation->meter, work);
}

bool sl_cuts_add(SlRelaxation *relaxation) {
    const int row_count = relaxation->rows.count;
    g_autofree bool *is_unused = g_new0(bool, relaxation->column_count + 1);
    for (int column = 0; column < relaxation->column_count; column++)
        is_unused[column] = relaxation->values[column] < LEAST_VALUE;
    g_auto(SlRelaxation) used = sl_relaxation_copy(relaxation, is_unused);
    g_autofree double *weights = g_new0(double, (gsize)used.column_count + row_count);
    for (int column = 0; column < used.column_count; column++)
        weights[column] = used.values[column];
    for (int row = 0; row < row_count; row++) {
        const double slack = sl_inequality_find_slack(used.rows.items[row].inequality, weights);
        weights[used.column_count + row] = slack > LEAST_SLACK ? slack : 0;
    }
    Elimination e = {.relaxation = &used, .weights = weights};
    for (int i = 0; i < ELIMINATIONS; i++)
        find_candidates(&e, relaxation->random);
    if (e.candidates.count > 1)
        qsort(e.candidates.items, e.candidates.count, sizeof(Candidate), compare_scores);
    add_candidates(relaxation, &e);
    SL_VECTOR_CLEAR(e.scratch);
    SL_VECTOR_CLEAR(e.candidates);
    SL_VECTOR_CLEAR(e.members);
    return relaxation->rows.count > row_count;
}
