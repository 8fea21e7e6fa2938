/* Takes door swings out of a draft: an arc, and the leaf from its centre to one of its ends. */
#pragma once

#include "floor/ink/draft.h"
#include "floor/ink/gauge.h"

/* Adds the width of each door to `widths`. */
void sl_draft_drop_swings(SlDraft *draft, const SlGauge *gauge, SlSampleVector *widths);
