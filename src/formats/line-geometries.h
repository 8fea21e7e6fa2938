/* The lines of WKT and GeoJSON. Beside polygons they are often roads or routes, so they become
 * shapes only in a file that has none. */
#pragma once

#include "formats/reader.h"

typedef struct SlLineGeometries SlLineGeometries;

/* `type` is the format's word for a line. */
SlLineGeometries *sl_line_geometries_new(SlReader *reader, const char *type);
void sl_line_geometries_free(SlLineGeometries *geometries);
/* Puts the line on the sheet. `layer` may be NULL. */
void sl_line_geometries_add(SlLineGeometries *geometries, const SlPointList *line,
                            const char *layer, SlEntity entity);
/* Call it after the last polygon. */
void sl_line_geometries_finish(SlLineGeometries *geometries);

/* Puts the rings on the sheet as one filled entity, and takes them over as its shape. */
void sl_reader_add_polygon(SlReader *reader, const char *layer, SlEntity entity, SlPlan *rings);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlLineGeometries, sl_line_geometries_free)
