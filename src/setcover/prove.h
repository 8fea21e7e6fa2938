/* Closes the gap between a component's cover and its bound by branch and cut. */
#pragma once

#include "setcover/component.h"
#include "setcover/cover.h"

/* Works until the component is done or the run is cancelled or out of allowance, or with
 * `root_only`, until it would have to branch. */
void sl_prove(SlComponent *component, SlGoal goal, bool root_only, const SlCoverOptions *options,
              GCancellable *cancellable);
