/* The controls of the problem: where guards stand, what they must see, how far, and how many. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_PROBLEM_PANEL (sl_problem_panel_get_type())
G_DECLARE_FINAL_TYPE(SlProblemPanel, sl_problem_panel, SL, PROBLEM_PANEL, SlPanel)

/* If `focus`, which may be NULL, is in an entry of such a panel, what is typed there takes effect.
 */
void sl_problem_panel_apply_typed(GtkWidget *focus);
