#include "floor/remarks.h"

#include <glib/gi18n-lib.h>

enum {
    MAX_PLACES_IN_OPTION = 12
};

typedef struct {
    char text[2 * G_ASCII_DTOSTR_BUF_SIZE];
} Phrase;

/* To the digit that `precision` has, without an exponent at usual sizes. */
static Phrase spell_number(double value, double precision) {
    const int places = CLAMP((int)ceil(-log10(precision)), 0, 15);
    char format[8];
    g_snprintf(format, sizeof format, "%%.%df", places);
    Phrase phrase;
    g_ascii_formatd(phrase.text, G_ASCII_DTOSTR_BUF_SIZE,
                    fabs(value) < 1e15 && precision > 1e-15 ? format : "%.12g", value);
    gsize length = strlen(phrase.text);
    while (strchr(phrase.text, '.') && !strchr(phrase.text, 'e') &&
           strchr("0.", phrase.text[length - 1]))
        phrase.text[--length] = '\0';
    return phrase;
}

static Phrase spell_length(const SlFindings *findings, double steps) {
    const double length = steps * findings->walls->map.step * findings->axes.told_per_unit;
    return spell_number(length, length / 30);
}

static Phrase spell_place(const SlFindings *findings, const SlRegionFacts *facts) {
    const SlGridMap *map = &findings->walls->map;
    const SlXY place = sl_grid_map_to_sheet(map, facts->centre);
    const double precision = fmax(facts->width / 10, 1) * map->step;
    Phrase phrase;
    g_snprintf(phrase.text, sizeof phrase.text, "%.38s,%.38s",
               spell_number(place.x, precision).text, spell_number(place.y, precision).text);
    return phrase;
}

static void add_notices(SlFloor *floor, const SlFindings *findings) {
    const SlWalls *walls = findings->walls;
    GPtrArray *notices = floor->notices;
    if (findings->hints->wall_width == 0 && walls->gauge.wall > 0)
        g_ptr_array_add(
            notices,
            g_strdup_printf(_("Guessed that walls are up to %s wide; --wall-width changes that."),
                            spell_length(findings, walls->gauge.widest_wall).text));
    if (findings->hints->wall_width == 0 && findings->has_thin_walls)
        g_ptr_array_add(
            notices,
            g_strdup_printf(
                _("Walls that are mere lines were made %s wide; --wall-width changes that."),
                spell_length(findings, walls->line_width).text));
    const int closed = findings->enclosure->closed_count;
    if (findings->hints->door_width == 0 && closed > 0)
        g_ptr_array_add(
            notices,
            g_strdup_printf(ngettext("Closed %d opening to the outside, guessing that doors are up "
                                     "to %s wide; --door-width changes that.",
                                     "Closed %d openings to the outside, guessing that doors are "
                                     "up to %s wide; --door-width changes that.",
                                     closed),
                            closed, spell_length(findings, findings->enclosure->door_width).text));
    if (walls->swing_count > 0)
        g_ptr_array_add(notices,
                        g_strdup_printf(ngettext("Left out %d door swing.",
                                                 "Left out %d door swings.", walls->swing_count),
                                        walls->swing_count));
    if (walls->lettering.letters > 0)
        g_ptr_array_add(
            notices, g_strdup_printf(ngettext("Left out %d small shape that looks like lettering.",
                                              "Left out %d small shapes that look like lettering.",
                                              walls->lettering.letters),
                                     walls->lettering.letters));
    if (findings->frame != SL_PAGE_FRAME_NONE)
        g_ptr_array_add(notices, g_strdup(_("Left out the frame of the page.")));
}

/* The option that keeps the floor and adds a region to it. The caller frees it. */
static char *spell_addition(const SlFindings *findings, const SlRegionFacts *added) {
    const SlRegions *regions = findings->regions;
    GString *option = g_string_new(NULL);
    for (int i = 0, count = 0; i < regions->facts.count && count <= MAX_PLACES_IN_OPTION; i++)
        if (findings->is_floor[i])
            g_string_append_printf(option, "--inside=%s ",
                                   count++ < MAX_PLACES_IN_OPTION
                                       ? spell_place(findings, &regions->facts.items[i]).text
                                       : "…");
    g_string_append_printf(option, "--inside=%s", spell_place(findings, added).text);
    return g_string_free(option, FALSE);
}

/* The largest of the regions that pass a test and that the user has said nothing about. */
typedef struct {
    const SlRegionFacts *largest;
    int count;
} Tally;

static void count_region(Tally *tally, const SlRegionFacts *facts) {
    tally->largest =
        tally->count++ == 0 || facts->area > tally->largest->area ? facts : tally->largest;
}

static void doubt_regions(SlFloor *floor, const SlFindings *findings) {
    const SlWalls *walls = findings->walls;
    const double room = walls->gauge.room;
    Tally parts = {0};
    Tally bare_parts = {0};
    Tally closed = {0};
    Tally open = {0};
    Tally islands = {0};
    for (int i = 0; i < findings->regions->facts.count; i++) {
        const SlRegionFacts *facts = &findings->regions->facts.items[i];
        if (findings->is_floor[i])
            count_region(&parts, facts);
        if (findings->is_clicked[i])
            continue;
        if (facts->verdict == SL_VERDICT_FLOOR && facts->painted < facts->perimeter / 2 &&
            !walls->is_tagged)
            count_region(&bare_parts, facts);
        if ((facts->verdict == SL_VERDICT_OBSTACLE || facts->verdict == SL_VERDICT_BODY) &&
            facts->width >= fmax(room / 3, 2 * walls->gauge.widest_wall))
            count_region(&closed, facts);
        if (facts->verdict == SL_VERDICT_FLOOR && facts->host >= 0 &&
            findings->is_floor[facts->host] && !walls->looks.has_named_areas &&
            facts->painted >= facts->perimeter / 2)
            count_region(&islands, facts);
        if (facts->verdict == SL_VERDICT_OUTDOORS && facts->width >= room / 2 &&
            facts->walled >= 0.45 * facts->perimeter && !walls->is_tagged)
            count_region(&open, facts);
    }
    if (parts.count > 1 &&
        (islands.count > 0 || bare_parts.count > (bare_parts.largest == parts.largest))) {
        g_autofree char *option =
            g_strconcat("--inside=", spell_place(findings, parts.largest).text, NULL);
        sl_doubt_add(floor->doubts, "parts", option,
                     _("The floor is in %d separate parts. The smaller ones may be other storeys, "
                       "shafts or furniture."),
                     parts.count);
    }
    if (closed.count > 0) {
        g_autofree char *option = spell_addition(findings, closed.largest);
        sl_doubt_add(
            floor->doubts, "obstacle", option,
            _("The closed area around %s was taken for an obstacle, but it may be a room."),
            spell_place(findings, closed.largest).text);
    }
    if (open.count > 0) {
        g_autofree char *option = spell_addition(findings, open.largest);
        sl_doubt_add(floor->doubts, "outdoors", option,
                     _("The area around %s was taken to be outdoors, but it may be a room with a "
                       "wide opening."),
                     spell_place(findings, open.largest).text);
    }
}

static void doubt_extent(SlFloor *floor, const SlFindings *findings) {
    SlBox box = SL_BOX_EMPTY;
    for (int i = 0; i < floor->regions.count; i++) {
        const SlShape *outline = &floor->regions.items[i].outline;
        for (int j = 0; j < outline->positions.count &&
                        findings->regions->facts.items[i].verdict == SL_VERDICT_FLOOR;
             j++)
            sl_box_include(
                &box, sl_grid_map_from_sheet(&findings->walls->map, outline->positions.items[j]));
    }
    const double door = findings->enclosure->door_width;
    const bool was_widened = findings->enclosure->was_widened;
    if (findings->hints->door_width > 0 || findings->walls->is_tagged ||
        (!was_widened && sl_box_area(box) >= 0.5 * sl_box_area(findings->walls->box)))
        return;
    g_autofree char *option = g_strconcat(
        "--door-width ", spell_length(findings, was_widened ? door : 3 * door).text, NULL);
    sl_doubt_add(
        floor->doubts, "openings", option, "%s",
        was_widened
            ? _("The walls enclose a floor only if very wide openings are closed.")
            : _("Many walls lie outside the floor. They may belong to rooms with wide openings."));
}

void sl_floor_add_remarks(SlFloor *floor, const SlFindings *findings) {
    const SlWalls *walls = findings->walls;
    add_notices(floor, findings);
    double bare = 0;
    double faint = 0;
    for (int i = 0; i < findings->regions->facts.count; i++) {
        bare += findings->is_floor[i] ? findings->regions->facts.items[i].bare : 0;
        faint += findings->is_floor[i] ? findings->regions->facts.items[i].faint : 0;
    }
    if (findings->hints->wall_width == 0 && walls->gauge.wall > 0 &&
        !walls->looks.has_named_walls && walls->looks.has_bare_lines && bare > walls->gauge.room)
        sl_doubt_add(floor->doubts, "bare-lines", "--select=-NAME", "%s",
                     _("Single lines among thick walls were taken for walls too, but they may be "
                       "furniture, stairs or tiles."));
    if (findings->hints->wall_width == 0 && walls->looks.faint_width > 0 &&
        faint > walls->gauge.room) {
        g_autofree char *option = g_strconcat(
            "--wall-width ", spell_length(findings, 0.9 * walls->looks.faint_width).text, NULL);
        sl_doubt_add(floor->doubts, "thin-lines", option, "%s",
                     _("Thin or coloured lines across the floor were taken for furniture and "
                       "doors, but some may be walls."));
    }
    if (walls->lettering.oddments >= 3)
        sl_doubt_add(floor->doubts, "symbols", "--select=-NAME",
                     _("%d small, intricate shapes were taken for obstacles, but they may be "
                       "furniture or symbols."),
                     walls->lettering.oddments);
    if (findings->hints->only_clicked)
        return;
    if (findings->frame != SL_PAGE_FRAME_NONE && !findings->enclosure->is_thick) {
        const SlRegionFacts beyond = {.centre = sl_box_grow(walls->box, walls->gauge.room / 10).min,
                                      .width = walls->gauge.room / 10};
        g_autofree char *option = spell_addition(findings, &beyond);
        sl_doubt_add(floor->doubts, "frame", option, "%s",
                     _("The rectangle around everything was taken for the frame of the page, but "
                       "it may be the outer wall."));
    }
    doubt_regions(floor, findings);
    doubt_extent(floor, findings);
}
