/* All that proves a cover's bound, kept so that it can be written as docs/certificates.md says. */
#pragma once

#include "setcover/matrix.h"
#include "setcover/transcript.h"

/* Reference-counted, and not changed once it is shared. */
typedef struct SlCoverCertificate SlCoverCertificate;

SlCoverCertificate *sl_cover_certificate_new(void);
/* Both accept NULL. */
SlCoverCertificate *sl_cover_certificate_ref(SlCoverCertificate *certificate);
void sl_cover_certificate_unref(SlCoverCertificate *certificate);

/* These add a part, whose rows must share no column with those of another: a row on its own, or the
 * ascending `rows`, which are those of `matrix`. That is taken over. */
void sl_cover_certificate_add_row(SlCoverCertificate *certificate, int row);
void sl_cover_certificate_add_part(SlCoverCertificate *certificate, const int *rows,
                                   SlMatrix *matrix, int bound, SlTranscript *transcript);

/* The text, in which rows are witnesses. `certificate` may be NULL, which proves a bound of 0. */
GString *sl_cover_certificate_write(const SlCoverCertificate *certificate, int witness_count);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlCoverCertificate, sl_cover_certificate_unref)
