#include "formats/import.h"

#include "formats/decoding.h"
#include "formats/reader.h"
#include "formats/text/file.h"

enum {
    MAX_NOTICES = 20
};

static const SlFormat *recognise(const SlReader *reader, GError **error) {
    for (int i = 0; i < sl_format_get_count(); i++)
        if (sl_format_get(i)->recognise && sl_format_get(i)->recognise(reader))
            return sl_format_get(i);

    g_autoptr(GString) titles = g_string_new(NULL);
    for (int i = 0; i < sl_format_get_count(); i++)
        g_string_append_printf(titles, "%s%s", i > 0 ? ", " : "", _(sl_format_get(i)->title));
    sl_format_fail(error, SL_FORMAT_ERROR_UNKNOWN,
                   _("this is not a gallery in any of the formats that can be read: %s"),
                   titles->str);
    return NULL;
}

/* A long list may earn a notice for every other line. */
static void shorten_notices(GPtrArray *notices) {
    int excess = (int)notices->len - MAX_NOTICES;
    if (excess <= 0)
        return;
    g_ptr_array_set_size(notices, MAX_NOTICES);
    sl_notice_add(notices,
                  ngettext("There is %d more note like these.",
                           "There are %d more notes like these.", excess),
                  excess);
}

static bool check_shapes(const SlReader *reader, GError **error) {
    SlImport *import = reader->import;
    g_autofree char *skipped = sl_reader_list_skipped(reader);
    if (import->shapes.count > 0 || import->sheet->entities.count > 0 ||
        import->format == sl_format_get_native()) {
        if (skipped)
            sl_notice_add(import->notices, _("Skipped what is not a polygon: %s."), skipped);
        return true;
    }
    if (skipped)
        return sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON,
                              _("the file holds no polygon, only %s"), skipped);
    return sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON, _("the file holds no polygon"));
}

static const SlFormat *recognise_bytes(GBytes *contents) {
    for (int i = 0; i < sl_format_get_count(); i++)
        if (sl_format_get(i)->recognise_bytes && sl_format_get(i)->recognise_bytes(contents))
            return sl_format_get(i);
    return NULL;
}

static GBytes *unpack(GBytes *contents, GError **error) {
    SlDecoderReply reply;
    return sl_bytes_start_with(contents, "\3757zXZ")
               ? sl_decoder_run(SL_DECODER_UNPACK, 0, contents, &reply, error)
               : g_bytes_ref(contents);
}

static SlImport *read_import(GBytes *packed, const char *folder, int page, GError **error) {
    g_autoptr(GBytes) contents = unpack(packed, error);
    if (!contents)
        return NULL;
    const SlFormat *format = recognise_bytes(contents);
    g_autoptr(SlReader) reader =
        format ? sl_reader_new_for_bytes(contents) : sl_reader_new(contents, error);
    format = reader && !format ? recognise(reader, error) : format;
    if (!reader || !format)
        return NULL;
    SlImport *import = reader->import;
    reader->folder = folder;
    import->format = format;
    import->page = page;
    if (!format->read(reader, error) || !check_shapes(reader, error))
        return NULL;
    if (page > 1 && import->page_count == 0) {
        sl_format_fail(error, SL_FORMAT_ERROR_NO_SUCH_NAME,
                       _("only a PDF file has pages to choose from"));
        return NULL;
    }
    import->page = MIN(import->page, import->page_count);
    sl_terms_set_axes(import->document->terms, import->document->axes);
    shorten_notices(import->notices);
    return g_steal_pointer(&reader->import);
}

static SlImport *name_import(SlImport *import, const char *name, GError **error) {
    if (import)
        import->name = g_strdup(name);
    else
        g_prefix_error(error, "%s: ", name);
    return import;
}

SlImport *sl_import_read_bytes(GBytes *contents, const char *name, GError **error) {
    return name_import(read_import(contents, NULL, 0, error), name, error);
}

SlImport *sl_import_read_page(const char *path, int page, GError **error) {
    g_autoptr(GBytes) contents = sl_file_read(path, error);
    g_autofree char *name = sl_file_dup_display_name(path);
    g_autofree char *folder = sl_file_dup_folder(path);
    return contents ? name_import(read_import(contents, folder, page, error), name, error) : NULL;
}

SlImport *sl_import_read_file(const char *path, GError **error) {
    return sl_import_read_page(path, 0, error);
}

/* The line of the wall at fault, or of its ring; or 0. A corner that untangling made has none. */
static int find_fault_line(const SlImport *import, const SlPlan *plan, const SlFault *fault) {
    const SlPointList *ring = fault->ring == SL_NONE ? NULL : plan->items[fault->ring].points;
    if (!ring || ring->count == 0)
        return 0;
    const SlPoint *start = ring->items[MAX(0, fault->walls[0])];
    for (int i = 0; i < import->vertices->count; i++)
        if (import->vertices->items[i] == start)
            return import->vertex_lines.items[i];
    return 0;
}

SlGallery *sl_import_check_plan(const SlImport *import, const SlPlan *plan, GError **error) {
    g_auto(SlFault) fault = {0};
    SlGallery *gallery = sl_gallery_new(plan, &fault, error);
    if (gallery)
        return gallery;
    const int line = find_fault_line(import, plan, &fault);
    if (line > 0)
        sl_text_number_error(line, error);
    g_prefix_error(error, "%s: ", import->name);
    return NULL;
}

void sl_import_free(SlImport *import) {
    if (!import)
        return;
    for (int i = 0; i < import->layers.count; i++)
        g_free(import->layers.items[i].name);
    for (int i = 0; i < import->shapes.count; i++) {
        g_free(import->shapes.items[i].name);
        sl_plan_free(import->shapes.items[i].rings);
    }
    SL_VECTOR_CLEAR(import->layers);
    SL_VECTOR_CLEAR(import->shapes);
    SL_VECTOR_CLEAR(import->vertex_lines);
    sl_point_list_unref(import->vertices);
    g_ptr_array_unref(import->notices);
    g_ptr_array_unref(import->outline_notices);
    g_ptr_array_unref(import->doubts);
    sl_sheet_free(import->sheet);
    sl_document_free(import->document);
    g_free(import->name);
    g_free(import);
}
