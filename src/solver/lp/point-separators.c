/* The point separators of Kröller, Baumgartner, Fekete and Schmidt (2012, section 5.1). */
#include "solver/lp/separation.h"

#include <stdlib.h>

enum {
    BULK_LIMIT = 500
};

static int compare_violations(const void *first, const void *second) {
    const SlViolation *a = first;
    const SlViolation *b = second;
    if (a->amount != b->amount)
        return a->amount > b->amount ? -1 : 1;
    return a->point - b->point;
}

static int count_uncovered(const SlMatrix *sights, int point, const bool *is_covered) {
    int count = 0;
    SL_FOR_ENTRIES (entry, sights, point)
        count += !is_covered[*entry];
    return count;
}

/* Greedy set cover. Gains only fall, so one that was too small before is not counted again. */
static int select_greedily(SlViolations *violations, const SlMatrix *sights) {
    SlViolation *items = violations->items;
    g_autofree bool *is_covered = g_new0(bool, sights->row_count);
    g_autofree int *gains = g_new(int, sights->column_count);
    for (int i = 0; i < violations->count; i++)
        gains[items[i].point] = G_MAXINT;
    int taken = 0;
    for (; taken < MIN(violations->count, BULK_LIMIT); taken++) {
        int best = SL_NONE;
        int best_gain = taken == 0 ? -1 : 0;
        for (int i = taken; i < violations->count; i++) {
            int *gain = &gains[items[i].point];
            if (*gain > best_gain)
                *gain = count_uncovered(sights, items[i].point, is_covered);
            if (*gain > best_gain) {
                best = i;
                best_gain = *gain;
            }
        }
        if (best == SL_NONE)
            break;
        const SlViolation chosen = items[best];
        items[best] = items[taken];
        items[taken] = chosen;
        SL_FOR_ENTRIES (entry, sights, chosen.point)
            is_covered[*entry] = true;
    }
    return taken;
}

void sl_select_violations(SlViolations *violations, const SlMatrix *sights, SlSeparator separator) {
    if (violations->count == 0)
        return;
    qsort(violations->items, violations->count, sizeof(SlViolation), compare_violations);
    if (separator == SL_SEPARATOR_GREEDY)
        violations->count = select_greedily(violations, sights);
    else
        violations->count =
            MIN(violations->count, separator == SL_SEPARATOR_MAX_VIOLATED ? 1 : BULK_LIMIT);
}
