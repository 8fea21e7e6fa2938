/* Takes out of a draft the unnamed ink that touches no wall and is none: lettering, and the frame
 * of the page. */
#pragma once

#include "floor/ink/draft.h"
#include "floor/ink/gauge.h"

typedef struct {
    int letters;
    int frames;
    int oddments; /* small, intricate islands that were kept: perhaps furniture or symbols */
} SlIslandReport;

SlIslandReport sl_draft_drop_islands(SlDraft *draft, const SlGauge *gauge);
