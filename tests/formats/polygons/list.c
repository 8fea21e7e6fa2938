/* Vertex lists as people type them and spreadsheets save them. */
#include "formats/reading.h"
#include "generate/generate.h"
#include "support/galleries.h"

#define TRIANGLE "N 0 0 4.5 0 0 -1.25"
#define ROOM "0 0\n9 0\n9 9\n0 9\n"
#define PILLAR "2 2\n4 2\n2 4\n"
#define ROOM_WITH_PILLAR "N 0 0 9 0 9 9 0 9; N 2 2 4 2 2 4"

static void test_delimiters(void) {
    CHECK(check_plans, {"0,0\n4.5,0\n0,-1.25", TRIANGLE}, {"0, 0\n 4.5 , 0,\n0, -5/4;", TRIANGLE},
          {"0;0\n4,5;0\n0;-1,25", TRIANGLE}, {"sep=;\n0;0;;\n4.5;0;;\n;;;\n0;−1.25;;", TRIANGLE},
          {"0\t0\n4,5\t0\n0\t-1,25", TRIANGLE},
          {"  0   0\n  45e-1 0 # a corner\n0\t-1.25", TRIANGLE},
          {"0,0 0,0\n4,5 0,0\n0,0 -1,25", TRIANGLE},
          {"\"0\",\"0\"\n\"4,5\",\"0\"\n\"0\",\"-1,25\"", TRIANGLE},
          {"| x | y |\n|---|---|\n| 0 | 0 |\n| 4.5 | 0 |\n| 0 | -1.25 |", TRIANGLE},
          {"[(0, 0), (4.5, 0), (0, -1.25)]", TRIANGLE}, {"(0,0)\n(4.5,0)\n(0,-1.25)\n", TRIANGLE});
}

static void test_thousands(void) {
    CHECK(check_plans, {"0;0\n1.234,5;0\n0;2.000", "N 0 0 1234.5 0 0 2000"},
          {"0,0\n\"1,234.5\",0\n0,\"2,000\"", "N 0 0 1234.5 0 0 2000"},
          {"0;0\n1 234,5;0\n0;2'000", "N 0 0 1234.5 0 0 2000"},
          {"0;0\n1,234;0\n0;2", "N 0 0 1.234 0 0 2"}, {"0,0\n1.234,0\n0,2", "N 0 0 1.234 0 0 2"});
    CHECK(check_errors,
          {"0\t0\n1,234\t0\n0\t2", "line 2: in “1,234” the mark may start the decimals"},
          {"0;0,5\n1.234;0\n0;2.5", "line 2: in “1.234”"},
          {"0,5,0,5\n4,5,1,5\n1,2,3,4", "line 1: it is unclear which of these 4 columns"},
          {"x,y\n0,0\n4,5,0\n0,2", "line 3: this row has 3 columns instead of 2"});
}

static void test_columns(void) {
    CHECK(check_plans, {"Ground floor, 2024\n\nX [m],Y [m]\n0,0\n4.5,0\n0,-1.25", TRIANGLE},
          {"Survey 12 of 2024\n0 0\n4.5 0\n0 -1.25", TRIANGLE},
          {"Floor 2\n0 0\n4.5 0\n0 -1.25", TRIANGLE},
          {"Polygon (outer wall)\n0 0\n4.5 0\n0 -1.25", TRIANGLE},
          {"name,y,z,x\na,0,1,0\nb,0,2,4.5\nc,-1.25,3,0", TRIANGLE},
          {"note,x,y\n\"a door,\n3,5 m\",0,0\n6\" pipe,4.5,0\n,0,-1.25", TRIANGLE},
          {"# y x\n0 0\n0 4.5\n-1.25 0", TRIANGLE}, {",x,y\n0,0,0\n1,4.5,0\n2,0,-1.25", TRIANGLE},
          {"1 0 0\n2 4.5 0\n3 0 -1.25", TRIANGLE}, {"0 0 7\n4.5 0 7\n0 -1.25 7", TRIANGLE},
          {"A,0,0\nB,4.5,0\nC,0,-1.25", TRIANGLE});
    CHECK(check_notices, {"x,y,z\n0,0,1\n4,0,2\n0,4,3", "columns were not used: “z”"},
          {"1 0 0\n2 4.5 0\n3 0 -1.25", "columns 2 and 3 were taken"},
          {"My flat\n" ROOM, "Passed over 1 line"},
          {ROOM "measured on Monday", "Line 5 is no vertex"});
}

static void test_rings(void) {
    CHECK(check_plans, {ROOM "\n" PILLAR, ROOM_WITH_PILLAR},
          {ROOM "# next\n" PILLAR, ROOM_WITH_PILLAR},
          {"// outer\n" ROOM "// hole\n" PILLAR, ROOM_WITH_PILLAR},
          {ROOM "Hole 1\n" PILLAR "END", ROOM_WITH_PILLAR},
          {ROOM "NaN NaN\n" PILLAR, ROOM_WITH_PILLAR},
          {"4\n0,0\n9,0\n9,9\n0,9\n3\n2,2\n4,2\n2,4", ROOM_WITH_PILLAR},
          {"x,y,ring\n0,0,a\n9,0,\n9,9,\n0,9,\n2,2,b\n4,2,\n2,4,", ROOM_WITH_PILLAR},
          {"id;x;y\n7;0;0\n7;9;0\n7;9;9\n7;0;9\n8;2;2\n8;4;2\n8;2;4", ROOM_WITH_PILLAR},
          {"0 0 0\n0 9 0\n0 9 9\n0 0 9\n1 2 2\n1 4 2\n1 2 4", ROOM_WITH_PILLAR},
          {"1 0 0\n2 9 0\n3 9 9\n4 0 9\n1 2 2\n2 4 2\n3 2 4", ROOM_WITH_PILLAR},
          {"[[(0,0),(9,0),(9,9),(0,9)],[(2,2),(4,2),(2,4)]]", ROOM_WITH_PILLAR},
          {ROOM "0 0\n" PILLAR, "N 0 0 9 0 9 9 0 9 0 0; N 2 2 4 2 2 4"},
          {ROOM "\n10 0\n12 0\n12 2\n10 2", "N 0 0 9 0 9 9 0 9; N 10 0 12 0 12 2 10 2"});
}

static void test_stray_lines(void) {
#define HEXAGON "0 0\n4 0\n6 3\n\n4 6\n0 6\n-2 3\n"
    CHECK(check_plans, {"\n\n0 0\n\n9 0\n9 9\n# north\n0 9\n\n\n" PILLAR "\n", ROOM_WITH_PILLAR},
          {"0 0\n\n9 0\n\n9 9\n\n0 9\n\n\n\n2 2\n\n4 2\n\n2 4\n\n", ROOM_WITH_PILLAR},
          {ROOM "\n2 2\n\n4 2\n2 4", ROOM_WITH_PILLAR}, {HEXAGON, "N 0 0 4 0 6 3 4 6 0 6 -2 3"},
          {HEXAGON "\n1 1\n2 1\n1 2\n", "N 0 0 4 0 6 3 4 6 0 6 -2 3; N 1 1 2 1 1 2"});
    CHECK(check_notices, {HEXAGON, "The ring was taken to go on at line 5"});
}

static void test_doubtful_break(void) {
    CHECK(check_notices, {ROOM "\n1 1\n2 3\n1 8\n\n3 8\n2.5 3\n3 1\n",
                          "A new ring was taken to start at line 10"});
}

/* The gallery with a blank line after each ring, and before `strays` random vertices. */
static char *list_with_strays(const SlPlan *plan, int vertices, int strays, GRand *random) {
    g_autofree bool *has_stray = g_new0(bool, vertices);
    for (int i = 0; i < strays; i++)
        has_stray[g_rand_int_range(random, 0, vertices)] = true;
    GString *text = g_string_new(NULL);
    for (int ring = 0, vertex = 0; ring < plan->count; ring++) {
        const SlPointList *points = plan->items[ring].points;
        for (int i = 0; i < points->count; i++) {
            g_autofree char *point = sl_point_to_string(points->items[i]);
            g_string_append_printf(text, "%s%s\n", has_stray[vertex++] ? "\n" : "", point);
        }
        g_string_append_c(text, '\n');
    }
    return g_string_free(text, FALSE);
}

static char *read_rings(const char *text, GPtrArray *notices) {
    g_autoptr(SlImport) import = read_text(text, NULL);
    g_autoptr(SlDocument) document = select_from(import, NULL, notices);
    return spell_plan(document->plan);
}

static int count_blocks(const char *text) {
    int count = 0;
    for (const char *at = text; (at = strstr(at, ")\n\n")); at++)
        count++;
    return count;
}

/* Some of these files are other galleries just as well: a hole cut in two is two holes. */
static void test_many_strays(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    int misread = 0;
    for (int round = 0; round < test_rounds(100); round++) {
        const SlGalleryClass *kind =
            sl_gallery_class_find(round % 2 ? "ortho-holes" : "simple-holes", NULL);
        g_autoptr(SlGallery) gallery = sl_generate(kind, 60, 4, round, NULL);
        g_autoptr(SlPlan) plan = sl_gallery_to_plan(gallery);
        g_autofree char *clean = list_with_strays(plan, 60, 0, random);
        g_autofree char *text = list_with_strays(plan, 60, 4, random);
        g_autoptr(GPtrArray) notices = g_ptr_array_new_null_terminated(1, g_free, TRUE);
        g_autofree char *expected = read_rings(clean, NULL);
        g_autofree char *found = read_rings(text, notices);
        g_autoptr(SlGallery) result = read_gallery(text);
        g_assert_cmpint(sl_gallery_get_part_count(result), ==, 1);
        g_assert_cmpint(sl_gallery_get_vertices(result)->count, ==, 60);
        if (g_str_equal(expected, found))
            continue;
        /* With a valid ring between all blank lines, the file shows no sign of a stray. */
        g_autofree char *all = g_strjoinv(" ", (char **)notices->pdata);
        if (sl_gallery_get_ring_count(result) != count_blocks(text))
            assert_contains(all, "taken to start at line");
        misread++;
    }
    g_assert_cmpint(misread, <, test_rounds(100) / 5);
}

static void test_damage(void) {
    CHECK(check_errors, {"x,y\n0,0\n4,\n4,4\n0,4", "line 3: y is missing"},
          {"0,abc\n4,0\n4,4\n0,4", "line 1: “abc” is not a number"},
          {"0 0\n4 O\n4 4\n0 4", "line 2: “O” is not a number"},
          {"0 0\nl 4\n4 4\n0 4", "line 2: “l” is not a number"},
          {"x,y\n0,0\n#N/A,#N/A\n4,4\n0,4", "line 3"},
          {"ring,x,y\nhole,0,0\nhole,4,\nhole,4,4\nhole,0,4", "line 3: y is missing"},
          {"x,y\n0,0\nNaN,0\n4,4\n0,4", "line 3: “NaN” is not a number"},
          {"name,x,y\na,0,0\nb,4,0\nc,0,4\nTotal,4,4", "line 5: this row sums up"},
          {ROOM "7", "line 5: y is missing"},
          {"5\n0,0\n9,0\n9,9\n0,9", "line 1: this number is neither a vertex nor the count"},
          {ROOM "HOLE\n1 1\n2 2", "line 6: the ring that starts here has fewer than 3 vertices"},
          {"Dear reader, this is letter 1.", "no line of it holds"});
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/list/delimiters", test_delimiters);
    g_test_add_func("/list/thousands", test_thousands);
    g_test_add_func("/list/columns", test_columns);
    g_test_add_func("/list/rings", test_rings);
    g_test_add_func("/list/stray-lines", test_stray_lines);
    g_test_add_func("/list/doubtful-break", test_doubtful_break);
    g_test_add_func("/list/many-strays", test_many_strays);
    g_test_add_func("/list/damage", test_damage);
    return g_test_run();
}
