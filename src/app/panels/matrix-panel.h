/* The set-cover matrix of what the canvas shows, linked to it both ways. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_MATRIX_PANEL (sl_matrix_panel_get_type())
G_DECLARE_FINAL_TYPE(SlMatrixPanel, sl_matrix_panel, SL, MATRIX_PANEL, SlPanel)
