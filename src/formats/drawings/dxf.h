/* The parts of the DXF reader. A file is pairs of lines, a group's code and its value, and each
 * group of code 0 starts a record. */
#pragma once

#include "formats/drawings/curves.h"

/* The codes that we read. Some mean different things in different records. */
typedef enum {
    SL_DXF_TYPE = 0,
    SL_DXF_NAME = 2,
    SL_DXF_HANDLE = 5,
    SL_DXF_LAYER = 8,
    SL_DXF_POINT = 10, /* its x; each y has a code 10 higher */
    SL_DXF_SECOND_POINT = 11,
    SL_DXF_Y_OFFSET = 10,
    SL_DXF_RADIUS = 40,
    SL_DXF_AXIS_RATIO = 40,
    SL_DXF_KNOT = 40,
    SL_DXF_WEIGHT = 41,
    SL_DXF_X_SCALE = 41,
    SL_DXF_START_PARAMETER = 41,
    SL_DXF_Y_SCALE = 42,
    SL_DXF_END_PARAMETER = 42,
    SL_DXF_BULGE = 42,
    SL_DXF_COLUMN_SPACING = 44,
    SL_DXF_ROW_SPACING = 45,
    SL_DXF_ANGLE = 50,
    SL_DXF_END_ANGLE = 51,
    SL_DXF_INVISIBLE = 60,
    SL_DXF_COLOUR = 62,
    SL_DXF_PAPER_SPACE = 67,
    SL_DXF_FLAGS = 70,
    SL_DXF_COLUMNS = 70,
    SL_DXF_ROWS = 71,
    SL_DXF_DEGREE = 71,
    SL_DXF_NORMAL_X = 210,
    SL_DXF_NORMAL_Y = 220,
    SL_DXF_NORMAL_Z = 230,
} SlDxfCode;

typedef struct {
    int code;
    int line; /* of the value */
    const char *value;
} SlDxfGroup;

/* A record is a pointer to its first group. The last group of a file has code 0 and value EOF. */
typedef const SlDxfGroup *SlDxfRecord;

/* dxf-groups.c */

/* The groups of the codes above, which point into `text` and cut it up. The caller frees them. */
SlDxfGroup *sl_dxf_read_groups(char *text, GError **error);
/* Not for the last one. */
SlDxfRecord sl_dxf_next(SlDxfRecord record);
/* NULL if the record has no such group. */
const SlDxfGroup *sl_dxf_find(SlDxfRecord record, int code);
const char *sl_dxf_get_text(SlDxfRecord record, int code, const char *fallback);
double sl_dxf_get_double(SlDxfRecord record, int code, double fallback);
int sl_dxf_get_int(SlDxfRecord record, int code, int fallback);
/* These leave the result alone if the group is NULL or absent. Messages have the line. */
bool sl_dxf_read_number(const SlDxfGroup *group, mpq_ptr value, GError **error);
bool sl_dxf_read_point(SlDxfRecord record, int code, SlPair *point, GError **error);

static inline bool sl_dxf_is(SlDxfRecord record, const char *type) {
    return sl_text_is(record->value, type);
}

/* dxf-entities.c */

typedef struct {
    const char *type;
    /* Whether we can draw this one; NULL if we always can. */
    bool (*is_drawable)(SlDxfRecord entity);
    bool (*draw)(SlSketch *sketch, SlDxfRecord entity, GError **error);
    bool lies_in_own_plane; /* its coordinates depend on its normal */
} SlDxfEntityKind;

/* NULL for what is no line or outline. */
const SlDxfEntityKind *sl_dxf_find_kind(SlDxfRecord entity);
