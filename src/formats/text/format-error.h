/* The errors and notices of formats/. A file that cannot be read or written sets G_FILE_ERROR. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define SL_FORMAT_ERROR (sl_format_error_quark())

typedef enum {
    SL_FORMAT_ERROR_UNKNOWN,      /* not a format that we read or write */
    SL_FORMAT_ERROR_BROKEN,       /* against its format's rules, or ambiguous */
    SL_FORMAT_ERROR_TOO_LARGE,    /* beyond formats/text/capacity.h */
    SL_FORMAT_ERROR_NO_POLYGON,   /* well-formed, but nothing in it or in the selection is a ring */
    SL_FORMAT_ERROR_NO_SUCH_NAME, /* a selection names no layer or shape */
    SL_FORMAT_ERROR_NEWER_VERSION, /* a document of a later release */
    SL_FORMAT_ERROR_CANNOT_HOLD,   /* the format has no way to store this gallery */
    SL_FORMAT_ERROR_CONTRADICTION, /* an answer whose claims disagree with one another */
} SlFormatError;

GQuark sl_format_error_quark(void);

/* Sets `error` and returns false. */
bool sl_format_fail(GError **error, SlFormatError code, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
/* Adds a sentence to `notices`, unless that is NULL. */
void sl_notice_add(GPtrArray *notices, const char *format, ...) G_GNUC_PRINTF(2, 3);
