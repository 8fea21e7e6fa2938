#include "app/session/picking.h"

#include "app/editing/hit.h"

#include <math.h>

/* In pixels. An ignored line is harder to hit, since a room may be full of them. */
static const double LINE_REACH = 4;
static const double IGNORED_LINE_REACH = 2;

typedef struct {
    SlPicks *picks;
    SlPicked *previous;
    SlPicked *picked;
} Job;

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    job->picked = sl_picked_new(job->picks, job->previous, cancellable);
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    SlPicking *picking = owner;
    sl_picked_unref(picking->picked);
    picking->picked = g_steal_pointer(&job->picked);
    sl_listener_tell(picking->listener, SL_CHANGE_GALLERY);
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_picks_unref(job->picks);
    sl_picked_unref(job->previous);
    g_clear_pointer(&job->picked, sl_picked_unref);
    g_free(job);
}

typedef struct {
    char *path;
    int page;
    SlSource *source;
    GError *error;
} PageJob;

static void read_page(gpointer data, G_GNUC_UNUSED GCancellable *cancellable) {
    PageJob *job = data;
    SlImport *import = sl_import_read_page(job->path, job->page, &job->error);
    job->source = import ? sl_source_new(import, job->path) : NULL;
}

static void deliver_page(gpointer data, gpointer owner) {
    PageJob *job = data;
    SlPicking *picking = owner;
    if (job->source) {
        sl_picking_commit(picking, sl_picks_new(job->source));
        return;
    }
    picking->page_error = g_steal_pointer(&job->error);
    sl_listener_tell(picking->listener, SL_CHANGE_GALLERY);
}

static void free_page_job(gpointer data) {
    PageJob *job = data;
    g_free(job->path);
    g_clear_pointer(&job->source, sl_source_unref);
    g_clear_error(&job->error);
    g_free(job);
}

SlPicking *sl_picking_new(const SlPicked *picked, SlListener listener) {
    static const SlJobKind kind = {work, deliver, free_job};
    static const SlJobKind page_kind = {read_page, deliver_page, free_page_job};
    SlPicking *picking = g_new(SlPicking, 1);
    *picking =
        (SlPicking){.picks = picked->picks,
                    .picked = sl_picked_ref(picked),
                    .worker = sl_worker_new(&kind, picking),
                    .page_reader = sl_worker_new(&page_kind, picking),
                    .history = g_ptr_array_new_with_free_func((GDestroyNotify)sl_picks_unref),
                    .listener = listener};
    g_ptr_array_add(picking->history, sl_picks_ref(picked->picks));
    return picking;
}

void sl_picking_free(SlPicking *picking) {
    sl_worker_free(picking->worker);
    sl_worker_free(picking->page_reader);
    g_clear_error(&picking->page_error);
    sl_picked_unref(picking->picked);
    g_ptr_array_unref(picking->history);
    g_free(picking);
}

void sl_picking_refresh(SlPicking *picking) {
    g_clear_error(&picking->page_error);
    Job *job = g_new(Job, 1);
    *job = (Job){sl_picks_ref(picking->picks), sl_picked_ref(picking->picked), NULL};
    sl_worker_replace(picking->worker, job);
    sl_listener_tell(picking->listener, SL_CHANGE_SELECTION);
}

bool sl_picking_can_step(const SlPicking *picking, int direction) {
    return direction < 0 ? picking->position > 0 : picking->position + 1 < picking->history->len;
}

void sl_picking_step(SlPicking *picking, int direction) {
    if (!sl_picking_can_step(picking, direction))
        return;
    picking->position += direction;
    picking->picks = picking->history->pdata[picking->position];
    sl_picking_refresh(picking);
}

/* NULL while that on show is of another page or storey than the picks. */
static const SlFloorReading *get_reading(const SlPicking *picking) {
    const SlPicks *shown = picking->picked->picks;
    return shown->source == picking->picks->source && shown->level == picking->picks->level
               ? picking->picked->reading
               : NULL;
}

SlPicks *sl_picking_begin(const SlPicking *picking) {
    SlPicks *picks = sl_picks_copy(picking->picks);
    if (picks->read_as == SL_READ_AS_FITS && get_reading(picking))
        picks->read_as = get_reading(picking)->read_as;
    return picks;
}

void sl_picking_commit(SlPicking *picking, SlPicks *picks) {
    g_ptr_array_set_size(picking->history, (int)picking->position + 1);
    g_ptr_array_add(picking->history, picks);
    sl_picking_step(picking, 1);
}

static SlPicks *begin_selecting(const SlPicking *picking) {
    SlPicks *picks = sl_picking_begin(picking);
    const SlImport *import = picks->source->import;
    const SlFloorReading *reading = get_reading(picking);
    if (!picks->selection)
        picks->selection = reading ? g_memdup2(reading->selection,
                                               sl_import_get_selection_size(import) * sizeof(bool))
                                   : sl_import_select_default(import);
    return picks;
}

static double measure_to_line(const SlViewport *viewport, SlXY pixel, SlXY from, SlXY to) {
    const SlXY a = sl_viewport_to_pixel(viewport, from);
    const SlXY b = sl_viewport_to_pixel(viewport, to);
    double distance = 0;
    const double share = sl_project_on_line(pixel, a, b, &distance);
    const SlXY end = share <= 0 ? a : b;
    return share > 0 && share < 1 ? distance : hypot(pixel.x - end.x, pixel.y - end.y);
}

/* From the edge of its stroke, in pixels. */
static double measure_to_entity(const SlSheet *sheet, const SlEntity *entity,
                                const SlViewport *viewport, SlXY pixel) {
    double least = HUGE_VAL;
    for (int k = 0; k < entity->path_count; k++) {
        const SlSheetPath *path = sl_entity_get_path(sheet, entity, k);
        const SlXY *positions = sl_sheet_path_get_positions(sheet, path);
        for (int i = 0; i < sl_sheet_path_get_segment_count(path); i++)
            least = fmin(least, measure_to_line(viewport, pixel, positions[i],
                                                positions[(i + 1) % path->count]));
    }
    return least - entity->look.width * viewport->scale / 2;
}

/* The nearest one in reach that counts, or else the nearest that does not. */
static SlPickTarget find_line(const SlPicked *picked, const SlViewport *viewport, SlXY pixel) {
    const SlSheet *sheet = picked->picks->source->sheet;
    double reach[] = {IGNORED_LINE_REACH, LINE_REACH};
    SlPickTarget nearest[2] = {{0}};
    for (int i = 0; i < sheet->entities.count; i++) {
        if (!sl_picked_shows(picked, i))
            continue;
        const bool counts = sl_picked_counts(picked, i);
        const double distance =
            measure_to_entity(sheet, &sheet->entities.items[i], viewport, pixel);
        if (distance <= reach[counts]) {
            reach[counts] = distance;
            nearest[counts] =
                (SlPickTarget){.kind = SL_PICK_TARGET_ENTITY, .index = i, .is_on = counts};
        }
    }
    return nearest[nearest[true].kind != SL_PICK_TARGET_NOTHING];
}

/* The topmost filled shape that counts and lies around the place. */
static SlPickTarget find_body(const SlPicked *picked, SlXY place) {
    const SlSheet *sheet = picked->picks->source->sheet;
    for (int i = sheet->entities.count - 1; i >= 0; i--) {
        const SlEntity *entity = &sheet->entities.items[i];
        if (!sl_rgba_shows(entity->look.fill) || !sl_picked_counts(picked, i))
            continue;
        bool is_inside = false;
        for (int k = 0; k < entity->path_count; k++) {
            const SlSheetPath *path = sl_entity_get_path(sheet, entity, k);
            is_inside ^=
                sl_positions_enclose(sl_sheet_path_get_positions(sheet, path), path->count, place);
        }
        if (is_inside)
            return (SlPickTarget){.kind = SL_PICK_TARGET_ENTITY, .index = i, .is_on = true};
    }
    return (SlPickTarget){0};
}

static SlPickTarget find_region(const SlPicked *picked, SlXY place) {
    const SlFloor *floor = picked->reading ? picked->reading->floor : NULL;
    if (floor) {
        const int region = sl_floor_find_region(floor, place);
        return region == SL_NONE ? find_body(picked, place)
                                 : (SlPickTarget){SL_PICK_TARGET_REGION, region, place,
                                                  floor->regions.items[region].is_floor};
    }
    int depth = 0;
    for (int ring = 0; ring < picked->floor->ring_ends.count; ring++)
        depth += sl_positions_enclose(sl_shape_ring(picked->floor, ring),
                                      sl_shape_ring_size(picked->floor, ring), place);
    return (SlPickTarget){depth > 0 ? SL_PICK_TARGET_REGION : SL_PICK_TARGET_NOTHING, SL_NONE,
                          place, depth % 2};
}

SlPickTarget sl_picking_find_target(const SlPicking *picking, const SlViewport *viewport,
                                    SlXY pixel) {
    if (picking->picked->picks->source != picking->picks->source)
        return (SlPickTarget){0};
    for (guint i = 0; i < picking->picks->closings->len; i++) {
        const SlClosing closing = g_array_index(picking->picks->closings, SlClosing, i);
        if (measure_to_line(viewport, pixel, closing.from, closing.to) <= LINE_REACH)
            return (SlPickTarget){.kind = SL_PICK_TARGET_CLOSING, .index = (int)i};
    }
    const SlPickTarget line = find_line(picking->picked, viewport, pixel);
    return line.kind != SL_PICK_TARGET_NOTHING
               ? line
               : find_region(picking->picked, sl_viewport_to_position(viewport, pixel));
}

void sl_picking_toggle(SlPicking *picking, SlPickTarget target) {
    if (target.kind == SL_PICK_TARGET_NOTHING)
        return;
    SlPicks *picks =
        (target.kind == SL_PICK_TARGET_ENTITY ? begin_selecting : sl_picking_begin)(picking);
    const SlSource *source = picks->source;
    if (target.kind == SL_PICK_TARGET_CLOSING) {
        g_array_remove_index(picks->closings, target.index);
    } else if (target.kind == SL_PICK_TARGET_REGION) {
        const SlClick click = {target.place, !target.is_on};
        g_array_append_val(picks->clicks, click);
        picks->read_as = SL_READ_AS_PLAN;
    } else if (source->own_sheet) {
        picks->selection[sl_source_get_flag(source, target.index)] = !target.is_on;
    } else {
        sl_import_select_entity(source->import, picks->selection, target.index, !target.is_on);
    }
    sl_picking_commit(picking, picks);
}

void sl_picking_close_opening(SlPicking *picking, SlClosing closing) {
    SlPicks *picks = sl_picking_begin(picking);
    g_array_append_val(picks->closings, closing);
    picks->read_as = SL_READ_AS_PLAN;
    sl_picking_commit(picking, picks);
}

void sl_picking_set_layer(SlPicking *picking, int layer, bool counts) {
    SlPicks *picks = begin_selecting(picking);
    const SlImport *import = picks->source->import;
    if (layer != SL_NONE) {
        sl_import_select_layer(import, picks->selection, layer, counts);
    } else if (counts) {
        g_free(picks->selection);
        picks->selection = sl_import_select_default(import);
    } else {
        memset(picks->selection, false, sl_import_get_selection_size(import));
    }
    sl_picking_commit(picking, picks);
}

void sl_picking_set_page(SlPicking *picking, int page) {
    PageJob *job = g_new(PageJob, 1);
    *job = (PageJob){.path = g_strdup(picking->picks->source->path), .page = page};
    g_clear_error(&picking->page_error);
    sl_worker_replace(picking->page_reader, job);
    sl_listener_tell(picking->listener, SL_CHANGE_SELECTION);
}

void sl_picking_set_level(SlPicking *picking, int level) {
    SlPicks *picks = sl_picks_new(picking->picks->source);
    picks->level = level;
    picks->wall_width = picking->picks->wall_width;
    picks->door_width = picking->picks->door_width;
    sl_picking_commit(picking, picks);
}
