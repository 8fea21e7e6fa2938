/* The bounds of several runs over time, and the one chart that shows them all. */
#pragma once

#include "figure/scene/theme.h"
#include "solver/step.h"

#include <cairo.h>

typedef struct {
    double seconds;
    int lower_bound, upper_bound;
} SlMoment;

/* Zero-initialise it, and give it a name, which it owns. */
typedef struct {
    char *name;
    SL_VECTOR(SlMoment) moments; /* the first step's, and each change */
    double seconds;              /* of the last step */
} SlBoundsHistory;

void sl_bounds_history_record(SlBoundsHistory *history, const SlStep *step);
void sl_bounds_history_clear(SlBoundsHistory *history);
/* A bound from that moment on, or 0 while it is the trivial one that every run starts with. */
int sl_bounds_history_get_bound(const SlBoundsHistory *history, int moment, bool upper);

/* Time runs on a logarithmic axis, since methods differ by orders of magnitude. */
typedef struct {
    int first_decade, last_decade; /* powers of ten, in seconds */
    int low, high, stride;         /* guards; the ends are multiples of the stride */
} SlChartRange;

SlChartRange sl_chart_range_fit(const SlBoundsHistory *histories, int count);
/* From 0 at the left or bottom to 1. */
double sl_chart_range_across(const SlChartRange *range, double seconds);
double sl_chart_range_up(const SlChartRange *range, int guards);
/* Such as "10 ms". The caller frees it. */
char *sl_decade_to_string(int decade);

/* bounds-paint.c */

SlColor sl_bounds_history_get_color(int index, SlPalette palette);
/* With axes and a legend, on whatever ground is there. Histories without moments are left out. */
void sl_bounds_chart_paint(cairo_t *cr, const SlBoundsHistory *histories, int count, SlXY size,
                           const SlTheme *theme);
/* Whether the name ends in .svg, .png or .pdf. Fails with G_OPTION_ERROR_BAD_VALUE. */
bool sl_bounds_chart_check_path(const char *path, GError **error);
bool sl_bounds_chart_save(const SlBoundsHistory *histories, int count, const char *path,
                          GError **error);

/* bounds-text.c */

/* For a terminal: history i is the i-th letter, capital for its upper bound. The caller frees it.
 */
char *sl_bounds_chart_to_text(const SlBoundsHistory *histories, int count);
