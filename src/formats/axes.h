/* How to draw a file's coordinates. They themselves always stay the file's own. */
#pragma once

#include <stdbool.h>

typedef struct {
    double x_scale; /* draw x this much longer than y: 1, or the cosine of the latitude */
    bool y_down;    /* y grows down the page, as in SVG */
} SlAxes;

#define SL_AXES_DEFAULT ((SlAxes){.x_scale = 1, .y_down = false})
