/* Takes out of a draft the unnamed lettering: small shapes that touch no wall, stand close to
 * others of their size, and are not all convex. */
#pragma once

#include "floor/ink/draft.h"
#include "floor/ink/gauge.h"

typedef struct {
    int letters;
    int oddments; /* small, intricate shapes that were kept: perhaps furniture or symbols */
} SlLetteringReport;

SlLetteringReport sl_draft_drop_lettering(SlDraft *draft, const SlGauge *gauge);
