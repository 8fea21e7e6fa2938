/* Paints a sheet as its author drew it. Viewports here are in the sheet's own coordinates. */
#pragma once

#include "figure/paint/paint.h"
#include "floor/sheet.h"
#include "formats/document/document.h"

static inline bool sl_entity_is_on_level(const SlEntity *entity, int level) {
    return level == SL_NONE || entity->level == SL_NONE || entity->level == level;
}

/* Around what shows on the level, which may be SL_NONE for all. */
SlBox sl_original_get_box(const SlSheet *sheet, int level);
/* For a drawing in white ink: the same in inverted colours, which borrows all but its
 * `entities.items`, for the caller to free. For any other, an empty sheet. */
SlSheet sl_original_make_positive(const SlSheet *sheet);
/* Adds its lines to the current path, and returns the width of its stroke in pixels. */
double sl_original_add_path(cairo_t *cr, const SlSheet *sheet, const SlEntity *entity,
                            const SlViewport *viewport);
/* On white paper, with its colours' alpha multiplied by `strength`. A stroke is at least as wide as
 * the line width of `cr`. */
void sl_original_paint_entity(cairo_t *cr, const SlSheet *sheet, const SlEntity *entity,
                              const SlViewport *viewport, double strength);
/* Gives a document that has no underlay one of what the sheet shows around `gallery`. Does nothing
 * if that is nothing. Can take a second. */
void sl_original_lay_under(SlDocument *document, const SlSheet *sheet, int level,
                           const SlGallery *gallery);
