#include "setcover/prove.h"

#include "setcover/bounds.h"
#include "setcover/branch.h"
#include "setcover/half-cuts.h"
#include "setcover/reuse.h"
#include "setcover/rounding.h"
#include "setcover/trap.h"

#include <glib/gi18n-lib.h>

/* Cutting stops once the last `rounds` have closed less than `share` of the gap that is left. */
typedef struct {
    int rounds;
    double share;
} Patience;

enum {
    ROOT_ROUNDS = 15,
    IDLE_ROUNDS = 1,  /* for which a slack cut stays */
    SEARCH_SHARE = 6, /* the simplex works this many times as much as the local search */
};

static const Patience root_patience = {ROOT_ROUNDS, 0.1};
static const Patience node_patience = {1, 0.1};

/* Bans, cuts and bounds speak only of the covers that are smaller than find_limit(). */
typedef struct {
    SlComponent *component;
    SlGoal goal;
    bool root_only;
    const SlCoverOptions *options;
    GCancellable *cancellable;
    GRand *random;
    SlRelaxation relaxation;
    SlBranch branch;
    SlIntVector banned; /* these three are stacks that follow the path from the root */
    SlIntVector branch_sets;
    GByteArray *bases;
    int limit;
    gint64 work_at_last_search;
    bool has_failed;
} Proof;

/* The heights of the stacks at a node. */
typedef struct {
    int rows;
    int banned;
    guint basis;
} Mark;

static int find_limit(const Proof *proof) {
    return MIN(proof->limit, proof->component->cover.count);
}

/* A relaxation worth this much rounds up to the limit, with a margin for GLPK's tolerances. */
static double find_cutoff(const Proof *proof) {
    return find_limit(proof) - 0.999;
}

static bool is_hopeless(const Proof *proof) {
    return sl_units_round_up(proof->relaxation.bound) >= find_limit(proof);
}

static bool should_stop(const Proof *proof) {
    return proof->has_failed || sl_component_is_done(proof->component, proof->goal) ||
           g_cancellable_is_cancelled(proof->cancellable);
}

static void ban(Proof *proof, int column) {
    if (proof->relaxation.is_banned[column])
        return;
    sl_relaxation_set_banned(&proof->relaxation, column, true);
    SL_VECTOR_PUSH(proof->banned, column);
}

static void ban_costly_columns(Proof *proof) {
    const SlRelaxation *relaxation = &proof->relaxation;
    const gint64 room = (find_limit(proof) - 1) * SL_UNIT - relaxation->bound;
    for (int column = 0; column < relaxation->column_count; column++)
        if (relaxation->costs[column] > room)
            ban(proof, column);
}

static Mark set_mark(Proof *proof) {
    const Mark mark = {proof->relaxation.rows.count, proof->banned.count, proof->bases->len};
    sl_relaxation_save_basis(&proof->relaxation, proof->bases);
    return mark;
}

static void return_to(Proof *proof, Mark mark) {
    while (proof->banned.count > mark.banned)
        sl_relaxation_set_banned(&proof->relaxation, SL_VECTOR_POP(proof->banned), false);
    sl_relaxation_truncate(&proof->relaxation, mark.rows);
    sl_relaxation_restore_basis(&proof->relaxation, proof->bases->data + mark.basis);
    g_byte_array_set_size(proof->bases, mark.basis);
}

/* Whether there is an optimal solution to go on with. If GLPK stops short of what the exact bound
 * confirms, it goes on without a cutoff, and then from scratch. */
static bool solve(Proof *proof) {
    for (int attempt = 0; attempt < 3; attempt++) {
        if (attempt == 2)
            sl_relaxation_reset_basis(&proof->relaxation);
        const bool is_optimal =
            sl_relaxation_solve(&proof->relaxation, attempt == 0 ? find_cutoff(proof) : G_MAXDOUBLE,
                                G_MAXINT, proof->cancellable);
        if (is_hopeless(proof) || should_stop(proof))
            return false;
        if (is_optimal)
            return true;
    }
    proof->has_failed = true;
    return false;
}

static void look_for_cover(Proof *proof) {
    const gint64 work = proof->relaxation.work - proof->work_at_last_search;
    const SlSearchOptions search = {
        .target = MAX(proof->component->bound, proof->goal.count),
        .effort = proof->options->local_search ? work / SEARCH_SHARE : 0,
        .seed = g_rand_int(proof->random),
    };
    proof->work_at_last_search = proof->relaxation.work;
    sl_round_solution(proof->component, &proof->relaxation, search, proof->cancellable);
}

/* Adds cuts while that pays. Returns whether the node has to be split. */
static bool tighten(Proof *proof, int first_own_row, bool is_root) {
    SlRelaxation *relaxation = &proof->relaxation;
    const Patience patience = is_root ? root_patience : node_patience;
    double history[ROOT_ROUNDS] = {0};
    for (int round = 0;; round++) {
        const bool is_open = solve(proof);
        if (is_root) {
            const int bound = MIN(sl_units_round_up(relaxation->bound), find_limit(proof));
            proof->component->bound = MAX(proof->component->bound, bound);
        }
        if (!is_open || should_stop(proof))
            return false;
        look_for_cover(proof);
        if (is_hopeless(proof) || should_stop(proof))
            return false;
        ban_costly_columns(proof);
        sl_relaxation_drop_idle(relaxation, first_own_row, IDLE_ROUNDS);
        const double value = (double)relaxation->bound / SL_UNIT;
        double *earlier = &history[round % patience.rounds];
        if (value - *earlier <= patience.share * (find_cutoff(proof) - value) ||
            !sl_cuts_add(relaxation, round == 0, proof->random))
            return true;
        *earlier = value;
    }
}

/* Depth first: the covers that use the branch's set, then in the same frame those that do not. */
static void explore(Proof *proof) {
    const int first_own_row = proof->relaxation.rows.count;
    while (!should_stop(proof) && tighten(proof, first_own_row, false)) {
        sl_branch_choose(&proof->branch, proof->component, &proof->relaxation, find_cutoff(proof),
                         proof->cancellable);
        const SlIntVector *set = &proof->branch.columns;
        if (set->count == 0) {
            proof->has_failed = true; /* an integral solution would have been a better cover */
            return;
        }
        const int first = proof->branch_sets.count;
        for (int i = 0; i < set->count; i++)
            SL_VECTOR_PUSH(proof->branch_sets, set->items[i]);
        const Mark mark = set_mark(proof);
        sl_relaxation_add(&proof->relaxation, sl_inequality_new_row(set->items, set->count));
        explore(proof);
        return_to(proof, mark);
        while (proof->branch_sets.count > first)
            ban(proof, SL_VECTOR_POP(proof->branch_sets));
    }
}

/* Asks for a cover as small as the bound, over and over. Each "no" raises the bound, so a cancelled
 * run keeps what it has proven, and the tight limit bans most columns. */
static void run_proof(gpointer data) {
    Proof *proof = data;
    SlComponent *component = proof->component;
    sl_relaxation_load(&proof->relaxation, component, proof->random);
    sl_cuts_restore(&proof->relaxation, component);
    tighten(proof, component->matrix->row_count, true);
    sl_cuts_remember(&proof->relaxation, component);
    while (!proof->root_only && !should_stop(proof)) {
        proof->limit = component->bound + 1;
        const Mark root = set_mark(proof);
        explore(proof);
        if (!should_stop(proof))
            component->bound = find_limit(proof);
        return_to(proof, root);
    }
}

bool sl_prove(SlComponent *component, SlGoal goal, bool root_only, const SlCoverOptions *options,
              GCancellable *cancellable, GError **error) {
    g_autoptr(GRand) random = g_rand_new_with_seed(options->seed);
    g_autoptr(GByteArray) bases = g_byte_array_new();
    g_autoptr(GByteArray) probe_basis = g_byte_array_new();
    Proof proof = {component,
                   goal,
                   root_only,
                   options,
                   cancellable,
                   random,
                   .branch.basis = probe_basis,
                   .bases = bases,
                   .limit = goal.bound};
    sl_relaxation_init(&proof.relaxation, component->matrix->column_count);
    const bool finished = sl_glpk_run(run_proof, &proof, error);
    sl_relaxation_clear(&proof.relaxation);
    SL_VECTOR_CLEAR(proof.branch.columns);
    SL_VECTOR_CLEAR(proof.banned);
    SL_VECTOR_CLEAR(proof.branch_sets);
    if (finished && proof.has_failed)
        g_set_error(error, SL_COVER_ERROR, SL_COVER_ERROR_GLPK, _("GLPK failed: %s"),
                    _("its simplex method gave no usable solution"));
    return finished && !proof.has_failed;
}
