/* Chooses the entities that count unless the user chooses. `counts` has a flag for each entity, and
 * these only clear flags. They never clear all. */
#pragma once

#include "floor/sheet.h"

/* The invisible, the page, doors, lettering and other notes: what is no outline of a floor. Returns
 * the index of the page if that might be a room instead, and else SL_NONE. */
int sl_sift_notes(const SlSheet *sheet, bool *counts);
void sl_sift_furniture(const SlSheet *sheet, bool *counts);
/* For layers that the user names: the invisible, the page, notes and perhaps furniture, but only
 * from a layer that holds something else. */
void sl_sift_within_layers(const SlSheet *sheet, bool *counts, int layer_count,
                           bool drops_furniture);
