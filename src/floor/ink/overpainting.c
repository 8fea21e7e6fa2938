#include "floor/ink/overpainting.h"

#include "floor/ink/tones.h"
#include "floor/line-index.h"

/* Entities under one place that are looked at. */
enum {
    MAX_PILE = 64
};

static bool is_opaque(SlRgba color) {
    return (color & 0xFF) > 0xC0;
}

static bool is_footprint(const SlDraft *draft, int index, double ground) {
    const SlEntity *entity = &draft->sheet->entities.items[index];
    const SlRole *role = &draft->roles[index];
    return role->fill == SL_FILL_AREA && !sl_meaning_is_area(entity->meaning) &&
           role->area > sl_box_area(draft->box) / 50 &&
           sl_rgba_get_contrast(entity->look.fill, ground) >= 0.55;
}

/* Whether an area is light, and lies clear within the footprint's box. */
static bool carves(const SlDraft *draft, int area, int footprint, double ground) {
    const SlEntity *entities = draft->sheet->entities.items;
    const SlRole *role = &draft->roles[area];
    return area > footprint && (role->fill == SL_FILL_AREA || role->fill == SL_FILL_OPENING) &&
           is_opaque(entities[area].look.fill) &&
           sl_rgba_get_contrast(entities[area].look.fill, ground) <
               sl_rgba_get_contrast(entities[footprint].look.fill, ground) - 0.25 &&
           sl_box_holds(sl_box_grow(draft->roles[footprint].box, 1), role->box);
}

static void carve(SlDraft *draft, const SlLineIndex *boxes, int footprint, double ground) {
    g_auto(SlIntVector) above = {0};
    sl_line_index_find_in(boxes, draft->roles[footprint].box, &above);
    double area = 0;
    for (int i = 0; i < above.count; i++)
        area += carves(draft, above.items[i], footprint, ground) ? draft->roles[above.items[i]].area
                                                                 : 0;
    if (area < 0.5 * draft->roles[footprint].area)
        return;
    for (int i = 0; i < above.count; i++) {
        SlRole *role = &draft->roles[above.items[i]];
        if (!carves(draft, above.items[i], footprint, ground))
            continue;
        role->fill = SL_FILL_CARVING;
        draft->roles[footprint].length += role->length;
        if (!sl_rgba_shows(draft->sheet->entities.items[above.items[i]].look.stroke))
            role->barrier = SL_BARRIER_FAINT;
    }
    draft->roles[footprint].fill = SL_FILL_SOLID;
    draft->roles[footprint].area = fmax(draft->roles[footprint].area - area, area / 50);
}

static bool has_wall_at(const SlDraft *draft, int index, SlXY place, double reach) {
    const SlSheet *sheet = draft->sheet;
    const SlEntity *entity = &sheet->entities.items[index];
    if (draft->roles[index].fill == SL_FILL_SOLID && sl_entity_encloses(sheet, entity, place))
        return true;
    for (int i = 0; i < entity->path_count && sl_barrier_is_wall(draft->roles[index].barrier);
         i++) {
        const SlSheetPath *path = sl_entity_get_path(sheet, entity, i);
        for (int j = 0; j < sl_sheet_path_get_segment_count(path); j++)
            if (sl_line_distance(sl_sheet_path_get_segment(sheet, path, j), place) <=
                reach + entity->look.width / 2)
                return true;
    }
    return false;
}

/* The topmost wall at the patch's middle must lie under it. */
static bool hides_wall(const SlDraft *draft, const SlLineIndex *boxes, int patch, double reach) {
    const SlXY middle = sl_box_centre(draft->roles[patch].box);
    g_auto(SlIntVector) pile = {0};
    sl_line_index_find_in(boxes, sl_box_grow((SlBox){middle, middle}, reach), &pile);
    sl_int_vector_sort(&pile);
    for (int i = pile.count - 1; i >= MAX(0, pile.count - MAX_PILE); i--)
        if (pile.items[i] != patch && has_wall_at(draft, pile.items[i], middle, reach))
            return pile.items[i] < patch;
    return false;
}

static void erase(SlDraft *draft, const SlLineIndex *boxes, int index, double ground) {
    const SlEntity *entity = &draft->sheet->entities.items[index];
    SlRole *role = &draft->roles[index];
    const bool is_stroked = sl_rgba_shows(entity->look.stroke);
    const SlRgba paint = is_stroked ? entity->look.stroke : entity->look.fill;
    const double width = is_stroked ? entity->look.width : 2 * role->area / role->length;
    if (!is_opaque(paint) || sl_rgba_get_contrast(paint, ground) > 0.15 ||
        role->fill == SL_FILL_CARVING ||
        (entity->meaning != SL_MEANING_UNKNOWN && entity->meaning != SL_MEANING_DOOR) ||
        width <= 0 || width > draft->size / 15 || sl_box_span(role->box) > draft->size / 2 ||
        !hides_wall(draft, boxes, index, width / 2))
        return;
    role->erases = is_stroked;
    role->fill =
        role->area > 0 && sl_rgba_shows(entity->look.fill) ? SL_FILL_OPENING : SL_FILL_NONE;
    role->barrier = SL_BARRIER_NONE;
}

void sl_draft_find_overpainting(SlDraft *draft, double ground) {
    const int count = draft->sheet->entities.count;
    g_autofree SlXYLine *diagonals = g_new(SlXYLine, count + 1);
    for (int i = 0; i < count; i++) {
        const SlBox box =
            sl_box_grow(draft->roles[i].box, draft->sheet->entities.items[i].look.width / 2);
        diagonals[i] = (SlXYLine){box.min, box.max};
    }
    g_autoptr(SlLineIndex) boxes = sl_line_index_new(diagonals, count);
    for (int i = 0, tried = 0; i < count && tried < MAX_PILE; i++) {
        if (is_footprint(draft, i, ground)) {
            carve(draft, boxes, i, ground);
            tried++;
        }
    }
    for (int i = 0; i < count; i++)
        erase(draft, boxes, i, ground);
}
