/* Exact numbers to and from text, whatever the locale. */
#pragma once

#include <glib.h>
#include <gmp.h>
#include <stdbool.h>

/* `g_auto(SlNumber) value = sl_number_zero();` is a rational that clears itself. */
typedef __mpq_struct SlNumber;
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlNumber, mpq_clear)

static inline SlNumber sl_number_zero(void) {
    SlNumber zero;
    mpq_init(&zero);
    return zero;
}

/* Reads all of `text` as an integer, a decimal (0.1 is 1/10, with an optional exponent) or a
 * fraction. `length` may be -1. The message quotes the text and names the cause. */
bool sl_number_parse(mpq_ptr value, const char *text, gssize length, GError **error);
/* The same up to SL_MAX_STORED_DIGITS, for numbers that we wrote ourselves. */
bool sl_number_parse_stored(mpq_ptr value, const char *text, GError **error);
/* The same for what a person types: also surrounding spaces, a decimal comma and a true minus. */
bool sl_number_parse_typed(mpq_ptr value, const char *text, GError **error);

/* The length of the decimal that `text` starts with, or 0. */
gsize sl_number_span(const char *text);

/* "7" or "-3/8". */
void sl_number_append_fraction(GString *text, mpq_srcptr value);
/* An exact decimal if there is one, else a fraction: "2.5", "1/3". The caller frees it. */
char *sl_number_to_string(mpq_srcptr value);
/* Appends an exact decimal if there is one, else rounds to `places` and returns false. */
bool sl_number_append_decimal(GString *text, mpq_srcptr value, int places);
