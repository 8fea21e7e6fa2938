/* Both moves are tried on a whole run of witnesses at once, and on its halves where that fails. A
 * move is kept only if set cover proves that the claim still holds. */
#include "solver/proof/shrinking.h"

#include "solver/proof/argument.h"
#include "solver/proof/rivals.h"

/* Tries a move on the claim's rows that are still there. */
typedef struct {
    const SlClaim *claim;
    const SlMatrix *rivals; /* for peeling; NULL for dropping */
    SlProofBudget *budget;
    bool *is_kept;
    SlIntVector peeled;
    bool is_in_doubt; /* some move was neither kept nor refuted */
} Mover;

/* Dropping takes rows out. Peeling takes out their rivals too, and a guard for each row. */
static SlClaimVerdict try_move(Mover *self, const int *rows, int count) {
    const gsize size = self->claim->witnesses.count * sizeof(bool);
    g_autofree bool *is_kept = g_memdup2(self->is_kept, size);
    for (int i = 0; i < count; i++) {
        is_kept[rows[i]] = false;
        if (self->rivals != NULL)
            SL_FOR_ENTRIES (rival, self->rivals, rows[i])
                is_kept[*rival] = false;
    }
    const int peeled_count = self->rivals != NULL ? count : 0;
    g_autoptr(SlClaim) rest =
        sl_claim_restrict(self->claim, is_kept,
                          self->claim->guards - self->peeled.count - peeled_count, self->budget);
    const SlClaimVerdict verdict = sl_claim_test(rest, self->budget);
    if (verdict == SL_CLAIM_HOLDS) {
        memcpy(self->is_kept, is_kept, size);
        for (int i = 0; i < peeled_count; i++)
            SL_VECTOR_PUSH(self->peeled, rows[i]);
    }
    return verdict;
}

static void move_all(Mover *self, const int *rows, int count) {
    if (count == 0)
        return;
    if (sl_proof_budget_is_spent(self->budget)) {
        self->is_in_doubt = true;
        return;
    }
    const SlClaimVerdict verdict = try_move(self, rows, count);
    if (count == 1)
        self->is_in_doubt |= verdict == SL_CLAIM_UNDECIDED;
    if (count == 1 || verdict == SL_CLAIM_HOLDS)
        return;
    move_all(self, rows, count / 2);
    move_all(self, rows + count / 2, count - count / 2);
}

static bool *dup_flags(const SlClaim *claim, bool value) {
    bool *flags = g_new(bool, claim->witnesses.count);
    for (int row = 0; row < claim->witnesses.count; row++)
        flags[row] = value;
    return flags;
}

/* The rows that it peels have lost their rivals, so splitting sets each apart. */
static void peel(const SlShrinking *how, SlClaim **claim) {
    g_autoptr(SlMatrix) rivals = sl_list_rivals((*claim)->matrix, how->budget);
    g_auto(SlIntVector) loners = {0};
    sl_choose_loners(*claim, rivals, how->costs, how->random, how->budget, &loners);
    g_autofree bool *is_kept = dup_flags(*claim, true);
    SlProofBudget half = {how->budget->left / 2, how->budget->cancellable};
    how->budget->left -= half.left;
    Mover mover = {*claim, rivals, &half, .is_kept = is_kept};
    move_all(&mover, loners.items, loners.count);
    how->budget->left += half.left;
    for (int i = 0; i < mover.peeled.count; i++)
        is_kept[mover.peeled.items[i]] = true;
    g_free(mover.peeled.items);
    sl_claim_replace(claim, sl_claim_restrict(*claim, is_kept, (*claim)->guards, how->budget));
}

static void keep_weighted(const SlShrinking *how, SlClaim **claim) {
    g_autofree int *weights = sl_find_weights(*claim, how->budget);
    if (weights == NULL)
        return;
    g_autofree bool *is_kept = dup_flags(*claim, false);
    for (int row = 0; row < (*claim)->witnesses.count; row++)
        is_kept[row] = weights[row] > 0;
    sl_claim_replace(claim, sl_claim_restrict(*claim, is_kept, (*claim)->guards, how->budget));
}

/* A row that could not be spared among more rows cannot be spared among fewer, so one pass does. */
static void drop_spare(const SlShrinking *how, SlClaim **claim) {
    g_auto(SlIntVector) cheapest_first = {0};
    for (int row = 0; row < (*claim)->witnesses.count; row++)
        SL_VECTOR_PUSH(cheapest_first, row);
    sl_sort_by_cost(*claim, how->costs, &cheapest_first);
    g_auto(SlIntVector) order = {0};
    while (cheapest_first.count > 0)
        SL_VECTOR_PUSH(order, SL_VECTOR_POP(cheapest_first));
    g_autofree bool *is_kept = dup_flags(*claim, true);
    Mover mover = {*claim, NULL, how->budget, .is_kept = is_kept};
    move_all(&mover, order.items, order.count);
    sl_claim_replace(claim, sl_claim_restrict(*claim, is_kept, (*claim)->guards, how->budget));
    (*claim)->is_minimal = !mover.is_in_doubt;
}

/* Any one witness needs one guard. */
static void keep_cheapest(const SlShrinking *how, SlClaim **claim) {
    const int *witnesses = (*claim)->witnesses.items;
    int cheapest = 0;
    for (int row = 1; row < (*claim)->witnesses.count; row++)
        if (how->costs[witnesses[row]] < how->costs[witnesses[cheapest]])
            cheapest = row;
    g_autofree bool *is_kept = dup_flags(*claim, false);
    is_kept[cheapest] = true;
    sl_claim_replace(claim, sl_claim_restrict(*claim, is_kept, 1, how->budget));
}

typedef void Move(const SlShrinking *how, SlClaim **claim);

/* Replaces each claim by the parts that it falls into after the move. */
static void apply(const SlShrinking *how, Move *move, GPtrArray **claims) {
    g_autoptr(GPtrArray) before = g_steal_pointer(claims);
    *claims = sl_claim_array_new();
    for (guint i = 0; i < before->len; i++) {
        SlClaim *claim = g_steal_pointer(&before->pdata[i]);
        if (claim->guards == 1)
            keep_cheapest(how, &claim);
        if (claim->guards == 1 || sl_proof_budget_is_spent(how->budget)) {
            g_ptr_array_add(*claims, claim);
            continue;
        }
        move(how, &claim);
        sl_claim_split(claim, how->budget, *claims);
    }
}

void sl_shrink(const SlShrinking *how, SlClaim *claim, GPtrArray *parts) {
    GPtrArray *claims = sl_claim_array_new();
    sl_claim_split(claim, how->budget, claims);
    if (how->peels)
        apply(how, peel, &claims);
    if (how->weighs)
        apply(how, keep_weighted, &claims);
    apply(how, drop_spare, &claims);
    g_ptr_array_extend_and_steal(parts, claims);
}
