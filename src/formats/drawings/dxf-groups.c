#include "formats/drawings/dxf.h"

#include <math.h>
#include <string.h>

enum {
    MAX_GROUPS = 8 * SL_MAX_VERTICES,
};

typedef struct {
    char *rest; /* NULL at the end */
    int line;
    bool is_double_spaced;
} Lines;

static char *take_line(Lines *lines) {
    char *line = strsep(&lines->rest, "\n");
    lines->line += line != NULL;
    return line ? g_strstrip(line) : NULL;
}

static char *take_filled_line(Lines *lines) {
    char *line = take_line(lines);
    while (line && *line == '\0')
        line = take_line(lines);
    return line;
}

static bool starts_with_code(const char *text) {
    text = sl_text_skip_space(text);
    gsize digits = strspn(text, "0123456789");
    return digits > 0 && digits <= 4 && text[digits + strspn(text + digits, " \t")] == '\n';
}

static bool is_numeric(int code) {
    return (code >= SL_DXF_POINT && code < 100) ||
           (code >= SL_DXF_NORMAL_X && code <= SL_DXF_NORMAL_Z);
}

/* A text may be empty, so a blank line is a stray only if no code comes after it. */
static const char *take_value(Lines *lines, int code) {
    if (lines->is_double_spaced)
        take_line(lines);
    char *value = take_line(lines);
    if (!value || *value || !lines->rest)
        return value;
    bool is_stray = code == SL_DXF_TYPE || is_numeric(code) || !starts_with_code(lines->rest);
    return is_stray ? take_filled_line(lines) : value;
}

static bool is_wanted(int code) {
    int height = code / SL_DXF_Y_OFFSET;
    return (code <= SL_DXF_LAST_COUNT && height != 3 && code != 1 && code != 3) ||
           (code >= SL_DXF_NORMAL_X && code <= SL_DXF_NORMAL_Z);
}

static bool check_group(const char *code, const SlDxfGroup *group, GError **error) {
    bool is_code = strlen(code) <= 4 && code[strspn(code, "0123456789")] == '\0';
    if (is_code && !group->value)
        return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("the file is cut short"));
    if (is_code && (!is_wanted(group->code) || !is_numeric(group->code) ||
                    group->value[sl_number_span(group->value)] == '\0'))
        return true;
    g_autofree char *quote = sl_text_quote(is_code ? group->value : code, -1);
    return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                          is_code ? _("expected a number, but found %s")
                                  : _("expected a group code, but found %s"),
                          quote);
}

SlDxfGroup *sl_dxf_read_groups(char *text, GError **error) {
    const char *first_end = strchr(sl_text_skip_space(text), '\n');
    Lines lines = {.rest = text, .is_double_spaced = first_end && first_end[1] == '\n'};
    SL_VECTOR(SlDxfGroup) groups = {0};
    bool is_in_section = false;
    bool is_sound = true;
    for (const char *code = NULL; is_sound && (code = take_filled_line(&lines));) {
        SlDxfGroup group = {.code = (int)MIN(g_ascii_strtoull(code, NULL, 10), G_MAXINT)};
        if (g_ascii_isdigit(*code))
            group.value = take_value(&lines, group.code);
        group.line = lines.line;
        is_sound = check_group(code, &group, error) &&
                   (groups.count < MAX_GROUPS ||
                    sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                                   _("the file has more groups than the limit of %d"), MAX_GROUPS));
        if (!is_sound || (group.code == SL_DXF_TYPE && sl_dxf_is(&group, "EOF")))
            break;
        if (group.code == SL_DXF_TYPE)
            is_in_section = !sl_dxf_is(&group, "ENDSEC");
        if (is_wanted(group.code) && (groups.count > 0 || group.code == SL_DXF_TYPE))
            SL_VECTOR_PUSH(groups, group);
    }
    if (is_sound && is_in_section)
        is_sound = sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("the file is cut short"));
    SL_VECTOR_PUSH(groups, (SlDxfGroup){SL_DXF_TYPE, lines.line, "EOF"});
    if (is_sound)
        return groups.items;
    SL_VECTOR_CLEAR(groups);
    sl_text_number_error(lines.line, error);
    return NULL;
}

SlDxfRecord sl_dxf_next(SlDxfRecord record) {
    do
        record++;
    while (record->code != SL_DXF_TYPE);
    return record;
}

const SlDxfGroup *sl_dxf_find(SlDxfRecord record, int code) {
    for (const SlDxfGroup *group = record + 1; group->code != SL_DXF_TYPE; group++)
        if (group->code == code)
            return group;
    return NULL;
}

const char *sl_dxf_get_text(SlDxfRecord record, int code, const char *fallback) {
    const SlDxfGroup *group = sl_dxf_find(record, code);
    return group ? group->value : fallback;
}

double sl_dxf_get_double(SlDxfRecord record, int code, double fallback) {
    const SlDxfGroup *group = sl_dxf_find(record, code);
    return group ? g_ascii_strtod(group->value, NULL) : fallback;
}

int sl_dxf_get_int(SlDxfRecord record, int code, int fallback) {
    return (int)fmax(G_MININT, fmin(G_MAXINT, sl_dxf_get_double(record, code, fallback)));
}

bool sl_dxf_read_number(const SlDxfGroup *group, mpq_ptr value, GError **error) {
    return !group || sl_number_parse(value, group->value, -1, error) ||
           sl_text_number_error(group->line, error);
}

bool sl_dxf_read_point(SlDxfRecord record, int code, SlPair *point, GError **error) {
    return sl_dxf_read_number(sl_dxf_find(record, code), point->x, error) &&
           sl_dxf_read_number(sl_dxf_find(record, code + SL_DXF_Y_OFFSET), point->y, error);
}

bool sl_dxf_read_next_point(const SlDxfGroup *x, SlPair *point, GError **error) {
    if (x[1].code == x->code + SL_DXF_Y_OFFSET)
        return sl_dxf_read_number(x, point->x, error) && sl_dxf_read_number(x + 1, point->y, error);
    sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("y is missing"));
    return sl_text_number_error(x->line, error);
}
