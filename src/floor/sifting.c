#include "floor/sifting.h"

#include "floor/ink/tones.h"
#include "floor/vocabulary.h"

typedef bool (*EntityTest)(const SlEntity *entity);

static void drop_if_others_remain(const SlSheet *sheet, bool *counts, EntityTest is_dropped) {
    bool has_others = false;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        has_others |= counts[i] && !is_dropped(entity) && entity->meaning != SL_MEANING_DOOR;
    }
    for (int i = 0; i < sheet->entities.count && has_others; i++)
        counts[i] &= !is_dropped(&sheet->entities.items[i]);
}

static bool is_invisible(const SlEntity *entity) {
    /* Less than 3% of paint cannot be seen. */
    return (entity->look.stroke & 0xFF) < 8 && (entity->look.fill & 0xFF) < 8;
}

static bool is_note(const SlEntity *entity) {
    return entity->meaning == SL_MEANING_ANNOTATION;
}

static bool is_furniture(const SlEntity *entity) {
    return entity->meaning == SL_MEANING_FURNITURE;
}

static bool covers_page(const SlSheet *sheet, const SlEntity *entity) {
    const SlBox box = sl_entity_get_box(sheet, entity);
    const bool is_box = entity->path_count == 1 && sl_entity_get_path(sheet, entity, 0)->count == 4;
    if (!is_box || entity->meaning != SL_MEANING_UNKNOWN)
        return false;
    if (sl_box_area(sheet->page) == 0)
        return sl_name_is_of_page(entity->name);
    return sl_box_holds(sl_box_grow(box, sl_box_span(sheet->page) / 100), sheet->page);
}

/* A rectangle as large as the page may also be a room with pillars. It is the page if it is blank
 * or named so, or if it has no outline and something large is drawn on it. */
static int drop_page(const SlSheet *sheet, bool *counts, bool may_guess) {
    double largest = 0;
    SlBox all = SL_BOX_EMPTY;
    int count = 0;
    bool has_names = false;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        if (!counts[i] || covers_page(sheet, entity))
            continue;
        const SlBox box = sl_entity_get_box(sheet, entity);
        largest = fmax(largest, sl_box_area(box));
        all = sl_box_join(all, box);
        count += entity->shape == SL_NONE;
        has_names |= entity->meaning == SL_MEANING_WALL;
    }
    int unsure = SL_NONE;
    for (int i = 0; i < sheet->entities.count && sl_box_area(all) > 0; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        if (!counts[i] || !covers_page(sheet, entity))
            continue;
        const double page = sl_box_area(sl_entity_get_box(sheet, entity));
        const bool is_stroked = sl_rgba_shows(entity->look.stroke);
        const bool is_blank = !is_stroked && sl_rgba_get_contrast(entity->look.fill, 1) < 0.03;
        const bool bears_plan =
            largest > 0.25 * page || (count >= 4 && sl_box_area(all) > 0.25 * page);
        const bool bears_pillars =
            count == 0 && !bears_plan && sl_box_area(all) > 3 * largest && !has_names;
        if (sl_name_is_of_page(entity->name) || (is_blank && !bears_pillars)) {
            counts[i] = false;
        } else if (may_guess && (is_blank || (!is_stroked && bears_plan))) {
            counts[i] = false;
            unsure = i;
        }
    }
    return unsure;
}

int sl_sift_notes(const SlSheet *sheet, bool *counts) {
    drop_if_others_remain(sheet, counts, is_invisible);
    drop_if_others_remain(sheet, counts, is_note);
    return sheet->states_floor ? SL_NONE : drop_page(sheet, counts, true);
}

void sl_sift_within_layers(const SlSheet *sheet, bool *counts, int layer_count,
                           bool drops_furniture) {
    g_autofree bool *is_kept = g_new(bool, sheet->entities.count + 1);
    g_autofree bool *has_kept = g_new0(bool, layer_count + 1);
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        is_kept[i] = counts[i] && !is_invisible(entity) && !is_note(entity) &&
                     !(drops_furniture && is_furniture(entity));
    }
    if (!sheet->states_floor)
        drop_page(sheet, is_kept, false);
    for (int i = 0; i < sheet->entities.count; i++)
        has_kept[sheet->entities.items[i].layer] |= is_kept[i];
    for (int i = 0; i < sheet->entities.count; i++)
        counts[i] &= is_kept[i] || !has_kept[sheet->entities.items[i].layer];
}

void sl_sift_furniture(const SlSheet *sheet, bool *counts) {
    drop_if_others_remain(sheet, counts, is_furniture);
}
