/* What a part of a certificate claims, and the two ways to prove it. */
#pragma once

#include "checker/certificate/lines.h"

/* No fewer than `bound` of the sets hold all witnesses. Here both count from 0, within the part. */
typedef struct {
    int witness_count; /* at least 1 */
    int set_count;
    const SlIntVector *holders; /* for each witness the sets that hold it, ascending */
    int bound;                  /* from 1 to `witness_count` */
} SlClaim;

/* Each supposes a cover of fewer sets, and follows the lines to a contradiction in every case. It
 * starts at the proof's first line, and leaves `line` at its last. */
bool sl_claim_check_by_inequalities(const SlClaim *claim, SlCertificateLine *line,
                                    GCancellable *cancellable, GError **error);
bool sl_claim_check_by_seats(const SlClaim *claim, SlCertificateLine *line,
                             GCancellable *cancellable, GError **error);
