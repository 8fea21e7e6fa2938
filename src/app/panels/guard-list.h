/* The guards on the canvas as a list: where each stands, and the share that it alone sees. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_GUARD_LIST (sl_guard_list_get_type())
G_DECLARE_FINAL_TYPE(SlGuardList, sl_guard_list, SL, GUARD_LIST, SlPanel)
