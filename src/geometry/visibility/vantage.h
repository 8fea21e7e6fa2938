/* Allowed places from which a given point is seen. */
#pragma once

#include "geometry/visibility/scope.h"

/* Appends the views of up to `most` of them, some vertices first. It appends none only if there is
 * none. `reach` is 1, or the smaller share of the range within which the places must roughly be. */
void sl_list_vantages(const SlScope *scope, const SlView *witness, int most, double reach,
                      SlViewList *vantages);

/* Whether the view's point counts as a witness: a new guard must see it, and can. */
bool sl_is_witness(const SlScope *scope, const SlView *view);
