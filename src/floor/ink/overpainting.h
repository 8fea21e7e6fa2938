/* Finds where light paint takes away walls that were painted before it. */
#pragma once

#include "floor/ink/draft.h"

/* Rooms on a dark footprint carve it, and patches of the ground's colour on a wall are openings. */
void sl_draft_find_overpainting(SlDraft *draft, double ground);
