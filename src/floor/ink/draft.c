#include "floor/ink/draft.h"

#include "floor/line-index.h"
#include "geometry/kernel/shape.h"

/* In multiples of the distance from the middle within which nine tenths of the ink lie. */
static const double CORE_REACH = 3;
static const double STRAY_REACH = 50;

/* Pairs of one entity's rings that are compared. Only a flood has more, and its rest is no holes.
 */
static const gint64 MAX_NESTING_WORK = 2000000;

/* The box around nine tenths of the ink, by the middles of the entities. */
static SlBox find_core(const SlSheet *sheet, const bool *counts) {
    g_auto(SlSampleVector) xs = {0};
    g_auto(SlSampleVector) ys = {0};
    for (int i = 0; i < sheet->entities.count; i++) {
        if (!counts[i])
            continue;
        const SlBox box = sl_entity_get_box(sheet, &sheet->entities.items[i]);
        for (int side = 0; side < 2; side++) {
            SL_VECTOR_PUSH(xs, (SlSample){side ? box.max.x : box.min.x, sl_box_span(box)});
            SL_VECTOR_PUSH(ys, (SlSample){side ? box.max.y : box.min.y, sl_box_span(box)});
        }
    }
    return (SlBox){{sl_samples_find_quantile(&xs, 0.05), sl_samples_find_quantile(&ys, 0.05)},
                   {sl_samples_find_quantile(&xs, 0.95), sl_samples_find_quantile(&ys, 0.95)}};
}

static void copy_entity(SlDraft *draft, const SlSheet *sheet, int index) {
    SlEntity entity = sheet->entities.items[index];
    for (int i = 0; i < entity.path_count; i++) {
        const SlSheetPath *path = sl_entity_get_path(sheet, &entity, i);
        for (int j = 0; j < path->count; j++)
            sl_sheet_add_position(
                draft->sheet,
                sl_grid_map_from_sheet(&draft->map, sl_sheet_path_get_positions(sheet, path)[j]));
        /* A door may be a mere point. */
        if (path->count == 2 && entity.meaning == SL_MEANING_DOOR) {
            const SlXY last = SL_VECTOR_LAST(draft->sheet->positions);
            if (sl_xy_distance(last, sl_grid_map_from_sheet(
                                         &draft->map, *sl_sheet_path_get_positions(sheet, path))) ==
                0)
                sl_sheet_add_position(draft->sheet, (SlXY){last.x + 0.01, last.y});
        }
        sl_sheet_end_path(draft->sheet, path->is_closed);
    }
    entity.name = NULL;
    entity.look.width = fmin(entity.look.width / draft->map.step, draft->size / 5);
    if (sl_sheet_end_entity(draft->sheet, entity) != SL_NONE)
        SL_VECTOR_PUSH(draft->sources, index);
}

static void reverse(SlSheet *sheet, const SlSheetPath *path) {
    SlXY *positions = sheet->positions.items + path->first;
    for (int i = 0, j = path->count - 1; i < j; i++, j--) {
        const SlXY swapped = positions[i];
        positions[i] = positions[j];
        positions[j] = swapped;
    }
}

static double measure_ring(const SlSheet *sheet, const SlEntity *entity, const SlSheetPath *path) {
    return sl_sheet_path_is_ring(entity, path)
               ? sl_positions_area(sl_sheet_path_get_positions(sheet, path), path->count)
               : 0;
}

/* Makes the rings run as the nonzero rule would need them, and returns their area. */
static double orient_rings(SlSheet *sheet, const SlEntity *entity) {
    const int count = entity->path_count;
    g_autofree SlXYLine *diagonals = g_new(SlXYLine, count);
    g_autofree double *areas = g_new(double, count);
    for (int i = 0; i < count; i++) {
        const SlSheetPath *path = sl_entity_get_path(sheet, entity, i);
        SlBox box = SL_BOX_EMPTY;
        for (int j = 0; j < path->count; j++)
            sl_box_include(&box, sl_sheet_path_get_positions(sheet, path)[j]);
        diagonals[i] = (SlXYLine){box.min, box.max};
        areas[i] = measure_ring(sheet, entity, path);
    }
    g_autoptr(SlLineIndex) index = count > 1 ? sl_line_index_new(diagonals, count) : NULL;
    g_auto(SlIntVector) around = {0};
    double area = 0;
    gint64 work = 0;
    for (int i = 0; i < count; i++) {
        const SlSheetPath *path = sl_entity_get_path(sheet, entity, i);
        const SlXY probe = sl_line_at(sl_sheet_path_get_segment(sheet, path, 0), 0.5);
        around.count = 0;
        if (index && areas[i] != 0 && work < MAX_NESTING_WORK)
            sl_line_index_find_in(index, (SlBox){probe, probe}, &around);
        work += around.count;
        int depth = 0;
        int winding = 0;
        for (int j = 0; j < around.count && areas[i] != 0; j++) {
            const int other = around.items[j];
            const SlSheetPath *outer = sl_entity_get_path(sheet, entity, other);
            if (fabs(areas[other]) > fabs(areas[i]) &&
                sl_box_holds(sl_line_box(diagonals[other]), sl_line_box(diagonals[i])) &&
                sl_positions_enclose(sl_sheet_path_get_positions(sheet, outer), outer->count,
                                     probe)) {
                depth++;
                winding += areas[other] > 0 ? 1 : -1;
            }
        }
        const bool is_hole = entity->look.fills_nonzero && sl_rgba_shows(entity->look.fill)
                                 ? winding * areas[i] < 0
                                 : depth % 2 == 1;
        if (areas[i] != 0 && (areas[i] < 0) != is_hole)
            reverse(sheet, path);
        area += is_hole ? -fabs(areas[i]) : fabs(areas[i]);
    }
    return area;
}

static SlRole measure_entity(SlSheet *sheet, const SlEntity *entity) {
    SlRole role = {.box = sl_entity_get_box(sheet, entity), .area = orient_rings(sheet, entity)};
    for (int i = 0; i < entity->path_count; i++) {
        const SlSheetPath *path = sl_entity_get_path(sheet, entity, i);
        for (int j = 0; j < path->count - !sl_sheet_path_is_ring(entity, path); j++)
            role.length += sl_line_length(sl_sheet_path_get_segment(sheet, path, j));
    }
    return role;
}

void sl_draft_init(SlDraft *draft, const SlSheet *sheet, const bool *counts, double x_scale) {
    const SlBox core = find_core(sheet, counts);
    const SlBox near = sl_box_grow(core, CORE_REACH * sl_box_span(core));
    const SlBox far = sl_box_grow(core, STRAY_REACH * sl_box_span(core));
    SlBox chief = core;
    SlBox all = core;
    g_auto(SlIntVector) kept = {0};
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlBox box =
            counts[i] ? sl_entity_get_box(sheet, &sheet->entities.items[i]) : SL_BOX_EMPTY;
        if (!counts[i] || !sl_box_holds(far, box))
            continue;
        SL_VECTOR_PUSH(kept, i);
        all = sl_box_join(all, box);
        chief = sl_box_holds(near, box) ? sl_box_join(chief, box) : chief;
    }
    draft->map = sl_grid_map_fit(all, x_scale);
    draft->box = (SlBox){sl_grid_map_from_sheet(&draft->map, chief.min),
                         sl_grid_map_from_sheet(&draft->map, chief.max)};
    draft->size = fmax(sqrt(sl_box_area(draft->box)), fmax(sl_box_span(draft->box) / 10, 1));
    draft->sheet = sl_sheet_new();
    draft->sheet->resolution = sheet->resolution / draft->map.step;
    if (sl_box_area(sheet->page) > 0)
        draft->sheet->page = (SlBox){sl_grid_map_from_sheet(&draft->map, sheet->page.min),
                                     sl_grid_map_from_sheet(&draft->map, sheet->page.max)};
    for (int i = 0; i < kept.count; i++)
        copy_entity(draft, sheet, kept.items[i]);
    draft->roles = g_new(SlRole, draft->sheet->entities.count + 1);
    for (int i = 0; i < draft->sheet->entities.count; i++)
        draft->roles[i] = measure_entity(draft->sheet, &draft->sheet->entities.items[i]);
    draft->is_erased = g_new0(bool, draft->sheet->paths.count + 1);
    draft->barriers = g_new0(SlBarrier, draft->sheet->positions.count + 1);
}

void sl_draft_clear(SlDraft *draft) {
    g_clear_pointer(&draft->sheet, sl_sheet_free);
    g_clear_pointer(&draft->roles, g_free);
    g_clear_pointer(&draft->barriers, g_free);
    g_clear_pointer(&draft->is_erased, g_free);
    SL_VECTOR_CLEAR(draft->sources);
    SL_VECTOR_CLEAR(draft->doorways);
    SL_VECTOR_CLEAR(draft->thresholds);
}

void sl_draft_list_segments(const SlDraft *draft, SlBarrier least, SlSegmentList *list) {
    const SlSheet *sheet = draft->sheet;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        const SlFillRole fill = draft->roles[i].fill;
        for (int number = entity->first_path; number < entity->first_path + entity->path_count;
             number++) {
            const SlSheetPath *path = &sheet->paths.items[number];
            const bool is_solid = (fill == SL_FILL_SOLID || fill == SL_FILL_CARVING) &&
                                  sl_sheet_path_is_ring(entity, path);
            for (int j = 0; j < path->count && !draft->is_erased[number]; j++) {
                if (!is_solid && draft->barriers[path->first + j] < least)
                    continue;
                SL_VECTOR_PUSH(list->lines, sl_sheet_path_get_segment(sheet, path, j));
                SL_VECTOR_PUSH(list->places, (SlSegmentPlace){i, number, path->first + j});
            }
        }
    }
}

void sl_segment_list_clear(SlSegmentList *list) {
    SL_VECTOR_CLEAR(list->lines);
    SL_VECTOR_CLEAR(list->places);
}

bool sl_entity_encloses(const SlSheet *sheet, const SlEntity *entity, SlXY place) {
    bool is_inside = false;
    for (int i = 0; i < entity->path_count; i++) {
        const SlSheetPath *path = sl_entity_get_path(sheet, entity, i);
        is_inside ^=
            sl_sheet_path_is_ring(entity, path) &&
            sl_positions_enclose(sl_sheet_path_get_positions(sheet, path), path->count, place);
    }
    return is_inside;
}
