/* SVG, DXF and Ipe, and what they share: curves, joining lines, layers. */
#include "formats/drawings/sketch.h"
#include "formats/reading.h"

#include <math.h>

#define SVG(body) "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 200 100'>" body "</svg>"
#define PATH(data) SVG("<path d='" data "'/>")
#define CORNER "<polygon points='0,0 4,0 0,2'/>"
#define MOVED(transform) SVG("<g transform='" transform "'>" CORNER "</g>")
#define IPE(body) "<ipe version='70218'><page><layer name='alpha'/>" body "</page></ipe>"
#define SECTION(name, body) "0\nSECTION\n2\n" name "\n" body "0\nENDSEC\n"
#define DXF(body) SECTION("ENTITIES", body) "0\nEOF\n"
#define AT(x, y) "10\n" #x "\n20\n" #y "\n"
#define LINE(x, y, u, v) "0\nLINE\n" AT(x, y) "11\n" #u "\n21\n" #v "\n"
#define OUTLINE "0\nLWPOLYLINE\n70\n1\n" AT(0, 0) AT(4, 0) AT(0, 2)
#define HATCH(edges) "0\nHATCH\n" AT(0, 0) "91\n1\n92\n1\n" edges "97\n0\n75\n0\n98\n1\n" AT(9, 9)
#define LINE_EDGE(x, y, u, v) "72\n1\n" AT(x, y) "11\n" #u "\n21\n" #v "\n"
#define BLOCK(name, body) "0\nBLOCK\n2\n" name "\n" AT(1, 0) body "0\nENDBLK\n"

static void test_svg_shapes(void) {
    CHECK(check_plans, {PATH("M0 0L4 0 0 2z"), "N 0 0 4 0 0 2"},
          {PATH("m1,1 3-.5.5 2H1v-1Zm1 0h1V2z"), "N 1 1 4 0.5 4.5 2.5 1 2.5 1 1.5; N 2 1 3 1 3 2"},
          {PATH("M0 0C1 0 3 0 4 0A0 0 0 0 0 0 2"), "N 0 0 4 0 0 2"},
          {SVG("<rect x='1' width='50%' height='1in'/>"), "N 101 96 1 96 1 0 101 0"},
          {SVG("<rect width='25.4mm' height='3pt'/>"), "N 96 4 0 4 0 0 96 0"},
          {"\n<!-- <b> --><s:svg xmlns:s='x'><s:polyline points='0 0 4 0 0 2'/></s:svg>",
           "N 0 0 4 0 0 2"},
          {"<!DOCTYPE svg [<!ENTITY p '0,0 4,0 0,2'>]><svg><polygon points='&p;'/></svg>",
           "N 0 0 4 0 0 2"},
          {SVG("<defs>" CORNER "</defs><switch><foreignObject/>" CORNER CORNER "</switch>"),
           "N 0 0 4 0 0 2"});
    CHECK(check_errors, {SVG("\n<path d='M0 0 L4'/>"), "line 2: <path>: a number is missing"},
          {PATH("M0 0 X4"), "expected a path command, but found “X4”"},
          {SVG("<rect width='3 miles'/>"), "“3 miles” is not a valid value of “width”"},
          {MOVED("rotate(1 2)"), "not a valid value of “transform”"},
          {SVG("<style>.a{fill:none}</style><path class='a' d='M0 0H4V4'/><text>a</text>"),
           "the lines enclose no floor"},
          {SVG("<text>a</text>"), "no polygon, only 1 × text"},
          {"<svg>\n<g></svg>", "line 2: broken XML"}, {"<svg><g>", "cut short"});
}

static void test_svg_transforms(void) {
    CHECK(check_plans, {MOVED("translate(1) scale(0.1, 2)"), "N 1 0 1.4 0 1 4"},
          {MOVED("rotate(90 1 0)"), "N 1 -1 1 3 -1 -1"},
          {MOVED("skewX(45),skewY(0)"), "N 0 0 4 0 2 2"},
          {MOVED("matrix(1 2 3 4 5 6)"), "N 5 6 9 14 11 14"},
          {SVG("<g transform='scale(2)'><use href='#a' x='1' transform='scale(3)'/></g><defs><g "
               "id='a'>" CORNER "</g></defs>"),
           "N 6 0 30 0 6 12"},
          {SVG("<svg x='1' width='20' height='8' viewBox='0 0 4 2'>" CORNER "</svg>"),
           "N 3 0 19 0 3 8"},
          {SVG("<symbol id='a' viewBox='0 0 4 2' preserveAspectRatio='none'>" CORNER
               "</symbol><use xlink:href='#a' width='8' height='8'/>"),
           "N 0 0 8 0 0 8"});
}

static void test_dxf(void) {
    CHECK(check_plans, {"999\nnote\n" DXF(OUTLINE), "N 0 0 4 0 0 2"},
          {DXF("0\npolyline\n70\n1\n0\nVERTEX\n" AT(0, 0) "0\nVERTEX\n" AT(
               4, 0) "\n0\nVERTEX\n10\n\n0\n20\n2\n0\nSEQEND\n"),
           "N 0 0 4 0 0 2"},
          {DXF(OUTLINE "230\n-1\n"), "N 0 0 -4 0 0 2"},
          {SECTION("BLOCKS", BLOCK("b", OUTLINE))
               DXF("0\nINSERT\n2\nB\n" AT(10, 10) "41\n2\n50\n90\n"),
           "N 10 8 10 16 8 8"},
          {SECTION("BLOCKS", BLOCK("b", OUTLINE)) DXF("0\nINSERT\n2\nb\n70\n2\n44\n10\n"),
           "N -1 0 3 0 -1 2; N 9 0 13 0 9 2"});
    CHECK(check_errors, {"0\nSECTION\n2\nENTITIES\n" OUTLINE, "cut short"},
          {DXF("0\nLINE\n10\n1,5\n"), "line 8: expected a number, but found “1,5”"},
          {DXF("0\nLINE\nten\n1\n"), "line 7: expected a group code"},
          {DXF("0\nTEXT\n" OUTLINE "67\n1\n"), "only 1 × TEXT, 1 × entity in paper space"});
}

static void test_dxf_fills(void) {
#define CORNERS AT(0, 0) "11\n4\n21\n0\n12\n0\n22\n2\n13\n4\n23\n2\n"
#define STATION(x, y, u, v)                                                                        \
    "11\n" #x "\n21\n" #y "\n13\n" #u "\n23\n" #v "\n74\n1\n41\n0\n74\n1\n41\n1\n"
    CHECK(check_plans, {DXF("0\nSOLID\n" CORNERS), "N 0 0 4 0 4 2 0 2"},
          /* Beside an outline, a fill is no shape of its own. */
          {DXF("0\nSOLID\n" CORNERS OUTLINE), "N 0 0 4 0 0 2"},
          {DXF("0\nMLINE\n71\n3\n73\n2\n" STATION(0, 0, 1, 1) STATION(9, 0, -2, 1)
                   STATION(0, 9, 1, -2)),
           "N 0 0 9 0 0 9; N 1 1 7 1 1 7"});
}

static void test_ipe(void) {
    CHECK(check_plans,
          {IPE("<group matrix='2 0 0 2 1 0'><path matrix='1 0 0 1 0 1'>0 0 m 4 0 l 0 2 l "
               "h</path></group>"),
           "N 1 2 9 2 1 6"},
          {"<ipe><ipestyle><path>0 0 m 1 0 l 0 1 l h</path></ipestyle><page><path>0 0 m 4 0 l 0 2 "
           "l h</path>"
           "</page><page><path>0 0 m 9 0 l 0 9 l h</path></page></ipe>",
           "N 0 0 4 0 0 2"});
    CHECK(check_errors,
          {IPE("\n<path>0 0 m 4 l</path>"), "line 2: the path has “l” after 1 numbers"});
}

/* Convex outlines, so that chords lose area: at most the tolerance along the whole length. */
static void test_curve_areas(void) {
    static const struct {
        const char *text;
        double area;
    } cases[] = {
        {SVG("<circle r='1'/>"), G_PI},
        {SVG("<ellipse rx='2' ry='1' transform='rotate(30)'/>"), 2 * G_PI},
        {SVG("<rect width='4' height='2' rx='1'/>"), 4 + G_PI},
        {PATH("M1 0A1 1 0 1 0 0 1V0z"), 0.75 * G_PI},
        {PATH("M1 0A1 1 0 0 1 0 1V0z"), 0.25 * G_PI},
        {PATH("M0 2a2 1 90 001-2H0z"), 0.5 * G_PI},
        {PATH("M0 0A.1 .1 0 0 0 2 0z"), 0.5 * G_PI},
        {PATH("M0 0Q1 2 2 0z"), 4. / 3},
        {PATH("M0 0Q0 1 1 1T2 0z"), 5. / 3},
        {PATH("M0 0C0 1 1 1 1 0S0-1 0 0"), 0.6 + 0.6},
        {DXF("0\nCIRCLE\n" AT(5, 5) "40\n2\n"), 4 * G_PI},
        {DXF("0\nELLIPSE\n" AT(0, 0) "11\n0\n21\n2\n40\n0.5\n41\n0\n42\n6.283185307\n"), 2 * G_PI},
        {DXF("0\nLWPOLYLINE\n70\n1\n" AT(0, 0) AT(2, 0) AT(2, 2) AT(0, 2) "42\n1\n"), 4 + G_PI / 2},
        {DXF("0\nARC\n" AT(0, 0) "40\n1\n50\n330\n51\n30\n" LINE(0, 0, 0.8660254, 0.5)
                 LINE(0, 0, 0.8660254, -0.5)),
         G_PI / 6},
        {DXF("0\nSPLINE\n71\n2\n40\n0\n40\n0\n40\n0\n40\n1\n40\n2\n40\n2\n40\n2\n" AT(0, 0) AT(0, 1)
                 AT(2, 1) AT(2, 0) LINE(0, 0, 2, 0)),
         5. / 3},
        /* A quarter of a circle by weights, and a half as the edge of a hatch, either way round. */
        {DXF("0\nSPLINE\n71\n2\n40\n0\n40\n0\n40\n0\n40\n1\n40\n1\n40\n1\n41\n1\n41\n0."
             "70710678\n41\n1\n" AT(1, 0) AT(1, 1) AT(0, 1) LINE(0, 0, 1, 0) LINE(0, 0, 0, 1)),
         G_PI / 4},
        {DXF(HATCH(LINE_EDGE(0, -1, 0, 1) "72\n2\n" AT(0, 0) "40\n1\n50\n90\n51\n270\n73\n1\n")),
         G_PI / 2},
        {DXF(HATCH(LINE_EDGE(0, 0, 0, 1) "72\n2\n" AT(0, 0) "40\n1\n50\n270\n51\n360\n73\n0\n")),
         G_PI / 4},
        {DXF(HATCH("72\n3\n" AT(0, 0) "11\n2\n21\n0\n40\n0.5\n50\n0\n51\n360\n73\n1\n")), 2 * G_PI},
        /* The closed spline through the corners of a square has handles a quarter of a diagonal
           long. */
        {DXF("0\nSPLINE\n70\n1\n11\n1\n21\n0\n11\n0\n21\n1\n11\n-1\n21\n0\n11\n0\n21\n-1\n"), 3.05},
        {IPE("<path>2 0 0 1 5 5 e</path>"), 2 * G_PI},
        {IPE("<path>0 0 m 1 0 l 1 0 0 -1 0 0 0 1 a h</path>"), 0.75 * G_PI},
        {IPE("<path>0 0 m 0 1 1 1 1 0 c h</path>"), 0.6},
        {IPE("<path>0 0 6 0 6 6 0 6 u</path>"), 24.4},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("case %zu", i);
        g_autoptr(SlGallery) gallery = read_gallery(cases[i].text);
        g_assert_cmpfloat(get_area(gallery), <, cases[i].area);
        g_assert_cmpfloat(get_area(gallery), >, 0.99 * cases[i].area);
    }
}

/* On the parabola y = x^2 a chord of width w strays w^2 / 4 in y. */
static void test_curve_tolerance(void) {
    g_autoptr(SlImport) import = read_text(PATH("M0 0Q.5 0 1 1H0z"), NULL);
    const SlPointList *ring = import->shapes.items[0].rings->items[0].points;
    g_auto(SlNumber) square = sl_number_zero();
    g_assert_cmpint(ring->count, >, 5);
    for (int i = 1; i < ring->count - 1; i++) {
        mpq_mul(&square, ring->items[i]->x, ring->items[i]->x);
        g_assert_true(mpq_equal(&square, ring->items[i]->y));
        double from = mpq_get_d(ring->items[i - 1]->x);
        double to = mpq_get_d(ring->items[i]->x);
        g_assert_cmpfloat(pow(to - from, 2) / 4 / hypot(1, from + to), <=,
                          SL_CURVE_TOLERANCE * G_SQRT2);
    }
}

static void test_joining(void) {
#define THREE_LINES LINE(0, 0, 4, 0) LINE(0, 2, 4, 0) LINE(0, 2, 0, 0)
    CHECK(check_plans, {DXF(THREE_LINES), "N 0 0 0 2 4 0"},
          {DXF(THREE_LINES LINE(4, 0, 0, 0) LINE(4, 0, 5, 0) LINE(5, 0, 6, 1)), "N 0 0 0 2 4 0"},
          {DXF(THREE_LINES LINE(0, 0, -1, 0) LINE(-1, 0, 0, -1) LINE(0, -1, 0, 0)),
           "N 0 0 0 -1 -1 0; N 0 0 0 2 4 0"});
    CHECK(check_notices,
          {DXF(THREE_LINES LINE(4, 0, 0, 0) LINE(4, 0, 5, 0)),
           "1 × line drawn twice, 1 × line with a loose end"},
          {DXF(LINE(0, 0, 4, 0) LINE(0, 2, 4, 0.0000001) LINE(0, 2, 0, 0)), "Closed 1 gap"});
    /* A wider gap is left to the reading as a plan. */
    g_autoptr(SlImport) import =
        read_text(DXF(LINE(0, 0, 4, 0) LINE(0, 2, 4, 0.0001) LINE(0, 2, 0, 0)), NULL);
    g_assert_cmpint(import->shapes.count, ==, 0);
    g_autoptr(SlGallery) gallery = find_floor(import, &(SlFloorChoices){0}, NULL);
    g_assert_cmpfloat_with_epsilon(get_area(gallery), 4, 0.001);
}

static void test_rooms(void) {
#define SQUARE(low, high)                                                                          \
    LINE(low, low, high, low)                                                                      \
    LINE(high, low, high, high) LINE(high, high, low, high) LINE(low, high, low, low)
    static const struct {
        const char *text;
        int shapes, holes;
        double area;
    } cases[] = {
        /* Two rooms with a wall between them. */
        {DXF(THREE_LINES LINE(4, 0, 4, 2) LINE(4, 2, 0, 2)), 2, 0, 8},
        /* A pillar that is crossed out waits to be selected, since the room is a ring already. */
        {DXF(SQUARE(0, 9) SQUARE(2, 4) LINE(2, 2, 4, 4) LINE(2, 4, 4, 2)), 5, 0, 81},
        /* A pillar that is tied to a corner. */
        {DXF(SQUARE(0, 9) SQUARE(2, 4) LINE(0, 0, 2, 2)), 2, 1, 77},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SlImport) import = read_text(cases[i].text, NULL);
        g_autoptr(SlGallery) gallery = read_gallery(cases[i].text);
        g_assert_cmpint(import->shapes.count, ==, cases[i].shapes);
        g_assert_cmpint(sl_gallery_get_hole_count(gallery), ==, cases[i].holes);
        g_assert_cmpfloat(get_area(gallery), ==, cases[i].area);
        CHECK(check_notices, {cases[i].text, "Lines that branch enclose"});
    }
    g_autoptr(SlImport) import = read_text(cases[1].text, NULL);
    g_autoptr(SlDocument) document = select_from(import, "0,area-1,area-2,area-3,area-4", NULL);
    g_autoptr(SlGallery) gallery = sl_gallery_new(document->plan, NULL, NULL);
    g_assert_cmpfloat(get_area(gallery), ==, 77);
}

/* The rehearsal must leave no trace. */
static void test_counted_once(void) {
    CHECK(check_notices, {SVG("<circle r='1'/><text>a</text>"), "Replaced 1 curve by"},
          {SVG("<circle r='1'/><text>a</text>"), "not a polygon: 1 × text."});
}

static void test_untangling(void) {
    static const struct {
        const char *text;
        double area;
    } cases[] = {
        {PATH("M0 0L4 4V0L0 4z"), 8},
        {PATH("M0 0H6H4V4H0z"), 16},
        {PATH("M0 0H4V4H0V2H1V3H3V1H1V2H0z"), 12},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SlGallery) gallery = read_gallery(cases[i].text);
        g_assert_cmpfloat(get_area(gallery), ==, cases[i].area);
        CHECK(check_notices, {cases[i].text, "Untangled 1 outline"});
    }
}

static void test_nesting(void) {
    g_autoptr(SlGallery) gallery =
        read_gallery(SVG("<rect x='4' y='4' width='2' height='2'/><rect width='10' height='10'/>"
                         "<rect x='2' y='2' width='6' height='6'/><rect width='10' height='10'/>"));
    g_assert_cmpfloat(get_area(gallery), ==, 100 - 36 + 4);
}

static void assert_selects(const SlImport *import, const char *names, const char *expected) {
    g_autoptr(SlDocument) document = select_from(import, names, NULL);
    g_autoptr(GString) widths = g_string_new(NULL);
    for (int i = 0; i < document->plan->count; i++)
        g_string_append_printf(widths, "%g",
                               mpq_get_d(document->plan->items[i].points->items[0]->x));
    g_assert_cmpstr(widths->str, ==, expected);
}

static void test_selection(void) {
#define BOX(width, more) "<rect height='1' width='" #width "' " more "/>"
    g_autoptr(SlImport) import = read_text(
        SVG(BOX(1, "") "<g id='g7' inkscape:label='Wände'><g id='g12'>" BOX(
            2, "id='hall'") "</g><g id='inner'>" BOX(3, "")
                BOX(4, "id='ghost' visibility='hidden'") "</g></g><g id='draft' style='display: "
                                                         "none'>" BOX(5, "") "</g>"),
        NULL);
    g_assert_true(import->document->axes.y_down);
    g_assert_cmpint(import->layers.count, ==, 4);
    g_assert_cmpstr(import->layers.items[2].name, ==, "Wände/inner");
    assert_selects(import, NULL, "123");
    assert_selects(import, "WÄNDE", "23");
    assert_selects(import, "inner,ghost,shape-1", "134");
    assert_selects(import, "draft", "5");
    assert_selects(import, "-hall", "13");
    assert_selects(import, "wände,-inner", "2");
    g_autoptr(GError) error = NULL;
    g_assert_null(sl_import_select_names(import, (const char *const[]){"wand", NULL}, &error));
    assert_contains(error->message, "“wand”; the layers are: main, Wände, Wände/inner, draft");
}

static void test_dxf_layers(void) {
    g_autoptr(SlImport) import =
        read_text(SECTION("TABLES", "0\nLAYER\n2\nOff\n62\n-7\n")
                      SECTION("BLOCKS", BLOCK("b", OUTLINE "8\n0\n"))
                          DXF(OUTLINE "8\nOFF\n0\nINSERT\n2\nb\n8\nW\\U+00E4nde\n"),
                  NULL);
    g_assert_cmpstr(import->layers.items[0].name, ==, "Off");
    g_assert_cmpstr(import->layers.items[1].name, ==, "Wände");
    assert_selects(import, NULL, "-1");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/drawings/svg-shapes", test_svg_shapes);
    g_test_add_func("/drawings/svg-transforms", test_svg_transforms);
    g_test_add_func("/drawings/dxf", test_dxf);
    g_test_add_func("/drawings/dxf-fills", test_dxf_fills);
    g_test_add_func("/drawings/ipe", test_ipe);
    g_test_add_func("/drawings/curve-areas", test_curve_areas);
    g_test_add_func("/drawings/curve-tolerance", test_curve_tolerance);
    g_test_add_func("/drawings/joining", test_joining);
    g_test_add_func("/drawings/rooms", test_rooms);
    g_test_add_func("/drawings/counted-once", test_counted_once);
    g_test_add_func("/drawings/untangling", test_untangling);
    g_test_add_func("/drawings/nesting", test_nesting);
    g_test_add_func("/drawings/selection", test_selection);
    g_test_add_func("/drawings/dxf-layers", test_dxf_layers);
    return g_test_run();
}
