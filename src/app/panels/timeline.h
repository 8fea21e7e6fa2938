/* The controls under the canvas that move through a run. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_TIMELINE (sl_timeline_get_type())
G_DECLARE_FINAL_TYPE(SlTimeline, sl_timeline, SL, TIMELINE, SlPanel)
