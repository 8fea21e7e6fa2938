/* The witnesses that a proof may choose from: the given ones, then ever more points on the walls.
 */
#pragma once

#include "solver/pool.h"
#include "solver/proof/claim.h"
#include "solver/proof/proof.h"

/* Read the fields freely. */
typedef struct {
    const SlProblem *problem;
    SlScope *scope;
    SlViewList *views;       /* per witness */
    SL_VECTOR(double) costs; /* per witness: the lower, the clearer its view is in a picture */
    SlPool *pool;            /* NULL if even the given witnesses are too many for the budget */
    SlBeamIndex *guards;     /* of the cover; NULL without one */
    GHashTable *known;
    gint64 *beam_counts; /* per triangle, or with a range per piece of the target */
    int round;
    gint64 pool_work; /* of its last update */
    double overrun;   /* how many times its estimate that was, or 1 */
} SlSupply;

void sl_supply_init(SlSupply *supply, const SlProblem *problem, const SlProofRequest *request,
                    SlProofBudget *budget);
void sl_supply_clear(SlSupply *supply);
/* Adds the next kind of points. Returns false if there is none left, or no budget for it. The pool
 * may be lost on the way. */
bool sl_supply_grow(SlSupply *supply, SlProofBudget *budget);
/* The claim that all of its witnesses need `guards`, less those that are seen whenever another is.
 * Needs the pool. */
SlClaim *sl_supply_dup_claim(const SlSupply *supply, int guards, SlProofBudget *budget);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlSupply, sl_supply_clear)
