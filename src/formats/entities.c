#include "formats/entities.h"

#include "floor/plane.h"
#include "floor/vocabulary.h"

void sl_sheet_add_points(SlSheet *sheet, const SlPointList *points, bool is_closed) {
    for (int i = 0; i < points->count; i++)
        sl_sheet_add_position(
            sheet, (SlXY){mpq_get_d(points->items[i]->x), mpq_get_d(points->items[i]->y)});
    sl_sheet_end_path(sheet, is_closed);
}

void sl_reader_add_entity(SlReader *reader, const char *layer, SlEntity entity, SlPlan *rings) {
    SlImport *import = reader->import;
    const int shape = rings->count > 0 ? import->shapes.count : SL_NONE;
    sl_reader_add_shape(reader, layer, entity.name, entity.hidden, rings);
    const int index = sl_reader_end_entity(reader, layer, entity);
    if (index != SL_NONE)
        import->sheet->entities.items[index].shape = shape;
}

/* One storey alone is only a name. */
static int *find_layer_levels(const SlImport *import) {
    int *levels = g_new(int, import->layers.count + 1);
    const bool has_own = import->sheet->levels.count > 0;
    for (int i = 0; i < import->layers.count; i++) {
        int ordinal = 0;
        levels[i] = SL_NONE;
        if (has_own || !sl_storey_from_name(import->layers.items[i].name, &ordinal))
            continue;
        g_autofree char *name = g_strdup_printf("%d", ordinal);
        levels[i] = sl_sheet_find_level(import->sheet, name, ordinal);
    }
    if (!has_own && import->sheet->levels.count == 1) {
        import->sheet->levels.count = 0;
        for (int i = 0; i < import->layers.count; i++)
            levels[i] = SL_NONE;
    }
    return levels;
}

static gint64 make_look_key(const SlEntity *entity) {
    return (gint64)(((guint64)entity->look.fill << 32 | entity->look.stroke) * 1000003 +
                    (guint64)entity->layer);
}

/* Rooms go by names such as "entrance" and "toilet" too. Such a shape is known by its size, or by
 * being painted as the other areas of its layer are. */
static void unname_rooms(SlSheet *sheet) {
    g_autofree gint64 *keys = g_new0(gint64, sheet->entities.count + 1);
    g_autofree SlBox *boxes = g_new0(SlBox, sheet->entities.count + 1);
    g_autoptr(GHashTable) largest = g_hash_table_new(g_int64_hash, g_int64_equal);
    SlBox all = SL_BOX_EMPTY;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        keys[i] = make_look_key(entity);
        boxes[i] = sl_entity_get_box(sheet, entity);
        all = sl_box_join(all, boxes[i]);
        const SlBox *known = g_hash_table_lookup(largest, &keys[i]);
        if (sl_rgba_shows(entity->look.fill) &&
            (entity->meaning == SL_MEANING_UNKNOWN || sl_meaning_is_area(entity->meaning)) &&
            (!known || sl_box_area(boxes[i]) > sl_box_area(*known)))
            g_hash_table_insert(largest, &keys[i], &boxes[i]);
    }
    for (int i = 0; i < sheet->entities.count; i++) {
        SlEntity *entity = &sheet->entities.items[i];
        const SlBox *alike = g_hash_table_lookup(largest, &keys[i]);
        const double area = sl_box_area(boxes[i]);
        const bool is_compact = 4 * area > sl_box_span(boxes[i]) * sl_box_span(boxes[i]);
        const bool may_be_room =
            entity->meaning == SL_MEANING_DOOR || entity->meaning == SL_MEANING_FURNITURE;
        if (!entity->is_tagged && entity->shape != SL_NONE && may_be_room &&
            (area > sl_box_area(all) / 2 ||
             (alike && is_compact && area > sl_box_area(*alike) / 20)))
            entity->meaning = SL_MEANING_UNKNOWN;
    }
}

void sl_reader_interpret_layers(SlReader *reader) {
    const SlImport *import = reader->import;
    unname_rooms(import->sheet);
    g_autofree int *levels = find_layer_levels(import);
    g_autofree SlMeaning *meanings = g_new(SlMeaning, import->layers.count + 1);
    for (int i = 0; i < import->layers.count; i++)
        meanings[i] = sl_meaning_from_name(import->layers.items[i].name);
    for (int i = 0; i < import->sheet->entities.count; i++) {
        SlEntity *entity = &import->sheet->entities.items[i];
        /* "Bedroom" in the layer "labels" is a label. */
        const SlMeaning shared = meanings[entity->layer];
        if (entity->meaning == SL_MEANING_UNKNOWN ||
            (shared != SL_MEANING_UNKNOWN && sl_meaning_is_area(entity->meaning) &&
             !entity->is_tagged))
            entity->meaning = shared;
        if (entity->level == SL_NONE)
            entity->level = levels[entity->layer];
    }
}

SlSheet *sl_sheet_new_from_shapes(const SlImport *import) {
    SlSheet *sheet = sl_sheet_new();
    for (int i = 0; i < import->shapes.count; i++) {
        const SlPlan *rings = import->shapes.items[i].rings;
        for (int ring = 0; ring < rings->count; ring++)
            sl_sheet_add_points(sheet, rings->items[ring].points, true);
        const int index =
            sl_sheet_end_entity(sheet, (SlEntity){.look.stroke = SL_RGBA_BLACK, .level = SL_NONE});
        if (index != SL_NONE)
            sheet->entities.items[index].shape = i;
    }
    return sheet;
}
