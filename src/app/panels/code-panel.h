/* The method's pseudo-code, with the line of the shown step lit. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_CODE_PANEL (sl_code_panel_get_type())
G_DECLARE_FINAL_TYPE(SlCodePanel, sl_code_panel, SL, CODE_PANEL, SlPanel)
