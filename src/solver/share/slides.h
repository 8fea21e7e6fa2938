/* Slides all guards at once along the gradient of what they see. */
#pragma once

#include "solver/share/crew.h"

#define SL_USUAL_STRIDE 0.15

/* The steps shrink from `stride` reaches to next to nothing, so long ones shake the guards up
 * first. The crew ends at the best of its positions, which may be the start. */
void sl_slide_guards(SlCrew *crew, int step_count, double stride);
