/* What every format's reader works with: the decoded text, the limits, and the growing import. */
#pragma once

#include "formats/import.h"
#include "formats/text/capacity.h"
#include "formats/text/json.h"
#include "formats/text/number.h"
#include "formats/text/text.h"
#include "formats/text/words.h"

#include <glib/gi18n-lib.h>

struct SlReader {
    GBytes *file;       /* borrowed, like the next */
    const char *folder; /* that the file is in; NULL for standard input and the like */
    char *text;         /* NULL for a format that is no text */
    SlJsonTree *json;   /* NULL unless the text is JSON */
    SlImport *import;
    mpq_t x, y;     /* the coordinates that sl_reader_add_point() takes */
    bool is_stored; /* we wrote the file, so its numbers may have SL_MAX_STORED_DIGITS */
    SlUsage usage;
    const char *place; /* of the last point added, and its line */
    int line;
    GHashTable *layers; /* name -> index + 1 */
    GTree *skipped;     /* kind -> count */
};

/* Decodes the text, and parses it if it is JSON. */
SlReader *sl_reader_new(GBytes *contents, GError **error);
/* Leaves the file as it is. */
SlReader *sl_reader_new_for_bytes(GBytes *contents);
void sl_reader_free(SlReader *reader);

/* Sets SL_FORMAT_ERROR_BROKEN, with the line and column of `at` in the text. Returns false. */
bool sl_reader_fail(const SlReader *reader, const char *at, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
/* sl_number_parse() on a piece of the text, with its place in the message. */
bool sl_reader_parse_number(const SlReader *reader, mpq_ptr value, const char *at, gsize length,
                            GError **error);

/* Adds the point (x, y). Fails beyond the limits, with a message that has no place yet. */
bool sl_reader_add_point(SlReader *reader, SlPointList *points, int line, GError **error);
/* The same for one that is written at `at` in the text, with that place in the message. */
bool sl_reader_add_point_at(SlReader *reader, SlPointList *points, const char *at, GError **error);

/* Fails with the message that `wanted` was expected in place of this word. */
bool sl_reader_expect(const SlReader *reader, SlWords words, const char *wanted, GError **error);
/* Sets x and y from two words of a line, and moves past them. The second also adds the point. */
bool sl_reader_parse_words(SlReader *reader, SlWords *words, GError **error);
bool sl_reader_add_word_point(SlReader *reader, SlPointList *points, SlWords *words,
                              GError **error);
/* Refuses a text of more pairs of words than there may be vertices, before any is built. */
bool sl_reader_check_word_count(const SlReader *reader, GError **error);

/* A number, or a string that holds one. */
bool sl_reader_parse_json_number(const SlReader *reader, mpq_ptr value, const SlJson *number,
                                 GError **error);
/* A point is [x, y, ...] or {"x": x, "y": y}, of such numbers. */
bool sl_reader_add_json_point(SlReader *reader, SlPointList *points, const SlJson *point,
                              GError **error);
bool sl_reader_add_json_points(SlReader *reader, SlPointList *points, const SlJson *array,
                               GError **error);

/* Takes over `rings`, and drops it if it is empty. `layer` and `name` may be NULL. */
void sl_reader_add_shape(SlReader *reader, const char *layer, const char *name, bool hidden,
                         SlPlan *rings);
/* sl_sheet_end_entity() on the import's sheet, in the layer of this name, which may be NULL. */
int sl_reader_end_entity(SlReader *reader, const char *layer, SlEntity entity);
/* Counts something that is no polygon, under the format's own word for it. */
void sl_reader_skip(SlReader *reader, const char *kind);
/* "2 × LINE, 1 × TEXT", or NULL if nothing was skipped. The caller frees it. */
char *sl_reader_list_skipped(const SlReader *reader);
/* For formats whose rings should end where they start. */
void sl_reader_report_unclosed(SlReader *reader, int count);

/* Whether an EPSG code is that of longitude and latitude, as 4326 is. */
static inline bool sl_is_geographic_code(guint64 code) {
    return code >= 4000 && code < 5000;
}
/* Draws the shapes in true proportion, if they can be longitudes and latitudes. */
void sl_reader_assume_degrees(SlReader *reader);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlReader, sl_reader_free)
