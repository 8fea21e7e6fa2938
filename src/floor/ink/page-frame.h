/* Finds unnamed lines that go round all other ink at a distance. If that ink encloses a floor by
 * itself, they are the frame of the page or the edge of the site. */
#pragma once

#include "floor/sheet.h"

typedef enum {
    SL_PAGE_FRAME_NONE,
    SL_PAGE_FRAME_OF_ANY_SHAPE,
    SL_PAGE_FRAME_LIKE_PAPER, /* an upright box in the shape of a sheet */
    SL_PAGE_FRAME_ALONG_PAGE, /* the same, along the edge of the file's own page */
} SlPageFrame;

/* Clears the flags of the frame's entities in `counts`. */
SlPageFrame sl_drop_page_frame(const SlSheet *sheet, bool *counts, double x_scale);
