/* How to draw a file's coordinates. They themselves always stay the file's own. */
#pragma once

#include <stdbool.h>

typedef struct {
    double x_scale; /* draw x this much longer than y: 1, or the cosine of the latitude */
    bool y_down;    /* y grows down the page, as in SVG */
    /* The length of one unit of y, or 0 if it is not known. For a degree it is about 111 km. */
    double metres_per_unit;
    bool is_imperial; /* lengths are told in feet and inches */
} SlAxes;

#define SL_AXES_DEFAULT ((SlAxes){.x_scale = 1, .y_down = false})
