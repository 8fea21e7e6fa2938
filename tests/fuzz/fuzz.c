/* The libFuzzer targets. $SIGHTLINE_FUZZ names the parser: a format, "netpbm", "pixels", "answer",
 * "guards" or "certificate". */
#include "../checker/certificate/listing.h"
#include "formats/document/answer-file.h"
#include "formats/floor-reading.h"
#include "formats/pictures/image-file.h"
#include "formats/pictures/netpbm.h"
#include "formats/terms-files.h"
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
    g_assert_true(sl_terms_equal(copy->document->terms, document->terms));
    g_autoptr(SlGallery) gallery = sl_gallery_new(document->plan, NULL, &error);
    if (!gallery)
        check_error(error);
}

/* A floor that was found in a plan is a valid gallery. */
static void find_floor(const SlImport *import, SlReadAs read_as) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlFloorReading) reading =
        sl_import_read_floor(import, &(SlFloorChoices){.read_as = read_as}, NULL, NULL, &error);
    if (!reading)
        check_error(error);
    else if (reading->floor && reading->floor->rings->count > 0)
        g_assert_nonnull(reading->gallery);
}

static void fuzz_format(const SlFormat *format, GBytes *contents) {
    g_autoptr(SlReader) reader =
        format->recognise ? sl_reader_new(contents, NULL) : sl_reader_new_for_bytes(contents);
    if (!reader ||
        !(format->recognise ? format->recognise(reader) : format->recognise_bytes(contents)))
        return;
    g_autoptr(GError) error = NULL;
    reader->folder = "tests/plans/small"; /* for the picture of a ROS map */
    reader->import->format = format;
    reader->import->name = g_strdup("plan");
    if (!format->read(reader, &error)) {
        check_error(error);
        return;
    }
    save_and_reopen(reader->import);
    find_floor(reader->import, SL_READ_AS_FITS);
    find_floor(reader->import, SL_READ_AS_PLAN);
}

static void fuzz_netpbm(GBytes *contents) {
    if (!sl_netpbm_recognise(contents))
        return;
    g_autoptr(GError) error = NULL;
    g_autoptr(SlRaster) shades = sl_netpbm_read(contents, &error);
    if (!shades)
        check_error(error);
}

/* The bytes are blocks of shades, in rows as long as the first says. */
static void fuzz_pixels(GBytes *contents, const uint8_t *data, size_t size) {
    const int block = 4;
    const int width = size > 0 ? 1 + data[0] % 64 : 1;
    const int height = (int)size / width;
    if (height == 0 || height > 64)
        return;
    g_autoptr(SlRaster) shades = sl_raster_new(block * width, block * height);
    for (int y = 0; y < shades->height; y++)
        for (int x = 0; x < shades->width; x++)
            shades->pixels[sl_raster_index(shades, x, y)] = data[y / block * width + x / block];
    g_autoptr(SlReader) reader = sl_reader_new_for_bytes(contents);
    reader->import->name = g_strdup("plan");
    if (sl_image_file_trace(reader, shades, contents, 1, NULL))
        find_floor(reader->import, SL_READ_AS_FITS);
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
    g_assert_cmpint(sl_answer_get_status(copy), ==, sl_answer_get_status(answer));
    g_assert_cmpint(copy->share, ==, answer->share);
    g_assert_true(sl_terms_equal(copy->terms, answer->terms));
}

static void fuzz_guards(GBytes *contents) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlPointList) guards = sl_point_list_new();
    const bool is_read = sl_guards_read_bytes(contents, "guards", guards, NULL, &error);
    g_assert_cmpint(is_read, ==, guards->count > 0);
    if (!is_read)
        check_error(error);
}

/* No cover of some witnesses needs more sets than there are witnesses, unless one is in no set. */
static void fuzz_certificate(const uint8_t *data, size_t size) {
    const int witness_count = 3;
    g_autoptr(GError) error = NULL;
    g_autoptr(SlCertificate) certificate =
        sl_certificate_check((const char *)data, size, witness_count, NULL, &error);
    if (!certificate) {
        check_error(error);
        return;
    }
    for (int witness = 0; witness < witness_count; witness++)
        if (!test_certificate_allows(certificate, &witness, 1))
            return;
    const bool one_suffices =
        test_certificate_allows(certificate, (const int[]){0, 1, 2}, witness_count);
    g_assert_cmpint(certificate->bound, <=, one_suffices ? 1 : witness_count);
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
    if (sl_text_is(target, "netpbm")) {
        fuzz_netpbm(contents);
    } else if (sl_text_is(target, "pixels")) {
        fuzz_pixels(contents, data, size);
    } else if (sl_text_is(target, "guards")) {
        fuzz_guards(contents);
    } else if (sl_text_is(target, "certificate")) {
        fuzz_certificate(data, size);
    } else {
        g_assert_cmpstr(target, ==, "answer");
        fuzz_answer(contents);
    }
    return 0;
}
