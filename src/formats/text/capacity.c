#include "formats/text/capacity.h"

#include "formats/text/format-error.h"
#include "formats/text/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const double BYTES_PER_DIGIT = 0.415; /* log2(10) / 8, rounded down */

bool sl_capacity_check_vertices(gint64 count, GError **error) {
    return count <= SL_MAX_VERTICES ||
           sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                          _("the file has more vertices than the limit of %d"), SL_MAX_VERTICES);
}

bool sl_capacity_check_spline(gint64 control_points, GError **error) {
    return control_points <= SL_MAX_SPLINE_POINTS ||
           sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                          _("a spline has more control points than the limit of %d"),
                          SL_MAX_SPLINE_POINTS);
}

static bool check_bytes(gint64 bytes, GError **error) {
    return bytes <= SL_MAX_COORDINATE_BYTES ||
           sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                          _("the file's numbers take more memory than the limit of %d MB"),
                          SL_MAX_COORDINATE_BYTES >> 20);
}

bool sl_usage_add(SlUsage *usage, gint64 vertices, gint64 bytes, GError **error) {
    usage->vertices += vertices;
    usage->bytes += bytes;
    return sl_capacity_check_vertices(usage->vertices, error) && check_bytes(usage->bytes, error);
}

/* The size of the exponent that starts at the letter `at`, or 0 if this is none. The likes of
 * 3e1999f belong to a colour, a hash or a picture. */
static guint64 read_exponent(const char *text, const char *at) {
    const char *digits = at + 1 + (at[1] == '-' || at[1] == '+');
    if (at == text || !(g_ascii_isdigit(at[-1]) || at[-1] == '.') || !g_ascii_isdigit(*digits))
        return 0;
    char *end = NULL;
    const guint64 size = g_ascii_strtoull(digits, &end, 10);
    return size > SL_MAX_EXPONENT || g_ascii_isalpha(*end) ? 0 : size;
}

bool sl_capacity_check_exponents(const char *text, GError **error) {
    double bytes = 0;
    for (const char *at = text; (at = strpbrk(at, "eE")); at++) {
        bytes += BYTES_PER_DIGIT * (double)read_exponent(text, at);
        if (!check_bytes((gint64)bytes, error))
            return sl_text_locate_error(text, at, error);
    }
    return true;
}

bool sl_capacity_check_marks(const char *text, const char *marks, SlMarkTest is_vertex,
                             GError **error) {
    gint64 count = 0;
    for (const char *at = text; (at = strpbrk(at, marks)); at++) {
        count += is_vertex(text, at);
        if (!sl_capacity_check_vertices(count, error))
            return sl_text_locate_error(text, at, error);
    }
    return true;
}
