#include "setcover/branch.h"

#include "base/parallel.h"
#include "setcover/bounds.h"
#include "setcover/subset.h"

#include <math.h>
#include <stdlib.h>

enum {
    TRIED_PAIRS = 4,
    /* More are tried down to this depth, where a choice matters most and little is known. */
    FIRST_TRIED_PAIRS = 8,
    FIRST_DEPTH = 1,
    REMEMBERED_TRIES = 4,
};

/* The descent leaves about this much noise in a pair's value and in a row's slack. */
static const double LEAST_FRACTION = 0.02;
static const double LEAST_SLACK = 0.1;
/* A row weighs its multiplier and this much more, times its rise, or this one if it has none. */
static const double LEAST_WEIGHT = 0.2;
static const double UNTRIED_RISE = 0.05;
/* A side's estimate counts only up to a little beyond what would close it. */
static const double LEAST_RISE = 1e-3;
static const double MOST_EXCESS = 0.2;

typedef struct {
    int rows[2];
    double value;    /* of the columns that hold both */
    guint64 support; /* a hash of those with a value, to tell pairs that split alike */
    double promise;  /* high if the value is far from whole and both rows weigh much */
} Pair;

typedef SL_VECTOR(Pair) Pairs;

static double fractionality(double value) {
    return MIN(value, 1 - value);
}

static int compare_pairs(const void *left, const void *right) {
    const Pair *a = left, *b = right;
    if (a->promise != b->promise)
        return a->promise < b->promise ? 1 : -1;
    return a->rows[0] != b->rows[0] ? a->rows[0] - b->rows[0] : a->rows[1] - b->rows[1];
}

/* How much a split at each row promises, or 0. Once cuts carry the bound most rows have no
 * multiplier, so a row counts as long as the solution only just covers it. The caller frees it. */
static double *weigh_rows(const SlRelaxation *relaxation, const SlRowRecord *records,
                          int row_count) {
    double *weights = g_new0(double, row_count);
    for (int row = 0; row < row_count; row++) {
        const SlRelaxedRow *relaxed = &relaxation->rows.items[row];
        if (sl_inequality_find_slack(relaxed->inequality, relaxation->values) < LEAST_SLACK)
            weights[row] = (relaxed->multiplier + LEAST_WEIGHT) *
                           (records[row].tries == 0 ? UNTRIED_RISE : records[row].rise);
    }
    return weights;
}

/* Each row with its most promising partner. */
static void list_fractional_pairs(const SlComponent *component, const SlRelaxation *relaxation,
                                  const SlRowRecord *records, Pairs *pairs) {
    const SlMatrix *matrix = component->matrix;
    g_autofree double *weights = weigh_rows(relaxation, records, matrix->row_count);
    g_autofree Pair *with = g_new0(Pair, matrix->row_count);
    g_auto(SlIntVector) partners = {0};
    gint64 work = 0;
    for (int row = 0; row < matrix->row_count; row++) {
        const SlInequality *inequality = relaxation->rows.items[row].inequality;
        for (int i = 0; i < inequality->count && weights[row] > 0; i++) {
            const int column = inequality->terms[i].column;
            if (relaxation->values[column] <= 0)
                continue;
            SL_FOR_ENTRIES (other, matrix, relaxation->columns[column].origin) {
                if (*other >= row)
                    break;
                work += 2;
                if (weights[*other] == 0)
                    continue;
                const Pair old = with[*other];
                if (old.value == 0)
                    SL_VECTOR_PUSH(partners, *other);
                with[*other] = (Pair){{*other, row},
                                      old.value + relaxation->values[column],
                                      old.support * 1000003 + column + 1,
                                      0};
            }
        }
        Pair best = {0};
        while (partners.count > 0) {
            Pair *pair = &with[SL_VECTOR_POP(partners)];
            pair->promise =
                fractionality(pair->value) * sqrt(weights[row] * weights[pair->rows[0]]);
            if (fractionality(pair->value) > LEAST_FRACTION && pair->promise > best.promise)
                best = *pair;
            *pair = (Pair){0};
        }
        if (best.promise > 0)
            SL_VECTOR_PUSH(*pairs, best);
    }
    sl_work_report(relaxation->meter, work + 100 * (gint64)pairs->count);
}

static bool are_alike(Pair a, Pair b) {
    return a.support == b.support || a.rows[0] == b.rows[0] || a.rows[0] == b.rows[1] ||
           a.rows[1] == b.rows[0] || a.rows[1] == b.rows[1];
}

/* The most promising pairs that differ from each other. Returns how many. */
static int shortlist_pairs(const SlComponent *component, const SlRelaxation *relaxation,
                           const SlRowRecord *records, Pair shortlist[FIRST_TRIED_PAIRS]) {
    Pairs pairs = {0};
    list_fractional_pairs(component, relaxation, records, &pairs);
    if (pairs.count > 1)
        qsort(pairs.items, pairs.count, sizeof(Pair), compare_pairs);
    const int depth = relaxation->first_cut - component->matrix->row_count;
    const int most = depth <= FIRST_DEPTH ? FIRST_TRIED_PAIRS : TRIED_PAIRS;
    int count = 0;
    for (int i = 0; i < pairs.count && count < most; i++) {
        bool is_new = true;
        for (int j = 0; j < count; j++)
            is_new &= !are_alike(shortlist[j], pairs.items[i]);
        if (is_new)
            shortlist[count++] = pairs.items[i];
    }
    SL_VECTOR_CLEAR(pairs);
    return count;
}

static void list_shared(const SlRelaxation *relaxation, Pair pair, SlIntVector *set) {
    const SlInequality *a = relaxation->rows.items[pair.rows[0]].inequality;
    const SlInequality *b = relaxation->rows.items[pair.rows[1]].inequality;
    set->count = 0;
    for (int i = 0, j = 0; i < a->count; i++) {
        while (j < b->count && b->terms[j].column < a->terms[i].column)
            j++;
        if (j < b->count && b->terms[j].column == a->terms[i].column)
            SL_VECTOR_PUSH(*set, a->terms[i].column);
    }
}

bool *sl_branch_flag_columns(const SlRelaxation *relaxation, const SlIntVector *set) {
    bool *flags = g_new0(bool, relaxation->column_count + 1);
    for (int i = 0; i < set->count; i++)
        flags[set->items[i]] = true;
    return flags;
}

/* Job 2i tries the covers that use none of the columns that pair i shares, and job 2i + 1 the rest.
 */
typedef struct {
    const SlRelaxation *relaxation;
    guint32 seed;
    GCancellable *cancellable;
    Pair pairs[FIRST_TRIED_PAIRS];
    bool is_tried[FIRST_TRIED_PAIRS];
    double rises[2 * FIRST_TRIED_PAIRS]; /* of the estimate */
    gint64 works[2 * FIRST_TRIED_PAIRS];
} Tries;

static void try_side(int job, G_GNUC_UNUSED int worker, gpointer data) {
    Tries *tries = data;
    if (!tries->is_tried[job / 2] || g_cancellable_is_cancelled(tries->cancellable))
        return;
    SlRelaxation parent = *tries->relaxation;
    parent.meter = sl_work_tally(&tries->works[job]);
    g_auto(SlIntVector) set = {0};
    list_shared(&parent, tries->pairs[job / 2], &set);
    g_autofree bool *is_banned = job % 2 == 0 ? sl_branch_flag_columns(&parent, &set) : NULL;
    g_auto(SlRelaxation) side = sl_relaxation_copy(&parent, is_banned);
    if (is_banned == NULL)
        sl_relaxation_require(&side, &set, SL_NONE);
    sl_relaxation_probe(&side, tries->seed + job);
    tries->rises[job] = side.estimate - parent.estimate;
}

/* How much the estimates of both sides rise, as one number. */
static double score_pair(const Tries *tries, int pair, int limit) {
    const double *rises = &tries->rises[2 * (gsize)pair];
    const double room = MAX(limit - 1 - tries->relaxation->estimate, 0) + MOST_EXCESS;
    return tries->is_tried[pair]
               ? CLAMP(rises[0], LEAST_RISE, room) * CLAMP(rises[1], LEAST_RISE, room)
               : 0;
}

/* Whether no row asks for one of the set already. Only then does a split make progress. */
static bool is_new_set(const SlRelaxation *relaxation, const SlIntVector *set) {
    for (int row = 0; row < relaxation->first_cut; row++) {
        const SlInequality *inequality = relaxation->rows.items[row].inequality;
        int term = 0;
        while (term < inequality->count &&
               sl_sorted_find(set->items, set->count, inequality->terms[term].column) != SL_NONE)
            term++;
        if (term == inequality->count)
            return false;
    }
    return true;
}

/* The last resort, which ends the search however poor the relaxation's solutions are. Columns that
 * are some row's last are in every cover; this is the best for a row that they leave uncovered. */
static bool choose_single_column(SlComponent *component, const SlRelaxation *relaxation, int limit,
                                 SlIntVector *set) {
    g_autofree bool *is_forced = g_new0(bool, relaxation->column_count + 1);
    g_auto(SlIntVector) forced = {0};
    sl_transcript_clear_weights(relaxation->transcript);
    for (int row = 0; row < relaxation->first_cut; row++) {
        const SlInequality *inequality = relaxation->rows.items[row].inequality;
        if (inequality->count != 1 || is_forced[inequality->terms[0].column])
            continue;
        is_forced[inequality->terms[0].column] = true;
        sl_transcript_weigh(relaxation->transcript, inequality->number, SL_UNIT);
        SL_VECTOR_PUSH(forced, relaxation->columns[inequality->terms[0].column].origin);
    }
    const int row = sl_matrix_find_uncovered(component->matrix, forced.items, forced.count);
    if (row == SL_NONE) {
        sl_component_offer(component, forced.items, forced.count);
        return false;
    }
    const SlInequality *inequality = relaxation->rows.items[row].inequality;
    sl_transcript_weigh(relaxation->transcript, inequality->number,
                        inequality->count == 0 ? SL_WEIGHT_UNLIMITED : SL_UNIT);
    if (inequality->count == 0 || forced.count + 1 >= limit)
        return false;
    int best = inequality->terms[0].column;
    for (int i = 1; i < inequality->count; i++)
        if (relaxation->values[inequality->terms[i].column] > relaxation->values[best])
            best = inequality->terms[i].column;
    set->count = 0;
    SL_VECTOR_PUSH(*set, best);
    return true;
}

static void note_rise(SlRowRecord *record, double rise) {
    record->tries = MIN(record->tries + 1, REMEMBERED_TRIES);
    record->rise += (MAX(rise, LEAST_RISE) - record->rise) / record->tries;
}

bool sl_branch_choose(SlComponent *component, const SlRelaxation *relaxation, int limit,
                      SlRowRecord *records, GCancellable *cancellable, SlIntVector *set) {
    g_autofree bool *is_resting = g_new0(bool, relaxation->column_count + 1);
    for (int column = 0; column < relaxation->column_count; column++)
        is_resting[column] = !relaxation->columns[column].is_working;
    g_auto(SlRelaxation) working = sl_relaxation_copy(relaxation, is_resting);
    Tries tries = {&working, g_rand_int(relaxation->random), .cancellable = cancellable};
    const Pair *pairs = tries.pairs;
    const int count = shortlist_pairs(component, &working, records, tries.pairs);
    for (int i = 0; i < count; i++) {
        list_shared(relaxation, pairs[i], set);
        tries.is_tried[i] = is_new_set(relaxation, set);
    }
    sl_parallel_for(2 * count, sl_relaxation_count_threads(&working), try_side, &tries);
    for (int job = 0; job < 2 * count; job++)
        sl_work_report(relaxation->meter, tries.works[job]);
    int best = SL_NONE;
    double best_score = 0;
    for (int i = 0; i < count; i++) {
        const double score = score_pair(&tries, i, limit);
        note_rise(&records[pairs[i].rows[0]], sqrt(score));
        note_rise(&records[pairs[i].rows[1]], sqrt(score));
        if (score > best_score) {
            best = i;
            best_score = score;
        }
    }
    if (best == SL_NONE)
        return choose_single_column(component, relaxation, limit, set);
    list_shared(relaxation, pairs[best], set);
    return true;
}
