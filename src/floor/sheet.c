#include "floor/sheet.h"

#include <math.h>

SlSheet *sl_sheet_new(void) {
    SlSheet *sheet = g_new(SlSheet, 1);
    *sheet = (SlSheet){.names = g_string_chunk_new(1024), .page = SL_BOX_EMPTY};
    return sheet;
}

void sl_sheet_free(SlSheet *sheet) {
    SL_VECTOR_CLEAR(sheet->positions);
    SL_VECTOR_CLEAR(sheet->paths);
    SL_VECTOR_CLEAR(sheet->entities);
    SL_VECTOR_CLEAR(sheet->levels);
    g_string_chunk_free(sheet->names);
    g_free(sheet);
}

static int find_path_start(const SlSheet *sheet) {
    const SlSheetPath *last = sheet->paths.count > 0 ? &SL_VECTOR_LAST(sheet->paths) : NULL;
    return last ? last->first + last->count : 0;
}

static bool is_same(SlXY a, SlXY b) {
    return a.x == b.x && a.y == b.y;
}

void sl_sheet_add_position(SlSheet *sheet, SlXY position) {
    if (sheet->positions.count == find_path_start(sheet) ||
        !is_same(position, SL_VECTOR_LAST(sheet->positions)))
        SL_VECTOR_PUSH(sheet->positions, position);
}

/* Beyond this, squares of distances overflow. */
static bool is_in_range(SlXY position) {
    return fabs(position.x) < 1e100 && fabs(position.y) < 1e100;
}

void sl_sheet_end_path(SlSheet *sheet, bool is_closed) {
    const int first = find_path_start(sheet);
    if (sheet->positions.count - first > 2 &&
        is_same(sheet->positions.items[first], SL_VECTOR_LAST(sheet->positions))) {
        sheet->positions.count--;
        is_closed = true;
    }
    const int count = sheet->positions.count - first;
    bool is_usable = count >= 2;
    for (int i = 0; i < count; i++)
        is_usable &= is_in_range(sheet->positions.items[first + i]);
    if (is_usable)
        SL_VECTOR_PUSH(sheet->paths, (SlSheetPath){first, count, is_closed && count > 2});
    else
        sheet->positions.count = first;
}

int sl_sheet_end_entity(SlSheet *sheet, SlEntity entity) {
    const SlEntity *last = sheet->entities.count > 0 ? &SL_VECTOR_LAST(sheet->entities) : NULL;
    entity.first_path = last ? last->first_path + last->path_count : 0;
    entity.path_count = sheet->paths.count - entity.first_path;
    if (entity.path_count == 0)
        return SL_NONE;
    entity.shape = SL_NONE;
    entity.name = entity.name ? g_string_chunk_insert(sheet->names, entity.name) : NULL;
    SL_VECTOR_PUSH(sheet->entities, entity);
    return sheet->entities.count - 1;
}

int sl_sheet_find_level(SlSheet *sheet, const char *name, double ordinal) {
    name = g_string_chunk_insert_const(sheet->names, name);
    for (int i = 0; i < sheet->levels.count; i++)
        if (sheet->levels.items[i].name == name)
            return i;
    SL_VECTOR_PUSH(sheet->levels, (SlLevel){name, ordinal});
    return sheet->levels.count - 1;
}

SlBox sl_entity_get_box(const SlSheet *sheet, const SlEntity *entity) {
    SlBox box = SL_BOX_EMPTY;
    for (int i = 0; i < entity->path_count; i++) {
        const SlSheetPath *path = sl_entity_get_path(sheet, entity, i);
        for (int j = 0; j < path->count; j++)
            sl_box_include(&box, sl_sheet_path_get_positions(sheet, path)[j]);
    }
    return box;
}
