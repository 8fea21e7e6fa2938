/* Zones and installed guards from files. */
#include "formats/terms-files.h"

#include "formats/reading.h"
#include "support/galleries.h"

#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

/* "(1, 2) (3, 4)", or the message. */
static char *spell_guards(const char *text, const char *name) {
    g_autoptr(GBytes) contents = g_bytes_new_static(text, strlen(text));
    g_autoptr(SlPointList) guards = sl_point_list_new();
    g_autoptr(GError) error = NULL;
    if (!sl_guards_read_bytes(contents, name, guards, NULL, &error)) {
        g_assert_cmpint(guards->count, ==, 0);
        return g_strdup(error->message);
    }
    GString *places = g_string_new(NULL);
    for (int i = 0; i < guards->count; i++) {
        g_autofree char *place = sl_point_to_string(guards->items[i]);
        g_string_append_printf(places, "%s%s", i > 0 ? " " : "", place);
    }
    return g_string_free(places, FALSE);
}

static void check_guards(const Case *cases, gsize count) {
    for (gsize i = 0; i < count; i++) {
        g_autofree char *result = spell_guards(cases[i].text, "guards");
        g_test_message("%s", cases[i].text);
        if (*cases[i].expected == '(')
            g_assert_cmpstr(result, ==, cases[i].expected);
        else
            assert_contains(result, cases[i].expected);
    }
}

#define BOTH "(1, 2) (7/2, 4)"

static void test_tables(void) {
    CHECK(check_guards, {"1 2", "(1, 2)"}, {"1 2\n3.5 4\n1 2\n", BOTH}, {"1;2\r\n3,5;4\r\n", BOTH},
          {"(1, 2)\n(7/2, 4)", BOTH}, {"Cameras on floor 2 of 3\n# x y\n1 2\n\n3.5 4", BOTH},
          {"door,1,2\nfront desk,3.5,4", BOTH}, {"id,y,x,height\n1,2,1,3\n2,4,3.5,3", BOTH},
          {"id lat lon\n1 2 1", "(1, 2)"},
          /* Along one wall, a coordinate looks like a ring's number. */
          {"1 0\n2 0\n3 0", "(1, 0) (2, 0) (3, 0)"},
          {"1 1 0\n2 2 0\n3 3 0", "line 1: expected just x and y"},
          {"0 1 2\n1 3 4", "line 1: expected just x and y"}, {"1 2\n3", "line 2: expected just"},
          {"1 2\n3 4O", "line 2: expected just"}, {"x,y\n1,2\n3,", "line 3: y is missing"},
          {"x,y\n1,2\n3,5,4", "line 3: this row has 3 columns"}, {"x,y\n", "holds no guard"},
          {"<svg><circle r='1'/></svg>", "cannot be read from a drawing"});
}

static void test_exact_places(void) {
#define FEATURE(x)                                                                                 \
    "{\"type\": \"Feature\", \"properties\": {\"exact\": [\"1/3\", \"2\"]}, \"geometry\": "        \
    "{\"type\": \"Point\", \"coordinates\": [" #x ", 2]}}"
    CHECK(check_guards, {"guard,x,y,exact\n1,0.33333333333333333,2,\"(1/3, 2)\"\n", "(1/3, 2)"},
          {"guard;x;y;exact\n1;0,333333333;2;(1/3, 2)\n", "(1/3, 2)"},
          {"guard,x,y,exact\n1,0.3,2,\"(1/3, 2)\"\n2,5,6,\n", "(3/10, 2) (5, 6)"},
          {FEATURE(0.3333333333333333), "(1/3, 2)"}, {FEATURE(0.3334), "(1667/5000, 2)"});
}

static void test_geometries(void) {
    CHECK(
        check_guards, {"POINT (1 2)\nPOINT Z (3.5 4 9)", BOTH}, {"MULTIPOINT (1 2, 3.5 4)", BOTH},
        {"SRID=4326;MULTIPOINT ((1 2), EMPTY, (3.5 4))", BOTH},
        {"GEOMETRYCOLLECTION (POINT (1 2), POLYGON ((0 0, 9 0, 0 9, 0 0)))", "(1, 2)"},
        {"POINT (1)", "expected a coordinate"}, {"LINESTRING (0 0, 1 1)", "only 1 × LINESTRING"},
        {"[[1, 2], [3.5, 4]]", BOTH}, {"[{\"x\": 1, \"y\": 2, \"type\": \"dome\"}]", "(1, 2)"},
        {"{\"type\": \"MultiPoint\", \"coordinates\": [[1, 2, 9], [3.5, 4, 9]]}", BOTH},
        {"{\"type\": \"Polygon\", \"coordinates\": [[[0, 0], [9, 0], [0, 9]]]}", "holds no guard"},
        {"{\"type\": \"Point\", \"coordinates\": [1]}", "expected a point"});
}

static void test_answers(void) {
#define DOCUMENT "{\"format\": \"sightline\", \"version\": 2, \"rings\": [], \"guards\": [[1, 2]], "
#define INSTALLED "\"problem\": {\"installed\": [[3.5, 4]]}"
    CHECK(check_guards, {"{\"guards\": [[1, 2]], " INSTALLED "}", BOTH},
          {"room 12.pol\n2 1/1 2/1 7/2 4/1\n", BOTH}, {DOCUMENT INSTALLED "}", BOTH},
          {DOCUMENT "\"answer\": {\"guards\": [[5, 6]]}}", "(5, 6)"});
    g_autofree char *result = spell_guards("room.pol\n2 1/1", "cut.sol");
    assert_contains(result, "cut.sol: line 2");
}

static SlPlan *read_zones(const char *text) {
    g_autofree char *path = NULL;
    close(g_file_open_tmp(NULL, &path, NULL));
    g_assert_true(g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    g_autoptr(GError) error = NULL;
    SlPlan *zones = sl_plan_new();
    /* The second reading must leave the first one's holes alone, and add nothing. */
    if (sl_zones_read_file(path, zones, NULL, &error))
        sl_zones_read_file(path, zones, NULL, &error);
    g_remove(path);
    g_assert_no_error(error);
    return zones;
}

static void test_zones(void) {
    static const struct {
        const char *text;
        double area;
    } cases[] = {
        {"POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))", 15},
        {"POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0)) POLYGON ((2 2, 6 2, 6 6, 2 6, 2 2))", 28},
        {"<svg><rect width='4' height='4'/><rect x='2' y='2' width='4' height='4'/></svg>", 28},
        {"<svg><rect width='4' height='4'/><rect x='4' width='4' height='4'/></svg>", 32},
        {"<svg width='9' height='9'><rect width='9' height='9' fill='#eee'/>"
         "<rect id='door' x='1' y='1' width='2' height='2'/></svg>",
         4},
        {"<svg width='9' height='9'><rect width='9' height='9'/></svg>", 81},
        {"ring,x,y\n1,0,0\n1,4,0\n1,4,4\n1,0,4\n2,2,2\n2,6,2\n2,6,6\n2,2,6", 28},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SlPlan) zones = read_zones(cases[i].text);
        g_autoptr(SlGallery) region = sl_gallery_new(zones, NULL, NULL);
        g_assert_cmpfloat(get_area(region), ==, cases[i].area);
    }
}

static void test_missing_zones(void) {
    static const struct {
        const char *rings;
        bool misses;
    } cases[] = {
        {"F 20 0 30 0 30 9", true},
        {"F 4 4 5 4 5 5", true}, /* within the pillar */
        {"F -9 -9 19 -9 19 19 -9 19; H -1 -1 11 -1 11 11 -1 11", true},
        {"F -9 -9 19 -9 19 19 -9 19", false},
        {"F -5 1 15 1 15 2 -5 2", false}, /* no corner of either is in the other */
        {"F 10 2 12 2 12 3 10 3", false}, /* along a wall, from outside */
    };
    g_autoptr(SlGallery) gallery =
        read_gallery("POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (3 3, 7 3, 7 7, 3 7, 3 3))");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SlPlan) zones = test_plan(cases[i].rings);
        g_assert_cmpint(sl_zones_miss_gallery(zones, gallery), ==, cases[i].misses);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/terms-files/tables", test_tables);
    g_test_add_func("/terms-files/exact-places", test_exact_places);
    g_test_add_func("/terms-files/geometries", test_geometries);
    g_test_add_func("/terms-files/answers", test_answers);
    g_test_add_func("/terms-files/zones", test_zones);
    g_test_add_func("/terms-files/missing-zones", test_missing_zones);
    return g_test_run();
}
