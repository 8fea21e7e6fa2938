/* The simplest reason why a claim holds. Floating point proposes weights, and integers check them.
 */
#pragma once

#include "solver/proof/claim.h"
#include "solver/proof/proof.h"

/* Whole weights, one for each row, that prove the claim; or NULL if none are found. A weight may be
 * 0. The caller frees them. */
int *sl_find_weights(const SlClaim *claim, SlProofBudget *budget);
/* Fills in all of the group but `first`, and appends a weight for each row. */
SlProofGroup sl_argue(const SlClaim *claim, SlProofBudget *budget, SlIntVector *weights);
