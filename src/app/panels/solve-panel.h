/* The run's result, how the user's own points do, and the options. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_SOLVE_PANEL (sl_solve_panel_get_type())
G_DECLARE_FINAL_TYPE(SlSolvePanel, sl_solve_panel, SL, SOLVE_PANEL, SlPanel)
