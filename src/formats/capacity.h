/* What a file may hold. Readers refuse more, so that no file can exhaust time or memory. */
#pragma once

enum {
    SL_MAX_FILE_BYTES = 256 << 20,
    SL_MAX_VERTICES = 2000000,     /* once curves are flattened and copies placed */
    SL_MAX_DIGITS = 4000,          /* of a decimal, or of each half of a fraction */
    SL_MAX_STORED_DIGITS = 200000, /* in documents and answers, whose points may be constructed */
    SL_MAX_JSON_VALUES = 8 * SL_MAX_VERTICES,
    SL_MAX_EXPONENT = 2000,
    SL_MAX_DEPTH = 200,        /* of brackets, elements, and copies within copies */
    SL_MAX_ELEMENTS = 2000000, /* elements, with all that SVG's `use` and DXF's INSERT place */
    /* All coordinates together, since a few bytes such as 1e2000 can stand for a long number. */
    SL_MAX_COORDINATE_BYTES = 256 << 20,
};
