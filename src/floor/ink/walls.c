#include "floor/ink/walls.h"

#include "floor/ink/swings.h"
#include "floor/tiling/gaps.h"

/* Finer strokes are lines while the rooms are found, and get their width afterwards. */
static const double BODY_SHARE_OF_ROOM = 1. / 40;

static SlGauge measure(const SlDraft *draft, SlBox *box) {
    g_auto(SlSegmentList) walls = {0};
    sl_draft_list_segments(draft, SL_BARRIER_ROOM, &walls);
    if (walls.lines.count == 0)
        sl_draft_list_segments(draft, SL_BARRIER_FAINT, &walls);
    g_autoptr(SlLineIndex) index = sl_line_index_new(walls.lines.items, walls.lines.count);
    g_auto(SlSampleVector) widths = {0};
    *box = SL_BOX_EMPTY;
    for (int i = 0; i < walls.lines.count; i++) {
        const double width = draft->sheet->entities.items[walls.places.items[i].entity].look.width;
        SL_VECTOR_PUSH(widths, (SlSample){width, sl_line_length(walls.lines.items[i])});
        *box = sl_box_join(*box, sl_line_box(walls.lines.items[i]));
    }
    const double stroke = sl_samples_find_quantile(&widths, 0.5);
    SlGauge gauge = sl_gauge_measure(&walls.lines, index, stroke, draft->size);
    const double broad_stroke = sl_samples_find_quantile(&widths, 0.85);
    if (broad_stroke >= BODY_SHARE_OF_ROOM * gauge.room) {
        gauge.wall = gauge.wall > 0 ? gauge.wall : fmax(stroke, broad_stroke / 3);
        gauge.widest_wall = fmax(gauge.widest_wall, 1.15 * sl_samples_find_quantile(&widths, 0.95));
    }
    return gauge;
}

/* 1, 2 or 5 times a power of ten. */
static double round_down(double length) {
    const double power = pow(10, floor(log10(length)));
    return power * (length >= 5 * power ? 5 : length >= 2 * power ? 2 : 1);
}

static SlLineTraits get_fill_traits(SlFillRole fill) {
    SlLineTraits traits = {.barrier = SL_BARRIER_FAINT};
    traits.gains[SL_COAT_SOLID] = (fill == SL_FILL_SOLID) - (fill == SL_FILL_CARVING);
    traits.gains[SL_COAT_AREA] = fill == SL_FILL_AREA || fill == SL_FILL_CARVING;
    traits.gains[SL_COAT_OPENING] = fill == SL_FILL_OPENING;
    traits.barrier = fill == SL_FILL_SOLID ? SL_BARRIER_DOOR : traits.barrier;
    return traits;
}

/* A door that a map gives as a line or a point opens the wall that it lies on. */
static void add_tagged_door(SlWalls *walls, SlXYLine line, double door) {
    const bool is_point = sl_line_length(line) < 1;
    if (is_point)
        line = (SlXYLine){{line.from.x - door / 2, line.from.y},
                          {line.from.x + door / 2, line.from.y}};
    sl_linework_add_bar(&walls->linework, line, is_point ? door : door / 3, SL_COAT_OPENING,
                        SL_BARRIER_NONE);
}

/* The segment, with the path moved outwards. Patches then overlap where they were drawn to abut. */
static SlXYLine get_swollen_segment(const SlSheet *sheet, const SlSheetPath *path, int index,
                                    double margin) {
    SlXY ends[2];
    for (int i = 0; i < 2; i++) {
        const SlXYLine before =
            sl_sheet_path_get_segment(sheet, path, (index + i + path->count - 1) % path->count);
        const SlXY in = sl_line_direction(before);
        const SlXY out =
            sl_line_direction(sl_sheet_path_get_segment(sheet, path, (index + i) % path->count));
        ends[i] = sl_xy_step(before.to, sl_xy_turn_left(sl_xy_step(in, out, 1)),
                             -margin / fmax(1 + sl_xy_dot(in, out), 0.5));
    }
    return (SlXYLine){ends[0], ends[1]};
}

static void add_path(SlWalls *walls, const SlDraft *draft, int index, const SlSheetPath *path,
                     SlStrokeVector *strokes) {
    const SlEntity *entity = &draft->sheet->entities.items[index];
    const SlRole *role = &draft->roles[index];
    const bool is_filled = role->fill != SL_FILL_NONE && sl_sheet_path_is_ring(entity, path);
    const double width = entity->look.width;
    const bool is_patch =
        is_filled && role->fill >= SL_FILL_CARVING && entity->meaning != SL_MEANING_DOOR;
    for (int i = 0; i < path->count; i++) {
        const SlXYLine line =
            get_swollen_segment(draft->sheet, path, i, is_patch ? walls->gauge.hairline / 40 : 0);
        const SlBarrier barrier = draft->barriers[path->first + i];
        const bool is_drawn = i < sl_sheet_path_get_segment_count(path);
        SlLineTraits traits = is_filled ? get_fill_traits(role->fill) : (SlLineTraits){0};
        if (role->erases && is_drawn)
            sl_linework_add_bar(&walls->linework, line, 1.05 * width, SL_COAT_OPENING,
                                SL_BARRIER_NONE);
        if (entity->is_tagged && entity->meaning == SL_MEANING_DOOR && !is_filled) {
            if (is_drawn)
                add_tagged_door(walls, line, walls->point_door_width);
        } else if (sl_barrier_is_wall(barrier) && width >= BODY_SHARE_OF_ROOM * walls->gauge.room) {
            SL_VECTOR_PUSH(*strokes, (SlStroke){.line = line, .width = width});
        } else if (role->fill != SL_FILL_SOLID || !is_filled || width > 0) {
            traits.barrier = MAX(traits.barrier, barrier);
            traits.width = sl_barrier_is_wall(barrier) ? (float)width : 0;
        }
        if (traits.barrier != SL_BARRIER_NONE)
            sl_linework_add(&walls->linework, line, traits);
    }
}

static void add_draft(SlWalls *walls, const SlDraft *draft) {
    const SlSheet *sheet = draft->sheet;
    SlStrokeVector strokes = {0};
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        walls->is_tagged |= entity->is_tagged && sl_meaning_is_area(entity->meaning);
        for (int path = entity->first_path; path < entity->first_path + entity->path_count; path++)
            if (!draft->is_erased[path])
                add_path(walls, draft, i, &sheet->paths.items[path], &strokes);
    }
    sl_linework_add_strokes(&walls->linework, &strokes);
    SL_VECTOR_CLEAR(strokes);
    for (int i = 0; i < draft->thresholds.count; i++)
        sl_linework_add(&walls->linework, draft->thresholds.items[i],
                        (SlLineTraits){.barrier = SL_BARRIER_DOOR});
    for (int i = 0; i < draft->doorways.count; i++) {
        const SlXYLine line = draft->doorways.items[i];
        const double depth = 2.2 * walls->gauge.widest_wall + 0.2 * sl_line_length(line);
        sl_linework_add_bar(&walls->linework,
                            (SlXYLine){sl_line_at(line, 0.04), sl_line_at(line, 0.96)}, depth,
                            SL_COAT_OPENING, SL_BARRIER_NONE);
    }
}

/* Goes on a little to the next line, or else aside to the nearest. It overshoots by two steps. */
static SlXY reach_ink(const SlWalls *walls, const SlLineIndex *index, SlXYLine line) {
    const double reach = fmax(walls->gauge.room / 8, sl_line_length(line) / 3);
    const SlXY ahead = sl_line_direction(line);
    const SlLineHit hit = sl_line_index_cast(index, sl_line_at(line, 0.75), ahead, 0,
                                             sl_line_length(line) / 4 + reach);
    if (hit.line != SL_NONE)
        return hit.distance > sl_line_length(line) / 4
                   ? sl_xy_step(sl_line_at(line, 0.75), ahead, hit.distance + 2)
                   : line.to;
    const SlLineHit near = sl_line_index_find_nearest(index, line.to, reach);
    return near.line != SL_NONE ? sl_line_nearest(walls->linework.lines.items[near.line], line.to)
                                : line.to;
}

static void add_closings(SlWalls *walls, const SlFloorHints *hints) {
    if (hints->closing_count == 0)
        return;
    g_autoptr(SlLineIndex) index =
        sl_line_index_new(walls->linework.lines.items, walls->linework.lines.count);
    const double farthest = 1 << 23;
    for (int i = 0; i < hints->closing_count; i++) {
        SlXY ends[] = {hints->closings[i].from, hints->closings[i].to};
        for (int j = 0; j < 2; j++) {
            const SlXY place = sl_grid_map_from_sheet(&walls->map, ends[j]);
            ends[j] = (SlXY){fmax(-farthest, fmin(place.x, farthest)),
                             fmax(-farthest, fmin(place.y, farthest))};
        }
        const SlXYLine line = {reach_ink(walls, index, (SlXYLine){ends[1], ends[0]}),
                               reach_ink(walls, index, (SlXYLine){ends[0], ends[1]})};
        sl_linework_add(&walls->linework, line, (SlLineTraits){.barrier = SL_BARRIER_WALL});
    }
}

void sl_walls_read(SlWalls *walls, const SlSheet *sheet, const bool *counts, SlFloorAxes axes,
                   const SlFloorHints *hints) {
    g_auto(SlDraft) draft = {0};
    sl_draft_init(&draft, sheet, counts, axes.x_scale);
    walls->map = draft.map;
    walls->resolution = draft.sheet->resolution;
    const double wall_width = fmin(hints->wall_width / draft.map.step, draft.size / 5);
    walls->looks = sl_draft_assign_roles(&draft, wall_width);
    walls->gauge = measure(&draft, &walls->box);
    g_auto(SlSampleVector) doors = {0};
    sl_draft_drop_swings(&draft, &walls->gauge, &doors);
    walls->swing_count = doors.count;
    walls->lettering = sl_draft_drop_lettering(&draft, &walls->gauge);
    if (doors.count + walls->lettering.letters > 0)
        walls->gauge = measure(&draft, &walls->box);

    SlGauge *gauge = &walls->gauge;
    const double door = sl_samples_find_quantile(&doors, 0.5);
    walls->line_width = fmax(round_down(fmax(gauge->room / 200, 1)), 10);
    if (wall_width > 0) {
        walls->line_width = fmax(wall_width, 10);
        gauge->wall = gauge->wall > 0 ? wall_width : 0;
        gauge->widest_wall = 1.1 * wall_width;
    }
    /* A double door, or else a good part of a room's side. */
    walls->door_width = hints->door_width > 0 ? hints->door_width / draft.map.step
                                              : fmax(2.3 * door, 0.6 * gauge->room);
    const double metre =
        axes.metres_per_unit > 0 ? 1 / (axes.metres_per_unit * draft.map.step) : gauge->room / 5;
    walls->point_door_width =
        fmin(hints->door_width > 0 ? walls->door_width : metre, draft.size / 5);
    add_draft(walls, &draft);
    if (gauge->wall > 0)
        sl_linework_cap_walls(&walls->linework, gauge->widest_wall, gauge->hairline / 3);
    sl_linework_seal_hairlines(&walls->linework, gauge->hairline);
    add_closings(walls, hints);
    if (!walls->is_tagged)
        sl_linework_add_gates(&walls->linework, fmin(walls->door_width, draft.size),
                              gauge->widest_wall, gauge->hairline);
    sl_linework_mark_gaps(&walls->linework,
                          fmin(3 * fmax(walls->door_width, gauge->room), 10 * draft.size),
                          1.5 * gauge->widest_wall);
}

void sl_walls_clear(SlWalls *walls) {
    sl_linework_clear(&walls->linework);
}
