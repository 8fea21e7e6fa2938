/* Grids, ROS maps, and the formats of their pictures. */
#include "formats/decoding.h"
#include "formats/plainness.h"
#include "formats/reading.h"
#include "support/galleries.h"

#include <glib/gstdio.h>
#include <unistd.h>

#define GRID(height, width) "type octile\nheight " #height "\nwidth " #width "\nmap\n"
#define L_SHAPE "P2\n# an L\n3 2 255\n254 0 205\n254 254 0\n"
#define POSE "\nresolution: 0.5\norigin: [10, 20, 0]\n"

static void assert_floor(SlImport *import, const char *expected) {
    g_autofree char *floor = spell_floor(import);
    g_assert_cmpstr(floor, ==, expected);
}

static void test_grids(void) {
    CHECK(check_plans, {GRID(2, 3) ".T@\nGSO\n", "F 0 0 1 0 1 1 2 1 2 2 0 2"});
    assert_floor(read_text(GRID(1, 3) ".W.\n", NULL), "movingai 2 0 2 --select ground,water");
    CHECK(check_errors, {GRID(2, 3) "...\n..\n", "line 6, column 1: row 2 has the width 2"},
          {GRID(1, 3) ".ü.\n", "“ü” is no terrain"}, {GRID(1, 1) ".\n.\n", "more rows"},
          {GRID(1, 1) "@\n", "no polygon"}, {GRID(99999, 99999), "limit of 100 million"});
}

/* Random cells touch at their corners in every way. */
static void test_random_grids(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int round = 0; round < test_rounds(40); round++) {
        char cells[12][12];
        g_autoptr(GString) text = g_string_new(GRID(12, 12));
        for (int y = 0; y < 12; y++) {
            for (int x = 0; x < 12; x++)
                cells[y][x] = g_rand_int_range(random, 0, 3 + round % 4) == 0 ? '@' : '.';
            g_string_append_c(g_string_append_len(text, cells[y], 12), '\n');
        }
        g_autoptr(SlGallery) gallery = read_gallery(text->str);
        for (int y = 0; y < 12; y++)
            for (int x = 0; x < 12; x++)
                g_assert_cmpint(sl_gallery_contains_position(gallery, (SlXY){x + 0.5, y + 0.5}), ==,
                                cells[y][x] == '.');
    }
}

static void test_netpbm(void) {
    assert_floor(read_text("P1 3 2\n011\n001", NULL), "picture 1 0 3");
    assert_floor(read_text("P4 3 2\n\x7F\x3F", NULL), "picture 1 0 3");
    assert_floor(read_text("P5 2 1 65535\n\xFF\xFF\x01\x01", NULL), "picture 1 0 1");
    assert_floor(read_text("P6 2 1 255\n\xFF\xFF\xFF\x01\x01\x01", NULL), "picture 1 0 1");
    CHECK(check_errors, {"P5 4 4 255\nabc", "cut short"},
          {"P5\n4 x", "line 2: expected the picture's width"},
          {"P2 2 2 9\n1 2\n3 10\n", "line 3: row 2"},
          {"P5 20000 20000 255\n", "limit of 100 million"});
}

static void put(const char *folder, const char *name, const char *text) {
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

/* Each map, in a folder "maps" with a picture beside it and one in it, gives a plan or a message
 * with the expected part. */
static void check_maps(const Case *cases, gsize count) {
    g_autofree char *root = g_dir_make_tmp(NULL, NULL);
    g_autofree char *below = g_build_filename(root, "maps", "below", NULL);
    g_autofree char *link = g_build_filename(root, "maps", "link.pgm", NULL);
    g_autofree char *path = g_build_filename(root, "maps", "map.yaml", NULL);
    g_assert_cmpint(g_mkdir_with_parents(below, 0700), ==, 0);
    g_assert_cmpint(symlink("../maps.pgm", link), ==, 0);
    put(root, "maps.pgm", L_SHAPE);
    put(root, "maps/l.pgm", L_SHAPE);
    put(below, "a b.pgm", L_SHAPE);
    for (gsize i = 0; i < count; i++) {
        g_autoptr(GString) text = g_string_new(cases[i].text);
        g_string_replace(text, "ROOT", root, 0);
        put(root, "maps/map.yaml", text->str);
        g_autoptr(GError) error = NULL;
        g_autoptr(SlImport) import = sl_import_read_file(path, &error);
        g_autoptr(SlDocument) document = import ? select_from(import, NULL, NULL) : NULL;
        g_autofree char *plan = document ? spell_plan(document->plan) : NULL;
        assert_contains(plan ? plan : error->message, cases[i].expected);
        g_assert_true(!document || (document->axes.metres_per_unit == 1 &&
                                    sl_bytes_start_with(document->underlay.image, "\x89PNG")));
    }
    static const char *const made[] = {
        "maps/below/a b.pgm", "maps/below", "maps/l.pgm", "maps/link.pgm",
        "maps/map.yaml",      "maps",       "maps.pgm",   ""};
    for (gsize i = 0; i < G_N_ELEMENTS(made); i++) {
        g_autofree char *old = g_build_filename(root, made[i], NULL);
        g_assert_cmpint(g_remove(old), ==, 0);
    }
}

static void test_ros(void) {
    const char *upright = "F 10 21 10.5 21 10.5 20.5 11 20.5 11 20 10 20";
    CHECK(check_maps, {"image: l.pgm" POSE, upright},
          {"image: 'below/a b.pgm' # it\nresolution: 0.5\norigin:\n- 10\n- 20.0\n- 0\nfree_thresh: "
           "0.25",
           upright},
          {"image: /moved/since/l.pgm" POSE, upright},
          {"image: l.pgm\nresolution: 1\norigin: [10, 20, 1.5707963267949]",
           "F 8 20 8 21 9 21 9 22 10 22 10 20"},
          {"image: l.pgm" POSE "negate: 1", "F 10.5 21 11 21 11 20.5 10.5 20.5; F 11 20.5"},
          {"image: l.pgm" POSE "mode: raw", "F 10.5 21 11 21 11 20.5 10.5 20.5; F 11 20.5"},
          {"image: l.pgm" POSE "free_thresh: 0.001", "no free space"},
          {"image: l.pgm" POSE "mode: odd", "line 4, column 7: “mode” must be one of"},
          {"image: l.pgm\nresolution: 0\norigin: [0, 0, 0]", "line 2, column 13: the resolution"},
          {"image: map.yaml" POSE, "no PGM, PNG or JPEG"});
}

static void test_ros_stays_in_its_folder(void) {
    CHECK(check_maps, {"image: ../maps.pgm" POSE, "own folder"},
          {"image: ROOT/maps.pgm" POSE, "own folder"}, {"image: link.pgm" POSE, "own folder"},
          {"image: below" POSE, "own folder"}, {"image: -" POSE, "own folder"});
    CHECK(check_errors, {"image: l.pgm" POSE, "piped or pasted"});
}

static void test_other_files(void) {
    CHECK(check_errors, {"ISO-10303-21;\nHEADER;", "IFC"}, {"AC1032", "DWG"},
          {"AutoCAD Binary DXF\r\n", "ASCII DXF"}, {"%PDF-1.4\nnothing", "damaged"},
          {"\xFF\xD8\xFF\xE0", "damaged"}, {"\3757zXZ", "damaged"});
    assert_floor(
        sl_import_read_file(
            g_test_get_filename(G_TEST_DIST, "formats", "files", "room.graphml.xz", NULL), NULL),
        "graphml 1 0 8");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/maps/grids", test_grids);
    g_test_add_func("/maps/random-grids", test_random_grids);
    g_test_add_func("/maps/netpbm", test_netpbm);
    g_test_add_func("/maps/ros", test_ros);
    g_test_add_func("/maps/ros-stays-in-its-folder", test_ros_stays_in_its_folder);
    g_test_add_func("/maps/other-files", test_other_files);
    return g_test_run();
}
