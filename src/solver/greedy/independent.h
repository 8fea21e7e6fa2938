/* The lower bound of the paper's section 3.3: witnesses of which no guard can see two. */
#pragma once

#include "solver/run.h"

/* Makes such a set the run's witnesses, raises the bound to its size, and notes how many points it
 * was chosen from. Fails only if cancelled. */
bool sl_prove_by_independence(SlRun *run, GError **error);
