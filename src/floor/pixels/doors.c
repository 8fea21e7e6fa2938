#include "floor/pixels/doors.h"

enum {
    PROBES = 13, /* along the arc */
    MAX_CANDIDATES = 20000,
    MAX_TRIES = 60000000, /* of a hinge and a radius; hatching offers no end of them */
};

typedef struct {
    const SlRaster *ink;
    int least, most; /* radius */
    SlXY probes[PROBES];
    SlDoors candidates;
    SlSampleVector errors; /* of the candidates, with their indices as weights */
    int tries;
} Search;

static SlXY locate(const SlDoor *door, double along_leaf, double along_doorway) {
    return sl_xy_step(sl_xy_step(door->hinge, door->leaf, along_leaf), door->doorway,
                      along_doorway);
}

static bool is_inked(const SlRaster *ink, const SlDoor *door, SlXY probe, double radius) {
    return sl_raster_get_at(ink, locate(door, probe.x * radius, probe.y * radius));
}

/* Tiles and clutter can have ink at a few probes, but not a fine line all along the arc. */
static bool is_fine_arc(const SlRaster *ink, const SlDoor *door, int slack) {
    const int count = MAX((int)(door->radius / 2), 20);
    const double aside = slack + 2 + door->radius / 16;
    int inked = 0;
    int fine = 0;
    for (int i = 0; i < count; i++) {
        const double angle = (0.1 + 0.8 * i / (count - 1)) * G_PI / 2;
        const SlXY probe = {cos(angle), sin(angle)};
        bool is_found = false;
        for (int offset = -slack; offset <= slack; offset++)
            is_found |= is_inked(ink, door, probe, door->radius + offset);
        inked += is_found;
        fine += is_found && !is_inked(ink, door, probe, door->radius - aside) &&
                !is_inked(ink, door, probe, door->radius + aside);
    }
    return inked >= 0.96 * count && fine >= 0.7 * count;
}

/* A short stretch of a broad, slanted line passes for a small arc, but goes on along the tangent.
 */
static bool goes_straight_on(const SlRaster *ink, const SlDoor *door) {
    const double middle = G_SQRT2 / 2;
    for (int sign = -1; sign <= 1; sign += 2) {
        int inked = 0;
        for (int i = 4; i <= 7; i++) {
            const double step = sign * i / 10.0 * middle;
            inked += is_inked(ink, door, (SlXY){middle + step, middle - step}, 0.96 * door->radius);
        }
        if (inked == 4)
            return true;
    }
    return false;
}

/* How far the ink strays from the arc, or HUGE_VAL if there is no bare arc. */
static double measure_arc(const Search *search, const SlDoor *door) {
    const int slack = 1 + (int)(door->radius / 45);
    double error = 0;
    int clutter = 0;
    for (int i = 0; i < PROBES; i++) {
        /* The middle first, where a miss is likeliest. */
        const SlXY probe = search->probes[(PROBES / 2 + 5 * i) % PROBES];
        int offset = 0;
        while (!is_inked(search->ink, door, probe, door->radius + offset) &&
               !is_inked(search->ink, door, probe, door->radius - offset))
            if (++offset > slack)
                return HUGE_VAL;
        error += offset;
        clutter += is_inked(search->ink, door, probe, 0.6 * door->radius) +
                   is_inked(search->ink, door, probe, 0.84 * door->radius) +
                   is_inked(search->ink, door, probe, 1.16 * door->radius);
        if (clutter > PROBES / 2)
            return HUGE_VAL;
    }
    return is_fine_arc(search->ink, door, slack) && !goes_straight_on(search->ink, door)
               ? (error + clutter + 1) / door->radius
               : HUGE_VAL;
}

/* `door` has a hinge from which ink runs on for `length`. */
static void try_hinge(Search *search, SlDoor door, int length) {
    const int most = MIN(search->most, length + 2 + length / 20);
    /* Near the side of the leaf that faces the arc; its very edge may be ragged. */
    if (sl_raster_get_at(search->ink, locate(&door, 0.8 * search->least, 3)))
        return;
    for (int radius = search->least; radius <= most; radius += 1 + radius / 50) {
        if (search->tries++ > MAX_TRIES || search->candidates.count == MAX_CANDIDATES)
            return;
        door.radius = radius;
        const double error = measure_arc(search, &door);
        if (error == HUGE_VAL)
            continue;
        SL_VECTOR_PUSH(search->errors, (SlSample){error, search->candidates.count});
        SL_VECTOR_PUSH(search->candidates, door);
    }
}

static void try_run(Search *search, SlXY start, SlXY way, int length) {
    for (int turn = 0; turn < 4 && length >= search->least; turn++) {
        const SlXY leaf = sl_xy_step((SlXY){0, 0}, way, turn < 2 ? 1 : -1);
        const SlXY doorway = sl_xy_step((SlXY){0, 0}, sl_xy_turn_left(way), turn % 2 ? 1 : -1);
        for (int i = 0; i + search->least <= length; i += 2)
            try_hinge(search,
                      (SlDoor){.hinge = sl_xy_step(start, way, turn < 2 ? i : length - 1 - i),
                               .leaf = leaf,
                               .doorway = doorway},
                      length - i);
    }
}

static void try_runs(Search *search) {
    const SlRaster *ink = search->ink;
    g_autofree int *heights = g_new0(int, ink->width);
    for (int y = 0; y < ink->height; y++) {
        const guint8 *row = ink->pixels + sl_raster_index(ink, 0, y);
        for (int x = 0, width = 0; x < ink->width; x++) {
            if (!row[x] && width > 0)
                try_run(search, (SlXY){x - width + 0.5, y + 0.5}, (SlXY){1, 0}, width);
            if (!row[x] && heights[x] > 0)
                try_run(search, (SlXY){x + 0.5, y - heights[x] + 0.5}, (SlXY){0, 1}, heights[x]);
            width = row[x] ? width + 1 : 0;
            heights[x] = row[x] ? heights[x] + 1 : 0;
        }
    }
}

/* Whether ink runs along the leaf's line, within `slack`, between two shares of the radius. */
static bool runs_along(const SlRaster *ink, const SlDoor *door, double from, double to, int slack) {
    for (int i = 0; i <= 6; i++) {
        bool is_found = false;
        for (int aside = -slack; aside <= slack; aside++)
            is_found |= sl_raster_get_at(
                ink, locate(door, (from + (to - from) * i / 6) * door->radius, aside));
        if (!is_found)
            return false;
    }
    return true;
}

/* With a threshold both radii are drawn. The leaf is then the one that ends at the arc. */
static SlDoor orient(const SlRaster *ink, SlDoor door) {
    SlDoor other = {door.hinge, door.doorway, door.leaf, door.radius, true};
    const int slack = 2 + (int)(door.radius / 25);
    door.is_clear = true;
    if (!runs_along(ink, &other, 0.2, 0.8, slack) || !runs_along(ink, &door, 1.08, 1.2, slack))
        return door;
    door.is_clear = false;
    return runs_along(ink, &other, 1.08, 1.2, slack) ? door : other;
}

SlDoors sl_doors_find(const SlScan *scan) {
    Search search = {.ink = scan->lines,
                     .least = (int)fmax(scan->size / 45, 12 * scan->blur),
                     .most = (int)(scan->size / 5)};
    for (int i = 0; i < PROBES; i++) {
        const double angle = (i + 1.5) / (PROBES + 2) * G_PI / 2;
        search.probes[i] = (SlXY){cos(angle), sin(angle)};
    }
    try_runs(&search);
    sl_samples_sort(&search.errors);
    SlDoors doors = {0};
    for (int i = 0; i < search.errors.count; i++) {
        const SlDoor *door = &search.candidates.items[(int)search.errors.items[i].weight];
        const SlXY middle = locate(door, 0.7 * door->radius, 0.7 * door->radius);
        bool is_new = true;
        for (const SlDoor *old = doors.items; is_new && old < doors.items + doors.count; old++)
            is_new = sl_xy_distance(middle, locate(old, 0.7 * old->radius, 0.7 * old->radius)) >
                     old->radius / 4;
        if (is_new)
            SL_VECTOR_PUSH(doors, orient(scan->lines, *door));
    }
    SL_VECTOR_CLEAR(search.candidates);
    SL_VECTOR_CLEAR(search.errors);
    return doors;
}

static void erase(SlRaster *mask, SlXY place) {
    if (sl_raster_get_at(mask, place))
        mask->pixels[sl_raster_index(mask, (int)place.x, (int)place.y)] = 0;
}

static void erase_door(const SlDoor *door, SlRaster *mask, double pen) {
    const double slack = pen + 1 + door->radius / 30;
    const int reach = (int)(door->radius + slack);
    const int leaf_width = (int)(pen + 1 + door->radius / 14);
    for (int across = -leaf_width; across <= reach; across++) {
        /* A wall beside the leaf goes on past its tip. */
        SlDoor line = *door;
        line.hinge = locate(door, 0, across);
        if (runs_along(mask, &line, 0.85, 1.2, 0) ||
            (across > leaf_width && runs_along(mask, &line, 0.1, 0.85, 0)))
            continue;
        for (int along = (int)ceil(pen / 2 + 1); along <= reach; along++)
            if (across <= leaf_width || fabs(hypot(along, across) - door->radius) <= slack)
                erase(mask, locate(door, along, across));
    }
}

void sl_doors_erase(const SlDoors *doors, SlRaster *mask, double pen) {
    for (int i = 0; i < doors->count; i++)
        erase_door(&doors->items[i], mask, pen);
}

void sl_doors_open(const SlDoors *doors, SlRaster *mask, double width) {
    for (const SlDoor *door = doors->items; door < doors->items + doors->count; door++) {
        const int margin = 2 + (int)(door->radius / 16);
        if (!door->is_clear)
            continue;
        /* No deeper than the wall, or it would cut the next one. */
        int depth = 0;
        for (int i = -margin; i <= width + margin; i++)
            if (sl_raster_get_at(mask, locate(door, -i, door->radius / 2)))
                depth = i + 2 + margin;
            else if (depth > 0 || i > margin)
                break;
        for (int along = margin - depth; along <= 2 * margin && depth > 0; along++)
            for (int across = margin; across <= door->radius - margin; across++)
                erase(mask, locate(door, along, across));
    }
}

static bool has_wall_near(const SlRaster *walls, SlXY place, int reach) {
    for (int y = -reach; y <= reach; y++)
        for (int x = -reach; x <= reach; x++)
            if (sl_raster_get(walls, (int)place.x + x, (int)place.y + y))
                return true;
    return false;
}

double sl_doors_measure_support(const SlDoors *doors, const SlRaster *walls) {
    double supported = 0;
    double all = 0;
    for (const SlDoor *door = doors->items; door < doors->items + doors->count; door++) {
        const int reach = (int)(door->radius / 4);
        /* The far jamb of a double door is the other leaf's hinge. Small arcs are often no doors.
         */
        all += door->radius;
        if (has_wall_near(walls, door->hinge, reach) &&
            (has_wall_near(walls, locate(door, 0, door->radius), reach) ||
             has_wall_near(walls, locate(door, 0, 2 * door->radius), reach)))
            supported += door->radius;
    }
    return all > 0 ? supported / all : 1;
}
