/* The index of the example galleries in data/examples, which are compiled in. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name;    /* of its file, without ".sightline" */
    const char *title;   /* pass it to _() */
    const char *summary; /* what it teaches; pass it to _() */
} SlExample;

int sl_example_get_count(void);
const SlExample *sl_example_get(int index);
/* The index of the example with this name, or SL_NONE. */
int sl_example_find(const char *name);
/* Its .sightline document. The caller owns the reference. */
GBytes *sl_example_get_bytes(int index);
/* The translation of an example's title, or else `title` itself, which may be NULL. */
const char *sl_example_translate(const char *title);
