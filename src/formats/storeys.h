/* Keeps one storey of a file that has several. */
#pragma once

#include "formats/import.h"

/* Sets `level` to the one of this name, or for NULL to the nearest to the ground; SL_NONE if the
 * file has no storeys. A name that it lacks is an error. */
bool sl_import_find_level(const SlImport *import, const char *name, int *level, GError **error);
/* Unselects what lies on other storeys. With `reveals`, a storey that is hidden as a whole shows.
 */
void sl_import_keep_level(const SlImport *import, int level, bool reveals, bool *selection);
/* The levels that have a floor, from the lowest up. The caller clears them. */
SlIntVector sl_import_sort_levels(const SlImport *import);
/* Their names, for a message. The caller frees it. */
char *sl_import_list_levels(const SlImport *import);
