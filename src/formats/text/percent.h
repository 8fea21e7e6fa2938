/* Shares, which are counted in billionths, as percentages in text. */
#pragma once

#include "formats/text/number.h"

/* Exact, and without the sign: "99.9". The caller frees it. */
char *sl_share_to_string(int share);
/* What is seen is rounded down and what is asked for up, so that neither is ever too kind. Both
 * fail unless the percentage is from 0 to 100, and the second on 0 too. */
bool sl_share_from_seen(mpq_srcptr percent, int *share);
bool sl_share_from_asked(mpq_srcptr percent, int *share);
/* A share that a person asks for, such as "95" or "99,9 %". */
bool sl_share_parse_typed(const char *text, int *share);
