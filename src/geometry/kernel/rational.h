/* Helpers for GMP's rationals. */
#pragma once

#include <glib.h>
#include <gmp.h>

/* Sets `result` to the fraction of smallest denominator in [low, high], the one nearest zero if
 * there are several. Needs low <= high. */
void sl_rational_simplest(mpq_ptr result, mpq_srcptr low, mpq_srcptr high);
/* The simplest fraction in the middle half of [a, b] or [b, a]. */
void sl_rational_simple_middle(mpq_ptr result, mpq_srcptr a, mpq_srcptr b);
/* result = value * 2^exponent */
void sl_rational_shift(mpq_ptr result, mpq_srcptr value, long exponent);
/* "7" or "-3/8". The caller frees it. */
char *sl_rational_to_string(mpq_srcptr value);
/* For messages: exact if that is short, else nine digits after "≈". The caller frees it. */
char *sl_rational_to_brief_string(mpq_srcptr value);
