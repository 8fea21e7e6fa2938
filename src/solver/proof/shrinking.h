/* Breaks a claim into the smallest independent claims that it can find. */
#pragma once

#include "solver/proof/claim.h"

/* One way to go about it. Different ways end in different claims. */
typedef struct {
    const double *costs; /* per witness of the supply; the dear ones go first */
    bool peels;          /* begin by setting apart witnesses that need a guard of their own */
    bool weighs;         /* begin each part with the witnesses that have a weight */
    GRand *random;
    SlProofBudget *budget;
} SlShrinking;

/* As sl_claim_split(), but no witness of the parts can be spared, unless the budget is spent. */
void sl_shrink(const SlShrinking *how, SlClaim *claim, GPtrArray *parts);
