/* Splits a certificate into lines, each a keyword and whole numbers. */
#pragma once

#include "checker/certificate/certificate.h"

#include "base/vector.h"

typedef struct {
    const char *next, *end;   /* the text that is left */
    gint64 number;            /* of the line, from 1 */
    char keyword[24];         /* empty at the end of the text */
    SL_VECTOR(gint64) values; /* each below 10^18, which is below 2^60 */
} SlCertificateLine;

/* Moves on to the next line that is neither blank nor a comment. */
bool sl_certificate_line_advance(SlCertificateLine *line, GCancellable *cancellable,
                                 GError **error);
bool sl_certificate_line_is(const SlCertificateLine *line, const char *keyword);
/* Fails unless the line has this keyword and so many values. */
bool sl_certificate_line_expect(const SlCertificateLine *line, const char *keyword, int count,
                                GError **error);
/* Fails unless the value at `place` is from 1 to `most`. */
bool sl_certificate_line_check_value(const SlCertificateLine *line, int place, gint64 most,
                                     GError **error);
/* Fails unless all values are, and each is greater than the last. */
bool sl_certificate_line_check_ascending(const SlCertificateLine *line, int most, GError **error);

/* Sets an error that names the line, and returns false. */
bool sl_certificate_line_fail(const SlCertificateLine *line, SlCertificateError code,
                              GError **error, const char *format, ...) G_GNUC_PRINTF(4, 5);
/* Fails if a part's proof holds more than 1 GB at this line. A short text can ask for far more. */
bool sl_certificate_line_check_memory(const SlCertificateLine *line, gint64 bytes, GError **error);
