/* A claim that some witnesses need so many guards, and the budget within which claims are tested.
 */
#pragma once

#include "base/work.h"
#include "setcover/matrix.h"

#include <gio/gio.h>

typedef struct {
    gint64 left;
    GCancellable *cancellable;
} SlProofBudget;

static inline bool sl_proof_budget_is_spent(const SlProofBudget *budget) {
    return budget->left <= 0 || g_cancellable_is_cancelled(budget->cancellable);
}

typedef struct {
    SlIntVector witnesses; /* per row, its number in the supply */
    SlMatrix *matrix;      /* whatever one guard can see of them lies within a column */
    int guards;
    bool is_minimal; /* it is shown that it fails without any one of its witnesses */
} SlClaim;

/* The claim that the rows in `is_kept` of `matrix` need `guards`. `witnesses` has the rows' numbers
 * in the supply, or is NULL if they are the same. */
SlClaim *sl_claim_new(const SlMatrix *matrix, const int *witnesses, const bool *is_kept, int guards,
                      SlProofBudget *budget);
void sl_claim_free(SlClaim *claim);
/* An empty array that owns the claims put into it. */
GPtrArray *sl_claim_array_new(void);

static inline SlClaim *sl_claim_restrict(const SlClaim *claim, const bool *is_kept, int guards,
                                         SlProofBudget *budget) {
    return sl_claim_new(claim->matrix, claim->witnesses.items, is_kept, guards, budget);
}

static inline void sl_claim_replace(SlClaim **slot, SlClaim *claim) {
    sl_claim_free(*slot);
    *slot = claim;
}

typedef enum {
    SL_CLAIM_HOLDS,
    SL_CLAIM_FAILS,
    SL_CLAIM_UNDECIDED, /* within its share of the budget */
} SlClaimVerdict;

SlClaimVerdict sl_claim_test(const SlClaim *claim, SlProofBudget *budget);
/* Takes over a claim that is known to hold, and appends parts of it that no guard can serve two of,
 * and whose guards add up to its own. They add up to less only if it turns out to fail. */
void sl_claim_split(SlClaim *claim, SlProofBudget *budget, GPtrArray *parts);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlClaim, sl_claim_free)
