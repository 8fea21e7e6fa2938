#include "floor/space/regions.h"

#include "base/disjoint-sets.h"

enum {
    NO_HOST_YET = -2
};

/* The region of each basin. The caller frees them. */
static int *join_basins(SlRegions *regions, const SlBasins *basins) {
    const SlBasin *all = basins->basins.items;
    g_auto(SlIntVector) sets = sl_sets_new(basins->basins.count);
    for (int i = 0; i < basins->shores.count; i++) {
        const SlShore shore = sl_basins_get_shore(basins, i);
        const SlBasinKind kind = all[shore.own].kind;
        /* A terrace does not run on into the yard by the gap under a line. */
        const bool is_open =
            kind == SL_BASIN_OUTDOORS
                ? sl_shore_is_gap(shore) && shore.length > basins->walls->door_width / 4
                : !sl_barrier_is_wall(shore.barrier);
        if (kind == all[shore.other].kind && is_open)
            sl_sets_join(&sets, shore.own, shore.other);
    }
    int *numbers = g_new0(int, sets.count);
    for (int i = 0; i < sets.count; i++) {
        static const SlVerdict VERDICTS[] = {[SL_BASIN_OUTDOORS] = SL_VERDICT_OUTDOORS,
                                             [SL_BASIN_INDOORS] = SL_VERDICT_FLOOR,
                                             [SL_BASIN_CAVITY] = SL_VERDICT_BODY,
                                             [SL_BASIN_SOLID] = SL_VERDICT_BODY};
        const int first = sl_sets_find(&sets, i);
        numbers[i] = all[i].kind == SL_BASIN_OPEN_AIR ? SL_NONE
                     : first == i                     ? regions->facts.count
                                                      : numbers[first];
        if (numbers[i] == SL_NONE)
            continue;
        if (first == i)
            SL_VECTOR_PUSH(regions->facts, (SlRegionFacts){.verdict = VERDICTS[all[i].kind],
                                                           .centre = all[i].centre,
                                                           .host = NO_HOST_YET});
        SlRegionFacts *facts = &regions->facts.items[numbers[i]];
        facts->area += all[i].area;
        facts->centre = all[i].width > facts->width ? all[i].centre : facts->centre;
        facts->width = fmax(facts->width, all[i].width);
    }
    return numbers;
}

static void measure_shores(SlRegions *regions, const SlBasins *basins, const int *numbers) {
    for (int i = 0; i < basins->shores.count; i++) {
        const SlShore shore = sl_basins_get_shore(basins, i);
        const int other = numbers[shore.other];
        if (numbers[shore.own] == SL_NONE || numbers[shore.own] == other)
            continue;
        SlRegionFacts *facts = &regions->facts.items[numbers[shore.own]];
        const bool faces_indoors = basins->basins.items[shore.other].kind == SL_BASIN_INDOORS;
        facts->perimeter += shore.length;
        facts->walled +=
            shore.is_thick || (sl_barrier_is_wall(shore.barrier) && basins->walls->gauge.wall == 0)
                ? shore.length
                : 0;
        facts->painted += shore.barrier == SL_BARRIER_ROOM ? shore.length : 0;
        facts->lined += sl_barrier_is_wall(shore.barrier) && faces_indoors ? shore.length : 0;
        facts->host = facts->host == NO_HOST_YET || facts->host == other ? other : SL_NONE;
    }
}

static SlVerdict judge(const SlRegions *regions, const SlRegionFacts *facts, const SlWalls *walls,
                       double largest) {
    const SlGauge *gauge = &walls->gauge;
    const double width = fmax(facts->width, 2 * facts->area / fmax(facts->perimeter, 1));
    const bool is_painted = facts->painted > facts->perimeter / 2;
    const bool is_hosted = facts->host >= 0 &&
                           regions->facts.items[facts->host].verdict == SL_VERDICT_FLOOR &&
                           regions->facts.items[facts->host].area > facts->area / 4;
    if (walls->is_tagged)
        return width >= gauge->room / 40 ? SL_VERDICT_FLOOR : SL_VERDICT_BODY;
    if (is_hosted && facts->area < largest && (!is_painted || width < gauge->room / 3))
        return SL_VERDICT_OBSTACLE;
    double least = gauge->room / (is_painted ? 10 : 5);
    least = gauge->wall > 0 && !is_painted ? fmin(least, 5 * gauge->widest_wall) : least;
    if (width < least && facts->area < largest)
        return SL_VERDICT_BODY;
    /* Among thick walls, what a mere line parts from a larger room is furniture. */
    if (gauge->wall > 0 && !is_painted && facts->lined > 0.3 * facts->perimeter &&
        facts->area < largest / 3 && width < 0.7 * gauge->room)
        return SL_VERDICT_OBSTACLE;
    return SL_VERDICT_FLOOR;
}

void sl_regions_init(SlRegions *regions, const SlBasins *basins) {
    const SlTiling *tiling = basins->tiling;
    g_autofree int *numbers = join_basins(regions, basins);
    measure_shores(regions, basins, numbers);
    double largest = 0;
    for (int i = 0; i < regions->facts.count; i++)
        largest = regions->facts.items[i].verdict == SL_VERDICT_FLOOR
                      ? fmax(largest, regions->facts.items[i].area)
                      : largest;
    g_autofree SlVerdict *verdicts = g_new0(SlVerdict, regions->facts.count + 1);
    for (int i = 0; i < regions->facts.count; i++) {
        const SlRegionFacts *facts = &regions->facts.items[i];
        verdicts[i] = facts->verdict == SL_VERDICT_FLOOR
                          ? judge(regions, facts, basins->walls, largest)
                          : facts->verdict;
    }
    for (int i = 0; i < regions->facts.count; i++)
        regions->facts.items[i].verdict = verdicts[i];

    const SlTriangles *triangles = &tiling->triangles;
    regions->labels = g_new0(int, sl_triangles_get_count(triangles));
    for (int i = 0; i < sl_triangles_get_count(triangles); i++)
        regions->labels[i] = numbers[basins->labels[i]];
    for (int side = 0; side < triangles->sides.count; side++) {
        const int region = regions->labels[side / 3];
        const int twin = triangles->sides.items[side].twin;
        if (twin == SL_NONE || region == SL_NONE ||
            basins->basins.items[basins->labels[twin / 3]].kind != SL_BASIN_INDOORS)
            continue;
        const SlBarrier barrier = sl_tiling_get_barrier(tiling, side);
        const double half = sl_line_length(sl_side_get_line(triangles, side)) / 2;
        regions->facts.items[region].bare += barrier == SL_BARRIER_LINE ? half : 0;
        regions->facts.items[region].faint += barrier == SL_BARRIER_FAINT ? half : 0;
    }
}

void sl_regions_clear(SlRegions *regions) {
    g_clear_pointer(&regions->labels, g_free);
    SL_VECTOR_CLEAR(regions->facts);
}
