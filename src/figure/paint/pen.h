/* What a kind of output must be able to draw. All lengths are pixels, and y points down. */
#pragma once

#include "figure/mosaic/arc-outline.h"
#include "figure/scene/theme.h"

#include <cairo.h>

/* Corners are mitred up to this many line widths, and bevelled beyond. */
#define SL_MITER_LIMIT 3

typedef struct SlPen SlPen;

typedef struct {
    /* `clip` may be NULL. Layers do not nest. */
    void (*begin_layer)(SlPen *pen, const char *name, const char *title, const SlBox *clip);
    void (*end_layer)(SlPen *pen);
    /* Fills the rings by the non-zero rule, then outlines them. Arcs are round. */
    void (*area)(SlPen *pen, SlInk ink, const SlOutline *rings);
    void (*lines)(SlPen *pen, SlInk ink, const SlOutline *lines);
    void (*disc)(SlPen *pen, SlInk ink, SlXY center, double radius);
    /* One line of valid UTF-8, from the left end of its baseline. */
    void (*text)(SlPen *pen, SlInk ink, SlXY origin, const char *text);
    /* An opaque image, stretched over `box`. A page has at most one. */
    void (*image)(SlPen *pen, cairo_surface_t *image, SlBox box);
} SlPenFuncs;

/* The first member of each kind of pen. */
struct SlPen {
    const SlPenFuncs *funcs;
    SlStyle styles[SL_INK_COUNT]; /* set before the first stroke, and kept */
};

/* An arc with a longer radius comes to a pen as chords. */
#define SL_LONGEST_RADIUS 2000

static inline void sl_pen_draw_lines(SlPen *pen, SlInk ink, const SlShape *lines) {
    pen->funcs->lines(pen, ink, &(SlOutline){.shape = *lines});
}

static inline bool sl_style_has_fill(const SlStyle *style) {
    return style->fill.alpha > 0;
}

static inline bool sl_style_has_stroke(const SlStyle *style) {
    return style->stroke.alpha > 0;
}

static inline bool sl_style_is_text(const SlStyle *style) {
    return style->symbol == SL_SYMBOL_NONE && style->size > 0;
}
