/* What all formats share: encodings, the place of a fault, and other people's files. */
#include "formats/reading.h"
#include "formats/text/file.h"

#include <string.h>
#include <unistd.h>

static const char *const rooms[] = {"pol",  "wkt", "csv", "txt", "geojson",
                                    "json", "svg", "ipe", "dxf"};

static void assert_counts(const SlImport *import, const char *names, const char *expected) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlDocument) document = select_from(import, names, NULL);
    g_autoptr(SlGallery) gallery = sl_gallery_new(document->plan, NULL, &error);
    g_assert_no_error(error);
    int vertices = 0;
    for (int i = 0; i < sl_gallery_get_ring_count(gallery); i++)
        vertices += sl_gallery_get_ring(gallery, i)->count;
    g_autofree char *counts = g_strdup_printf("%d %d %d", sl_gallery_get_part_count(gallery),
                                              sl_gallery_get_hole_count(gallery), vertices);
    if (!g_str_equal(expected, "- - -"))
        g_assert_cmpstr(counts, ==, expected);
}

/* Returns the plan, and the first layer's and shape's names. */
static char *read_encoded(const char *text, const char *encoding) {
    gsize size = 0;
    char *bytes = g_convert(text, -1, encoding, "UTF-8", NULL, &size, NULL);
    g_autoptr(GBytes) contents = g_bytes_new_take(bytes, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = sl_import_read_bytes(contents, encoding, &error);
    g_assert_no_error(error);
    assert_counts(import, NULL, "1 1 10");
    g_autoptr(SlDocument) document = select_from(import, NULL, NULL);
    g_autofree char *plan = spell_plan(document->plan);
    return g_strjoin(" ", plan, import->layers.items[0].name, import->shapes.items[0].name, NULL);
}

static void test_encodings(gconstpointer extension) {
    static const char *const encodings[] = {"UTF-8",    "UTF-16", "UTF-16LE",
                                            "UTF-16BE", "UTF-32", "CP1252"};
    static const char *const line_ends[] = {"\n", "\r\n", "\r", "\r\r\n", "\n\n", " \n"};
    g_autofree char *name = g_strconcat("room.", extension, NULL);
    g_autofree char *clean = NULL;
    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "formats", "files", name, NULL), &clean, NULL, NULL));
    g_autoptr(SlGallery) gallery = read_gallery(clean);
    g_assert_cmpfloat(get_area(gallery), ==, 85.75);
    g_autofree char *expected = read_encoded(clean, "UTF-8");
    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
        for (gsize j = 0; j < G_N_ELEMENTS(line_ends); j++) {
            g_autoptr(GString) text = g_string_new(clean);
            g_string_replace(text, "\n", line_ends[j], 0);
            g_string_prepend(text, i == 0 ? "\uFEFF" : line_ends[j]);
            g_autofree char *result = read_encoded(text->str, encodings[i]);
            g_assert_cmpstr(result, ==, expected);
        }
    }
}

static void test_declared_code_page(void) {
    g_autoptr(SlImport) import = read_text(
        "<?xml version='1.0' encoding='windows-1251'?><svg><circle id='\xC7\xE0\xEB' r='1'/></svg>",
        NULL);
    g_assert_cmpstr(import->shapes.items[0].name, ==, "Зал");
    CHECK(check_notices, {"# \xC7\xE0\xEB\n0 0\n4 0\n0 4", "read as Windows-1252"});
}

static void test_not_galleries(void) {
    CHECK(check_errors, {"", "empty"}, {" \r\n", "empty"}, {"\x89PNG\r\n", "damaged"},
          {"PK\x03\x04", "workbook"}, {"AC1027", "DWG"}, {"<html>1 2</html>", "not a gallery"},
          {"<!DOCTYPE svg [<!ENTITY a SYSTEM 'room.wkt'>]><svg><title>&a;</title></svg>",
           "refers to another file"});
}

static void test_pasted_text(void) {
    CHECK(check_plans,
          {"# my room\n{\"outer_boundary\": [[0, 0], [4, 0], [0, 2]]}", "F 0 0 4 0 0 2"},
          {"\n```json\n[[0, 0], [4, 0], [0, 2]]\n```\n", "N 0 0 4 0 0 2"},
          {"```\n<svg><polygon points='0,0 4,0 0,2'/></svg>\n```", "N 0 0 4 0 0 2"},
          {"```\n3 0 0 4 0 0 2\n```", "F 0 0 4 0 0 2"});
    CHECK(check_errors, {"```json\n# a\n[[0, 0],\n [4, 0] [0, 2]]\n```", "line 4"},
          {"# a\n[[0, 0],\n [4, \"b\"]]", "line 3, column 6: “b” is not a number"});
}

static void test_lone_surrogates(void) {
    static const Case names[] = {{"\\ud83d\\u0041", "\uFFFDA"},
                                 {"\\ud83dAB", "\uFFFDAB"},
                                 {"\\ud83d\\ude00", "\U0001F600"},
                                 {"\\ude00\\\\ud83d", "\uFFFD\\ud83d"}};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *text =
            g_strconcat("{\"type\": \"Feature\", \"properties\": {\"name\": \"", names[i].text,
                        "\"}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": "
                        "[[[0,0],[4,0],[0,4],[0,0]]]}}",
                        NULL);
        g_autoptr(SlImport) import = read_text(text, NULL);
        g_assert_cmpstr(import->shapes.items[0].name, ==, names[i].expected);
    }
}

static void test_dangling_link(void) {
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *link = g_build_filename(folder, "link", NULL);
    g_autofree char *target = g_build_filename(folder, "target", NULL);
    g_autoptr(GBytes) contents = g_bytes_new_static("saved", 5);
    g_assert_cmpint(symlink("target", link), ==, 0);
    g_assert_true(sl_file_write(link, contents, NULL));
    g_autoptr(GBytes) saved = sl_file_read(target, NULL);
    g_assert_true(saved && g_bytes_equal(saved, contents));
    /* Links that go round in a circle stay too. */
    g_assert_cmpint(unlink(target) | symlink("link", target), ==, 0);
    g_assert_false(sl_file_write(link, contents, NULL));
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
    g_assert_cmpint(unlink(link) | unlink(target) | rmdir(folder), ==, 0);
}

static void test_line_of_fault(void) {
    static const Case cases[] = {
        {"5\n-1 0\n0 0\n9 9\n9 0\n0 9", "plan: line 3: wall 2 crosses wall 4"},
        {"3 0 0 9 0 0 9\n1\n3 20 20 21 20 20 21", "plan: line 3: hole 1 at (20, 20) lies outside"},
        {"x,y\n-1,0\n0,0\n9,9\n9,0\n0,9", "plan: line 3: wall 2 crosses wall 4"},
        {"POLYGON((0 0, 9 0, 0 9, 0 0),\n\n(1 1, 2 2, 3 3, 1 1))",
         "plan: line 3: hole 1 has no area"},
        {"{\"holes\": [[[1,1],[2,1],[1,2]]],\n\"outer_boundary\": "
         "[[-1,0],\n[0,0],\n[9,9],[9,0],[0,9]]}",
         "plan: line 3: wall 2 crosses wall 4"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(SlImport) import = read_text(cases[i].text, &error);
        g_assert_no_error(error);
        g_autoptr(SlDocument) document = select_from(import, NULL, NULL);
        g_assert_null(sl_import_check_plan(import, document->plan, &error));
        assert_contains(error->message, cases[i].expected);
    }
}

static void check_real_file(const char *folder, char **row) {
    g_autofree char *path = g_build_filename(folder, row[0], NULL);
    g_autofree char *counts = g_strjoin(" ", row[1], row[2], row[3], NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = sl_import_read_file(path, &error);
    g_test_message("%s", row[0]);
    if (strstr(row[4], "off-spec")) {
        assert_contains(error->message, "wrong number of brackets");
    } else if (g_str_equal(counts, "0 0 0")) {
        g_assert_null(find_floor(import, &(SlFloorChoices){0}, &error));
        g_assert_error(error, SL_FORMAT_ERROR, SL_FORMAT_ERROR_NO_POLYGON);
    } else {
        g_assert_no_error(error);
        assert_counts(import,
                      g_str_equal(row[0], "gallery.dxf") ? "jps-walkablearea,jps-obstacles" : NULL,
                      counts);
    }
}

static void test_real_files(void) {
    g_autofree char *folder =
        g_build_filename(g_getenv("SIGHTLINE_SHARED") ?: "", "real-files", NULL);
    g_autofree char *path = g_build_filename(folder, "SOURCES.tsv", NULL);
    g_autofree char *table = NULL;
    if (!g_file_get_contents(path, &table, NULL, NULL)) {
        g_test_skip("../shared is absent");
        return;
    }
    g_auto(GStrv) lines = g_strsplit(g_strchomp(table), "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), >, 10);
    for (int i = 1; lines[i]; i++) {
        g_auto(GStrv) row = g_strsplit(lines[i], "\t", -1);
        check_real_file(folder, row);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(rooms); i++) {
        g_autofree char *name = g_strconcat("/input/encodings/", rooms[i], NULL);
        g_test_add_data_func(name, rooms[i], test_encodings);
    }
    g_test_add_func("/input/declared-code-page", test_declared_code_page);
    g_test_add_func("/input/not-galleries", test_not_galleries);
    g_test_add_func("/input/pasted-text", test_pasted_text);
    g_test_add_func("/input/lone-surrogates", test_lone_surrogates);
    g_test_add_func("/input/dangling-link", test_dangling_link);
    g_test_add_func("/input/line-of-fault", test_line_of_fault);
    g_test_add_func("/input/real-files", test_real_files);
    return g_test_run();
}
