/* The steps of a run that a class should see. `steps` is always an array of SlStep. */
#pragma once

#include "solver/step.h"

typedef struct {
    int step;      /* its index in the run */
    int passed;    /* how many steps just before it are left out */
    bool is_proof; /* it shows the proof of that step, the answer, instead of the step itself */
} SlHighlight;

/* SlHighlight: the first iteration, each change of a bound, the answer, and the proof of a lower
 * bound above 1. The run need not be finished. The caller owns the array. */
GArray *sl_highlights_new(const GPtrArray *steps);
/* The same with every step, for code that shows either. */
GArray *sl_highlights_new_all(const GPtrArray *steps, bool with_proof);
/* A sentence on the steps that were left out before it, or NULL. The caller frees it. */
char *sl_highlight_explain_passed(const GPtrArray *steps, SlHighlight highlight);

/* The nearest step after `from` (or before it, if `direction` is -1) whose bounds differ from those
 * of the step before it; or SL_NONE. */
int sl_steps_find_bound_change(const GPtrArray *steps, int from, int direction);
