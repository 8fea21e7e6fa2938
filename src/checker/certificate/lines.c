#include "checker/certificate/lines.h"

#include <glib/gi18n-lib.h>
#include <string.h>

G_DEFINE_QUARK(sl_certificate_error_quark, sl_certificate_error)

enum {
    MOST_DIGITS = 18,
    MOST_BYTES = 1 << 30,
};

bool sl_certificate_line_fail(const SlCertificateLine *line, SlCertificateError code,
                              GError **error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error(error, SL_CERTIFICATE_ERROR, code, _("line %1$lld: %2$s"), (long long)line->number,
                cause);
    return false;
}

static bool is_blank(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\r';
}

static const char *skip_blanks(const char *at, const char *end) {
    while (at < end && is_blank(*at))
        at++;
    return at;
}

static bool split(SlCertificateLine *line, const char *at, const char *end, GError **error) {
    gsize length = 0;
    while (at < end && (g_ascii_islower(*at) || *at == '-') && length + 1 < sizeof line->keyword)
        line->keyword[length++] = *at++;
    line->keyword[length] = '\0';
    while (length > 0 && at < end && is_blank(*at)) {
        const char *first = at = skip_blanks(at, end);
        gint64 value = 0;
        while (at < end && g_ascii_isdigit(*at) && at - first < MOST_DIGITS)
            value = 10 * value + (*at++ - '0');
        if (at > first)
            SL_VECTOR_PUSH(line->values, value);
    }
    return at == end ||
           sl_certificate_line_fail(
               line, SL_CERTIFICATE_ERROR_MALFORMED, error,
               _("a line of a certificate is a keyword and whole numbers of up to %d digits"),
               MOST_DIGITS);
}

bool sl_certificate_line_advance(SlCertificateLine *line, GCancellable *cancellable,
                                 GError **error) {
    line->keyword[0] = '\0';
    line->values.count = 0;
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return false;
    for (line->number++; line->next < line->end; line->number++) {
        const char *newline = memchr(line->next, '\n', line->end - line->next);
        const char *end = newline != NULL ? newline : line->end;
        const char *start = skip_blanks(line->next, end);
        line->next = newline != NULL ? newline + 1 : end;
        /* Two letters of the text can make a value of eight bytes. */
        if (start < end && *start != '#')
            return sl_certificate_line_check_memory(line, 4 * (end - start), error) &&
                   split(line, start, end, error);
    }
    return true;
}

bool sl_certificate_line_is(const SlCertificateLine *line, const char *keyword) {
    return strcmp(line->keyword, keyword) == 0;
}

bool sl_certificate_line_expect(const SlCertificateLine *line, const char *keyword, int count,
                                GError **error) {
    return (sl_certificate_line_is(line, keyword) && line->values.count == count) ||
           sl_certificate_line_fail(line, SL_CERTIFICATE_ERROR_MALFORMED, error,
                                    ngettext("expected '%1$s' and %2$d number",
                                             "expected '%1$s' and %2$d numbers", count),
                                    keyword, count);
}

bool sl_certificate_line_check_value(const SlCertificateLine *line, int place, gint64 most,
                                     GError **error) {
    if (place >= line->values.count)
        return sl_certificate_line_fail(line, SL_CERTIFICATE_ERROR_MALFORMED, error,
                                        _("a number is missing"));
    const gint64 value = line->values.items[place];
    return (value >= 1 && value <= most) ||
           sl_certificate_line_fail(line, SL_CERTIFICATE_ERROR_MALFORMED, error,
                                    _("%1$lld is not from 1 to %2$lld"), (long long)value,
                                    (long long)most);
}

bool sl_certificate_line_check_ascending(const SlCertificateLine *line, int most, GError **error) {
    for (int i = 0; i < line->values.count; i++) {
        if (!sl_certificate_line_check_value(line, i, most, error))
            return false;
        if (i > 0 && line->values.items[i] <= line->values.items[i - 1])
            return sl_certificate_line_fail(line, SL_CERTIFICATE_ERROR_MALFORMED, error,
                                            _("the numbers must ascend"));
    }
    return true;
}

bool sl_certificate_line_check_memory(const SlCertificateLine *line, gint64 bytes, GError **error) {
    return bytes <= MOST_BYTES ||
           sl_certificate_line_fail(line, SL_CERTIFICATE_ERROR_TOO_LARGE, error,
                                    _("checking this would take more than 1 GB of memory"));
}
