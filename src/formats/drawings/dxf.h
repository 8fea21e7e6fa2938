/* The parts of the DXF reader. A file is pairs of lines, a group's code and its value, and each
 * group of code 0 starts a record. */
#pragma once

#include "formats/drawings/curves.h"

/* The codes that we read. Some mean different things in different records. */
typedef enum {
    SL_DXF_TYPE = 0,
    SL_DXF_NAME = 2,
    SL_DXF_HANDLE = 5,
    SL_DXF_LINE_TYPE = 6,
    SL_DXF_LAYER = 8,
    SL_DXF_VARIABLE = 9,
    SL_DXF_POINT = 10, /* its x; each y has a code 10 higher */
    SL_DXF_SECOND_POINT = 11,
    SL_DXF_THIRD_POINT = 12,
    SL_DXF_FOURTH_POINT = 13,
    SL_DXF_Y_OFFSET = 10,
    SL_DXF_RADIUS = 40,
    SL_DXF_AXIS_RATIO = 40,
    SL_DXF_KNOT = 40,
    SL_DXF_START_WIDTH = 40,
    SL_DXF_END_WIDTH = 41,
    SL_DXF_WEIGHT = 41,
    SL_DXF_X_SCALE = 41,
    SL_DXF_START_PARAMETER = 41,
    SL_DXF_Y_SCALE = 42,
    SL_DXF_END_PARAMETER = 42,
    SL_DXF_BULGE = 42,
    SL_DXF_WIDTH = 43,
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
    SL_DXF_DASH_COUNT = 73,
    SL_DXF_LAST_COUNT = 98, /* those of hatches are in dxf-fills.c */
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
/* For records of many points, where each y comes straight after its x. */
bool sl_dxf_read_next_point(const SlDxfGroup *x, SlPair *point, GError **error);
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

/* A polyline so far. Each vertex's bulge is the tangent of a quarter of the next wall's angle. */
typedef struct {
    SlSketch *sketch;
    SlPair first, vertex;
    double bulge;
    bool is_started;
} SlDxfPolyline;

SlDxfPolyline sl_dxf_polyline_begin(SlSketch *sketch);
void sl_dxf_polyline_clear(SlDxfPolyline *polyline);
/* Goes on to the vertex whose x is this group. */
bool sl_dxf_polyline_read_vertex(SlDxfPolyline *polyline, const SlDxfGroup *x, GError **error);
void sl_dxf_polyline_close(SlDxfPolyline *polyline);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlDxfPolyline, sl_dxf_polyline_clear)

/* Of a polyline's stroke; 0 for other entities. */
double sl_dxf_get_width(SlDxfRecord entity);

typedef struct {
    const char *type;
    /* Whether we can draw this one; NULL if we always can. */
    bool (*is_drawable)(SlDxfRecord entity);
    bool (*draw)(SlSketch *sketch, SlDxfRecord entity, GError **error);
    bool lies_in_own_plane; /* its coordinates depend on its normal */
    bool is_fill;
} SlDxfEntityKind;

/* NULL for what is no line or outline. */
const SlDxfEntityKind *sl_dxf_find_kind(SlDxfRecord entity);

/* dxf-splines.c */

/* Draws the spline in the groups from `first` up to `end`, from the current position if `goes_on`.
 * Its weights have the given code. */
bool sl_dxf_draw_spline(SlSketch *sketch, const SlDxfGroup *first, const SlDxfGroup *end,
                        int degree, int weight_code, bool goes_on, GError **error);
bool sl_dxf_is_drawable_spline(SlDxfRecord entity);
bool sl_dxf_draw_spline_entity(SlSketch *sketch, SlDxfRecord entity, GError **error);

/* dxf-fills.c */

bool sl_dxf_draw_hatch(SlSketch *sketch, SlDxfRecord entity, GError **error);
bool sl_dxf_draw_solid(SlSketch *sketch, SlDxfRecord entity, GError **error);
