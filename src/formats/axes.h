/* How to draw a file's coordinates. They themselves always stay the file's own. */
#pragma once

#include "problem/terms.h"

enum {
    SL_METRES_PER_DEGREE = 111195 /* on a sphere of the Earth's mean radius */
};

typedef struct {
    double x_scale; /* draw x this much longer than y: 1, or the cosine of the latitude */
    bool y_down;    /* y grows down the page, as in SVG */
    /* The length of one unit of y, or 0 if it is not known. For a degree it is about 111 km. */
    double metres_per_unit;
    bool is_imperial; /* lengths are told in feet and inches */
} SlAxes;

#define SL_AXES_DEFAULT ((SlAxes){.x_scale = 1, .y_down = false})

/* Lengths are given in the file's units, but in metres for longitude and latitude. This is how many
 * of those make a unit of y. */
double sl_axes_get_told_per_unit(SlAxes axes);
/* Sets the scale of terms that are not shared yet, so that their range is such a length. */
void sl_terms_set_axes(SlTerms *terms, SlAxes axes);
