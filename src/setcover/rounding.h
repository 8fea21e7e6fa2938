/* Covers from a solution of the relaxation. */
#pragma once

#include "setcover/relaxation.h"
#include "setcover/search.h"

/* Rounds the solution, searches on from there among the columns that it uses or nearly uses, and
 * offers the result to the component. Of `search` it reads the target, effort and seed. */
void sl_round_solution(SlComponent *component, const SlRelaxation *relaxation,
                       SlSearchOptions search, GCancellable *cancellable);
