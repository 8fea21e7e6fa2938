/* A key to the canvas whose entries switch the layers. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_LEGEND (sl_legend_get_type())
G_DECLARE_FINAL_TYPE(SlLegend, sl_legend, SL, LEGEND, SlPanel)
