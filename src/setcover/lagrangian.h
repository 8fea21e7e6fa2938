/* The Lagrangian heuristic of Tozoni, de Rezende and de Souza (2016, section 4.3), after Beasley.
 */
#pragma once

#include "base/work.h"
#include "setcover/component.h"

/* Improves both the bound and the cover, which the component must already have. */
void sl_lagrangian_improve(SlComponent *component, SlGoal goal, SlWorkMeter meter,
                           GCancellable *cancellable);
