/* Another plausible reading of a file, and how to get it. */
#pragma once

#include <glib.h>

typedef struct {
    const char *kind; /* a static, untranslated word for programs, such as "layers" */
    char *message;    /* a translated sentence */
    char *option;     /* the flag that settles it, such as "--level 1"; empty if none can */
} SlDoubt;

/* An empty array that owns the doubts put into it. */
GPtrArray *sl_doubt_array_new(void);
void sl_doubt_add(GPtrArray *doubts, const char *kind, const char *option, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
/* Adds copies. */
void sl_doubts_extend(GPtrArray *doubts, const GPtrArray *more);
