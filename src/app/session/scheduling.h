/* Decides which run a session has: a stored answer, an earlier run, a repair or a new one. */
#pragma once

#include "app/session/session.h"

/* The problem or the options are about to change: files a finished run away, and drops it. */
void sl_scheduling_retire_run(SlSession *session);
/* While solving live, keeps the best cover for the next run to start from. */
void sl_scheduling_carry_cover(SlSession *session);
/* Starts the run that is wanted, once the problem is posed. */
void sl_scheduling_start_due_run(SlSession *session);
