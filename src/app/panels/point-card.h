/* The card over the canvas: what was inspected, and exact coordinates to read or type. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_POINT_CARD (sl_point_card_get_type())
G_DECLARE_FINAL_TYPE(SlPointCard, sl_point_card, SL, POINT_CARD, SlPanel)

/* Puts the keyboard in the coordinates: of the selected point, or of the tool's next one. */
void sl_point_card_begin_typing(SlPointCard *self);
/* Closes it, and says whether it was open. */
bool sl_point_card_dismiss(SlPointCard *self);
