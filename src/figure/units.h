/* Lengths and areas as people read and type them. A length is a number of units of the y axis. */
#pragma once

#include "formats/axes.h"
#include "geometry/gallery/gallery.h"

/* "3.45 m", "11 ft 4 in", or a bare number if the unit is not known. The caller frees these. */
char *sl_length_to_string(SlAxes axes, double length);
/* "84.5 m²" or "910 sq ft". The unit must be known. */
char *sl_gallery_area_to_string(const SlGallery *gallery, SlAxes axes);

/* The distance between two positions of `frame`. */
double sl_length_between(SlAxes axes, const SlFrame *frame, SlXY a, SlXY b);
/* The longest length up to `length` that reads as 1, 2 or 5 times a power of ten. */
double sl_length_round_down(SlAxes axes, double length);

typedef struct {
    double value; /* in metres if `has_unit`, else the bare number */
    bool has_unit;
    bool is_imperial;
} SlTypedLength;

/* Reads a positive length such as "3,5 m", "12 ft 6 in", "12' 6\"" or "0.2". */
bool sl_length_parse(const char *text, SlTypedLength *length, GError **error);
/* A bare number counts as metres, or as feet if `is_imperial`. */
double sl_typed_length_get_metres(SlTypedLength length, bool is_imperial);
