/* Carries the cuts of one relaxation over to the next, by way of the component's derivations. */
#pragma once

#include "setcover/relaxation.h"

/* Follows the derivations whose rows all lie in the component, and adds the cuts. */
void sl_cuts_restore(SlRelaxation *relaxation, const SlComponent *component,
                     GCancellable *cancellable);
/* Replaces the component's derivations with those of the cuts now in the relaxation. */
void sl_cuts_remember(const SlRelaxation *relaxation, SlComponent *component);
