/* The scene's curve of the area seen. Hidden while there is none. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_AREA_CHART (sl_area_chart_get_type())
G_DECLARE_FINAL_TYPE(SlAreaChart, sl_area_chart, SL, AREA_CHART, SlPanel)
