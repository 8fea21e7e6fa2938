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
        SL_EXPANSION_UNKNOWN,
        SL_EXPANSION_COUNTING, /* to meet it again is to find a loop */
        SL_EXPANSION_KNOWN,
    } state;
} SlExpansion;

/* Adds `count` copies of `part`, one level further down. */
void sl_expansion_add(SlExpansion *whole, const SlExpansion *part, double count);
/* Fails beyond the limits. `depth` is how far down this one lies itself. */
bool sl_expansion_check(const SlExpansion *expansion, int depth, GError **error);
