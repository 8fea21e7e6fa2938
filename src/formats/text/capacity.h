/* What a file may hold. Readers refuse more, so that no file can exhaust time or memory. */
#pragma once

#include <glib.h>
#include <gmp.h>
#include <stdbool.h>

enum {
    SL_MAX_FILE_BYTES = 256 << 20,
    SL_MAX_VERTICES = 2000000,     /* once curves are flattened and copies placed */
    SL_MAX_DIGITS = 4000,          /* of a decimal, or of each half of a fraction */
    SL_MAX_STORED_DIGITS = 200000, /* in documents and answers, whose points may be constructed */
    SL_MAX_JSON_VALUES = 8 * SL_MAX_VERTICES,
    SL_MAX_SPLINE_POINTS = 100000,
    SL_MAX_EXPONENT = 2000,
    SL_MAX_DEPTH = 200,        /* of brackets, elements, and copies within copies */
    SL_MAX_ELEMENTS = 2000000, /* elements, with all that SVG's `use` and DXF's INSERT place */
    /* All coordinates together, since a few bytes such as 1e2000 can stand for a long number. */
    SL_MAX_COORDINATE_BYTES = 256 << 20,
};

/* What a file has used so far. */
typedef struct {
    gint64 vertices;
    gint64 bytes; /* of its numbers */
} SlUsage;

static inline gint64 sl_usage_measure(mpq_srcptr number) {
    return (gint64)((mpz_size(mpq_numref(number)) + mpz_size(mpq_denref(number))) *
                    sizeof(mp_limb_t));
}

/* These fail beyond the limits, with a message that has no place yet. */
bool sl_usage_add(SlUsage *usage, gint64 vertices, gint64 bytes, GError **error);
bool sl_capacity_check_vertices(gint64 count, GError **error);
bool sl_capacity_check_spline(gint64 control_points, GError **error);

/* These two judge by the text alone, so that a file is refused before anything is built from it. */
bool sl_capacity_check_exponents(const char *text, GError **error);
/* Counts as a vertex each of the characters `marks` that passes the test. */
typedef bool (*SlMarkTest)(const char *text, const char *mark);
bool sl_capacity_check_marks(const char *text, const char *marks, SlMarkTest is_vertex,
                             GError **error);
