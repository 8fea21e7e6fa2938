/* What the names of layers, blocks and shapes say about a plan. */
#pragma once

#include "floor/sheet.h"

/* By the layer codes of the AIA and of ISO 13567, and by the usual words in common languages.
 * In "outer/inner" the innermost name that says anything decides. `name` may be NULL. */
SlMeaning sl_meaning_from_name(const char *name);
/* The same for the many shapes of a file, whose names often differ only in their digits. */
GHashTable *sl_meaning_cache_new(void);
SlMeaning sl_meaning_cache_find(GHashTable *cache, const char *name);
/* Whether a name such as "Level 2" or "EG" is that of a storey, and which. 0 is the ground. */
bool sl_storey_from_name(const char *name, int *ordinal);
/* Whether a name such as "background" is that of the page. */
bool sl_name_is_of_page(const char *name);
