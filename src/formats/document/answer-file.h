/* Answers in files: our JSON, AGSol's .sol, and the guards alone as CSV or GeoJSON. */
#pragma once

#include "formats/text/format-error.h"
#include "solver/answer.h"

typedef enum {
    SL_ANSWER_FORMAT_JSON,
    SL_ANSWER_FORMAT_SOL,
    SL_ANSWER_FORMAT_CSV,
    SL_ANSWER_FORMAT_GEOJSON,
} SlAnswerFormat;

/* Whether it is a whole cover for the problem of the papers. */
bool sl_answer_is_plain(const SlAnswer *answer);
/* The new guards, and then the installed ones. The caller owns the list. */
SlPointList *sl_answer_list_all_guards(const SlAnswer *answer);

/* By extension: .sol, .csv, .geojson, and JSON for any other. */
SlAnswerFormat sl_answer_format_for_path(const char *path);

/* `gallery_name` is the gallery's file name, or NULL. Only JSON keeps the problem; the others list
 * all guards. Sentences on what was lost are added to `notices`, which may be NULL and must free
 * them. */
GBytes *sl_answer_write(const SlAnswer *answer, SlAnswerFormat format, const char *gallery_name,
                        GPtrArray *notices);
/* sl_answer_write() in the format of the path's extension, then sl_file_write(). */
bool sl_answer_save(const SlAnswer *answer, const char *path, const char *gallery_name,
                    GPtrArray *notices, GError **error);

/* Our JSON, a .sol file or the answer in a .sightline file, recognised by content. A .sol file
 * claims no bound, so its `lower_bound` is 0. */
SlAnswer *sl_answer_read_file(const char *path, GError **error);
SlAnswer *sl_answer_read_bytes(GBytes *contents, const char *name, GError **error);
