/* Two witnesses are rivals if one guard can see both, even from a point where their views touch. */
#pragma once

#include "solver/proof/claim.h"

/* A column for each row of `matrix`, with its rivals. */
SlMatrix *sl_list_rivals(const SlMatrix *matrix, SlProofBudget *budget);

/* Appends rows of the claim of which no two are rivals: as many as it finds, up to the claim's
 * guards, and the cheapest first. `costs` is indexed by the supply's numbers. */
void sl_choose_loners(const SlClaim *claim, const SlMatrix *rivals, const double *costs,
                      GRand *random, SlProofBudget *budget, SlIntVector *loners);
/* Sorts rows of the claim by cost. */
void sl_sort_by_cost(const SlClaim *claim, const double *costs, SlIntVector *rows);
