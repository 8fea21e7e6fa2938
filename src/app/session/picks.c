#include "app/session/picks.h"

#include "figure/paint/original.h"
#include "formats/entities.h"

SlSource *sl_source_new(SlImport *import, const char *path) {
    SlSource *source = g_atomic_rc_box_new(SlSource);
    SlSheet *own = import->sheet->entities.count == 0 ? sl_sheet_new_from_shapes(import) : NULL;
    *source = (SlSource){import, own ? own : import->sheet, g_strdup(path), .own_sheet = own};
    source->positive = sl_original_make_positive(source->sheet);
    if (source->positive.entities.items)
        source->sheet = &source->positive;
    return source;
}

static void source_clear(gpointer data) {
    SlSource *source = data;
    sl_import_free(source->import);
    g_clear_pointer(&source->own_sheet, sl_sheet_free);
    g_free(source->positive.entities.items);
    g_free(source->path);
}

void sl_source_unref(SlSource *source) {
    g_atomic_rc_box_release_full(source, source_clear);
}

int sl_source_get_flag(const SlSource *source, int entity) {
    return source->own_sheet ? source->sheet->entities.items[entity].shape
                             : source->import->shapes.count + entity;
}

SlPicks *sl_picks_new(SlSource *source) {
    SlPicks *picks = g_atomic_rc_box_new(SlPicks);
    *picks = (SlPicks){.source = g_atomic_rc_box_acquire(source),
                       .level = SL_NONE,
                       .clicks = g_array_new(FALSE, FALSE, sizeof(SlClick)),
                       .closings = g_array_new(FALSE, FALSE, sizeof(SlClosing))};
    return picks;
}

SlPicks *sl_picks_copy(const SlPicks *picks) {
    SlPicks *copy = g_atomic_rc_box_new(SlPicks);
    *copy = *picks;
    copy->source = g_atomic_rc_box_acquire(picks->source);
    copy->selection = g_memdup2(picks->selection,
                                sl_import_get_selection_size(picks->source->import) * sizeof(bool));
    copy->clicks = g_array_copy(picks->clicks);
    copy->closings = g_array_copy(picks->closings);
    return copy;
}

SlPicks *sl_picks_ref(const SlPicks *picks) {
    return g_atomic_rc_box_acquire((SlPicks *)picks);
}

static void picks_clear(gpointer data) {
    const SlPicks *picks = data;
    sl_source_unref(picks->source);
    g_free(picks->selection);
    g_array_unref(picks->clicks);
    g_array_unref(picks->closings);
}

void sl_picks_unref(SlPicks *picks) {
    g_atomic_rc_box_release_full(picks, picks_clear);
}

static SlFloorChoices make_choices(const SlPicks *picks) {
    SlFloorChoices choices = {.read_as = picks->read_as, .selection = picks->selection};
    if (picks->level != SL_NONE)
        choices.level = picks->source->import->sheet->levels.items[picks->level].name;
    if (picks->read_as != SL_READ_AS_OUTLINES)
        choices.hints = (SlFloorHints){.wall_width = picks->wall_width,
                                       .door_width = picks->door_width,
                                       .clicks = (const SlClick *)picks->clicks->data,
                                       .click_count = (int)picks->clicks->len,
                                       .closings = (const SlClosing *)picks->closings->data,
                                       .closing_count = (int)picks->closings->len};
    return choices;
}

static void trace_floor(const SlGallery *gallery, SlShape *floor) {
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    for (int index = 0; index < sl_gallery_get_ring_count(gallery); index++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, index);
        for (int i = 0; i < ring->count; i++) {
            const SlPoint *vertex = vertices->items[ring->vertices[i]];
            sl_shape_add(floor, (SlXY){mpq_get_d(vertex->x), mpq_get_d(vertex->y)});
        }
        sl_shape_close_ring(floor);
    }
}

SlPicked *sl_picked_new(const SlPicks *picks, const SlPicked *previous, GCancellable *cancellable) {
    const SlImport *import = picks->source->import;
    const SlFloorChoices choices = make_choices(picks);
    SlPicked *picked = g_atomic_rc_box_new0(SlPicked);
    picked->picks = sl_picks_ref(picks);
    picked->floor = sl_shape_new();
    picked->reading = sl_import_read_floor(
        import, &choices,
        previous && previous->picks->source == picks->source ? previous->reading : NULL,
        cancellable, &picked->error);
    g_autoptr(SlGallery) gallery =
        picked->reading ? sl_floor_reading_check(picked->reading, import, &picked->error) : NULL;
    if (gallery)
        trace_floor(gallery, picked->floor);
    return picked;
}

SlPicked *sl_picked_ref(const SlPicked *picked) {
    return g_atomic_rc_box_acquire((SlPicked *)picked);
}

static void picked_clear(gpointer data) {
    SlPicked *picked = data;
    g_clear_pointer(&picked->reading, sl_floor_reading_free);
    g_clear_error(&picked->error);
    sl_shape_free(picked->floor);
    sl_picks_unref(picked->picks);
}

void sl_picked_unref(SlPicked *picked) {
    g_atomic_rc_box_release_full(picked, picked_clear);
}

int sl_picked_get_level(const SlPicked *picked) {
    return picked->reading ? picked->reading->level : picked->picks->level;
}

bool sl_picked_counts(const SlPicked *picked, int entity) {
    const bool *selection = picked->reading ? picked->reading->selection : picked->picks->selection;
    return selection && selection[sl_source_get_flag(picked->picks->source, entity)];
}

bool sl_picked_shows(const SlPicked *picked, int entity) {
    const SlEntity *own = &picked->picks->source->sheet->entities.items[entity];
    return sl_entity_is_on_level(own, sl_picked_get_level(picked)) &&
           (!own->hidden || sl_picked_counts(picked, entity));
}

/* A single faulty polygon leaves nothing to pick, and is offered for mending instead. */
bool sl_picked_needs_a_look(const SlPicked *picked) {
    const SlFloorReading *reading = picked->reading;
    const SlSource *source = picked->picks->source;
    if (!reading)
        return source->sheet->entities.count > 0;
    return reading->doubts->len > 0 ||
           (!reading->gallery && (reading->floor || sl_import_has_choice(source->import)));
}
