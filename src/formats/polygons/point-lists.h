/* Lists of points that make no rings. Each reader appends them to `points`. */
#pragma once

#include "formats/reader.h"

/* Points and multi-points, or a bare array of points. */
bool sl_geojson_read_points(SlReader *reader, SlPointList *points, GError **error);
bool sl_wkt_read_points(SlReader *reader, SlPointList *points, GError **error);

/* Whether the text starts as only a table does: with a header, or with the first of several rows.
 */
bool sl_point_table_is_evident(const SlReader *reader);
/* A point a row. It cuts up the reader's text. */
bool sl_point_table_read(SlReader *reader, SlPointList *points, GError **error);
