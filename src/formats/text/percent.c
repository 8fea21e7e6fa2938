#include "formats/text/percent.h"

#include "problem/terms.h"

#include <string.h>

enum {
    ONE_PERCENT = SL_WHOLE_SHARE / 100
};

char *sl_share_to_string(int share) {
    g_auto(SlNumber) percent = sl_number_zero();
    mpq_set_si(&percent, share, ONE_PERCENT);
    mpq_canonicalize(&percent);
    return sl_number_to_string(&percent);
}

static bool count_billionths(mpq_srcptr percent, void (*divide)(mpz_ptr, mpz_srcptr, mpz_srcptr),
                             int *share) {
    if (mpq_sgn(percent) < 0 || mpq_cmp_ui(percent, 100, 1) > 0)
        return false;
    mpz_t count;
    mpz_init(count);
    mpz_mul_ui(count, mpq_numref(percent), ONE_PERCENT);
    divide(count, count, mpq_denref(percent));
    *share = (int)mpz_get_si(count);
    mpz_clear(count);
    return true;
}

bool sl_share_from_seen(mpq_srcptr percent, int *share) {
    return count_billionths(percent, mpz_fdiv_q, share);
}

bool sl_share_from_asked(mpq_srcptr percent, int *share) {
    return mpq_sgn(percent) > 0 && count_billionths(percent, mpz_cdiv_q, share);
}

bool sl_share_parse_typed(const char *text, int *share) {
    g_autofree char *number = g_strstrip(g_utf8_make_valid(text, -1));
    if (g_str_has_suffix(number, "%"))
        number[strlen(number) - 1] = '\0';
    g_auto(SlNumber) percent = sl_number_zero();
    return sl_number_parse_typed(&percent, number, NULL) && sl_share_from_asked(&percent, share);
}
