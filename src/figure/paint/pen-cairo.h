/* The pen for the screen, PNG and PDF. */
#pragma once

#include "figure/paint/pen.h"

#include <pango/pangocairo.h>

typedef struct {
    SlPen pen;
    cairo_t *cr;
    PangoLayout *layout; /* made for the first text */
} SlCairoPen;

/* Saves the state of `cr`, which clearing restores. The styles are still to be set. */
void sl_cairo_pen_init(SlCairoPen *pen, cairo_t *cr);
void sl_cairo_pen_clear(SlCairoPen *pen);

void sl_cairo_add_rings(cairo_t *cr, const SlOutline *rings, bool closed);
/* write-cairo.c: a cairo_write_func_t for a GByteArray, and the error for a failed drawing. */
cairo_status_t sl_cairo_append_bytes(void *array, const unsigned char *bytes, unsigned int length);
bool sl_cairo_check_status(cairo_status_t status, GError **error);

/* A layout whose measures are the same at any scale and in any output. */
PangoLayout *sl_text_layout_new(void);
void sl_text_layout_set(PangoLayout *layout, const SlStyle *style, const char *text);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlCairoPen, sl_cairo_pen_clear)
