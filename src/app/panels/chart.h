/* The two bounds over the steps of a run. Dragging across it scrubs the run. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_CHART (sl_chart_get_type())
G_DECLARE_FINAL_TYPE(SlChart, sl_chart, SL, CHART, SlPanel)
