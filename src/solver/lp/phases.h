/* The parts that LP mode and IP mode are made of. */
#pragma once

#include "solver/lp/separation.h"

/* Adds the first candidates and witnesses that the options ask for. */
void sl_lp_start(SlModel *self);
/* Makes an exactly checked, minimal cover of the last solution's guards, sparing the heavy ones,
 * and offers it to the run. If it is the best so far, it is shown at `line` unless that is SL_NONE.
 */
void sl_lp_round(SlModel *self, int line, GCancellable *cancellable);
/* Runs `loop` on a new program. If that is cut short, it still uses the last solutions. */
bool sl_lp_run(SlRun *run, bool (*loop)(SlModel *self, GError **error), GError **error);
