/* The outline is a minimum cut. Each stretch of it that no wall covers costs its length, and each
 * wall that a basin touches speaks for that basin. So a room outweighs its doors and windows, and a
 * yard or a row of dimensions does not outweigh its frame. */
#include "floor/space/enclosure.h"

#include "base/disjoint-sets.h"
#include "floor/space/min-cut.h"

/* For each length. A corner with a faint line across it must not pay. */
static const double WALL_GAIN = 0.6;
static const double DOOR_COST = 0.2; /* and a gate's */
static const double GAP_COST = 0.7;
static const double FAINT_COST = 1.5;
static const double LINE_COST = 2; /* enough to leave out a recessed porch */
static const double PROHIBITIVE = 1e4;

/* Whether the bodies of walls lie along a good part of their own convex hull. */
static bool has_thick_outline(const SlBasins *basins) {
    const SlGauge *gauge = &basins->walls->gauge;
    g_auto(SlLineVector) faces = {0};
    g_auto(SlXYVector) hull = {0};
    for (int i = 0; i < basins->shores.count && gauge->wall > 0; i++) {
        const SlShore shore = sl_basins_get_shore(basins, i);
        const SlBasin *body = &basins->basins.items[shore.other];
        if (!shore.is_thick || sl_basin_is_body(&basins->basins.items[shore.own]) ||
            body->area < gauge->wall * gauge->wall / 2 ||
            10 * body->area < gauge->wall * body->perimeter)
            continue;
        SL_VECTOR_PUSH(faces, sl_side_get_line(&basins->tiling->triangles, shore.side));
        SL_VECTOR_PUSH(hull, SL_VECTOR_LAST(faces).from);
    }
    sl_xy_vector_wrap(&hull);
    g_autoptr(SlLineIndex) index = sl_line_index_new(faces.items, faces.count);
    double length = 0;
    double lined = 0;
    for (int i = 0; i < hull.count; i++) {
        enum {
            PROBES = 40
        };
        const SlXYLine side = {hull.items[i], hull.items[(i + 1) % hull.count]};
        length += sl_line_length(side);
        for (int j = 0; j < PROBES; j++) {
            const SlXY inward = sl_xy_turn_left(sl_line_direction(side));
            const SlLineHit hit = sl_line_index_cast(
                index, sl_xy_step(sl_line_at(side, (j + 0.5) / PROBES), inward, -2), inward, 0,
                gauge->room / 4);
            lined += hit.line != SL_NONE ? sl_line_length(side) / PROBES : 0;
        }
    }
    return lined > 0.45 * length && hull.count > 2 &&
           sl_positions_area(hull.items, hull.count) > gauge->room * gauge->room / 2;
}

/* Whether what is indoors so far is parted from the outside mostly by bodies, not by mere lines. */
static bool faces_out_thickly(const SlBasins *basins) {
    const SlBasin *all = basins->basins.items;
    const SlGauge *gauge = &basins->walls->gauge;
    g_autofree bool *is_by_indoors = g_new0(bool, basins->basins.count);
    for (int i = 0; i < basins->shores.count; i++) {
        const SlShore shore = sl_basins_get_shore(basins, i);
        is_by_indoors[shore.own] |= all[shore.other].kind == SL_BASIN_INDOORS;
    }
    double balance = 0;
    for (int i = 0; i < basins->shores.count; i++) {
        const SlShore shore = sl_basins_get_shore(basins, i);
        const SlBasin *own = &all[shore.own];
        if (all[shore.other].kind >= SL_BASIN_INDOORS)
            continue;
        if (sl_basin_is_body(own) && is_by_indoors[shore.own] &&
            10 * own->area >= gauge->wall * own->perimeter)
            balance += shore.length;
        else if (own->kind == SL_BASIN_INDOORS && sl_barrier_is_wall(shore.barrier))
            balance -= shore.length;
    }
    return balance > 0;
}

/* For each length of the shore, or 0 for a wall. */
static double get_cost(SlShore shore, const SlEnclosure *enclosure) {
    if (shore.is_thick || shore.barrier == SL_BARRIER_WALL)
        return 0;
    if (sl_barrier_is_wall(shore.barrier))
        return enclosure->is_thick ? LINE_COST : 0;
    if (shore.barrier == SL_BARRIER_NONE)
        return shore.length > enclosure->door_width ? PROHIBITIVE : GAP_COST;
    return shore.barrier == SL_BARRIER_FAINT ? FAINT_COST : DOOR_COST;
}

/* Returns the area indoors. */
static double cut(SlBasins *basins, const SlEnclosure *enclosure, bool keeps_areas) {
    const int count = basins->basins.count;
    const int outside = count;
    const int inside = count + 1;
    g_autoptr(SlNetwork) network = sl_network_new(count + 2);
    g_autofree double *gains = g_new0(double, count);
    for (int i = 0; i < basins->shores.count; i++) {
        const SlShore shore = sl_basins_get_shore(basins, i);
        const double cost = get_cost(shore, enclosure);
        if (sl_basin_is_body(&basins->basins.items[shore.own]))
            continue;
        if (cost == 0)
            gains[shore.own] += WALL_GAIN * shore.length;
        else if (shore.own < shore.other)
            sl_network_link(network, shore.own, shore.other, (gint64)ceil(cost * shore.length));
    }
    const gint64 certain = G_GINT64_CONSTANT(1) << 55;
    for (int i = 0; i < count; i++) {
        const SlBasin *basin = &basins->basins.items[i];
        if (basin->kind == SL_BASIN_OPEN_AIR)
            sl_network_link(network, outside, i, certain);
        else if (!sl_basin_is_body(basin))
            sl_network_link(network, i, inside,
                            basin->is_area && keeps_areas ? certain : (gint64)gains[i]);
    }
    g_autofree bool *is_outside = sl_network_cut(network, outside, inside);
    double area = 0;
    for (int i = 0; i < count; i++) {
        SlBasin *basin = &basins->basins.items[i];
        if (basin->kind == SL_BASIN_OPEN_AIR || sl_basin_is_body(basin))
            continue;
        basin->kind = is_outside[i] ? SL_BASIN_OUTDOORS : SL_BASIN_INDOORS;
        area += is_outside[i] || basin->width < basins->walls->gauge.room / 5 ? 0 : basin->area;
    }
    return area;
}

/* Basins indoors that gaps join. */
typedef struct {
    double width, widest_entrance;
    double perimeter, walled;
    bool is_area;
} Suite;

/* An alley is no wider than its ends. A court among painted rooms has no paint and no walls. */
static void leave_out_alleys_and_courts(SlBasins *basins, bool keeps_areas) {
    SlBasin *all = basins->basins.items;
    g_auto(SlIntVector) sets = sl_sets_new(basins->basins.count);
    for (int i = 0; i < basins->shores.count; i++) {
        const SlShore shore = sl_basins_get_shore(basins, i);
        if (sl_shore_is_gap(shore) && all[shore.own].kind == SL_BASIN_INDOORS &&
            all[shore.other].kind == SL_BASIN_INDOORS)
            sl_sets_join(&sets, shore.own, shore.other);
    }
    g_autofree Suite *suites = g_new0(Suite, sets.count);
    for (int i = 0; i < basins->shores.count; i++) {
        const SlShore shore = sl_basins_get_shore(basins, i);
        Suite *suite = &suites[sl_sets_find(&sets, shore.own)];
        suite->width = fmax(suite->width, all[shore.own].width);
        suite->is_area |= all[shore.own].is_area;
        if (shore.barrier == SL_BARRIER_NONE && all[shore.other].kind < SL_BASIN_INDOORS)
            suite->widest_entrance = fmax(suite->widest_entrance, shore.length);
        suite->perimeter += !sl_shore_is_gap(shore) ? shore.length : 0;
        suite->walled +=
            sl_shore_is_wall(shore) && shore.barrier != SL_BARRIER_ROOM ? shore.length : 0;
    }
    for (int i = 0; i < sets.count; i++) {
        const Suite *suite = &suites[sl_sets_find(&sets, i)];
        if (all[i].kind != SL_BASIN_INDOORS || (suite->is_area && keeps_areas))
            continue;
        const bool is_court =
            keeps_areas && !suite->is_area && suite->width > 2 * basins->walls->gauge.widest_wall &&
            suite->walled < (basins->walls->is_tagged ? 0.7 : 0.02) * suite->perimeter;
        if (is_court || suite->width <= 1.3 * suite->widest_entrance)
            all[i].kind = SL_BASIN_OUTDOORS;
    }
}

/* The strips between the lines of a window or a door in the outline are part of the wall. */
static void fill_sills(SlBasins *basins, bool keeps_areas) {
    enum {
        MOST_STRIPS = 6
    };
    const int count = basins->basins.count;
    const double widest = 1.2 * basins->walls->gauge.widest_wall;
    SlBasin *all = basins->basins.items;
    g_autofree double *depths = g_new(double, count);
    for (int i = 0; i < count; i++)
        depths[i] = all[i].kind < SL_BASIN_INDOORS ? 0 : HUGE_VAL;
    g_autofree double *open = g_new0(double, count); /* the length that runs on into a room */
    for (int i = 0; i < basins->shores.count; i++) {
        const SlShore shore = sl_basins_get_shore(basins, i);
        if (shore.barrier == SL_BARRIER_NONE && all[shore.other].kind == SL_BASIN_INDOORS &&
            all[shore.other].width > widest)
            open[shore.own] += shore.length;
    }
    for (int round = 0; round < MOST_STRIPS; round++) {
        g_autofree double *exposed = g_new0(double, count);
        g_autofree double *behind = g_new0(double, count);
        for (int i = 0; i < basins->shores.count; i++) {
            const SlShore shore = sl_basins_get_shore(basins, i);
            if (sl_barrier_is_wall(shore.barrier) ||
                depths[shore.other] + all[shore.own].width > widest)
                continue;
            exposed[shore.own] += shore.length;
            behind[shore.own] = fmax(behind[shore.own], depths[shore.other]);
        }
        for (int i = 0; i < count; i++) {
            if (all[i].kind == SL_BASIN_INDOORS && exposed[i] >= 0.2 * all[i].perimeter &&
                open[i] < 0.1 * all[i].perimeter && !(all[i].is_area && keeps_areas)) {
                all[i].kind = SL_BASIN_CAVITY;
                depths[i] = behind[i] + all[i].width;
            }
        }
    }
}

/* Other lines may have cut a gate into several shores. */
static int count_closed_gaps(const SlBasins *basins) {
    g_autofree bool *is_counted = g_new0(bool, basins->walls->linework.lines.count + 1);
    const SlBasin *all = basins->basins.items;
    int count = 0;
    for (int i = 0; i < basins->shores.count; i++) {
        const SlShore shore = sl_basins_get_shore(basins, i);
        if (!sl_shore_is_gap(shore) || all[shore.own].kind != SL_BASIN_INDOORS ||
            all[shore.other].kind >= SL_BASIN_INDOORS)
            continue;
        count += shore.line == SL_NONE || !is_counted[shore.line];
        is_counted[shore.line == SL_NONE ? basins->walls->linework.lines.count : shore.line] = true;
    }
    return count;
}

SlEnclosure sl_basins_enclose(SlBasins *basins, bool may_widen) {
    const SlWalls *walls = basins->walls;
    SlEnclosure enclosure = {.door_width = walls->door_width};
    bool keeps_areas = walls->looks.has_named_areas;
    const double enough = 0.1 * sl_box_area(walls->box);
    double area = cut(basins, &enclosure, keeps_areas);
    enclosure.is_thick =
        walls->gauge.wall > 0 && (faces_out_thickly(basins) || has_thick_outline(basins));
    if (enclosure.is_thick)
        area = cut(basins, &enclosure, keeps_areas);
    /* Failing that, trust mere lines, then paint, then wider doors, if it helps. */
    SlEnclosure bolder = enclosure;
    for (int step = 0; step < 5 && area < enough && !walls->is_tagged; step++) {
        bolder.is_thick = false;
        bolder.door_width *= step >= 2 && may_widen ? 2 : 1;
        bolder.was_widened = step >= 2 && may_widen;
        if (cut(basins, &bolder, keeps_areas || step >= 1) > 2 * area) {
            enclosure = bolder;
            keeps_areas |= step >= 1;
            break;
        }
        if (step == 4)
            cut(basins, &enclosure, keeps_areas);
    }
    leave_out_alleys_and_courts(basins, keeps_areas);
    enclosure.closed_count = count_closed_gaps(basins);
    fill_sills(basins, keeps_areas);
    return enclosure;
}
