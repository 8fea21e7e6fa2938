/* Zones and installed guards from files, in the gallery's coordinates. Messages start with the
 * file's name. Sentences on what was passed over are added to `notices`, which may be NULL. */
#pragma once

#include "geometry/gallery/gallery.h"

/* Reads any file that imports as outlines, and appends FLOOR and HOLE rings to `zones`. */
bool sl_zones_read_file(const char *path, SlPlan *zones, GPtrArray *notices, GError **error);
/* Whether valid zones lie so far from the gallery that they change nothing. */
bool sl_zones_miss_gallery(const SlPlan *zones, const SlGallery *gallery);

/* Appends the guards that `guards` does not have yet, from an answer (its installed ones too), a
 * document, a table, GeoJSON or WKT. A failure leaves the list as it was. */
bool sl_guards_read_file(const char *path, SlPointList *guards, GPtrArray *notices, GError **error);
bool sl_guards_read_bytes(GBytes *contents, const char *name, SlPointList *guards,
                          GPtrArray *notices, GError **error);
