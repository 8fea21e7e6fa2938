/* A known floor comes back from pictures and PDF pages of it. With $SIGHTLINE_TEST_KEEP set to a
 * folder, the pictures are left there. */
#include "drafting.h"
#include "formats/plainness.h"
#include "formats/reading.h"
#include "formats/text/file.h"
#include "support/galleries.h"

#include <cairo-pdf.h>
#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gstdio.h>

static const char *const style_names[] = {"filled",    "grey",        "double",
                                          "hatched",   "thin",        "coloured",
                                          "blueprint", "transparent", "occupancy"};

enum {
    TRUE_VERTICES = 32,
    PROBES = 60, /* a side */
};

static bool contains(const SlGallery *gallery, const cairo_matrix_t *map, SlXY place) {
    cairo_matrix_transform_point(map, &place.x, &place.y);
    return sl_gallery_contains_position(gallery, place);
}

/* Whether floor, or else its opposite, lies within 8 cm. The steps are finer than any wall. */
static bool is_near(const Flat *flat, SlXY place, bool is_floor) {
    for (int x = -8; x <= 8; x++)
        for (int y = -8; y <= 8; y++)
            if (flat_is_floor(flat, (SlXY){place.x + x / 100.0, place.y + y / 100.0}) == is_floor)
                return true;
    return false;
}

/* Returns what is wrong with the floor, or NULL. Only places near a wall's face may differ. */
static const char *find_fault(const Flat *flat, const SlGallery *gallery,
                              const cairo_matrix_t *map) {
    if (!gallery || sl_gallery_get_part_count(gallery) != 1)
        return "not one part";
    for (int i = 0; i < PROBES * PROBES; i++) {
        const SlXY place = {(flat->size.x + 3) * (i % PROBES) / PROBES - 1.5,
                            (flat->size.y + 3) * floor((double)i / PROBES) / PROBES - 1.5};
        const bool is_floor = contains(gallery, map, place);
        if (!is_near(flat, place, is_floor) &&
            !sl_box_holds(sl_box_grow(flat->entrance, 0.05), (SlBox){place, place}))
            return is_floor ? "too much floor" : "too little floor";
    }
    for (int i = 0; i < PARTITION_COUNT; i++) {
        const SlBox wall = flat->partitions[i];
        const SlXY across = {
            sl_box_size(wall).x<sl_box_size(wall).y, sl_box_size(wall).x> sl_box_size(wall).y};
        bool blocks = false;
        for (int j = -20; j <= 20; j++)
            blocks |= !contains(gallery, map, sl_xy_step(sl_box_centre(wall), across, 0.003 * j));
        if (!blocks)
            return "a wall is missing";
    }
    return sl_gallery_get_vertices(gallery)->count > 3 * TRUE_VERTICES / 2 ? "too many vertices"
                                                                           : NULL;
}

static SlFloorReading *read_floor(GBytes *file) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = sl_import_read_bytes(file, "plan", &error);
    g_assert_no_error(error);
    SlFloorReading *reading =
        sl_import_read_floor(import, &(SlFloorChoices){0}, NULL, NULL, &error);
    g_assert_no_error(error);
    return reading;
}

static void test_style(gconstpointer data) {
    const Style style = GPOINTER_TO_INT(data);
    g_autoptr(GRand) random = g_rand_new_with_seed(style);
    for (int round = 0; round < test_rounds(2); round++) {
        Flat flat = flat_new(random, style);
        flat.has_route = style == STYLE_THIN && round % 2 == 0;
        const bool is_map = style == STYLE_OCCUPANCY;
        const bool is_worn = round % 2 == 1 && !is_map && style != STYLE_TRANSPARENT;
        const Scanner scanner = {is_map ? 20 : g_rand_double_range(random, 60, 90),
                                 round % 2 * g_rand_double_range(random, -1, 1) *
                                     (is_map ? 0.7 : 0.06),
                                 is_worn ? 10 : 0, is_worn};
        cairo_matrix_t map;
        g_autoptr(GBytes) file = flat_scan(&flat, scanner, random, &map);
        g_autofree char *name =
            g_strdup_printf("%s/%s-%d.%s", g_getenv("SIGHTLINE_TEST_KEEP") ?: ".",
                            style_names[style], round, is_worn ? "jpg" : "png");
        if (g_getenv("SIGHTLINE_TEST_KEEP"))
            g_assert_true(sl_file_write(name, file, NULL));
        g_autoptr(SlFloorReading) reading = read_floor(file);
        g_assert_true(g_bytes_equal(reading->document->underlay.image, file));
        const char *fault = find_fault(&flat, reading->gallery, &map);
        g_test_message("%s: %d vertices, %u doubts, %s", name,
                       reading->gallery ? sl_gallery_get_vertices(reading->gallery)->count : 0,
                       reading->doubts->len, fault ? fault : "right");
        /* Heavy walls leave nothing in doubt. */
        if (fault || (style == STYLE_FILLED && reading->doubts->len > 0))
            g_test_fail();
    }
}

/* The file says that its top is at the right. */
static void test_exif_rotation(void) {
    static const guint8 exif[] = {0xFF, 0xE1, 0, 34, 'E', 'x', 'i', 'f', 0, 0,  'M', 'M',
                                  0,    42,   0, 0,  0,   8,   0,   1,   1, 18, 0,   3,
                                  0,    0,    0, 1,  0,   6,   0,   0,   0, 0,  0,   0};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    const Flat flat = flat_new(random, STYLE_FILLED);
    cairo_matrix_t map;
    GByteArray *bytes =
        g_bytes_unref_to_array(flat_scan(&flat, (Scanner){70, 0, 0, true}, random, &map));
    g_array_insert_vals((GArray *)bytes, 2, exif, sizeof exif);
    g_autoptr(GBytes) file = g_byte_array_free_to_bytes(bytes);
    g_autoptr(SlFloorReading) reading = read_floor(file);
    const double height = mpq_get_d(reading->document->underlay.bottom_right->x);
    cairo_matrix_multiply(&map, &map, &(cairo_matrix_t){0, 1, -1, 0, height, 0});
    g_assert_cmpstr(find_fault(&flat, reading->gallery, &map), ==, NULL);
}

static cairo_status_t take_bytes(void *stream, unsigned char *bytes, unsigned int length) {
    return g_input_stream_read(stream, bytes, length, NULL, NULL) == length
               ? CAIRO_STATUS_SUCCESS
               : CAIRO_STATUS_READ_ERROR;
}

/* A room as lines, and then the flat as a scan. */
static void write_pdf(const char *path, GBytes *scan) {
    cairo_surface_t *surface = cairo_pdf_surface_create(path, 842, 595);
    cairo_t *cr = cairo_create(surface);
    cairo_rectangle(cr, 100, 100, 400, 300);
    cairo_stroke(cr);
    cairo_move_to(cr, 200, 200);
    cairo_show_text(cr, "Hall");
    cairo_show_page(cr);
    g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(scan);
    cairo_surface_t *picture = cairo_image_surface_create_from_png_stream(take_bytes, stream);
    cairo_scale(cr, 0.5, 0.5);
    cairo_set_source_surface(cr, picture, 0, 0);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(picture);
    cairo_surface_destroy(surface);
}

static void test_pdf_pages(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    const Flat flat = flat_new(random, STYLE_FILLED);
    cairo_matrix_t map;
    g_autoptr(GBytes) scan = flat_scan(&flat, (Scanner){80, 0.01, 0, false}, random, &map);
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp(NULL, &path, NULL), NULL);
    write_pdf(path, scan);
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) first = sl_import_read_file(path, NULL);
    g_autoptr(SlImport) second = sl_import_read_page(path, 2, NULL);
    g_assert_null(sl_import_read_page(path, 3, &error));
    g_unlink(path);
    assert_contains(error->message, "there is no page 3; the last is page 2");

    g_assert_cmpint(first->page_count, ==, 2);
    g_assert_cmpstr(((const SlDoubt *)first->doubts->pdata[0])->option, ==, "--page 2");
    g_autoptr(SlGallery) room = find_floor(first, &(SlFloorChoices){0}, NULL);
    g_assert_cmpint(sl_gallery_get_vertices(room)->count, ==, 4);
    g_assert_cmpfloat_with_epsilon(get_area(room), 120000, 2000);

    g_autoptr(SlGallery) gallery = find_floor(second, &(SlFloorChoices){0}, NULL);
    cairo_matrix_multiply(&map, &map, &(cairo_matrix_t){0.5, 0, 0, 0.5, 0, 0});
    g_assert_cmpstr(find_fault(&flat, gallery, &map), ==, NULL);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (int style = 0; style < STYLE_COUNT; style++) {
        g_autofree char *name = g_strconcat("/traced/", style_names[style], NULL);
        g_test_add_data_func(name, GINT_TO_POINTER(style), test_style);
    }
    g_test_add_func("/traced/exif-rotation", test_exif_rotation);
    g_test_add_func("/traced/pdf-pages", test_pdf_pages);
    return g_test_run();
}
