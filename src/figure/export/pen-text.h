/* What the pens of the formats that are text have in common. */
#pragma once

#include "figure/export/page.h"

typedef struct {
    SlPen pen;
    const SlPage *page;
    GString *body;
    GPtrArray *layers;       /* the names of those begun so far */
    bool uses[SL_INK_COUNT]; /* so that only these styles are written */
    bool is_clipping;        /* in the current layer */
} SlTextPen;

/* Draws the page into `body`. */
void sl_text_pen_draw(SlTextPen *pen, const SlPenFuncs *funcs, const SlPage *page);
void sl_text_pen_clear(SlTextPen *pen);
/* Notes that the ink is used, and returns the body. */
GString *sl_text_pen_dip(SlPen *pen, SlInk ink);

/* A ring's path starts at its first corner and has this many edges. It has the last only if that is
 * an arc, since closing the path draws a straight one. */
static inline int sl_path_count_edges(const SlOutline *outline, int ring) {
    const int last = sl_shape_ring_size(&outline->shape, ring) - 1;
    return last + (sl_outline_get_edge(outline, ring, last).sweep != 0);
}

/* A number with at most three decimals, whatever the locale: print it as SL_NUMBER(x). */
typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
} SlNumberText;

SlNumberText sl_number_text(double value);

#define SL_NUMBER(value) (sl_number_text(value).text)

/* "D55E00". Print it as SL_HEX(color). */
SlNumberText sl_color_text(SlColor color);

#define SL_HEX(color) (sl_color_text(color).text)

/* Defines the macro that sl_latex_dup_escaped() relies on. */
extern const char sl_latex_definitions[];

/* LaTeX source that prints `text` as it is. The caller frees it. */
char *sl_latex_dup_escaped(const char *text);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlTextPen, sl_text_pen_clear)
