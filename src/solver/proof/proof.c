/* docs/proof.md describes the search and its reasons. */
#include "solver/proof/proof.h"

#include "solver/proof/argument.h"
#include "solver/proof/rivals.h"
#include "solver/proof/shrinking.h"
#include "solver/proof/spreading.h"

enum {
    MOST_ATTEMPTS = 24,
    RETRY_SHARE = 16,   /* attempts go on until they have taken this fraction of the budget */
    FALLBACK_SHARE = 4, /* this fraction is kept back for the given witnesses alone */
    CHECK_SHARE = 8,    /* this fraction may go into checking the bound that was asked for */
    ARGUING_SHARE = 10, /* this fraction is kept back for finding weights at the end */
};

SlProofRequest sl_proof_request_for_answer(const SlAnswer *answer) {
    return (SlProofRequest){
        .witnesses = answer->witnesses,
        .bound = answer->lower_bound,
        .kind = answer->options.choices[SL_CHOICE_GUARDS],
        .target = answer->options.choices[SL_CHOICE_COVER],
        .terms = answer->terms,
        .cover = answer->guards,
        .budget = SL_PROOF_BUDGET,
    };
}

static SlProof *proof_new(const SlProblem *problem) {
    SlProof *proof = g_atomic_rc_box_new0(SlProof);
    proof->problem = sl_problem_ref(problem);
    proof->kind = problem->kind;
    proof->witnesses = sl_point_list_new();
    proof->views = sl_view_list_new();
    proof->is_minimal = true;
    return proof;
}

SlProof *sl_proof_ref(const SlProof *proof) {
    return g_atomic_rc_box_acquire((SlProof *)proof);
}

static void clear_proof(gpointer data) {
    SlProof *proof = data;
    sl_problem_unref(proof->problem);
    sl_point_list_unref(proof->witnesses);
    sl_view_list_free(proof->views);
    g_free(proof->weights.items);
    g_free(proof->groups.items);
}

void sl_proof_unref(SlProof *proof) {
    g_atomic_rc_box_release_full(proof, clear_proof);
}

static void add_witness(SlProof *proof, const SlView *view, int weight) {
    sl_point_list_add(proof->witnesses, sl_view_get_point(view));
    sl_view_list_take(proof->views, sl_view_ref(view));
    SL_VECTOR_PUSH(proof->weights, weight);
}

/* Of the witnesses added since the last group. */
static void close_group(SlProof *proof, SlProofGroup group) {
    group.first = proof->witnesses->count - group.count;
    proof->bound += group.guards;
    SL_VECTOR_PUSH(proof->groups, group);
}

/* A claim with its argument. */
typedef struct {
    const SlClaim *claim;
    SlProofGroup group; /* `first` indexes the weights */
    const SlPoint *place;
} Part;

/* Simplest first, and then from left to right. */
static int compare_parts(const void *first, const void *second) {
    const Part *a = first;
    const Part *b = second;
    if (a->group.argument != b->group.argument)
        return a->group.argument < b->group.argument ? -1 : 1;
    if (a->group.count != b->group.count)
        return a->group.count - b->group.count;
    if (a->group.guards != b->group.guards)
        return a->group.guards - b->group.guards;
    return sl_point_compare(a->place, b->place);
}

static SlProof *assemble(const SlSupply *supply, const GPtrArray *claims, SlProofBudget *budget) {
    g_auto(SlIntVector) weights = {0};
    g_autofree Part *parts = g_new(Part, claims->len + 1);
    for (guint i = 0; i < claims->len; i++) {
        const SlClaim *claim = claims->pdata[i];
        const int first = weights.count;
        parts[i] = (Part){claim, sl_argue(claim, budget, &weights),
                          sl_view_get_point(supply->views->items[claim->witnesses.items[0]])};
        parts[i].group.first = first;
    }
    qsort(parts, claims->len, sizeof *parts, compare_parts);
    SlProof *proof = proof_new(supply->problem);
    for (const Part *part = parts; part < parts + claims->len; part++) {
        SlProofGroup group = part->group;
        for (int row = 0; row < part->group.count; row++) {
            const int weight = weights.items[part->group.first + row];
            if (weight > 0)
                add_witness(proof, supply->views->items[part->claim->witnesses.items[row]], weight);
            else
                group.count--;
        }
        close_group(proof, group);
        proof->is_minimal &= part->claim->is_minimal || group.count == 1;
    }
    return proof;
}

/* Roughly how much there is to check. */
static gint64 rate(const SlProof *proof) {
    static const int per_witness[] = {[SL_ARGUMENT_ALONE] = 0,
                                      [SL_ARGUMENT_COUNTING] = 1,
                                      [SL_ARGUMENT_WEIGHTS] = 3,
                                      [SL_ARGUMENT_SEARCH] = 9};
    gint64 effort = 0;
    for (int i = 0; i < proof->groups.count; i++) {
        const SlProofGroup *group = &proof->groups.items[i];
        effort += (gint64)per_witness[group->argument] * group->count * (1 + group->guards);
    }
    return effort;
}

static bool is_better(const SlProof *proof, const SlProof *other) {
    if (proof->is_minimal != other->is_minimal)
        return proof->is_minimal;
    return rate(proof) < rate(other);
}

/* Replaces the claim by as many witnesses as guards, with views that do not meet, if it can. */
static bool find_independent(const SlSupply *supply, SlClaim **claim, GRand *random,
                             SlProofBudget *budget) {
    g_autoptr(SlMatrix) rivals = sl_list_rivals((*claim)->matrix, budget);
    g_auto(SlIntVector) loners = {0};
    sl_choose_loners(*claim, rivals, supply->costs.items, random, budget, &loners);
    if (loners.count < (*claim)->guards)
        return false;
    g_autofree bool *is_kept = g_new0(bool, rivals->row_count);
    for (int i = 0; i < loners.count; i++)
        is_kept[loners.items[i]] = true;
    sl_claim_replace(claim, sl_claim_restrict(*claim, is_kept, loners.count, budget));
    return true;
}

/* The claim on the fewest kinds of points that give independent views, or else on all kinds. */
static SlClaim *gather(SlSupply *supply, int bound, GRand *random, SlProofBudget *budget) {
    SlClaim *claim = sl_supply_dup_claim(supply, bound, budget);
    /* Corners are the witnesses that a person would choose, so they always get their chance. */
    for (bool is_first = true; is_first || !find_independent(supply, &claim, random, budget);
         is_first = false) {
        if (sl_supply_grow(supply, budget))
            sl_claim_replace(&claim, sl_supply_dup_claim(supply, bound, budget));
        else if (!is_first)
            break;
    }
    return claim;
}

/* The first attempts take each way once. The later ones shuffle the costs, too. */
static SlProof *attempt(const SlSupply *supply, const SlClaim *whole, int number, GRand *random,
                        SlProofBudget *budget) {
    g_autofree double *costs = g_new(double, supply->costs.count);
    for (int i = 0; i < supply->costs.count; i++)
        costs[i] = supply->costs.items[i] * (number < 4 ? 1 : g_rand_double_range(random, 1, 4));
    g_autofree bool *is_kept = g_new(bool, whole->witnesses.count);
    for (int row = 0; row < whole->witnesses.count; row++)
        is_kept[row] = true;
    const gint64 reserve = budget->left / ARGUING_SHARE;
    budget->left -= reserve;
    const SlShrinking how = {costs, number % 2 == 0, number % 4 < 2, random, budget};
    g_autoptr(GPtrArray) claims = sl_claim_array_new();
    sl_shrink(&how, sl_claim_restrict(whole, is_kept, whole->guards, budget), claims);
    budget->left = MAX(budget->left, 0) + reserve;
    return assemble(supply, claims, budget);
}

static void keep_better(SlProof **best, SlProof *proof) {
    const bool wins = is_better(proof, *best);
    sl_proof_unref(wins ? *best : proof);
    if (wins)
        *best = proof;
}

/* Lowers the claim while a short search finds that fewer guards will do. */
static void correct(SlClaim *claim, SlProofBudget *budget) {
    const gint64 allowed = budget->left / CHECK_SHARE;
    SlProofBudget share = {allowed, budget->cancellable};
    while (sl_claim_test(claim, &share) == SL_CLAIM_FAILS)
        claim->guards--;
    budget->left -= allowed - share.left;
}

static SlProof *search(SlSupply *supply, const SlProofRequest *request, SlProofBudget *budget) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(SlClaim) given = sl_supply_dup_claim(supply, request->bound, budget);
    correct(given, budget);
    SlProofBudget reserve = {MAX(budget->left, 0) / FALLBACK_SHARE, budget->cancellable};
    budget->left -= reserve.left;
    g_autoptr(SlClaim) whole = gather(supply, given->guards, random, budget);
    /* An attempt's overdraft is forgiven, so it is what is left that ends them. */
    const gint64 least_left = MAX(budget->left - request->budget / RETRY_SHARE, budget->left / 2);
    SlProof *best = attempt(supply, whole, 0, random, budget);
    for (int number = 1; number < MOST_ATTEMPTS && rate(best) > 0; number++) {
        if (budget->left < least_left || sl_proof_budget_is_spent(budget))
            break;
        keep_better(&best, attempt(supply, whole, number, random, budget));
    }
    /* More witnesses that could not be shrunk again are worse than none. */
    if (!best->is_minimal)
        keep_better(&best, attempt(supply, given, 0, random, &reserve));
    while (sl_proof_spread(best, supply))
        if (!sl_supply_grow(supply, budget))
            break;
    return best;
}

/* The solver's word for it. */
static SlProof *keep_all(const SlSupply *supply, const SlProofRequest *request) {
    SlProof *proof = proof_new(supply->problem);
    const int count = request->bound == 1 ? 1 : supply->views->count;
    for (int i = 0; i < count; i++)
        add_witness(proof, supply->views->items[i], 1);
    close_group(proof, (SlProofGroup){0, count, MIN(request->bound, count),
                                      count == 1 ? SL_ARGUMENT_ALONE : SL_ARGUMENT_SEARCH, 1, 1});
    proof->is_minimal = count == 1;
    return proof;
}

SlProof *sl_proof_new(const SlGallery *gallery, const SlProofRequest *request,
                      GCancellable *cancellable, GError **error) {
    g_autoptr(SlProblem) problem =
        sl_problem_new(gallery, request->kind, request->target, request->terms, error);
    if (problem == NULL || request->bound <= 0)
        return problem != NULL ? proof_new(problem) : NULL;
    SlProofBudget budget = {request->budget, cancellable};
    g_auto(SlSupply) supply;
    sl_supply_init(&supply, problem, request, &budget);
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    if (supply.views->count == 0)
        return proof_new(problem);
    g_autoptr(SlProof) proof =
        supply.pool != NULL ? search(&supply, request, &budget) : keep_all(&supply, request);
    return g_cancellable_set_error_if_cancelled(cancellable, error) ? NULL
                                                                    : g_steal_pointer(&proof);
}
