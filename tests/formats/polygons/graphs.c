/* Triangle's files, GraphML, maps in sections, and a ring per line. */
#include "formats/reading.h"

/* As spell_floor() writes them. */
static void check_floors(const Case *cases, gsize count) {
    for (gsize i = 0; i < count; i++) {
        g_autofree char *floor = spell_floor(read_text(cases[i].text, NULL));
        if (!g_str_equal(floor, cases[i].expected))
            g_error("%s\ngave %s\ninstead of %s", cases[i].text, floor, cases[i].expected);
    }
}

#define NESTED_SQUARES "1 0 0\n2 9 0\n3 9 9\n4 0 9\n5 1 1\n6 3 1\n7 3 3\n8 1 3\n"
#define NESTED_SIDES "8 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n5 5 6\n6 6 7\n7 7 8\n8 8 5\n"
#define TRIANGLE "3 2 0 0\n1 0 0\n2 4 0\n3 0 4\n"

static void test_triangle(void) {
    CHECK(check_floors, {"8 2 0 0\n" NESTED_SQUARES NESTED_SIDES "1\n1 2 2\n", "triangle 1 1 77"},
          {"8 2 0 0\n" NESTED_SQUARES NESTED_SIDES "0\n", "triangle 1 0 81 --select nested"},
          {"8 2 0 0\n" NESTED_SQUARES NESTED_SIDES "2\n1 5 5\n2 -4 4\n", "triangle 1 0 4"},
          {"# from 0\n3 2 1 1\n0 0 0 .5 1\n\n1 4 0 .5 1 # east\n2 0 4 .5 1\n3 1\n0 0 1 7\n1 1 2 7\n"
           "2 2 0 7\n0\n1\n0 1 1 5 0.1\n",
           "triangle 1 0 8"},
          {TRIANGLE, "triangle 1 0 8"},
          {"4 2 0 0\n1 0 0\n2 4 0\n3 4 4\n4 0 4\n5 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n5 1 3\n0",
           "triangle 1 0 16"});
    CHECK(check_errors, {"0 2 0 1\n3 1\n1 1 2 1\n", "separate .node file"},
          {TRIANGLE "3 0\n1 1 2\n2 2 4\n", "line 7, column 5: expected the number of a vertex"},
          {"4 2 0 0\n1 0 0\n2 4 0\n3 0 4\n", "expected vertex 4, but found the end of the file"},
          {TRIANGLE "2 0\n1 1 2\n2 2 3\n0\n", "enclose no floor"},
          {"9000000 2 0 0\n1 0 0\n2 4 0\n3 0 4\n", "more vertices than the limit"});
}

#define KEYS(x, y)                                                                                 \
    "<graphml><key id='a' for='node' attr.name='" x "'><default>0</default></key>"                 \
    "<key id='b' attr.name='" y "'/><graph>\n"
#define NODES                                                                                      \
    "<node id='p'><data key='b'>0</data></node><node id='q'><data key='a'> 4 </data>"              \
    "<data key='b'>0</data></node><node id='r'><data key='b'>2.5</data></node>"
#define EDGES                                                                                      \
    "<edge source='p' target='q'/><edge source='r' target='q'/><edge source='r' target='p'/>"
#define END "</graph></graphml>"
#define BOX(id, x, y)                                                                              \
    "<node id='" id "'><data><y:Geometry x='" x "' y='" y "' width='2' height='2'/></data></node>"

static void test_graphml(void) {
    CHECK(check_plans,
          {KEYS("vertex-coordinate-x", "vertex-coordinate-y") NODES EDGES END, "N 0 0 4 0 0 2.5"},
          {KEYS("X", "Y") EDGES NODES "<edge source='q' target='p'/>" END, "N 0 0 4 0 0 2.5"},
          {"<graphml><key id='k' attr.name='pos'/><graph><node id='p'><data key='k'>(0, "
           "0)</data></node>"
           "<node id='q'><data key='k'>4,0</data></node><node id='r'><data key='k'>0 "
           "1</data></node>" EDGES END,
           "N 0 0 4 0 0 1"},
          {"<graphml><graph>" BOX("p", "0", "0") BOX("q", "4", "0") BOX("r", "0", "4") EDGES END,
           "N 1 1 5 1 1 5"});
    CHECK(check_floors, {KEYS("x", "y") NODES EDGES "<node id='s'><data key='b'>-3</data></node>"
                                                    "<edge source='p' target='s'/>" END,
                         "graphml 1 0 5"});
    CHECK(check_errors,
          {KEYS("x", "y") NODES "\n<edge source='p' target='z'/>" END,
           "line 3: this edge ends at “z”"},
          {KEYS("size", "mass") NODES END, "line 2: this node has no coordinates"},
          {KEYS("x", "y") NODES NODES END, "no id of its own"});
}

static void test_sections(void) {
    CHECK(check_plans,
          {"[SCALE]\n0.5\n\n[BORDER]\n0 0\n8 0\n0 8\n[obstacle]\n1 1\n2 1\n1 2",
           "F 0 0 4 0 0 4; C 0.5 0.5 1 0.5 0.5 1"},
          {"[INFO]\nFORMAT=MAP_POINTS\n[MAP_POINTS]\n0 0 0\n1 0 4\n2 4 0\n[MAP_BORDER]\n0\n2\n1\n",
           "F 0 0 4 0 0 4"},
          {"[NAME]\nroom\n[POINTS]\n4\n0 0 0\n1 9 0\n2 0 9\n3 1 1\n[BORDER]\n3\n0 0\n1 1\n2 "
           "2\n[NUM_HOLES]\n1\n"
           "[HOLE]\n0 3\n0 0\n1 3\n2 1\n",
           "F 0 0 9 0 0 9; C 0 0 1 1 9 0"});
    CHECK(check_errors,
          {"[SCALE]\n0\n[BORDER]\n0 0\n", "line 2, column 1: expected a scale above 0"},
          {"[BORDER]\n0 0\n4\n0 4\n", "line 3, column 2: expected y"},
          {"[BORDER]\n0 0 7\n4 0 7\n0 4 7\n", "line 2"});
}

static void test_ring_lines(void) {
    CHECK(check_floors, {"0,0,9,0,9,9,0,9\n1,1,3,1,1,3\n", "rings 1 1 79"},
          {"0 0 9 0 9 9 0 9", "rings 1 0 81"},
          {"My room\n\"0\",\"0\",\"4\",\"0\",\"0\",\"4\",,", "rings 1 0 8"},
          {"0,0 9,0 9,9 0,9\n1,1 3,1 1,3", "rings 1 1 79"},
          {"x0;y0;x1;y1;x2;y2\n0;0;4;0;0;4\n", "rings 1 0 8"},
          {"10 10 19 10 19 19 10 19\n11 11 12 11 12 12 11 12\n15 15 16 15 16 16 15 16",
           "rings 1 2 79"},
          {"0,0 9,0 9,9 0,9\n1,1 2,1 2,2 1,2\n5,5 6,5 6,6 5,6", "rings 1 2 79"});
    /* These only look alike. */
    CHECK(check_floors, {"3 0 0 4 0 0 4 0", "pol 1 0 8"},
          {"3 0 0 9 0 0 9 1\n3 1 1 3 1 1 3", "pol 1 1 38.5"},
          {"1,1,0,0,0,7\n1,2,4,0,0,7\n1,3,0,4,0,7", "csv 1 0 8"},
          {"0,0;0,0;1,5\n4,0;0,0;1,5\n0,0;4,0;1,5", "csv 1 0 8"},
          {"P1 10 10\nP2 14 10\nP3 10 14", "csv 1 0 8"});
    CHECK(check_errors, {"4 0 0 4 0 4 4 0", "promises 4 vertices"},
          {"0;0;4,5;0;0;4,5", "line 1, column 6: a number is missing here, or has a decimal comma"},
          {"0,0,9,0,0,9\n#N/A,1,2,1,1,2", "line 2, column 1"},
          {"0,0,9,0,9,9,0,9\n1,1,3,1,1,3,2\n", "line 2, column 14: expected y"});
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/graphs/triangle", test_triangle);
    g_test_add_func("/graphs/graphml", test_graphml);
    g_test_add_func("/graphs/sections", test_sections);
    g_test_add_func("/graphs/ring-lines", test_ring_lines);
    return g_test_run();
}
