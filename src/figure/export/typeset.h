/* Sets text and legends in a column of a page, from the top down. */
#pragma once

#include "figure/export/page.h"

#include <pango/pango.h>

#define SL_SWATCH_SIZE ((SlXY){26, 20})

typedef struct {
    SlPage *page; /* gets the items */
    PangoLayout *layout;
    double left, width;
    double y; /* where the next item goes */
} SlColumn;

SlColumn sl_column_begin(SlPage *page, double left, double width, double top);
void sl_column_clear(SlColumn *column);

/* Wraps plain text, indented by `indent` pixels. Beyond `most_lines` it ends in an ellipsis. */
void sl_column_add_text(SlColumn *column, SlInk ink, const char *text, double indent,
                        int most_lines);
/* What is asked, unless that is the plain problem. */
void sl_column_add_task(SlColumn *column, SlAxes axes);
/* An entry for each kind of thing that the scene shows, as many to a row as fit. */
void sl_column_add_legend(SlColumn *column);

/* Valid UTF-8 with a space for each control character. NULL gives "". The caller frees it. */
char *sl_text_dup_printable(const char *text);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlColumn, sl_column_clear)
