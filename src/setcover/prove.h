/* Closes the gap between a component's cover and its bound with GLPK. */
#pragma once

#include "setcover/component.h"

/* Raises the bound to that of the linear relaxation. */
bool sl_prove_root(SlComponent *component, SlGoal goal, GCancellable *cancellable, GError **error);
/* Branches until the component is done or the run is cancelled. */
bool sl_prove_optimum(SlComponent *component, SlGoal goal, GCancellable *cancellable,
                      GError **error);
