/* Scenes as files: the one table of figure formats, single figures, and all the steps of a run. */
#pragma once

#include "figure/scene/scene.h"
#include "figure/scene/viewport.h"
#include "formats/document/document.h"

#include <cairo.h>

typedef enum {
    SL_FIGURE_SVG,
    SL_FIGURE_PNG,
    SL_FIGURE_PDF,
    SL_FIGURE_IPE,
    SL_FIGURE_TIKZ,
    SL_FIGURE_HTML,
    SL_FIGURE_FORMAT_COUNT,
} SlFigureFormat;

typedef struct {
    const char *extension; /* without the dot */
    const char *title;     /* the format's own name, so not translated */
    const char *mime_type;
    bool holds_steps; /* one file takes all the steps of a run */
} SlFigureFormatInfo;

const SlFigureFormatInfo *sl_figure_format_get_info(SlFigureFormat format);
/* By an extension, or by a path's. Fails with G_OPTION_ERROR_BAD_VALUE and lists the choices. */
bool sl_figure_format_find(const char *extension_or_path, SlFigureFormat *format, GError **error);

enum {
    SL_EXPORT_BASE_DPI = 96, /* a pixel of `width` is one of these, as in SVG and CSS */
    SL_EXPORT_NATURAL_WIDTH = 800,
    SL_EXPORT_MIN_WIDTH = 16,
    SL_EXPORT_MAX_WIDTH = 16000,
    SL_EXPORT_MIN_DPI = 24,
    SL_EXPORT_MAX_DPI = 2400,
};

/* A plain value that borrows `title` and `underlay`. */
typedef struct {
    SlFigureFormat format;
    int width; /* 0 fits the gallery into a square of the natural width */
    int dpi;   /* a PNG has width * dpi / 96 pixels across */
    bool is_transparent;
    SlPalette palette;
    bool has_legend;
    bool has_caption;
    bool has_scale_bar;
    const SlUnderlay *underlay; /* to show behind the gallery, or NULL; it must have an image */
    const char *title; /* of the gallery, for the caption and the file's metadata; may be NULL */
    SlAxes axes;
    bool is_cropped; /* to `view`, rather than showing the whole gallery */
    SlBox view;      /* in the gallery's frame */
} SlExportOptions;

SlExportOptions sl_export_options_default(void);

/* The file's contents. Fails with G_OPTION_ERROR_BAD_VALUE if an image would be too large. */
GBytes *sl_export_figure(const SlScene *scene, const SlExportOptions *options, GError **error);

typedef struct {
    int number, count;
} SlSlideNumber;

/* An image that fits `room`: of the figure if `slide` is zero, else of that slide. `size` is set to
 * that of the real thing, in pixels of 96 to the inch. */
cairo_surface_t *sl_export_preview(const SlScene *scene, const SlExportOptions *options,
                                   SlSlideNumber slide, SlXY room, SlXY *size);

/* The steps of a run. It borrows its members. */
typedef struct {
    const SlGallery *gallery;
    const GPtrArray *steps; /* of SlStep; at least one */
    SlLayerSet layers;      /* 0 gives each step the layers that explain it */
    SlPictureCache *cache;
    GCancellable *cancellable;
    int *progress;      /* atomically set to the number of steps done; may be NULL */
    GPtrArray *notices; /* gets a sentence, to be freed, on what was left out; may be NULL */
    bool only_highlights;
} SlExportRun;

/* An SlHighlight for each file, slide or step of a lesson that it makes. The caller owns them. */
GArray *sl_export_list_steps(const GPtrArray *steps, bool only_highlights, SlFigureFormat format);
/* A PDF gets a slide per step, with its explanation, and HTML a lesson to step through. Other
 * formats get a numbered file per step. */
bool sl_export_steps(const SlExportRun *run, const SlExportOptions *options, const char *path,
                     GError **error);
/* "out.svg" becomes "out-07.svg", padded so that `count` files sort. The caller frees it. */
char *sl_export_number_path(const char *path, int number, int count);
