/* Checks the arithmetic of a certificate, whose format is in docs/certificates.md. A certificate
 * lists sets of witnesses, and proves that no fewer than its bound of them hold the witnesses that
 * it uses. That bounds the guards only if its sets hold what each place for a guard sees, which the
 * caller must check. */
#pragma once

#include "checker/family.h"

#include <gio/gio.h>

#define SL_CERTIFICATE_ERROR (sl_certificate_error_quark())

typedef enum {
    SL_CERTIFICATE_ERROR_MALFORMED, /* the text is not in the format */
    SL_CERTIFICATE_ERROR_INVALID,   /* it is for another answer, or a line does not follow */
    SL_CERTIFICATE_ERROR_TOO_LARGE, /* checking it would take over about 1 GB */
} SlCertificateError;

GQuark sl_certificate_error_quark(void);

/* Read the fields freely. */
typedef struct {
    int bound;
    SlIntVector witnesses; /* those of the answer that it uses, counted from 0 */
    SlFamily *sets;        /* of places in `witnesses` */
} SlCertificate;

/* Reads and checks `text`, which may be any bytes, for an answer with so many witnesses. Fails with
 * a message that begins with the line, or with G_IO_ERROR_CANCELLED. */
SlCertificate *sl_certificate_check(const char *text, gsize length, int witness_count,
                                    GCancellable *cancellable, GError **error);
void sl_certificate_free(SlCertificate *certificate);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlCertificate, sl_certificate_free)
