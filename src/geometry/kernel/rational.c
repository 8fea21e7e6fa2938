#include "geometry/kernel/rational.h"

#include <stdbool.h>
#include <string.h>

/* Follows the continued fractions of 0 < low <= high until they part. */
static void simplest_positive(mpq_ptr result, mpq_srcptr low, mpq_srcptr high) {
    mpz_t low_top, low_bottom, high_top, high_bottom, term, top, bottom, last_top, last_bottom;
    mpz_inits(low_top, low_bottom, high_top, high_bottom, term, top, bottom, last_top, last_bottom,
              NULL);
    mpz_abs(low_top, mpq_numref(low));
    mpz_set(low_bottom, mpq_denref(low));
    mpz_abs(high_top, mpq_numref(high));
    mpz_set(high_bottom, mpq_denref(high));
    mpz_set_ui(top, 1);
    mpz_set_ui(last_bottom, 1);

    for (bool done = false; !done;) {
        mpz_fdiv_qr(term, low_top, low_top, low_bottom);
        mpz_submul(high_top, term, high_bottom);
        done = mpz_sgn(low_top) == 0 || mpz_cmp(high_top, high_bottom) >= 0;
        if (done && mpz_sgn(low_top) != 0)
            mpz_add_ui(term, term, 1);
        mpz_addmul(last_top, term, top);
        mpz_addmul(last_bottom, term, bottom);
        mpz_swap(last_top, top);
        mpz_swap(last_bottom, bottom);
        /* The reciprocals of the remainders, whose order is reversed. */
        mpz_swap(low_top, high_bottom);
        mpz_swap(low_bottom, high_top);
    }
    mpq_set_num(result, top);
    mpq_set_den(result, bottom);
    mpz_clears(low_top, low_bottom, high_top, high_bottom, term, top, bottom, last_top, last_bottom,
               NULL);
}

void sl_rational_simplest(mpq_ptr result, mpq_srcptr low, mpq_srcptr high) {
    if (mpq_sgn(low) > 0) {
        simplest_positive(result, low, high);
    } else if (mpq_sgn(high) < 0) {
        mpq_srcptr nearer = high;
        mpq_srcptr farther = low;
        simplest_positive(result, nearer, farther);
        mpq_neg(result, result);
    } else {
        mpq_set_ui(result, 0, 1);
    }
}

void sl_rational_simple_middle(mpq_ptr result, mpq_srcptr a, mpq_srcptr b) {
    mpq_t quarter, low, high;
    mpq_inits(quarter, low, high, NULL);
    mpq_sub(quarter, b, a);
    mpq_div_2exp(quarter, quarter, 2);
    mpq_add(low, a, quarter);
    mpq_sub(high, b, quarter);
    if (mpq_sgn(quarter) < 0)
        mpq_swap(low, high);
    sl_rational_simplest(result, low, high);
    mpq_clears(quarter, low, high, NULL);
}

void sl_rational_shift(mpq_ptr result, mpq_srcptr value, long exponent) {
    if (exponent >= 0)
        mpq_mul_2exp(result, value, exponent);
    else
        mpq_div_2exp(result, value, -exponent);
}

char *sl_rational_to_string(mpq_srcptr value) {
    /* A sign, a slash and the terminator come on top of the digits. */
    const size_t size =
        mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10) + 3;
    return mpq_get_str(g_malloc(size), 10, value);
}

char *sl_rational_to_brief_string(mpq_srcptr value) {
    enum {
        LONGEST_EXACT = 24,
        DIGITS = 9
    };
    g_autofree char *exact = sl_rational_to_string(value);
    if (strlen(exact) <= LONGEST_EXACT)
        return g_steal_pointer(&exact);

    mpf_t rounded;
    mpf_init_set_ui(rounded, 0);
    mpf_set_q(rounded, value);
    mpf_abs(rounded, rounded);
    char digits[DIGITS + 2];
    mp_exp_t exponent = 0;
    mpf_get_str(digits, &exponent, 10, DIGITS, rounded);
    mpf_clear(rounded);

    const char *sign = mpq_sgn(value) < 0 ? "-" : "";
    if (exponent < -3 || exponent > DIGITS)
        return g_strdup_printf("≈%s%c%s%se%ld", sign, digits[0], digits[1] ? "." : "", digits + 1,
                               (long)exponent - 1);
    char plain[G_ASCII_DTOSTR_BUF_SIZE];
    return g_strconcat("≈", g_ascii_formatd(plain, sizeof plain, "%.9g", mpq_get_d(value)), NULL);
}
