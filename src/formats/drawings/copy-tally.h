/* What a drawing comes to once its copies are placed, added up before any of them is. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Doubles, since the counts multiply and need only be compared with the limits. */
typedef struct {
    double elements;
    double vertices; /* at least */
    double bytes;
    int depth;
    enum {
        SL_COPY_TALLY_UNKNOWN,
        SL_COPY_TALLY_COUNTING, /* to meet it again is to find a loop */
        SL_COPY_TALLY_KNOWN,
    } state;
} SlCopyTally;

/* Adds `count` copies of `part`, one level further down. */
void sl_copy_tally_add(SlCopyTally *whole, const SlCopyTally *part, double count);
/* Fails beyond the limits. `depth` is how far down this one lies itself. */
bool sl_copy_tally_check(const SlCopyTally *tally, int depth, GError **error);
