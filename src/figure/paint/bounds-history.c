#include "figure/paint/bounds-history.h"

#include <math.h>

enum {
    FIRST_DECADE = -4,
    MOST_STRIDES = 6,
};

void sl_bounds_history_record(SlBoundsHistory *history, const SlStep *step) {
    history->seconds = step->seconds;
    if (history->moments.count == 0 ||
        SL_VECTOR_LAST(history->moments).lower_bound != step->lower_bound ||
        SL_VECTOR_LAST(history->moments).upper_bound != step->upper_bound)
        SL_VECTOR_PUSH(history->moments,
                       (SlMoment){step->seconds, step->lower_bound, step->upper_bound});
}

void sl_bounds_history_clear(SlBoundsHistory *history) {
    g_clear_pointer(&history->name, g_free);
    SL_VECTOR_CLEAR(history->moments);
}

int sl_bounds_history_get_bound(const SlBoundsHistory *history, int moment, bool upper) {
    const SlMoment *now = &history->moments.items[moment];
    if (upper)
        return now->upper_bound < history->moments.items[0].upper_bound ? now->upper_bound : 0;
    return now->lower_bound > 1 || now->upper_bound == 1 ? now->lower_bound : 0;
}

/* 1, 2, 5, 10, 20, ... */
static int choose_stride(int span) {
    int stride = 1;
    for (int i = 0; span > MOST_STRIDES * stride; i++)
        stride = i % 3 == 1 ? stride * 5 / 2 : stride * 2;
    return stride;
}

SlChartRange sl_chart_range_fit(const SlBoundsHistory *histories, int count) {
    double first = INFINITY;
    double last = 0;
    int low = G_MAXINT;
    int high = 0;
    for (const SlBoundsHistory *history = histories; history < histories + count; history++) {
        for (int i = 0; i < 2 * history->moments.count; i++) {
            const int bound = sl_bounds_history_get_bound(history, i / 2, i % 2);
            if (bound == 0)
                continue;
            first = fmin(first, history->moments.items[i / 2].seconds);
            low = MIN(low, bound);
            high = MAX(high, bound);
        }
        last = fmax(last, history->seconds);
    }
    low = MAX(MIN(low, high) - 1, 0);
    SlChartRange range = {.stride = choose_stride(high + 1 - low)};
    range.low = low / range.stride * range.stride;
    range.high = (high + range.stride) / range.stride * range.stride;
    range.first_decade = (int)floor(fmax(log10(fmin(first, last)), FIRST_DECADE));
    range.last_decade = (int)ceil(fmax(log10(last), range.first_decade + 1));
    return range;
}

double sl_chart_range_across(const SlChartRange *range, double seconds) {
    return fmax(log10(seconds) - range->first_decade, 0) /
           (range->last_decade - range->first_decade);
}

double sl_chart_range_up(const SlChartRange *range, int guards) {
    return (double)(guards - range->low) / (range->high - range->low);
}

char *sl_decade_to_string(int decade) {
    return decade < 0 ? g_strdup_printf("%g ms", pow(10, decade + 3))
                      : g_strdup_printf("%g s", pow(10, decade));
}
