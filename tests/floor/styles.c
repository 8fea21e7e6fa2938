/* Seeded buildings, drawn in every style, must give their floor back. */
#include "floor/drafting.h"
#include "formats/plainness.h"
#include "formats/reading.h"
#include "support/galleries.h"

/* Nearer to a wall's face than this, either answer is right. */
static const double MARGIN = 0.04;

static double measure_depth(SlBox box, SlXY place) {
    return fmin(fmin(place.x - box.min.x, box.max.x - place.x),
                fmin(place.y - box.min.y, box.max.y - place.y));
}

static SlBox get_drawn_body(const Manner *manner, Wall wall) {
    wall.width = manner_get_width(manner, &wall);
    return wall_get_body(&wall);
}

typedef enum {
    TRUTH_FLOOR,
    TRUTH_NO_FLOOR,
    TRUTH_EITHER,
} Truth;

static Truth find_truth(const Building *building, const Manner *manner, SlXY place) {
    double solid = -HUGE_VAL;
    double room = -HUGE_VAL;
    for (int i = 0; i < building->walls.count; i++)
        solid = fmax(solid, measure_depth(get_drawn_body(manner, building->walls.items[i]), place));
    for (int i = 0; i < building->pillars.count; i++)
        solid = fmax(solid, measure_depth(building->pillars.items[i], place));
    for (int i = 0; i < building->rooms.count; i++)
        room = fmax(room, measure_depth(building->rooms.items[i], place));
    for (int i = 0; i < building->openings.count; i++) {
        const Opening *opening = &building->openings.items[i];
        if (opening->kind != OPENING_DOORWAY &&
            measure_depth(get_drawn_body(manner, opening->wall), place) > -MARGIN)
            return TRUTH_EITHER;
    }
    if (fabs(solid) < MARGIN)
        return TRUTH_EITHER;
    return solid < 0 && room >= 0 ? TRUTH_FLOOR : TRUTH_NO_FLOOR;
}

static char *check_place(const Building *building, const Manner *manner, const SlGallery *gallery,
                         SlXY place, Truth truth) {
    truth = truth == TRUTH_EITHER ? find_truth(building, manner, place) : truth;
    if (truth == TRUTH_EITHER ||
        sl_gallery_contains_position(gallery, manner_place(manner, place)) ==
            (truth == TRUTH_FLOOR))
        return NULL;
    return g_strdup_printf("(%g, %g) is %s", place.x, place.y,
                           truth == TRUTH_FLOOR ? "no floor" : "floor");
}

/* NULL if the gallery is the building's floor. */
static char *find_fault(const Building *building, const Manner *manner, const SlGallery *gallery,
                        GRand *random) {
    char *fault = NULL;
    for (int i = 0; i < building->walls.count && !fault; i++)
        if (!building->walls.items[i].is_outer)
            fault = check_place(building, manner, gallery,
                                sl_line_at(building->walls.items[i].line, 0.5), TRUTH_NO_FLOOR);
    for (int i = 0; i < building->openings.count && !fault; i++)
        if (building->openings.items[i].kind == OPENING_DOORWAY)
            fault =
                check_place(building, manner, gallery,
                            sl_line_at(building->openings.items[i].wall.line, 0.5), TRUTH_FLOOR);
    for (int i = 0; i < building->pillars.count && !fault; i++)
        fault = check_place(building, manner, gallery, sl_box_centre(building->pillars.items[i]),
                            TRUTH_NO_FLOOR);
    const SlBox box = sl_box_grow(building->box, 2.5);
    for (int i = 0; i < 600 && !fault; i++) {
        const SlXY place = {g_rand_double_range(random, box.min.x, box.max.x),
                            g_rand_double_range(random, box.min.y, box.max.y)};
        fault = check_place(building, manner, gallery, place, TRUTH_EITHER);
    }
    /* Four corners for a room, a pillar or an opening, and as many to spare. */
    const int vertices = sl_gallery_get_vertices(gallery)->count;
    if (!fault &&
        vertices > 8 * (building->rooms.count + building->pillars.count + building->openings.count))
        fault = g_strdup_printf("there are %d vertices", vertices);
    return fault;
}

/* Without names or pens, furniture cannot be told from obstacles, nor a terrace from a room whose
 * walls are lines too. */
static unsigned find_tellable_extras(const Manner *manner) {
    const bool has_pens =
        manner->is_svg || manner->walls == WALLS_FILLED || manner->walls == WALLS_STROKED;
    if (manner->has_layers || has_pens)
        return EXTRA_ALL;
    return EXTRA_ALL & ~EXTRA_FURNITURE &
           ~(manner->walls == WALLS_BARE ? EXTRA_TERRACE | EXTRA_DIMENSIONS : 0);
}

static void check_building(WallStyle style, int seed) {
    static const double SCALES[] = {1, 1000, 39.37, 50};
    g_autoptr(GRand) random = g_rand_new_with_seed(1000 * style + seed);
    Manner manner = {.walls = style,
                     .is_svg = style >= WALLS_PAINTED_OVER || seed % 2,
                     .has_layers = seed / 2 % 2,
                     .scale = SCALES[g_rand_int_range(random, 0, G_N_ELEMENTS(SCALES))],
                     .angle = seed % 3 == 2 ? g_rand_double_range(random, 0, G_PI) : 0,
                     .offset = {g_rand_boolean(random) * 512345., -7}};
    manner.extras = seed < 4 ? 0 : g_rand_int(random) & find_tellable_extras(&manner);
    g_autoptr(Building) building = building_new(random, g_rand_int_range(random, 3, 14));
    g_autofree char *text = draft_building(building, &manner, random);
    g_autoptr(SlImport) import = read_text(text, NULL);
    g_autoptr(SlFloorReading) reading =
        sl_import_read_floor(import, &(SlFloorChoices){0}, NULL, NULL, NULL);
    g_autofree char *fault = reading->gallery
                                 ? find_fault(building, &manner, reading->gallery, random)
                                 : g_strdup("there is no floor");
    if (!fault && (manner.has_layers || manner.extras == 0) && reading->doubts->len > 0)
        fault = g_strdup(((const SlDoubt *)reading->doubts->pdata[0])->message);
    if (!fault)
        return;
    g_autofree char *path = g_strdup_printf("%s/plan-%d-%d.%s", g_get_tmp_dir(), style, seed,
                                            manner.is_svg ? "svg" : "dxf");
    g_file_set_contents(path, text, -1, NULL);
    g_test_message("%s (layers %d, extras %#x, angle %.1f, doubts %u): %s", path, manner.has_layers,
                   manner.extras, manner.angle, reading->doubts->len, fault);
    g_test_fail();
}

static void test_style(gconstpointer style) {
    for (int seed = 0; seed < test_rounds(24); seed++)
        check_building(GPOINTER_TO_INT(style), seed);
}

static void test_rare_buildings(void) {
    check_building(WALLS_BARE, 353); /* turned, in a frame, with corners that look like letters */
    check_building(WALLS_DOUBLE_LINES, 412); /* thick walls round narrow rooms */
}

int main(int argc, char **argv) {
    static const char *const NAMES[WALLS_STYLE_COUNT] = {
        "double-lines", "open-faces", "overlapping",  "filled",
        "stroked",      "bare",       "painted-over", "carved"};
    g_test_init(&argc, &argv, NULL);
    for (WallStyle style = 0; style < WALLS_STYLE_COUNT; style++) {
        g_autofree char *path = g_strconcat("/floor/styles/", NAMES[style], NULL);
        g_test_add_data_func(path, GINT_TO_POINTER(style), test_style);
    }
    g_test_add_func("/floor/styles/rare-buildings", test_rare_buildings);
    return g_test_run();
}
