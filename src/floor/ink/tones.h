/* How strongly ink stands out from the ground. Lightness runs from 0 for black to 1 for white. */
#pragma once

#include "floor/ink/draft.h"

/* From 0 for what cannot be seen to 1. */
double sl_rgba_get_contrast(SlRgba color, double ground);
bool sl_rgba_is_colorful(SlRgba color);
/* The ground's lightness: white, unless the ink is. */
double sl_draft_find_ground(const SlDraft *draft);
