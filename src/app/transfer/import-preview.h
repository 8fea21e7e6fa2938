/* What a selection of a file's shapes would give, as a picture and a sentence. */
#pragma once

#include "figure/paint/paint.h"
#include "formats/import.h"

typedef struct {
    cairo_surface_t *image; /* the gallery, if there is one, among the outlines of the shapes */
    char *summary;          /* its counts, or what is wrong */
    bool is_valid;
    SlFrame *frame; /* with the viewport, where the image shows the shapes */
    SlViewport viewport;
} SlImportPreview;

/* Can take long. */
SlImportPreview sl_import_preview_make(const SlImport *import, const bool *selection,
                                       const SlTheme *theme, SlXY size);
void sl_import_preview_clear(SlImportPreview *preview);
/* The shape with the smallest ring around that pixel of the image, or SL_NONE. */
int sl_import_preview_find_shape(const SlImportPreview *preview, const SlImport *import,
                                 SlXY pixel);
