/* Helps readers to put what a file shows on the import's sheet. */
#pragma once

#include "formats/reader.h"

void sl_sheet_add_points(SlSheet *sheet, const SlPointList *points, bool is_closed);
/* Ends the entity, and takes over `rings`, which may be empty, as its shape. */
void sl_reader_add_entity(SlReader *reader, const char *layer, SlEntity entity, SlPlan *rings);
/* Gives entities the meaning and the storey of their layer, unless they have their own. */
void sl_reader_interpret_layers(SlReader *reader);
/* For a file of polygons alone: an entity for each shape. */
SlSheet *sl_sheet_new_from_shapes(const SlImport *import);
