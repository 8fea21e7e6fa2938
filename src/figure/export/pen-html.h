/* A pen for SVG inside a web page. Each stroke carries its own style, so that a drawing can be
 * shared by all the steps that show it. */
#pragma once

#include "figure/paint/pen.h"

typedef struct {
    SlPen pen;
    GString *markup;
    SlInk open_ink; /* of the group that is open, or SL_INK_COUNT */
} SlHtmlPen;

/* It ignores where layers begin and end. */
void sl_html_pen_init(SlHtmlPen *pen, const SlTheme *theme);
void sl_html_pen_clear(SlHtmlPen *pen);
/* The markup of what was drawn since the last call. The caller frees it. */
char *sl_html_pen_take(SlHtmlPen *pen);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlHtmlPen, sl_html_pen_clear)
