/* Tells a drawing of plain nested outlines from a plan. */
#pragma once

#include "formats/import.h"

typedef enum {
    SL_PLAINNESS_PLAIN,
    SL_PLAINNESS_UNSURE, /* rings abut, or the floor could be the ground around a building */
    SL_PLAINNESS_STRAYS, /* much ink beside the floor could enclose a larger one */
    SL_PLAINNESS_THIN,   /* the floor could be the bodies of walls */
    SL_PLAINNESS_PLAN,
} SlPlainness;

/* `gallery` is made of `rings`, and `counts` flags the entities that are selected. */
SlPlainness sl_judge_plainness(const SlImport *import, const bool *counts, const SlPlan *rings,
                               const SlGallery *gallery);
/* The mean width and the area of the floor that the rings nest, in the units of y. */
void sl_measure_outlines(const SlGallery *gallery, double x_scale, double *width, double *area);
bool sl_gallery_contains_position(const SlGallery *gallery, SlXY position);
