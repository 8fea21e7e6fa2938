/* Loading Cairo and Pango takes longer than a small solve. So the commands that draw run in a
 * second build of this program, which links figure/ and defines SL_WITH_FIGURES. */
#pragma once

#include "cli/command.h"

#ifdef SL_WITH_FIGURES
#define SL_IN_COMPANION(function) (function)
#else
#define SL_IN_COMPANION(function) NULL
#endif

/* Replaces this process by the companion. Returns only if that fails. */
SlExit sl_companion_run(char **argv);
