#include "formats/text/number.h"

#include "formats/text/capacity.h"
#include "formats/text/format-error.h"
#include "formats/text/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    DIGITS_PER_WORD = sizeof(unsigned long) == 8 ? 19 : 9,
    FEW_DIGITS = 400, /* up to here, word by word beats GMP's subquadratic conversion */
};

typedef struct {
    const char *start;
    gsize count;
} Digits;

/* sign whole [. decimals] [e exponent], or sign whole / denominator */
typedef struct {
    bool negative;
    Digits whole, decimals, denominator;
    long exponent;
} Spelling;

static Digits take_digits(const char **at, const char *end) {
    const char *start = *at;
    while (*at < end && **at >= '0' && **at <= '9')
        (*at)++;
    return (Digits){start, (gsize)(*at - start)};
}

static bool take(const char **at, const char *end, char wanted) {
    bool found = *at < end && **at == wanted;
    *at += found;
    return found;
}

static bool take_minus_or_plus(const char **at, const char *end) {
    return !take(at, end, '+') && take(at, end, '-');
}

static bool spell(Spelling *number, const char *at, const char *end) {
    number->negative = take_minus_or_plus(&at, end);
    number->whole = take_digits(&at, end);
    if (take(&at, end, '/')) {
        number->denominator = take_digits(&at, end);
        return at == end && number->whole.count > 0 && number->denominator.count > 0;
    }
    if (take(&at, end, '.'))
        number->decimals = take_digits(&at, end);
    if (take(&at, end, 'e') || take(&at, end, 'E')) {
        bool negative = take_minus_or_plus(&at, end);
        Digits digits = take_digits(&at, end);
        if (digits.count == 0)
            return false;
        for (gsize i = 0; i < digits.count && number->exponent <= SL_MAX_EXPONENT; i++)
            number->exponent = 10 * number->exponent + (digits.start[i] - '0');
        if (negative)
            number->exponent = -number->exponent;
    }
    return at == end && number->whole.count + number->decimals.count > 0;
}

/* value = value * 10^count + digits */
static void append_digits(mpz_ptr value, Digits digits) {
    if (digits.count > FEW_DIGITS && mpz_sgn(value) == 0) {
        g_autofree char *copy = g_strndup(digits.start, digits.count);
        mpz_set_str(value, copy, 10);
        return;
    }
    for (gsize i = 0; i < digits.count;) {
        unsigned long word = 0;
        unsigned long scale = 1;
        for (gsize stop = MIN(digits.count, i + DIGITS_PER_WORD); i < stop; i++) {
            word = 10 * word + (unsigned long)(digits.start[i] - '0');
            scale *= 10;
        }
        mpz_mul_ui(value, value, scale);
        mpz_add_ui(value, value, word);
    }
}

/* Returns false, and leaves zero, if the denominator is zero. */
static bool evaluate(mpq_ptr value, const Spelling *number) {
    mpz_ptr numerator = mpq_numref(value);
    mpz_ptr denominator = mpq_denref(value);
    mpz_set_ui(numerator, 0);
    append_digits(numerator, number->whole);
    append_digits(numerator, number->decimals);
    if (number->negative)
        mpz_neg(numerator, numerator);

    long shift = number->exponent - (long)number->decimals.count;
    if (number->denominator.count > 0) {
        mpz_set_ui(denominator, 0);
        append_digits(denominator, number->denominator);
    } else {
        mpz_ui_pow_ui(denominator, 10, (unsigned long)labs(shift));
    }
    if (shift > 0) {
        mpz_mul(numerator, numerator, denominator);
        mpz_set_ui(denominator, 1);
    }
    if (mpz_sgn(denominator) == 0) {
        mpq_set_ui(value, 0, 1);
        return false;
    }
    if (mpz_cmp_ui(denominator, 1) != 0)
        mpq_canonicalize(value);
    return true;
}

static bool parse(mpq_ptr value, const char *text, gsize length, int max_digits, GError **error) {
    Spelling number = {0};
    bool is_number = spell(&number, text, text + length);
    bool is_short = MAX(number.whole.count + number.decimals.count, number.denominator.count) <=
                    (gsize)max_digits;
    bool is_in_range = labs(number.exponent) <= SL_MAX_EXPONENT;
    if (is_number && is_short && is_in_range && evaluate(value, &number))
        return true;
    if (!error)
        return false;

    g_autofree char *quote = sl_text_quote(text, (gssize)length);
    if (!is_number)
        return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                              _("%s is not a number; write one like 12, -0.5, 3/8 or 1e-3"), quote);
    if (!is_short)
        return sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                              _("the number %s is too long; the limit on digits is %d"), quote,
                              max_digits);
    if (!is_in_range)
        return sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                              _("the exponent of %s is beyond the limit of %d"), quote,
                              SL_MAX_EXPONENT);
    return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                          _("the fraction %s has a zero denominator"), quote);
}

bool sl_number_parse(mpq_ptr value, const char *text, gssize length, GError **error) {
    return parse(value, text, length < 0 ? strlen(text) : (gsize)length, SL_MAX_DIGITS, error);
}

bool sl_number_parse_stored(mpq_ptr value, const char *text, GError **error) {
    return parse(value, text, strlen(text), SL_MAX_STORED_DIGITS, error);
}

bool sl_number_parse_typed(mpq_ptr value, const char *text, GError **error) {
    g_autoptr(GString) plain = g_string_new(text);
    g_string_replace(plain, "−", "-", 0);
    g_string_replace(plain, ",", ".", 0);
    g_string_replace(plain, " / ", "/", 0);
    /* The second try quotes the text as it was typed. */
    return sl_number_parse(value, g_strstrip(plain->str), -1, NULL) ||
           sl_number_parse(value, strchr(text, ',') ? text : plain->str, -1, error);
}

static const char *skip_digits(const char *at) {
    while (g_ascii_isdigit(*at))
        at++;
    return at;
}

gsize sl_number_span(const char *text) {
    const char *digits = text + (*text == '-' || *text == '+');
    const char *end = skip_digits(digits);
    if (*end == '.' && (end > digits || g_ascii_isdigit(end[1])))
        end = skip_digits(end + 1);
    if (end == digits)
        return 0;
    if (*end == 'e' || *end == 'E') {
        const char *exponent = end + 1 + (end[1] == '-' || end[1] == '+');
        if (g_ascii_isdigit(*exponent))
            end = skip_digits(exponent);
    }
    return (gsize)(end - text);
}

static void append_integer(GString *text, mpz_srcptr value) {
    gsize start = text->len;
    g_string_set_size(text, start + mpz_sizeinbase(value, 10) + 1);
    mpz_get_str(text->str + start, 10, value);
    g_string_truncate(text, start + strlen(text->str + start));
}

void sl_number_append_fraction(GString *text, mpq_srcptr value) {
    append_integer(text, mpq_numref(value));
    if (mpz_cmp_ui(mpq_denref(value), 1) != 0)
        append_integer(g_string_append_c(text, '/'), mpq_denref(value));
}

/* The decimal places that `value` needs, or -1 if they never end or could not be read back. */
static int count_places(mpq_srcptr value) {
    mpz_t rest;
    mpz_t five;
    mpz_init(rest);
    mpz_init_set_ui(five, 5);
    mp_bitcnt_t twos = mpz_scan1(mpq_denref(value), 0);
    mpz_tdiv_q_2exp(rest, mpq_denref(value), twos);
    mp_bitcnt_t fives = mpz_remove(rest, rest, five);
    bool ends = mpz_cmp_ui(rest, 1) == 0;
    mpz_tdiv_q(rest, mpq_numref(value), mpq_denref(value));
    bool fits = MAX(twos, fives) + mpz_sizeinbase(rest, 10) <= SL_MAX_DIGITS;
    mpz_clears(rest, five, NULL);
    return ends && fits ? (int)MAX(twos, fives) : -1;
}

static void append_rounded(GString *text, mpq_srcptr value, int places) {
    /* scaled = floor(|value| * 10^places + 1/2) */
    mpz_t scaled;
    mpz_init(scaled);
    mpz_ui_pow_ui(scaled, 10, (unsigned long)places);
    mpz_mul(scaled, scaled, mpq_numref(value));
    mpz_abs(scaled, scaled);
    mpz_mul_2exp(scaled, scaled, 1);
    mpz_add(scaled, scaled, mpq_denref(value));
    mpz_tdiv_q(scaled, scaled, mpq_denref(value));
    mpz_tdiv_q_2exp(scaled, scaled, 1);
    for (; places > 0 && mpz_divisible_ui_p(scaled, 10); places--)
        mpz_divexact_ui(scaled, scaled, 10);

    if (mpq_sgn(value) < 0 && mpz_sgn(scaled) != 0)
        g_string_append_c(text, '-');
    gsize start = text->len;
    append_integer(text, scaled);
    mpz_clear(scaled);
    while (text->len - start <= (gsize)places)
        g_string_insert_c(text, (gssize)start, '0');
    if (places > 0)
        g_string_insert_c(text, (gssize)text->len - places, '.');
}

bool sl_number_append_decimal(GString *text, mpq_srcptr value, int places) {
    int needed = count_places(value);
    append_rounded(text, value, needed >= 0 ? needed : places);
    return needed >= 0;
}

char *sl_number_to_string(mpq_srcptr value) {
    GString *text = g_string_new(NULL);
    int places = count_places(value);
    if (places >= 0)
        append_rounded(text, value, places);
    else
        sl_number_append_fraction(text, value);
    return g_string_free(text, FALSE);
}
