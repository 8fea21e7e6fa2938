/* The line at the foot of the canvas: how to use the tool, and where the pointer is. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_STATUS (sl_status_get_type())
G_DECLARE_FINAL_TYPE(SlStatus, sl_status, SL, STATUS, SlPanel)
