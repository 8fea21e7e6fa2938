/* The half of terms-files.h that reads guards: it tells answers from lists of points. */
#include "formats/terms-files.h"

#include "formats/codecs.h"
#include "formats/document/answer-file.h"
#include "formats/polygons/point-lists.h"
#include "formats/text/file.h"

static void add_all(SlPointList *points, const SlPointList *more) {
    for (int i = 0; i < more->count; i++)
        sl_point_list_add(points, more->items[i]);
}

/* Takes over the answer, which is NULL if it could not be read. */
static bool take_answer(SlAnswer *answer, SlPointList *points) {
    if (!answer)
        return false;
    g_autoptr(SlPointList) guards = sl_answer_list_all_guards(answer);
    add_all(points, guards);
    sl_answer_unref(answer);
    return true;
}

static bool read_document(SlReader *reader, SlPointList *points, GError **error) {
    if (!sl_native_read(reader, error))
        return false;
    SlDocument *document = reader->import->document;
    if (document->answer)
        return take_answer(g_steal_pointer(&document->answer), points);
    add_all(points, document->guards);
    add_all(points, document->terms->installed);
    sl_notice_add(reader->import->notices,
                  _("The document holds no answer, so the guards drawn in it were taken."));
    return true;
}

static bool read_points(SlReader *reader, const char *name, SlPointList *points, GError **error) {
    const SlJson *root = reader->json ? &reader->json->root : NULL;
    reader->is_stored = true;
    if (sl_native_recognise(reader))
        return read_document(reader, points, error);
    if (sl_json_get(root, "guards"))
        return take_answer(sl_answer_json_read(reader, root, error), points);
    if (root)
        return sl_geojson_read_points(reader, points, error);
    if (sl_wkt_recognise(reader))
        return sl_wkt_read_points(reader, points, error);
    if (sl_answer_format_for_path(name) == SL_ANSWER_FORMAT_SOL)
        return take_answer(sl_sol_read(reader, error), points);
    if (!sl_list_recognise(reader) || sl_dxf_recognise(reader))
        return sl_format_fail(error, SL_FORMAT_ERROR_UNKNOWN,
                              _("guards cannot be read from a drawing; use an answer, a table of x "
                                "and y, or points in GeoJSON or WKT"));
    return (!sl_point_table_is_evident(reader) && take_answer(sl_sol_read(reader, NULL), points)) ||
           sl_point_table_read(reader, points, error);
}

static bool check_points(const SlReader *reader, const SlPointList *points, GError **error) {
    g_autofree char *skipped = sl_reader_list_skipped(reader);
    if (points->count == 0)
        return skipped ? sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                                        _("the file holds no guard and no point, only %s"), skipped)
                       : sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                                        _("the file holds no guard and no point"));
    if (skipped)
        sl_notice_add(reader->import->notices, _("Skipped what is not a point: %s."), skipped);
    return true;
}

bool sl_guards_read_bytes(GBytes *contents, const char *name, SlPointList *guards,
                          GPtrArray *notices, GError **error) {
    g_autoptr(SlReader) reader = sl_reader_new(contents, error);
    g_autoptr(SlPointList) points = sl_point_list_new();
    if (!reader || !read_points(reader, name, points, error) ||
        !check_points(reader, points, error)) {
        g_prefix_error(error, "%s: ", name);
        return false;
    }
    for (guint i = 0; i < reader->import->notices->len; i++)
        sl_notice_add(notices, "%s", (const char *)reader->import->notices->pdata[i]);

    g_autoptr(GHashTable) known = sl_point_set_new();
    for (int i = 0; i < guards->count; i++)
        sl_point_set_add(known, guards->items[i]);
    for (int i = 0; i < points->count; i++)
        if (sl_point_set_add(known, points->items[i]))
            sl_point_list_add(guards, points->items[i]);
    return true;
}

bool sl_guards_read_file(const char *path, SlPointList *guards, GPtrArray *notices,
                         GError **error) {
    g_autoptr(GBytes) contents = sl_file_read(path, error);
    g_autofree char *name = sl_file_dup_display_name(path);
    return contents && sl_guards_read_bytes(contents, name, guards, notices, error);
}
