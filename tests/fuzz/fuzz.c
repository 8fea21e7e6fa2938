/* The libFuzzer targets. $SIGHTLINE_FUZZ names the parser: a format, or "answer". */
#include "formats/document/answer-file.h"
#include "formats/reader.h"
#include "geometry/gallery/gallery.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_error(const GError *error) {
    g_assert_nonnull(error);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
}

/* Whatever is read can be saved, and opens again. */
static void save_and_reopen(const SlImport *import) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlDocument) document = sl_import_to_document(import, NULL, NULL, NULL);
    if (!document)
        return;
    g_autoptr(GBytes) saved = sl_format_write(sl_format_get_native(), document, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(SlImport) copy = sl_import_read_bytes(saved, "copy", &error);
    g_assert_no_error(error);
    g_assert_cmpint(copy->document->plan->count, ==, document->plan->count);
    g_autoptr(SlGallery) gallery = sl_gallery_new(document->plan, NULL, &error);
    if (!gallery)
        check_error(error);
}

static void fuzz_format(const SlFormat *format, GBytes *contents) {
    g_autoptr(SlReader) reader = sl_reader_new(contents, NULL);
    if (!reader || !format->recognise(reader))
        return;
    g_autoptr(GError) error = NULL;
    reader->import->format = format;
    if (format->read(reader, &error))
        save_and_reopen(reader->import);
    else
        check_error(error);
}

static void fuzz_answer(GBytes *contents) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlAnswer) answer = sl_answer_read_bytes(contents, "answer", &error);
    if (!answer) {
        check_error(error);
        return;
    }
    g_autoptr(GBytes) saved = sl_answer_write(answer, SL_ANSWER_FORMAT_JSON, NULL, NULL);
    g_autoptr(SlAnswer) copy = sl_answer_read_bytes(saved, "copy", &error);
    g_assert_no_error(error);
    g_assert_cmpint(copy->guards->count, ==, answer->guards->count);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *target = g_getenv("SIGHTLINE_FUZZ");
    g_autoptr(GBytes) contents = g_bytes_new_static(data, size);
    for (int i = 0; i < sl_format_get_count(); i++) {
        if (sl_text_is(target, sl_format_get(i)->name)) {
            fuzz_format(sl_format_get(i), contents);
            return 0;
        }
    }
    g_assert_cmpstr(target, ==, "answer");
    fuzz_answer(contents);
    return 0;
}
