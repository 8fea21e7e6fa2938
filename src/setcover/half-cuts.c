#include "setcover/half-cuts.h"

#include "base/parallel.h"
#include "base/random.h"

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
    MOST_SUMS = 8000,  /* their bits take the square of this */
    DEMAND_MODULUS = 1 << 28, /* even, so that a sum's demand keeps its parity and fits an int */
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

/* A sum of rows modulo 2. Its variables, the columns with odd coefficients and the slacks of its
 * rows, are bits in the order of elimination. */
typedef struct {
    guint64 *bits;
    int length;   /* how many are set */
    int demand;   /* of all that was added to it, also what has cancelled out */
    double slack; /* of the row that it began as */
    bool is_pivot;
} Sum;

/* A sum, and a copy of the word whose variables are being eliminated. */
typedef struct {
    Sum *sum;
    guint64 bits;
} Suspect;

typedef struct {
    int column, row; /* one of them is SL_NONE */
    double weight;
    double key;
} Variable;

typedef struct {
    double score;
    int elimination;
    int first; /* of its rows in that one's `members` */
    int count;
} Candidate;

typedef struct {
    const SlRelaxation *relaxation;
    int number;
    SlRandom random;
    SL_VECTOR(Variable) variables;
    int words; /* of a sum's bits */
    SL_VECTOR(Sum) sums;
    guint64 *storage; /* of their bits */
    SL_VECTOR(Suspect) suspects;
    SlIntVector holders; /* room for a place among those each */
    SL_VECTOR(Candidate) candidates;
    SlIntVector members;
    gint64 work;
} Elimination;

/* Inline, since the compiler's own is a call where the target may lack the instruction. */
static int count_bits(guint64 word) {
    word -= word >> 1 & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + (word >> 2 & 0x3333333333333333U);
    return (int)(((word + (word >> 4)) & 0x0f0f0f0f0f0f0f0fU) * 0x0101010101010101U >> 56);
}

static void note_candidate(Elimination *e, const Sum *sum) {
    if (sum->demand % 2 == 0)
        return;
    int rows[LONGEST_SUM];
    int count = 0, demand = 0;
    double weight = 0;
    for (int word = 0; word < e->words; word++) {
        for (guint64 bits = sum->bits[word]; bits != 0; bits &= bits - 1) {
            const Variable *variable = &e->variables.items[64 * word + __builtin_ctzll(bits)];
            weight += variable->weight;
            if (weight >= MOST_WEIGHT)
                return;
            if (variable->row == SL_NONE)
                continue;
            rows[count++] = variable->row;
            demand += e->relaxation->rows.items[variable->row].inequality->demand;
        }
    }
    const double score = (1 - weight) / sqrt(demand);
    if (score <= LEAST_SCORE)
        return;
    SL_VECTOR_PUSH(e->candidates, (Candidate){score, e->number, e->members.count, count});
    for (int i = 0; i < count; i++)
        SL_VECTOR_PUSH(e->members, rows[i]);
}

static void add_sum(Elimination *e, Sum *sum, const Sum *pivot, const SlIntVector *pivot_words) {
    sum->length += pivot->length;
    for (int i = 0; i < pivot_words->count; i++) {
        const int word = pivot_words->items[i];
        sum->length -= 2 * count_bits(sum->bits[word] & pivot->bits[word]);
        sum->bits[word] ^= pivot->bits[word];
    }
    sum->demand = (sum->demand + pivot->demand) % DEMAND_MODULUS;
    note_candidate(e, sum);
    e->work += 80 + 3 * (gint64)pivot_words->count;
}

/* Adds one of the sums that hold the variable to the others. */
static void eliminate(Elimination *e, int variable, SlIntVector *pivot_words) {
    Suspect *suspects = e->suspects.items;
    int *holders = e->holders.items;
    int holder_count = 0;
    for (int i = 0; i < e->suspects.count; i++) {
        holders[holder_count] = i;
        holder_count += (int)(suspects[i].bits >> variable % 64 & 1);
    }
    Sum *pivot = NULL;
    double best = G_MAXDOUBLE;
    for (int i = 0; i < holder_count; i++) {
        Sum *sum = suspects[holders[i]].sum;
        const double cost =
            sum->length + SLACK_COST * sum->slack + DEMAND_COST * (double)sum->demand;
        if (!sum->is_pivot && cost < best) {
            pivot = sum;
            best = cost;
        }
    }
    e->work += e->suspects.count + 8 * (gint64)holder_count;
    if (pivot == NULL)
        return;
    pivot->is_pivot = true;
    pivot_words->count = 0;
    for (int i = 0; i < e->words; i++)
        if (pivot->bits[i] != 0)
            SL_VECTOR_PUSH(*pivot_words, i);
    for (int i = 0; i < holder_count; i++) {
        Suspect *holder = &suspects[holders[i]];
        if (holder->sum == pivot || holder->sum->length + pivot->length >= LONGEST_SUM)
            continue;
        add_sum(e, holder->sum, pivot, pivot_words);
        holder->bits = holder->sum->bits[variable / 64];
    }
}

/* While a word's variables go, only sums that held some of them are added to. */
static void list_suspects(Elimination *e, int word) {
    e->suspects.count = 0;
    for (Sum *sum = e->sums.items; sum < e->sums.items + e->sums.count; sum++)
        if (sum->bits[word] != 0 && sum->length < LONGEST_SUM)
            SL_VECTOR_PUSH(e->suspects, (Suspect){sum, sum->bits[word]});
    SL_VECTOR_RESERVE(e->holders, e->suspects.count + 1);
}

static int compare_keys(const void *left, const void *right) {
    const Variable *a = left, *b = right;
    if (a->key != b->key)
        return a->key < b->key ? 1 : -1;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

static void list_variables(Elimination *e) {
    const SlRelaxation *relaxation = e->relaxation;
    for (int row = 0; row < relaxation->rows.count && e->variables.count < MOST_SUMS; row++) {
        const double slack =
            sl_inequality_find_slack(relaxation->rows.items[row].inequality, relaxation->values);
        if (slack < MOST_SLACK)
            SL_VECTOR_PUSH(e->variables,
                           (Variable){SL_NONE, row, slack > LEAST_SLACK ? slack : 0, 0});
    }
    SL_VECTOR_RESERVE(e->sums, e->variables.count);
    e->sums.count = e->variables.count;
    for (int column = 0; column < relaxation->column_count; column++)
        SL_VECTOR_PUSH(e->variables, (Variable){column, SL_NONE, relaxation->values[column], 0});
    e->words = e->variables.count / 64 + 1;
}

static void set_bit(Sum *sum, int variable) {
    sum->bits[variable / 64] |= G_GUINT64_CONSTANT(1) << variable % 64;
    sum->length++;
}

/* Puts the variables in order, and makes a sum of each row in the storage, which is zeros. */
static void begin_sums(Elimination *e) {
    const SlRelaxation *relaxation = e->relaxation;
    Variable *variables = e->variables.items;
    for (int i = 0; i < e->variables.count; i++)
        variables[i].key =
            variables[i].weight *
            (1 + (MOST_SHUFFLE - 1) * sl_random_below(&e->random, G_MAXINT) / G_MAXINT);
    if (e->variables.count > 1)
        qsort(variables, e->variables.count, sizeof *variables, compare_keys);
    g_autofree int *places = g_new0(int, relaxation->column_count + 1);
    for (int i = 0; i < e->variables.count; i++)
        if (variables[i].column != SL_NONE)
            places[variables[i].column] = i;
    for (int i = 0, count = 0; i < e->variables.count; i++) {
        if (variables[i].row == SL_NONE)
            continue;
        const SlInequality *source = relaxation->rows.items[variables[i].row].inequality;
        Sum *sum = &e->sums.items[count];
        *sum = (Sum){e->storage + (gsize)count * e->words, 0, source->demand, variables[i].weight,
                     false};
        count++;
        set_bit(sum, i);
        for (int j = 0; j < source->count; j++)
            if (source->terms[j].coefficient % 2 == 1)
                set_bit(sum, places[source->terms[j].column]);
        note_candidate(e, sum);
        e->work += 300 + 3 * (gint64)source->count;
    }
}

static void find_candidates(int job, G_GNUC_UNUSED int worker, gpointer eliminations) {
    Elimination *e = (Elimination *)eliminations + job;
    list_variables(e);
    g_autofree guint64 *storage = e->storage = g_new0(guint64, (gsize)e->sums.count * e->words + 1);
    begin_sums(e);
    g_auto(SlIntVector) pivot_words = {0};
    for (int variable = 0; variable < e->variables.count && e->variables.items[variable].weight > 0;
         variable++) {
        if (variable % 64 == 0)
            list_suspects(e, variable / 64);
        eliminate(e, variable, &pivot_words);
    }
    SL_VECTOR_CLEAR(e->suspects);
    SL_VECTOR_CLEAR(e->holders);
    SL_VECTOR_CLEAR(e->variables);
    SL_VECTOR_CLEAR(e->sums);
}

static int compare_scores(const void *left, const void *right) {
    const Candidate *a = left, *b = right;
    if (a->score != b->score)
        return a->score < b->score ? 1 : -1;
    return a->elimination != b->elimination ? a->elimination - b->elimination : a->first - b->first;
}

/* Adds the best candidates, spread over the rows. */
static void add_candidates(SlRelaxation *relaxation, const Elimination *eliminations) {
    SL_VECTOR(Candidate) candidates = {0};
    for (const Elimination *e = eliminations; e < eliminations + ELIMINATIONS; e++)
        for (int i = 0; i < e->candidates.count; i++)
            SL_VECTOR_PUSH(candidates, e->candidates.items[i]);
    if (candidates.count > 1)
        qsort(candidates.items, candidates.count, sizeof(Candidate), compare_scores);
    gint64 work = 200 * (gint64)candidates.count;
    const int column_count = relaxation->column_count;
    g_autofree int *totals = g_new0(int, column_count + 1);
    g_autofree int *uses = g_new0(int, relaxation->rows.count);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    const int most_rows =
        relaxation->rows.count + LEAST_NEW_CUTS + relaxation->first_cut / ROWS_PER_NEW_CUT;
    for (int i = 0; i < candidates.count && relaxation->rows.count < most_rows; i++) {
        const Candidate candidate = candidates.items[i];
        const int *rows = eliminations[candidate.elimination].members.items + candidate.first;
        const SlInequality *parts[LONGEST_SUM];
        int used = 0;
        guint hash = 0;
        for (int j = 0; j < candidate.count; j++) {
            parts[j] = relaxation->rows.items[rows[j]].inequality;
            used += uses[rows[j]];
            hash += (rows[j] + 1U) * (rows[j] * 0x9e3779b1U >> 7 | 1); /* in any order */
        }
        if (used > MOST_CROWDING * candidate.count ||
            !g_hash_table_add(seen, GUINT_TO_POINTER(hash)))
            continue;
        for (int j = 0; j < candidate.count; j++) {
            uses[rows[j]]++;
            work += 2 * (gint64)parts[j]->count;
        }
        work += column_count / 2;
        sl_relaxation_add_cut(relaxation, sl_inequality_new_cut(parts, candidate.count, totals,
                                                                relaxation->transcript));
    }
    SL_VECTOR_CLEAR(candidates);
    sl_work_report(relaxation->meter, work);
}

bool sl_cuts_add(SlRelaxation *relaxation) {
    const int row_count = relaxation->rows.count;
    g_autofree bool *is_unused = g_new0(bool, relaxation->column_count + 1);
    for (int column = 0; column < relaxation->column_count; column++)
        is_unused[column] = relaxation->values[column] < LEAST_VALUE;
    g_auto(SlRelaxation) used = sl_relaxation_copy(relaxation, is_unused);
    Elimination eliminations[ELIMINATIONS];
    for (int i = 0; i < ELIMINATIONS; i++)
        eliminations[i] = (Elimination){&used, i, .random = {g_rand_int(relaxation->random)}};
    sl_parallel_for(ELIMINATIONS, sl_relaxation_count_threads(&used), find_candidates,
                    eliminations);
    add_candidates(relaxation, eliminations);
    for (int i = 0; i < ELIMINATIONS; i++) {
        sl_work_report(relaxation->meter, eliminations[i].work);
        SL_VECTOR_CLEAR(eliminations[i].candidates);
        SL_VECTOR_CLEAR(eliminations[i].members);
    }
    return relaxation->rows.count > row_count;
}
