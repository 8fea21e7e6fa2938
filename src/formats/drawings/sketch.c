#include "formats/drawings/sketch.h"

#include "formats/broken-parts.h"
#include "formats/entities.h"
#include "formats/loose-lines.h"

#include <math.h>

typedef struct {
    int entity;
    SlPlan *rings;
} Infill;

struct SlSketch {
    SlReader *reader;
    bool is_rehearsal;
    bool has_path; /* even if it is only rehearsed */
    SlPen pen;
    SlPair position, start, scratch;
    SlPointList *path;
    SlPlan *rings;
    GError *error;
    int curve_count;
    int sound_count;
    SlBrokenParts broken;
    SlLooseLines *lines;
    SL_VECTOR(Infill) infills;
};

SlSketch *sl_sketch_new(SlReader *reader) {
    SlSketch *sketch = g_new(SlSketch, 1);
    *sketch = (SlSketch){
        .reader = reader,
        .is_rehearsal = true,
        .position = sl_pair_zero(),
        .start = sl_pair_zero(),
        .scratch = sl_pair_zero(),
        .path = sl_point_list_new(),
        .rings = sl_plan_new(),
        .lines = sl_loose_lines_new(reader),
    };
    return sketch;
}

void sl_sketch_free(SlSketch *sketch) {
    sl_pair_clear(&sketch->position);
    sl_pair_clear(&sketch->start);
    sl_pair_clear(&sketch->scratch);
    sl_point_list_unref(sketch->path);
    sl_plan_free(sketch->rings);
    g_clear_error(&sketch->error);
    sl_broken_parts_clear(&sketch->broken);
    sl_loose_lines_free(sketch->lines);
    for (int i = 0; i < sketch->infills.count; i++)
        g_clear_pointer(&sketch->infills.items[i].rings, sl_plan_free);
    SL_VECTOR_CLEAR(sketch->infills);
    g_free(sketch);
}

static void end_path(SlSketch *sketch, bool is_closed) {
    sketch->has_path = false;
    if (sketch->path->count == 0)
        return;
    g_autoptr(SlPointList) path = sketch->path;
    sketch->path = sl_point_list_new();
    is_closed |= sl_point_equal(path->items[0], path->items[path->count - 1]);
    const SlPen *pen = &sketch->pen;
    sl_sheet_add_points(sketch->reader->import->sheet, path, is_closed);
    if ((is_closed || pen->filled) && sl_loose_lines_add_ring(sketch->lines, path, sketch->rings))
        return;
    if (is_closed)
        sl_reader_skip(sketch->reader, _("outline without area"));
    else
        sl_loose_lines_add_path(sketch->lines, path, pen->layer, pen->hidden);
}

bool sl_sketch_is_rehearsal(const SlSketch *sketch) {
    return sketch->is_rehearsal;
}

bool sl_sketch_foresee(SlSketch *sketch, int count, const SlPair *like) {
    if (sketch->is_rehearsal && !sketch->error)
        sl_usage_add(&sketch->reader->usage, count,
                     count * sl_affine_estimate_usage(sketch->pen.transform, like), &sketch->error);
    return sketch->is_rehearsal;
}

static void add_point(SlSketch *sketch, const SlPair *point) {
    if (sketch->error || sl_sketch_foresee(sketch, 1, point))
        return;
    SlReader *reader = sketch->reader;
    sl_affine_apply(sketch->pen.transform, &sketch->scratch, point);
    mpq_swap(reader->x, sketch->scratch.x);
    mpq_swap(reader->y, sketch->scratch.y);
    sl_reader_add_point(reader, sketch->path, sketch->pen.line, &sketch->error);
}

void sl_sketch_begin(SlSketch *sketch, const SlPen *pen) {
    sketch->pen = *pen;
    sl_pair_set_rounded(&sketch->position, 0, 0, 0);
}

void sl_sketch_move_to(SlSketch *sketch, const SlPair *point) {
    end_path(sketch, false);
    sl_pair_set(&sketch->position, point);
}

void sl_sketch_line_to(SlSketch *sketch, const SlPair *point) {
    if (!sketch->has_path) {
        sketch->has_path = true;
        sl_pair_set(&sketch->start, &sketch->position);
        add_point(sketch, &sketch->start);
    }
    if (sl_pair_equal(point, &sketch->position))
        return;
    add_point(sketch, point);
    sl_pair_set(&sketch->position, point);
}

void sl_sketch_close(SlSketch *sketch) {
    if (sketch->has_path)
        sl_pair_set(&sketch->position, &sketch->start);
    end_path(sketch, true);
}

/* How much longer the map makes lines, on average. */
static double measure_scale(const SlAffine *map) {
    const double scale = sqrt(fabs(mpq_get_d(map->x_axis.x) * mpq_get_d(map->y_axis.y) -
                                   mpq_get_d(map->x_axis.y) * mpq_get_d(map->y_axis.x)));
    return scale < 1e100 ? scale : 0;
}

void sl_sketch_break_off(SlSketch *sketch) {
    sketch->sound_count--;
    if (!sketch->error)
        sl_sketch_end(sketch, NULL);
}

bool sl_sketch_excuse(SlSketch *sketch, GError *fault, GError **error) {
    return sl_broken_parts_excuse(&sketch->broken, fault, error);
}

bool sl_sketch_report_faults(SlSketch *sketch, GError **error) {
    return sl_broken_parts_report(&sketch->broken, sketch->reader->import, sketch->sound_count > 0,
                                  error);
}

bool sl_sketch_end(SlSketch *sketch, GError **error) {
    sketch->sound_count++;
    if (sketch->error) {
        g_propagate_error(error, g_steal_pointer(&sketch->error));
        return false;
    }
    end_path(sketch, false);
    const SlPen *pen = &sketch->pen;
    if (sketch->is_rehearsal)
        return true;
    SlEntity entity = {.look = pen->look,
                       .meaning = pen->meaning,
                       .name = pen->name,
                       .level = SL_NONE,
                       .hidden = pen->hidden};
    entity.look.width *= measure_scale(pen->transform);
    SlPlan *rings = sketch->rings;
    sketch->rings = sl_plan_new();
    if (!pen->is_infill) {
        sl_reader_add_entity(sketch->reader, pen->layer, entity, rings);
        return true;
    }
    const int index = sl_reader_end_entity(sketch->reader, pen->layer, entity);
    SL_VECTOR_PUSH(sketch->infills, (Infill){index, rings});
    return true;
}

/* Beside outlines they would only repeat them, and upset the nesting. */
static void add_infills(SlSketch *sketch) {
    const SlImport *import = sketch->reader->import;
    for (int i = 0; i < import->shapes.count; i++)
        if (!import->shapes.items[i].hidden)
            return;
    for (int i = 0; i < sketch->infills.count; i++) {
        Infill *infill = &sketch->infills.items[i];
        if (infill->entity == SL_NONE || infill->rings->count == 0)
            continue;
        SlEntity *entity = &import->sheet->entities.items[infill->entity];
        entity->shape = import->shapes.count;
        sl_reader_add_shape(sketch->reader, import->layers.items[entity->layer].name, entity->name,
                            entity->hidden, g_steal_pointer(&infill->rings));
    }
}

static void finish(SlSketch *sketch) {
    sl_loose_lines_finish(sketch->lines);
    add_infills(sketch);
    sl_reader_interpret_layers(sketch->reader);
    if (sketch->curve_count > 0)
        sl_notice_add(
            sketch->reader->import->notices,
            ngettext("Replaced %d curve by straight walls, within %g%% of its size.",
                     "Replaced %d curves by straight walls, within %g%% of each one's size.",
                     sketch->curve_count),
            sketch->curve_count, 100 * SL_CURVE_TOLERANCE);
}

bool sl_sketch_end_pass(SlSketch *sketch) {
    if (!sketch->is_rehearsal) {
        finish(sketch);
        return false;
    }
    sketch->is_rehearsal = false;
    sketch->curve_count = 0;
    sketch->sound_count = 0;
    sl_broken_parts_clear(&sketch->broken);
    sketch->reader->usage = (SlUsage){0};
    g_tree_remove_all(sketch->reader->skipped);
    return true;
}

const SlPair *sl_sketch_get_position(const SlSketch *sketch) {
    return &sketch->position;
}

const SlAffine *sl_sketch_get_transform(const SlSketch *sketch) {
    return sketch->pen.transform;
}

bool sl_sketch_has_failed(const SlSketch *sketch) {
    return sketch->error != NULL;
}

void sl_sketch_count_curve(SlSketch *sketch) {
    sketch->curve_count++;
}

bool sl_sketch_check_transform(SlSketch *sketch, SlAffine *transform, GError **error) {
    for (int i = 0; i < 6; i++) {
        mpq_srcptr entry = sl_affine_get_entry(transform, i);
        if (MAX(mpz_sizeinbase(mpq_numref(entry), 10), mpz_sizeinbase(mpq_denref(entry), 10)) >
            SL_MAX_DIGITS + SL_MAX_EXPONENT)
            return sl_format_fail(
                error, SL_FORMAT_ERROR_TOO_LARGE,
                _("the transforms multiply to numbers beyond the limit of %d digits"),
                SL_MAX_DIGITS + SL_MAX_EXPONENT);
        if (!sl_usage_add(&sketch->reader->usage, 0, sl_usage_measure(entry), error))
            return false;
    }
    return true;
}
