#include "floor/floor.h"

#include "floor/remarks.h"
#include "floor/space/border.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Reference-counted. */
struct SlFloorMap {
    GBytes *source;    /* all that it was made from, but for the sheet */
    int click_count;   /* when it was made */
    SlPageFrame frame; /* that was left out */
    SlWalls walls;
    SlTiling tiling;
    SlBasins basins;
    SlEnclosure enclosure;
    SlRegions regions;
    SlShape *outlines; /* of the regions, on the sheet */
};

static void clear_map(gpointer data) {
    SlFloorMap *map = data;
    for (int i = 0; i < map->regions.facts.count; i++)
        sl_shape_clear(&map->outlines[i]);
    g_free(map->outlines);
    sl_regions_clear(&map->regions);
    sl_basins_clear(&map->basins);
    sl_tiling_clear(&map->tiling);
    sl_walls_clear(&map->walls);
    g_clear_pointer(&map->source, g_bytes_unref);
}

static void release_map(SlFloorMap *map) {
    g_atomic_rc_box_release_full(map, clear_map);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlFloorMap, release_map)

static GBytes *describe_source(const SlSheet *sheet, const bool *counts,
                               const SlFloorHints *hints) {
    const double widths[] = {hints->wall_width, hints->door_width};
    GByteArray *bytes = g_byte_array_new();
    g_byte_array_append(bytes, (const guint8 *)widths, sizeof widths);
    g_byte_array_append(bytes, (const guint8 *)counts, sheet->entities.count * sizeof(bool));
    if (hints->closing_count > 0)
        g_byte_array_append(bytes, (const guint8 *)hints->closings,
                            (guint)(hints->closing_count * sizeof(SlClosing)));
    return g_byte_array_free_to_bytes(bytes);
}

static SlFloorMap *draw_map(const SlSheet *sheet, const bool *counts, SlFloorAxes axes,
                            const SlFloorHints *hints, GCancellable *cancellable, GError **error) {
    g_autoptr(SlFloorMap) map = g_atomic_rc_box_new0(SlFloorMap);
    sl_walls_read(&map->walls, sheet, counts, axes, hints);
    if (!sl_tiling_init(&map->tiling, &map->walls.linework, cancellable, error))
        return NULL;
    sl_basins_init(&map->basins, &map->tiling, &map->walls);
    map->enclosure = sl_basins_enclose(&map->basins, hints->door_width == 0);
    sl_regions_init(&map->regions, &map->basins);
    map->outlines = g_new0(SlShape, map->regions.facts.count + 1);
    sl_tiling_trace(&map->tiling, map->regions.labels, map->outlines);
    for (const SlShape *outline = map->outlines; outline < map->outlines + map->regions.facts.count;
         outline++)
        for (int i = 0; i < outline->positions.count; i++)
            outline->positions.items[i] =
                sl_grid_map_to_sheet(&map->walls.map, outline->positions.items[i]);
    return g_steal_pointer(&map);
}

static int find_region(const SlFloorMap *map, SlXY place) {
    for (int i = 0; i < map->regions.facts.count; i++) {
        const SlShape *outline = &map->outlines[i];
        bool is_inside = false;
        for (int ring = 0; ring < outline->ring_ends.count; ring++)
            is_inside ^= sl_positions_enclose(sl_shape_ring(outline, ring),
                                              sl_shape_ring_size(outline, ring), place);
        if (is_inside)
            return i;
    }
    return SL_NONE;
}

/* Whether floor is asked for in the open air. */
static bool is_clicked_beyond(const SlFloorMap *map, const SlFloorHints *hints) {
    for (int i = 0; i < hints->click_count; i++)
        if (hints->clicks[i].is_floor && find_region(map, hints->clicks[i].place) == SL_NONE)
            return true;
    return false;
}

static bool stands_alone(const SlFloorMap *map) {
    double area = 0;
    for (int i = 0; i < map->regions.facts.count; i++)
        area += map->regions.facts.items[i].verdict == SL_VERDICT_FLOOR
                    ? map->regions.facts.items[i].area
                    : 0;
    int room_count = 0;
    for (const SlBasin *basin = map->basins.basins.items;
         basin < map->basins.basins.items + map->basins.basins.count; basin++)
        room_count += basin->kind == SL_BASIN_INDOORS && basin->width > map->walls.gauge.room / 3;
    /* One bare ring is a block in a hall. */
    if (!map->enclosure.is_thick && room_count < 2 && map->enclosure.closed_count == 0)
        return false;
    return area > 0.25 * sl_box_area(map->walls.box) && !map->enclosure.was_widened &&
           (map->frame != SL_PAGE_FRAME_OF_ANY_SHAPE || map->enclosure.is_thick);
}

static SlFloorMap *draw_map_within_frame(const SlSheet *sheet, const bool *counts, SlFloorAxes axes,
                                         const SlFloorHints *hints, GCancellable *cancellable,
                                         GError **error) {
    g_autofree bool *unframed = g_memdup2(counts, sheet->entities.count * sizeof(bool));
    const SlPageFrame frame = sl_drop_page_frame(sheet, unframed, axes.x_scale);
    g_autoptr(SlFloorMap) map = draw_map(sheet, unframed, axes, hints, cancellable, error);
    if (!map || frame == SL_PAGE_FRAME_NONE)
        return g_steal_pointer(&map);
    map->frame = frame;
    /* Asking for floor between the building and its frame makes the frame a wall. */
    if (stands_alone(map) && !is_clicked_beyond(map, hints))
        return g_steal_pointer(&map);
    return draw_map(sheet, counts, axes, hints, cancellable, error);
}

/* A place that must be floor tells that the guess at the doors was too narrow. */
static SlFloorMap *draw_map_around_clicks(const SlSheet *sheet, const bool *counts,
                                          SlFloorAxes axes, const SlFloorHints *hints,
                                          GCancellable *cancellable, GError **error) {
    enum {
        MOST_DOUBLINGS = 3
    };
    SlFloorMap *map = draw_map_within_frame(sheet, counts, axes, hints, cancellable, error);
    SlFloorHints wider = *hints;
    for (int i = 0; i < MOST_DOUBLINGS && map && hints->only_clicked && hints->door_width == 0 &&
                    is_clicked_beyond(map, hints);
         i++) {
        wider.door_width = 2 * map->enclosure.door_width * map->walls.map.step;
        release_map(map);
        map = draw_map_within_frame(sheet, counts, axes, &wider, cancellable, error);
    }
    return map;
}

/* Clicks in the open air change the map, so it is made anew when there are any, or fewer clicks. */
static bool still_holds(const SlFloorMap *map, GBytes *source, const SlFloorHints *hints) {
    const bool may_grow = hints->only_clicked || map->frame != SL_PAGE_FRAME_NONE;
    return g_bytes_equal(source, map->source) && hints->click_count >= map->click_count &&
           !(may_grow && is_clicked_beyond(map, hints));
}

static bool apply_clicks(const SlFloor *floor, const SlFloorHints *hints, bool *is_floor,
                         bool *is_clicked, GError **error) {
    for (const SlClick *click = hints->clicks; click < hints->clicks + hints->click_count;
         click++) {
        const int region = sl_floor_find_region(floor, click->place);
        if (region != SL_NONE) {
            is_floor[region] = click->is_floor;
            is_clicked[region] = true;
        } else if (hints->only_clicked) {
            char x[G_ASCII_DTOSTR_BUF_SIZE];
            char y[G_ASCII_DTOSTR_BUF_SIZE];
            g_set_error(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
                        _("no walls enclose the point %s,%s; check it, select more layers, or give "
                          "a larger --door-width"),
                        g_ascii_formatd(x, sizeof x, "%.12g", click->place.x),
                        g_ascii_formatd(y, sizeof y, "%.12g", click->place.y));
            return false;
        }
    }
    return true;
}

SlFloor *sl_floor_find(const SlSheet *sheet, const bool *counts, SlFloorAxes axes,
                       const SlFloorHints *hints, const SlFloor *previous,
                       GCancellable *cancellable, GError **error) {
    g_autoptr(SlFloor) floor = g_new0(SlFloor, 1);
    floor->notices = g_ptr_array_new_with_free_func(g_free);
    floor->doubts = sl_doubt_array_new();
    g_autoptr(GBytes) source = describe_source(sheet, counts, hints);
    if (previous && still_holds(previous->map, source, hints)) {
        floor->map = g_atomic_rc_box_acquire(previous->map);
    } else {
        floor->map = draw_map_around_clicks(sheet, counts, axes, hints, cancellable, error);
        if (!floor->map)
            return NULL;
        floor->map->source = g_steal_pointer(&source);
        floor->map->click_count = hints->click_count;
    }
    const SlFloorMap *map = floor->map;
    const int count = map->regions.facts.count;
    g_autofree bool *is_floor = g_new0(bool, count + 1);
    g_autofree bool *is_clicked = g_new0(bool, count + 1);
    for (int i = 0; i < count; i++) {
        is_floor[i] =
            !hints->only_clicked && map->regions.facts.items[i].verdict == SL_VERDICT_FLOOR;
        SL_VECTOR_PUSH(floor->regions, (SlRegion){.outline = map->outlines[i]});
    }
    if (!apply_clicks(floor, hints, is_floor, is_clicked, error))
        return NULL;
    for (int i = 0; i < count; i++)
        floor->regions.items[i].is_floor = is_floor[i];
    SlFindings findings = {.walls = &map->walls,
                           .enclosure = &map->enclosure,
                           .regions = &map->regions,
                           .frame = map->frame,
                           .hints = hints,
                           .axes = axes,
                           .is_floor = is_floor,
                           .is_clicked = is_clicked};
    floor->rings = sl_trace_floor(&map->basins, &map->regions, is_floor, &findings.has_thin_walls,
                                  cancellable, error);
    if (!floor->rings)
        return NULL;
    const SlWalls *walls = &map->walls;
    floor->wall_width =
        (walls->gauge.wall > 0 ? walls->gauge.widest_wall : walls->line_width) * walls->map.step;
    floor->wall_width = hints->wall_width > 0 ? hints->wall_width : floor->wall_width;
    floor->door_width = map->enclosure.door_width * walls->map.step;
    floor->room_width = walls->gauge.room * walls->map.step;
    sl_floor_add_remarks(floor, &findings);
    return g_steal_pointer(&floor);
}

void sl_floor_free(SlFloor *floor) {
    g_clear_pointer(&floor->rings, sl_plan_free);
    SL_VECTOR_CLEAR(floor->regions);
    g_ptr_array_unref(floor->notices);
    g_ptr_array_unref(floor->doubts);
    g_clear_pointer(&floor->map, release_map);
    g_free(floor);
}

int sl_floor_find_region(const SlFloor *floor, SlXY place) {
    return find_region(floor->map, place);
}
