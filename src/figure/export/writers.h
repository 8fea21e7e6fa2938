/* One writer per figure format, each in its own file. The table in export.c lists them. */
#pragma once

#include "figure/export/page.h"

typedef GBytes *SlPageWriter(const SlPage *page, const SlExportOptions *options, GError **error);

SlPageWriter sl_write_svg, sl_write_png, sl_write_pdf, sl_write_ipe, sl_write_tikz, sl_write_html;

/* Sets the error of a page that the format cannot hold at `density` dots a pixel. Returns NULL. */
GBytes *sl_page_fail_too_large(const SlPage *page, double density, GError **error);

/* write-svg.c */

/* A path's data, not closed, with numbers rounded to multiples of `grain`. */
void sl_svg_append_ring(GString *svg, const SlOutline *outline, int ring, double grain);
void sl_svg_append_image(GString *svg, cairo_surface_t *image, SlBox box);

/* write-cairo.c */

/* The page stretched to the given number of pixels. */
cairo_surface_t *sl_page_paint_image(const SlPage *page, int width, int height);

/* A PDF of any number of pages, in memory. */
typedef struct SlPdf SlPdf;

SlPdf *sl_pdf_new(void);
/* `bookmark` may be NULL. */
void sl_pdf_add_page(SlPdf *pdf, const SlPage *page, const char *bookmark);
GBytes *sl_pdf_finish(SlPdf *pdf, GError **error);
void sl_pdf_free(SlPdf *pdf);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPdf, sl_pdf_free)
