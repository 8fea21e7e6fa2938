#include "formats/entities.h"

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

void sl_reader_interpret_layers(SlReader *reader) {
    const SlImport *import = reader->import;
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
