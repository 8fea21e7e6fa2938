/* A title and a few sentences on what the canvas shows. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_CAPTION (sl_caption_get_type())
G_DECLARE_FINAL_TYPE(SlCaption, sl_caption, SL, CAPTION, SlPanel)

/* Puts its buttons beside the words and not under them, so that its height never changes. */
void sl_caption_set_wide(SlCaption *self);
