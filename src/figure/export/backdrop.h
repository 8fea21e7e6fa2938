/* The part of a document's underlay that lies behind a page's picture, as an opaque image. */
#pragma once

#include "figure/export/page.h"

/* Where the underlay lies, in the gallery's frame. */
SlBox sl_backdrop_find_box(const SlUnderlay *underlay, const SlGallery *gallery);
/* For a page whose picture is placed. Sets its `backdrop` and `backdrop_box`, unless none of the
 * underlay shows or it cannot be decoded. */
void sl_backdrop_add(SlPage *page, const SlExportOptions *options);
/* Rows of red, green and blue bytes from the top down, compressed as PDF's FlateDecode expects. */
GBytes *sl_backdrop_deflate(cairo_surface_t *backdrop);
