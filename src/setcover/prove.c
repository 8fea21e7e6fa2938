#include "setcover/prove.h"

#include "setcover/bounds.h"
#include "setcover/branch.h"
#include "setcover/half-cuts.h"
#include "setcover/reuse.h"
#include "setcover/rounding.h"

/* Cutting stops once the last `rounds` have closed less than `share` of the gap that is left. */
typedef struct {
    int rounds;
    double share;
} Patience;

enum {
    ROOT_ROUNDS = 10,
    FIRST_SWEEPS = 30, /* at most, for a relaxation that starts from nothing */
    SWEEPS = 5,
    ROUNDS_PER_SEARCH = 3,
    SEARCH_SHARE = 20,    /* the relaxation works this many times as much as the local search */
    COLUMNS_PER_BAN = 10, /* fewer bans than that do not pay for the copy */
    /* A term takes 8 bytes. Cuts end at this many in a node, and a search with an allowance at
     * twice as many on its path. */
    MOST_TERMS = 6000000,
};

static const Patience ROOT_PATIENCE = {ROOT_ROUNDS, 0.07};
static const Patience NODE_PATIENCE = {1, 0.1};
/* The gap counts as this much more than it is, or cuts would creep up to a whole number for ever.
 */
static const double EXTRA_GAP = 0.2;

/* Of a node's work, the part that tends to lie in the covers that use the branch's set. */
static const double USED_SHARE = 0.3;

/* Bans, cuts and bounds speak only of the covers that are smaller than find_limit(). No bound that
 * follows from them is higher, so they hold for its proof too. */
typedef struct {
    SlComponent *component;
    SlGoal goal;
    const SlCoverOptions *options;
    GCancellable *cancellable;
    int limit;
    SlRowRecord *records; /* per row */
    double progress;      /* the share of the tree that is closed */
    bool has_given_up;
    gint64 work, work_at_last_search;
} Proof;

static void count_work(gint64 work, gpointer data) {
    Proof *proof = data;
    proof->work += work;
    sl_work_report(proof->options->meter, work);
}

static int find_limit(const Proof *proof) {
    return MIN(proof->limit, proof->component->cover.count);
}

static bool should_stop(const Proof *proof) {
    return sl_component_is_done(proof->component, proof->goal) || proof->has_given_up ||
           g_cancellable_is_cancelled(proof->cancellable);
}

/* Whether the node may hold a cover below the limit, and that is still of interest. */
static bool is_open(const Proof *proof, const SlRelaxation *node) {
    return sl_units_round_up(node->bound) < find_limit(proof) && !should_stop(proof);
}

static void ban_costly_columns(const Proof *proof, SlRelaxation *node) {
    const gint64 room = (find_limit(proof) - 1) * SL_UNIT - node->bound;
    g_autofree bool *is_banned = g_new0(bool, node->column_count + 1);
    int count = 0;
    for (int column = 0; column < node->column_count; column++) {
        is_banned[column] = node->costs[column] > room;
        count += is_banned[column];
    }
    if (count <= node->column_count / COLUMNS_PER_BAN)
        return;
    sl_transcript_add_weighted(node->transcript, SL_INFERENCE_BAN);
    sl_relaxation_ban(node, is_banned);
}

static void look_for_cover(Proof *proof, const SlRelaxation *node) {
    const gint64 work = proof->work - proof->work_at_last_search;
    const SlSearchOptions search = {
        .target = MAX(proof->component->bound, proof->goal.count),
        .effort = proof->options->local_search ? work / SEARCH_SHARE : 0,
        .seed = g_rand_int(node->random),
    };
    sl_round_solution(proof->component, node, search, proof->cancellable);
    proof->work_at_last_search = proof->work;
}

/* Adds cuts while that pays. Returns whether the node has to be split. */
static bool tighten(Proof *proof, SlRelaxation *node, bool is_root) {
    const Patience patience = is_root ? ROOT_PATIENCE : NODE_PATIENCE;
    double history[ROOT_ROUNDS] = {0};
    for (int round = 0;; round++) {
        sl_relaxation_solve(node, find_limit(proof), is_root && round == 0 ? FIRST_SWEEPS : SWEEPS,
                            proof->cancellable);
        if (is_root)
            sl_component_close_bound(proof->component,
                                     MIN(sl_units_round_up(node->bound), find_limit(proof)),
                                     node->transcript);
        if (round % ROUNDS_PER_SEARCH == 0 && is_open(proof, node))
            look_for_cover(proof, node);
        if (!is_open(proof, node))
            return false;
        sl_relaxation_drop_idle(node);
        ban_costly_columns(proof, node);
        const double gap = EXTRA_GAP + MAX(find_limit(proof) - 1 - node->estimate, 0);
        double *earlier = &history[round % patience.rounds];
        if (node->estimate - *earlier <= patience.share * gap ||
            sl_relaxation_count_terms(node) > MOST_TERMS || !sl_cuts_add(node))
            return true;
        *earlier = node->estimate;
    }
}

static bool is_in_vain(const Proof *proof, gint64 path_terms) {
    const gint64 allowance = proof->options->branch_allowance;
    return allowance != G_MAXINT64 && (path_terms > 2 * (gint64)MOST_TERMS ||
                                       sl_work_is_in_vain(proof->work, proof->progress, allowance));
}

static int note_branch(const SlRelaxation *node, const SlIntVector *set) {
    g_auto(SlIntVector) origins = {0};
    for (int i = 0; node->transcript != NULL && i < set->count; i++)
        SL_VECTOR_PUSH(origins, node->columns[set->items[i]].origin);
    return sl_transcript_add(node->transcript, SL_INFERENCE_BRANCH, origins.items, origins.count);
}

/* Depth first: the covers that use the branch's set, then in the same frame those that do not. The
 * node stands for `share` of the tree, and those above it hold `terms_above`. */
static void explore(Proof *proof, SlRelaxation *node, double share, gint64 terms_above) {
    g_auto(SlIntVector) set = {0};
    while (!should_stop(proof) && tighten(proof, node, false)) {
        const gint64 path_terms = terms_above + sl_relaxation_count_terms(node);
        proof->has_given_up = is_in_vain(proof, path_terms);
        if (proof->has_given_up || !sl_branch_choose(proof->component, node, find_limit(proof),
                                                     proof->records, proof->cancellable, &set))
            break;
        g_auto(SlRelaxation) child = sl_relaxation_copy(node, NULL);
        sl_relaxation_require(&child, &set, note_branch(node, &set));
        explore(proof, &child, share * USED_SHARE, path_terms);
        share *= 1 - USED_SHARE;
        g_autofree bool *is_banned = sl_branch_flag_columns(node, &set);
        sl_relaxation_ban(node, is_banned);
    }
    sl_transcript_add_weighted(node->transcript, SL_INFERENCE_CLOSE);
    proof->progress += share;
}

static void keep_values(SlComponent *component, const SlRelaxation *root) {
    g_free(component->values);
    component->values = g_new0(double, component->matrix->column_count);
    for (int column = 0; column < root->column_count; column++)
        component->values[root->columns[column].origin] = root->values[column];
}

/* Asks for a cover as small as the bound, over and over. Each "no" raises the bound, so a cancelled
 * run keeps what it has proven, and the tight limit bans most columns. */
void sl_prove(SlComponent *component, SlGoal goal, bool root_only, const SlCoverOptions *options,
              GCancellable *cancellable) {
    g_autoptr(GRand) random = g_rand_new_with_seed(options->seed);
    g_autofree SlRowRecord *records = g_new0(SlRowRecord, component->matrix->row_count);
    Proof proof = {component, goal, options, cancellable, .limit = goal.bound, .records = records};
    g_auto(SlRelaxation) root = {0};
    sl_relaxation_init(&root, component, random, (SlWorkMeter){count_work, &proof});
    root.threads = options->threads;
    g_autoptr(SlTranscript) transcript = root.transcript = sl_component_new_transcript(component);
    sl_cuts_restore(&root, component, cancellable);
    tighten(&proof, &root, true);
    sl_cuts_remember(&root, component);
    if (options->values != NULL)
        keep_values(component, &root);
    const int root_mark = sl_transcript_mark(transcript);
    while (!root_only && !should_stop(&proof)) {
        /* The caller has no use for the proof that a smaller cover than its goal is impossible. */
        proof.limit = MIN(MAX(component->bound, goal.count) + 1, goal.bound);
        proof.work = proof.work_at_last_search = 0;
        proof.progress = 0;
        g_auto(SlRelaxation) node = sl_relaxation_copy(&root, NULL);
        explore(&proof, &node, 1, sl_relaxation_count_terms(&root));
        if (!should_stop(&proof))
            sl_component_raise_bound(component, find_limit(&proof), transcript);
        sl_transcript_rewind(transcript, root_mark);
    }
}
