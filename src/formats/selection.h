/* Changes a selection so that shapes and the entities that they are made of stay in step. */
#pragma once

#include "formats/import.h"

/* A selection has a flag for each shape, and then one for each entity of the sheet. */
static inline int sl_import_get_selection_size(const SlImport *import) {
    return import->shapes.count + import->sheet->entities.count;
}

/* A layer does not bring what is hidden in it, its lettering or the page, unless that is all. */
void sl_import_select_layer(const SlImport *import, bool *selection, int layer, bool value);
void sl_import_select_shape(const SlImport *import, bool *selection, int shape, bool value);
void sl_import_select_entity(const SlImport *import, bool *selection, int entity, bool value);
/* As sl_import_select_names(), but a first "-NAME" takes away from `base`. */
bool *sl_import_select_names_from(const SlImport *import, const bool *base,
                                  const char *const *names, GError **error);
/* Unselects each shape of which no entity is selected, if it has any. */
void sl_import_follow_entities(const SlImport *import, bool *selection);
/* The names of the flagged layers, or of all if `flags` is NULL, for a message. The caller frees
 * it. */
char *sl_import_list_layers(const SlImport *import, const bool *flags);
