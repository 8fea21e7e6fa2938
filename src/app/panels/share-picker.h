/* The chart of share against the number of guards, from which to pick a budget. It is worked out
 * only while it is on show. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_SHARE_PICKER (sl_share_picker_get_type())
G_DECLARE_FINAL_TYPE(SlSharePicker, sl_share_picker, SL, SHARE_PICKER, SlPanel)
