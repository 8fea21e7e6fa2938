/* What the user can say about a plan, and the doubts that ask for it. */
#include "floor/vocabulary.h"
#include "formats/plainness.h"
#include "formats/reading.h"

#include <math.h>

#define SVG(body)                                                                                  \
    "<svg viewBox='-50 -50 400 200'><g fill='none' stroke='black' stroke-width='.01'>" body        \
    "</g></svg>"
#define PATH(data) "<path d='" data "'/>"
#define HALL PATH("M0 0H100V60H0z")
#define FEATURES(list) "{\"type\":\"FeatureCollection\",\"crs\":null,\"features\":[" list "]}"
#define FEATURE(more, tags, type, places)                                                          \
    "{\"type\":\"Feature\"," more "\"properties\":{" tags "},\"geometry\":{\"type\":\"" type       \
    "\",\"coordinates\":" places "}}"
#define BOX(more, tags, x, u)                                                                      \
    FEATURE(more, tags, "Polygon", "[[[" #x ",0],[" #u ",0],[" #u ",60],[" #x ",60],[" #x ",0]]]")

static SlFloorReading *read_as_chosen(const char *text, SlFloorChoices choices) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = read_text(text, &error);
    g_assert_no_error(error);
    SlFloorReading *reading = sl_import_read_floor(import, &choices, NULL, NULL, &error);
    g_assert_no_error(error);
    return reading;
}

/* `doubts` has their kinds, each with a space after it. The area is right within half a percent. */
static void assert_floor(const char *text, SlFloorChoices choices, int parts, double area,
                         const char *doubts) {
    g_autoptr(SlFloorReading) reading = read_as_chosen(text, choices);
    g_autoptr(GString) kinds = g_string_new(NULL);
    for (guint i = 0; i < reading->doubts->len; i++)
        g_string_append_printf(kinds, "%s ", ((const SlDoubt *)reading->doubts->pdata[i])->kind);
    g_test_message("%s", text);
    g_assert_nonnull(reading->gallery);
    g_assert_cmpint(sl_gallery_get_part_count(reading->gallery), ==, parts);
    g_assert_cmpfloat_with_epsilon(get_area(reading->gallery), area, area / 200);
    g_assert_cmpstr(kinds->str, ==, doubts);
}

#define GUESSED ((SlFloorChoices){0})
#define HINTS(...) ((SlFloorChoices){.hints = {__VA_ARGS__}})
#define CLICKS(...)                                                                                \
    .clicks = (const SlClick[]){__VA_ARGS__},                                                      \
    .click_count = sizeof((const SlClick[]){__VA_ARGS__}) / sizeof(SlClick)

static void test_clicks(void) {
    const char *two_rooms = SVG(HALL PATH("M30 0V60"));
    assert_floor(two_rooms, GUESSED, 2, 6000, "parts ");
    assert_floor(two_rooms, HINTS(CLICKS({{10, 10}, false})), 1, 4200, "");
    assert_floor(two_rooms, HINTS(CLICKS({{10, 10}, true}), .only_clicked = true), 1, 1800, "");
    assert_floor(two_rooms, HINTS(CLICKS({{10, 10}, false}, {{20, 50}, true})), 2, 6000, "");
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = read_text(two_rooms, NULL);
    g_assert_null(
        find_floor(import, &HINTS(CLICKS({{-9.5, 10}, true}), .only_clicked = true), &error));
    assert_contains(error->message, "no walls enclose the point -9.5,10");
}

/* The parts of a file of polygons stay exactly as they are, and a hole can be asked for. */
static void test_clicks_on_polygons(void) {
    const char *text = "MULTIPOLYGON (((0 0, 1/3 0, 0 1, 0 0)), ((2 0, 12 0, 12 10, 2 10, 2 0), (4 "
                       "2, 8 2, 8 6, 4 6, 4 2)))";
    g_autoptr(SlFloorReading) reading =
        read_as_chosen(text, HINTS(CLICKS({{0.1, 0.1}, true}), .only_clicked = true));
    g_autofree char *rings = spell_plan(reading->document->plan);
    g_assert_cmpstr(rings, ==, "F 0 0 1/3 0 0 1");
    assert_floor(text, HINTS(CLICKS({{5, 5}, true}), .only_clicked = true), 1, 16, "");
}

static void test_map_is_reused(void) {
    g_autoptr(SlImport) import = read_text(SVG(HALL PATH("M30 0V60")), NULL);
    g_autoptr(SlFloorReading) first = sl_import_read_floor(import, &GUESSED, NULL, NULL, NULL);
    g_autoptr(SlFloorReading) clicked =
        sl_import_read_floor(import, &HINTS(CLICKS({{10, 10}, false})), first, NULL, NULL);
    g_autoptr(SlFloorReading) widened =
        sl_import_read_floor(import, &HINTS(.wall_width = 2), clicked, NULL, NULL);
    g_assert_true(clicked->floor->map == first->floor->map);
    g_assert_cmpfloat(get_area(clicked->gallery), ==, 4200);
    g_assert_cmpfloat(get_area(widened->gallery), ==, 6000 - 120);
}

static void test_widths(void) {
    const char *partition = SVG(HALL PATH("M30 0V50"));
    assert_floor(partition, HINTS(.wall_width = 4), 1, 6000 - 200, "");
    /* The east room lacks most of its south wall. */
    const char *gaping = SVG(PATH("M42 0H0V60H100V0H98M40 0V50"));
    assert_floor(gaping, GUESSED, 1, 2400, "openings ");
    assert_floor(gaping, HINTS(.door_width = 57), 1, 6000, "");
    assert_floor(gaping, HINTS(CLICKS({{70, 40}, true}), .only_clicked = true), 1, 6000, "");
    assert_floor(gaping, HINTS(.closings = &(SlClosing){{45, 0}, {95, 0}}, .closing_count = 1), 1,
                 6000, "");
}

static void test_readings(void) {
    const char *walls = SVG(HALL PATH("M-3-3H103V63H-3z"));
    assert_floor(walls, GUESSED, 1, 6000, "");
    assert_floor(walls, (SlFloorChoices){.read_as = SL_READ_AS_OUTLINES}, 1, 106 * 66 - 6000, "");
    const char *cloister = SVG(HALL PATH("M12 12H88V48H12z"));
    assert_floor(cloister, GUESSED, 1, 6000 - 76 * 36, "");
    const char *pillar = SVG(HALL PATH("M10 10h5v5h-5z") PATH("M200 0h30"));
    g_autoptr(SlFloorReading) reading = read_as_chosen(pillar, GUESSED);
    g_assert_cmpint(reading->read_as, ==, SL_READ_AS_OUTLINES);
    assert_floor(pillar, (SlFloorChoices){.read_as = SL_READ_AS_PLAN}, 1, 5975, "openings ");
}

static void test_unseen_ink(void) {
    assert_floor(SVG(HALL "<path d='M30 0V60' opacity='0'/><path d='M50 0V60' stroke='none'/>"),
                 GUESSED, 1, 6000, "");
    assert_floor(SVG(HALL PATH("M70 0V50") "<path d='M30 0V60' stroke-dasharray='2 1'/>"), GUESSED,
                 1, 6000, "");
    assert_floor(SVG(HALL PATH("M70 0V50") "<path d='M30 0V60' stroke='rgb(100%, 0%, 0%)'/>"),
                 GUESSED, 1, 6000, "thin-lines ");
    const char *pens = SVG("<g stroke-width='1'>" HALL PATH("M70 0V50") "</g>" PATH("M30 0V60"));
    assert_floor(pens, GUESSED, 1, 99 * 59 - 49.5, "thin-lines ");
    assert_floor(pens, HINTS(.wall_width = 0.03), 2, 99 * 59 - 49.5, "parts ");
}

/* A swing against an unbroken wall opens it, but the outline stays closed. */
static void test_swings_open_walls(void) {
    assert_floor(
        SVG(HALL PATH("M30 0V60") PATH("M30 20H39A9 9 0 0 1 30 29") PATH("M60 0V9A9 9 0 0 0 69 0")),
        GUESSED, 1, 6000, "");
}

static void test_indoor_maps(void) {
#define ROOM(level, x, u) BOX("", "\"indoor\":\"room\",\"level\":\"" level "\"", x, u)
    const char *storeys = FEATURES(ROOM("-1", 0, 10) "," ROOM("0;1", 0, 30) "," ROOM(
        "1-2", 30, 70) "," BOX("", "\"building\":\"yes\"", 0, 200));
    assert_floor(storeys, GUESSED, 1, 1800, "");
    assert_floor(storeys, (SlFloorChoices){.level = "1"}, 2, 4200, "");
    assert_floor(storeys, (SlFloorChoices){.level = "2"}, 1, 2400, "");
    assert_floor(storeys, (SlFloorChoices){.level = "-1"}, 1, 600, "");
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = read_text(storeys, NULL);
    g_assert_null(find_floor(import, &(SlFloorChoices){.level = "3"}, &error));
    assert_contains(error->message, "no level “3”; the levels are: -1, 0, 1, 2");

    assert_floor(FEATURES(ROOM("0", 0, 30) "," ROOM("0", 30, 70) "," FEATURE(
                     "", "\"door\":\"yes\",\"level\":\"0\"", "Point", "[30,20]")),
                 GUESSED, 1, 4200, "");
    assert_floor(FEATURES(BOX("", "\"indoor\":\"corridor\"", 0,
                              30) "," BOX("", "\"indoor\":\" Area \"", 30, 70)),
                 GUESSED, 1, 4200, "");
    assert_floor(FEATURES(BOX("", "", 0, 30) "," BOX("", "", 30, 70)), GUESSED, 1, 4200,
                 "reading ");

#define UNIT(category, level, x, u)                                                                \
    BOX("\"feature_type\":\"unit\",", "\"category\":\"" category "\",\"level_id\":\"" level "\"",  \
        x, u)
#define LEVEL(id, ordinal)                                                                         \
    BOX("\"id\":\"" id "\",\"feature_type\":\"level\",", "\"ordinal\":" #ordinal, 0, 100)
    const char *imdf =
        FEATURES(LEVEL("up", 1) "," LEVEL("down", 0) "," UNIT("office", "up", 0, 100) "," UNIT(
            "walkway", "down", 0,
            30) "," UNIT("room", "down", 30,
                         70) "," UNIT("restroom", "down", 70,
                                      90) "," FEATURE("\"feature_type\":\"opening\",",
                                                      "\"level_id\":\"down\"", "LineString",
                                                      "[[30,10],[30,20]]"));
    assert_floor(imdf, GUESSED, 2, 5400, "");
    assert_floor(imdf, (SlFloorChoices){.level = "1"}, 1, 6000, "");
}

static void test_storeys_in_layers(void) {
    const char *text = SVG("<g id='first_floor' display='none'>" PATH(
        "M0 0H50V60H0z") "</g><g id='Ground Floor'>" HALL "</g>");
    assert_floor(text, GUESSED, 1, 6000, "");
    assert_floor(text, (SlFloorChoices){.level = "1"}, 1, 3000, "");
}

static void test_rooms_named_like_things(void) {
    assert_floor(SVG("<path id='entrance' d='M0 0H100V60H0z'/>"), GUESSED, 1, 6000, "");
    assert_floor(SVG("<g fill='#eed'><rect id='lounge' width='70' height='60'/><rect id='toilet' "
                     "x='70' width='30' height='30'/></g><rect id='sofa' x='9' y='9' width='20' "
                     "height='9' fill='brown'/>"),
                 GUESSED, 2, 5100, "");
}

static void test_broken_feature(void) {
    const char *text = FEATURES(BOX("", "", 0, 30) "," FEATURE("", "", "Polygon", "[[0,0],[1,1]]"));
    assert_floor(text, GUESSED, 1, 1800, "broken ");
    const char *drawing = SVG(HALL "\n<path d='M30 0V50 L7'/><rect width='wide'/>");
    assert_floor(drawing, GUESSED, 1, 6000, "broken ");
    CHECK(check_notices, {text, "Passed over 1 broken part, at line 1"},
          {drawing, "2 broken parts, the first at line 2: <path>"});
}

static void test_pile_is_refused(void) {
    g_autoptr(GString) text = g_string_new("<svg><g fill='none' stroke='black'>" HALL);
    for (int i = 0; i < 5000; i++)
        g_string_append(text, PATH("M10 10L20 20"));
    g_autoptr(SlImport) import = read_text(g_string_append(text, "</g></svg>")->str, NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(find_floor(import, &GUESSED, &error));
    assert_contains(error->message, "more pairs of lines lie together than the limit");
}

static void test_vocabulary(void) {
    static const struct {
        SlMeaning meaning;
        const char *names;
    } CASES[] = {
        {SL_MEANING_WALL, "A-WALL,I-WALL-PRHT,xref$0$A-WALL,Außenwände,MUROS,paredes,murs_porteurs,"
                          "Стены,墙体,A-21----E-,outerWalls,light walls,walls/inner"},
        {SL_MEANING_DOOR,
         "A-DOOR,Türen,Innentür,puertas,doorswindows,A-OPENING,Двери,A-32----E-,walls/doors"},
        {SL_MEANING_WINDOW, "A-GLAZ,Fenster,fenêtres,janelas,Crystal,窗"},
        {SL_MEANING_OBSTACLE, "S-COLS,jps-obstacles,Stützen,pilares"},
        {SL_MEANING_FURNITURE, "A-FURN,Möbel,mobilier,A-FLOR-FIXT/sofa,Treppen"},
        {SL_MEANING_ANNOTATION, "A-ANNO-DIMS,A-WALL-IDEN,S-STEM-WALL,E-LITE,A-FLOR,Bemaßung,room "
                                "labels,A-21----T-,Defpoints"},
        {SL_MEANING_FLOOR, "walkablearea,FLOOR,corridors"},
        {SL_MEANING_ROOM, "Rooms,bedroom,bed room,entrance hall,Räume"},
        {SL_MEANING_UNKNOWN, "0,Layer 1,Floor Plan,floor-2,path123,outdoor,structure,swallow"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_auto(GStrv) names = g_strsplit(CASES[i].names, ",", -1);
        for (char **name = names; *name; name++)
            if (sl_meaning_from_name(*name) != CASES[i].meaning)
                g_error("“%s” means %d", *name, sl_meaning_from_name(*name));
    }
    static const char *const STOREYS[] = {"Level -2", "Basement",  "EG",
                                          "1.OG",     "2nd floor", "level-3"};
    for (int i = 0; i < (int)G_N_ELEMENTS(STOREYS); i++) {
        int ordinal = 99;
        g_assert_true(sl_storey_from_name(STOREYS[i], &ordinal));
        g_assert_cmpint(ordinal, ==, i - 2);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/floor/clicks", test_clicks);
    g_test_add_func("/floor/clicks-on-polygons", test_clicks_on_polygons);
    g_test_add_func("/floor/map-is-reused", test_map_is_reused);
    g_test_add_func("/floor/widths", test_widths);
    g_test_add_func("/floor/readings", test_readings);
    g_test_add_func("/floor/unseen-ink", test_unseen_ink);
    g_test_add_func("/floor/swings-open-walls", test_swings_open_walls);
    g_test_add_func("/floor/indoor-maps", test_indoor_maps);
    g_test_add_func("/floor/storeys-in-layers", test_storeys_in_layers);
    g_test_add_func("/floor/rooms-named-like-things", test_rooms_named_like_things);
    g_test_add_func("/floor/broken-feature", test_broken_feature);
    g_test_add_func("/floor/pile-is-refused", test_pile_is_refused);
    g_test_add_func("/floor/vocabulary", test_vocabulary);
    return g_test_run();
}
