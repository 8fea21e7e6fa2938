/* What every format's writer works with: the checked gallery, the growing text, and rounding. */
#pragma once

#include "formats/format.h"
#include "geometry/gallery/gallery.h"

#include <glib/gi18n-lib.h>

/* Writes decimals, and remembers whether any was inexact. */
typedef struct {
    int places;
    int rounded_count;
} SlRounding;

/* Enough places for 17 digits of the points' extent, however far from the origin they are. */
SlRounding sl_rounding_for(const SlPointList *points);
void sl_rounding_append_point(SlRounding *rounding, GString *text, const SlPoint *point,
                              const char *separator);
/* Adds a sentence to `notices` if anything was rounded. */
void sl_rounding_report(const SlRounding *rounding, GPtrArray *notices);

struct SlWriter {
    const SlDocument *document;
    const SlGallery *gallery; /* NULL for the native format */
    GString *text;
    SlRounding rounding;
    GPtrArray *notices; /* may be NULL */
};

/* Vertex `index` of a ring of the gallery. One past its end is its first again. */
const SlPoint *sl_writer_get_vertex(const SlWriter *writer, const SlRing *ring, int index);

/* The punctuation of nested lists of decimals, as in WKT and GeoJSON. */
typedef struct {
    const char *open, *close;
    const char *open_point, *within_point, *close_point;
} SlBrackets;

/* A polygon as a list of closed rings, or a list of polygons if the gallery has several parts. */
void sl_writer_append_polygons(SlWriter *writer, const SlBrackets *brackets);
