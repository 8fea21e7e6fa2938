/* The fewest guards for given witnesses. */
#pragma once

#include "problem/problem.h"

/* A smallest set of new guards for those of the witnesses that need one and can have one: its size
 * is the bound that they prove. With a range, a guard may miss a witness by a millionth of it.
 * Fails if cancelled or if a witness is outside. */
SlPointList *sl_guard_witnesses(const SlProblem *problem, const SlPointList *witnesses,
                                GCancellable *cancellable, GError **error);
