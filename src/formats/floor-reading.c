#include "formats/floor-reading.h"

#include "floor/crowding.h"
#include "floor/plane.h"
#include "floor/sifting.h"
#include "floor/wall-layers.h"
#include "formats/entities.h"
#include "formats/plainness.h"
#include "formats/storeys.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const SlImport *import;
    const SlFloorChoices *choices;
    const SlFloorReading *previous;
    GCancellable *cancellable;
    bool *selection; /* on this storey */
    int level;
    int unsure_page; /* an entity, or SL_NONE */
} Request;

static bool *copy_selection(const SlImport *import, const bool *selection) {
    bool *copy = g_new0(bool, sl_import_get_selection_size(import) + 1);
    memcpy(copy, selection, sl_import_get_selection_size(import) * sizeof(bool));
    return copy;
}

static SlFloorReading *start_reading(const Request *request, SlReadAs read_as) {
    const SlImport *import = request->import;
    SlFloorReading *reading = g_new(SlFloorReading, 1);
    *reading = (SlFloorReading){.read_as = read_as,
                                .level = request->level,
                                .selection = copy_selection(import, request->selection),
                                .notices = g_ptr_array_new_with_free_func(g_free),
                                .doubts = sl_doubt_array_new()};
    sl_doubts_extend(reading->doubts, import->doubts);
    g_autofree char *levels = sl_import_list_levels(import);
    if (request->level != SL_NONE && !request->choices->level && strchr(levels, ','))
        sl_notice_add(reading->notices, _("Took level %s. The levels are %s; --level chooses one."),
                      import->sheet->levels.items[request->level].name, levels);
    return reading;
}

static void doubt_page(const Request *request, SlFloorReading *reading) {
    if (request->unsure_page != SL_NONE && request->choices->read_as == SL_READ_AS_FITS)
        sl_doubt_add(reading->doubts, "page", "--read-as outlines", "%s",
                     _("A rectangle as large as the page was left out, but it may be the room."));
}

/* Outlines */

static double measure_shape(const SlImportShape *shape) {
    SlBox box = SL_BOX_EMPTY;
    const SlPointList *points = shape->rings->items[0].points;
    for (int i = 0; i < points->count; i++)
        sl_box_include(&box,
                       (SlXY){mpq_get_d(points->items[i]->x), mpq_get_d(points->items[i]->y)});
    return sl_box_area(box);
}

/* Unselects the polygons that are invalid by themselves, if a larger one is sound. */
static bool leave_out_faulty(const SlImport *import, SlFloorReading *reading) {
    g_auto(SlIntVector) faulty = {0};
    g_autoptr(GError) first_fault = NULL;
    double largest[2] = {0};
    for (int i = 0; i < import->shapes.count; i++) {
        const SlImportShape *shape = &import->shapes.items[i];
        if (!reading->selection[i])
            continue;
        g_autoptr(SlGallery) gallery =
            sl_gallery_new(shape->rings, NULL, first_fault ? NULL : &first_fault);
        largest[gallery != NULL] = fmax(largest[gallery != NULL], measure_shape(shape));
        if (!gallery)
            SL_VECTOR_PUSH(faulty, i);
    }
    if (faulty.count == 0 || largest[false] >= largest[true])
        return false;
    for (int i = 0; i < faulty.count; i++)
        reading->selection[faulty.items[i]] = false;
    sl_notice_add(reading->notices,
                  ngettext("Left out %d faulty shape, “%s”: %s.",
                           "Left out %d faulty shapes, the first of them “%s”: %s.", faulty.count),
                  faulty.count, import->shapes.items[faulty.items[0]].name, first_fault->message);
    return true;
}

static SlFloorReading *read_outlines(const Request *request, GError **error) {
    const SlImport *import = request->import;
    g_autoptr(SlFloorReading) reading = start_reading(request, SL_READ_AS_OUTLINES);
    if (import->shapes.count == 0 && import->sheet->entities.count > 0) {
        sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON,
                       _("%s: the drawing has no closed outline; try --read-as plan"),
                       import->name);
        return NULL;
    }
    reading->document = sl_import_to_document(import, reading->selection, reading->notices, error);
    if (!reading->document)
        return NULL;
    reading->gallery = sl_gallery_new(reading->document->plan, NULL, NULL);
    if (!reading->gallery && import->sheet->states_floor && leave_out_faulty(import, reading)) {
        sl_document_free(reading->document);
        reading->document = sl_import_to_document(import, reading->selection, NULL, NULL);
        reading->gallery = sl_gallery_new(reading->document->plan, NULL, NULL);
    }
    doubt_page(request, reading);
    return g_steal_pointer(&reading);
}

/* Keeps the parts that hold the places, exactly as they are. Fails if one lies on no part. */
static bool keep_clicked_parts(SlFloorReading *reading, const SlFloorHints *hints) {
    const SlGallery *gallery = reading->gallery;
    g_autoptr(SlPlan) all = sl_gallery_to_plan(gallery);
    g_autoptr(SlPlan) kept = sl_plan_new();
    int found = 0;
    for (int first = 0, end = 1; first < all->count; first = end++) {
        while (end < all->count && all->items[end].role == SL_RING_HOLE)
            end++;
        g_autoptr(SlGallery) part =
            sl_gallery_new(&(SlPlan){all->items + first, end - first, 0}, NULL, NULL);
        const int before = found;
        for (int i = 0; i < hints->click_count && part; i++)
            found += sl_gallery_contains_position(part, hints->clicks[i].place);
        for (int i = first; i < end && found > before; i++)
            sl_plan_add_ring(kept, all->items[i].role, all->items[i].points, NULL);
    }
    if (found < hints->click_count)
        return false;
    sl_gallery_unref(reading->gallery);
    reading->gallery = sl_gallery_new(kept, NULL, NULL);
    sl_plan_free(reading->document->plan);
    reading->document->plan = g_steal_pointer(&kept);
    return true;
}

/* Plans */

static void sift_layers(const Request *request, SlFloorReading *reading) {
    const SlImport *import = request->import;
    const SlSheet *sheet = import->sheet;
    bool *counts = reading->selection + import->shapes.count;
    g_autofree bool *is_doubtful = g_new0(bool, import->layers.count + 1);
    g_autofree bool *is_used = g_new0(bool, import->layers.count + 1);
    g_autofree int *sizes = g_new0(int, import->layers.count + 1);
    sl_choose_wall_layers(sheet, import->document->axes.x_scale, counts, is_doubtful,
                          import->layers.count);
    for (int i = 0; i < sheet->entities.count; i++) {
        is_used[sheet->entities.items[i].layer] |= counts[i];
        sizes[sheet->entities.items[i].layer]++;
    }
    g_autofree char *used = sl_import_list_layers(import, is_used);
    g_autofree char *doubtful = sl_import_list_layers(import, is_doubtful);
    if (import->layers.count > 1)
        sl_notice_add(reading->notices, _("Took the walls and doors from the layers: %s."), used);
    if (!*doubtful)
        return;
    /* The option turns the smallest doubtful layer the other way. */
    int layer = SL_NONE;
    for (int i = 0; i < import->layers.count; i++)
        layer = is_doubtful[i] && (layer == SL_NONE || sizes[i] < sizes[layer]) ? i : layer;
    g_autoptr(GString) names = g_string_new(NULL);
    for (int i = 0; i < import->layers.count; i++) {
        if (is_used[layer] ? i != layer : !is_used[i] && i != layer)
            continue;
        g_autoptr(GString) name = g_string_new(import->layers.items[i].name);
        g_string_replace(name, ",", "\\,", 0);
        g_string_append_printf(names, "%s%s",
                               is_used[layer]   ? "-"
                               : names->len > 0 ? ","
                                                : "",
                               name->str);
    }
    g_autofree char *quoted = g_shell_quote(names->str);
    g_autofree char *option = g_strconcat("--select=", quoted, NULL);
    sl_doubt_add(reading->doubts, "layers", option,
                 _("The names of these layers do not say whether they hold walls: %s."), doubtful);
}

static SlFloorAxes get_floor_axes(SlAxes axes) {
    return (SlFloorAxes){axes.x_scale, axes.metres_per_unit, sl_axes_get_told_per_unit(axes)};
}

/* Files often state the unit that their template came with. */
static void check_units(SlFloorReading *reading) {
    SlAxes *axes = &reading->document->axes;
    const double room = reading->floor->room_width * axes->metres_per_unit;
    if (axes->metres_per_unit == 0 || sl_axes_get_told_per_unit(*axes) != 1 ||
        (room > 0.8 && room < 500))
        return;
    sl_notice_add(reading->notices,
                  _("The file's unit was ignored, since it would make a room %.2g m wide."), room);
    axes->metres_per_unit = 0;
    axes->is_imperial = false;
}

static SlFloorReading *read_plan(const Request *request, GError **error) {
    const SlImport *import = request->import;
    g_autoptr(SlFloorReading) reading = start_reading(request, SL_READ_AS_PLAN);
    sl_notice_add(reading->notices, _("Read as a plan: the floor is what the walls enclose."));
    for (guint i = 0; i < import->notices->len; i++)
        if (!g_ptr_array_find(import->outline_notices, import->notices->pdata[i], NULL))
            sl_notice_add(reading->notices, "%s", (const char *)import->notices->pdata[i]);
    if (!request->choices->selection)
        sl_sift_furniture(import->sheet, reading->selection + import->shapes.count);
    if (!sl_sheet_check_crowding(import->sheet, reading->selection + import->shapes.count, error)) {
        g_prefix_error(error, "%s: ", import->name);
        return NULL;
    }
    if (!request->choices->selection && import->sheet->entities.count > 0)
        sift_layers(request, reading);
    g_autoptr(SlSheet) own =
        import->sheet->entities.count == 0 ? sl_sheet_new_from_shapes(import) : NULL;
    const SlSheet *sheet = own ? own : import->sheet;
    g_autofree bool *counts = g_new(bool, sheet->entities.count + 1);
    for (int i = 0; i < sheet->entities.count; i++)
        counts[i] =
            reading->selection[own ? own->entities.items[i].shape : import->shapes.count + i];
    const SlFloor *previous = request->previous ? request->previous->floor : NULL;
    reading->floor = sl_floor_find(sheet, counts, get_floor_axes(import->document->axes),
                                   &request->choices->hints, previous, request->cancellable, error);
    if (!reading->floor) {
        g_prefix_error(error, "%s: ", import->name);
        return NULL;
    }
    for (guint i = 0; i < reading->floor->notices->len; i++)
        sl_notice_add(reading->notices, "%s", (const char *)reading->floor->notices->pdata[i]);
    sl_doubts_extend(reading->doubts, reading->floor->doubts);
    doubt_page(request, reading);
    reading->document = sl_document_copy(import->document);
    sl_plan_free(reading->document->plan);
    reading->document->plan = sl_plan_copy(reading->floor->rings);
    if (reading->floor->rings->count > 0)
        reading->gallery = sl_gallery_new(reading->document->plan, NULL, NULL);
    check_units(reading);
    return g_steal_pointer(&reading);
}

/* Whichever fits */

static bool speaks_of_building(const SlSheet *sheet, const bool *counts) {
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        if (counts[i] &&
            (entity->is_tagged || (sheet->states_floor && entity->meaning != SL_MEANING_UNKNOWN &&
                                   entity->meaning < SL_MEANING_FLOOR)))
            return true;
    }
    return false;
}

/* The areas among branching lines have no entities. Who selects one asks for outlines. */
static bool selects_areas(const Request *request) {
    const SlImport *import = request->import;
    g_autofree bool *is_drawn = g_new0(bool, import->shapes.count + 1);
    for (int i = 0; i < import->sheet->entities.count; i++)
        if (import->sheet->entities.items[i].shape != SL_NONE)
            is_drawn[import->sheet->entities.items[i].shape] = true;
    for (int i = 0; i < import->shapes.count; i++)
        if (request->selection[i] && !is_drawn[i] && import->shapes.items[i].hidden)
            return true;
    return false;
}

static bool names_walls(const Request *request) {
    const SlSheet *sheet = request->import->sheet;
    for (int i = 0; i < sheet->entities.count; i++)
        if (request->selection[request->import->shapes.count + i] &&
            sheet->entities.items[i].meaning == SL_MEANING_WALL)
            return true;
    return false;
}

/* Takes over both readings, and returns the likelier one, with a doubt if they differ. */
static SlFloorReading *weigh(const Request *request, SlPlainness plainness,
                             SlFloorReading *outlines, SlFloorReading *plan) {
    const double x_scale = request->import->document->axes.x_scale;
    double width = 0;
    double area = 0;
    double plan_width = 0;
    double plan_area = 0;
    sl_measure_outlines(outlines->gallery, x_scale, &width, &area);
    if (plan && plan->gallery)
        sl_measure_outlines(plan->gallery, x_scale, &plan_width, &plan_area);
    const bool is_masonry = plan && plainness == SL_PLAINNESS_THIN && plan_area > 2 * area &&
                            width < plan->floor->room_width / 6;
    if (is_masonry || (plan && plainness == SL_PLAINNESS_STRAYS && plan_area > 1.5 * area)) {
        if (is_masonry && !names_walls(request) && width > plan->floor->room_width / 10)
            sl_doubt_add(
                plan->doubts, "reading", "--read-as outlines", "%s",
                _("Narrow shapes were taken for walls, but they may be the floor itself."));
        sl_floor_reading_free(outlines);
        return plan;
    }
    /* A plan's reading of a thin gallery only loses its narrow parts. */
    const bool differs = plainness == SL_PLAINNESS_UNSURE ? fabs(plan_area - area) > 0.1 * area
                                                          : plan_area > 1.5 * area;
    if (plan_area > 0 && (request->import->sheet->states_floor || differs))
        sl_doubt_add(outlines->doubts, "reading", "--read-as plan", "%s",
                     _("The outlines were taken for the edges of the floor, but they may be the "
                       "walls of rooms."));
    g_clear_pointer(&plan, sl_floor_reading_free);
    return outlines;
}

static SlFloorReading *read_fitting(const Request *request, GError **error) {
    const SlImport *import = request->import;
    const SlFloorHints *hints = &request->choices->hints;
    const bool *counts = request->selection + import->shapes.count;
    if (hints->wall_width > 0 || hints->door_width > 0 || hints->closing_count > 0 ||
        (hints->click_count > 0 && !hints->only_clicked) ||
        speaks_of_building(import->sheet, counts))
        return read_plan(request, error);
    const bool is_drawing =
        memchr(counts, true, import->sheet->entities.count) && !selects_areas(request);
    g_autoptr(SlFloorReading) outlines = read_outlines(request, is_drawing ? NULL : error);
    if (!outlines || !outlines->gallery)
        return is_drawing && !(outlines && import->sheet->states_floor)
                   ? read_plan(request, error)
                   : g_steal_pointer(&outlines);
    const SlPlainness plainness =
        is_drawing ? sl_judge_plainness(import, counts, outlines->document->plan, outlines->gallery)
                   : SL_PLAINNESS_PLAIN;
    if (plainness == SL_PLAINNESS_PLAN)
        return read_plan(request, error);
    if (plainness != SL_PLAINNESS_PLAIN)
        outlines = weigh(request, plainness, outlines, read_plan(request, NULL));
    if (outlines->read_as == SL_READ_AS_OUTLINES && hints->click_count > 0 &&
        !keep_clicked_parts(outlines, hints))
        return read_plan(request, error);
    return g_steal_pointer(&outlines);
}

bool *sl_import_select_likely(const SlImport *import, int level, int *unsure_page) {
    const SlSheet *sheet = import->sheet;
    bool *selection = sl_import_select_default(import);
    bool *counts = selection + import->shapes.count;
    sl_import_keep_level(import, level, true, selection);
    *unsure_page = sl_sift_notes(sheet, counts);
    sl_import_follow_entities(import, selection);
    for (int i = 0; i < sheet->entities.count; i++)
        if (sheet->entities.items[i].meaning == SL_MEANING_DOOR &&
            sheet->entities.items[i].shape != SL_NONE)
            selection[sheet->entities.items[i].shape] = false;
    return selection;
}

SlFloorReading *sl_import_read_floor(const SlImport *import, const SlFloorChoices *choices,
                                     const SlFloorReading *previous, GCancellable *cancellable,
                                     GError **error) {
    Request request = {import, choices, previous, cancellable, .unsure_page = SL_NONE};
    if (!sl_import_find_level(import, choices->level, &request.level, error))
        return NULL;
    g_autofree bool *selection = request.selection =
        choices->selection ? copy_selection(import, choices->selection)
        : choices->read_as == SL_READ_AS_OUTLINES
            ? sl_import_select_default(import)
            : sl_import_select_likely(import, request.level, &request.unsure_page);
    sl_import_keep_level(import, request.level, false, selection);
    if (choices->read_as == SL_READ_AS_PLAN)
        return read_plan(&request, error);
    if (choices->read_as == SL_READ_AS_FITS)
        return read_fitting(&request, error);
    g_autoptr(SlFloorReading) reading = read_outlines(&request, error);
    if (reading && reading->gallery && choices->hints.only_clicked &&
        !keep_clicked_parts(reading, &choices->hints)) {
        sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON,
                       _("%s: a point of --inside is not on the floor that the outlines make; try "
                         "--read-as plan"),
                       import->name);
        return NULL;
    }
    return g_steal_pointer(&reading);
}

void sl_floor_reading_free(SlFloorReading *reading) {
    g_free(reading->selection);
    g_clear_pointer(&reading->floor, sl_floor_free);
    g_clear_pointer(&reading->document, sl_document_free);
    g_clear_pointer(&reading->gallery, sl_gallery_unref);
    g_ptr_array_unref(reading->notices);
    g_ptr_array_unref(reading->doubts);
    g_free(reading);
}

SlGallery *sl_floor_reading_check(const SlFloorReading *reading, const SlImport *import,
                                  GError **error) {
    if (reading->gallery)
        return sl_gallery_ref(reading->gallery);
    if (!reading->floor || reading->floor->rings->count > 0)
        return sl_import_check_plan(import, reading->document->plan, error);
    sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON, _("%s: the lines enclose no floor"),
                   import->name);
    return NULL;
}
