#include "formats/drawings/sketch.h"

#include "formats/drawings/join.h"
#include "formats/drawings/untangle.h"

/* The open paths of one layer, hidden or shown. */
typedef struct {
    char *layer;
    bool hidden;
    GPtrArray *paths; /* of SlPointList, like the rooms */
    GPtrArray *rooms; /* that the paths enclose where they branch */
} Bundle;

struct SlSketch {
    SlReader *reader;
    bool is_rehearsal;
    bool has_path; /* even if it is only rehearsed */
    SlPen pen;
    SlPair position, start, scratch;
    SlPointList *path;
    SlPlan *rings;
    GError *error;
    GPtrArray *bundles;         /* in the order of the file */
    GHashTable *bundles_by_key; /* borrows them */
    int curve_count;
    int tangle_count;
    SlPoint *first_tangle;
};

static void free_bundle(gpointer data) {
    Bundle *bundle = data;
    g_free(bundle->layer);
    g_ptr_array_unref(bundle->paths);
    g_ptr_array_unref(bundle->rooms);
    g_free(bundle);
}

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
        .bundles = g_ptr_array_new_with_free_func(free_bundle),
        .bundles_by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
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
    g_clear_pointer(&sketch->first_tangle, sl_point_unref);
    g_ptr_array_unref(sketch->bundles);
    g_hash_table_unref(sketch->bundles_by_key);
    g_free(sketch);
}

/* Returns false if the ring has no area. */
static bool add_ring(SlSketch *sketch, const SlPointList *ring, SlPlan *plan) {
    int count = plan->count;
    g_autoptr(SlPoint) mended = sl_untangle(ring, plan);
    if (mended && sketch->tangle_count++ == 0)
        sketch->first_tangle = sl_point_ref(mended);
    return plan->count > count;
}

static void keep_open_path(SlSketch *sketch, const SlPointList *path) {
    const SlPen *pen = &sketch->pen;
    g_autofree char *key = g_strconcat(pen->hidden ? "h" : "s", pen->layer, NULL);
    Bundle *bundle = g_hash_table_lookup(sketch->bundles_by_key, key);
    if (!bundle) {
        bundle = g_new(Bundle, 1);
        *bundle = (Bundle){g_strdup(pen->layer), pen->hidden, sl_point_list_array_new(),
                           sl_point_list_array_new()};
        g_ptr_array_add(sketch->bundles, bundle);
        g_hash_table_insert(sketch->bundles_by_key, g_steal_pointer(&key), bundle);
    }
    g_ptr_array_add(bundle->paths, sl_point_list_ref(path));
}

static void end_path(SlSketch *sketch, bool is_closed) {
    sketch->has_path = false;
    if (sketch->path->count == 0)
        return;
    g_autoptr(SlPointList) path = sketch->path;
    sketch->path = sl_point_list_new();
    is_closed |= sl_point_equal(path->items[0], path->items[path->count - 1]);
    if ((is_closed || sketch->pen.filled) && add_ring(sketch, path, sketch->rings))
        return;
    if (is_closed)
        sl_reader_skip(sketch->reader, _("outline without area"));
    else
        keep_open_path(sketch, path);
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

bool sl_sketch_end(SlSketch *sketch, GError **error) {
    if (sketch->error) {
        g_propagate_error(error, g_steal_pointer(&sketch->error));
        return false;
    }
    end_path(sketch, false);
    const SlPen *pen = &sketch->pen;
    sl_reader_add_shape(sketch->reader, pen->layer, pen->name, pen->hidden, sketch->rings);
    sketch->rings = sl_plan_new();
    return true;
}

static void join_bundle(SlSketch *sketch, const Bundle *bundle, SlJoinReport *report) {
    g_autoptr(GPtrArray) rings = sl_join_paths(bundle->paths, bundle->rooms, report);
    for (guint i = 0; i < rings->len; i++) {
        SlPlan *plan = sl_plan_new();
        if (!add_ring(sketch, rings->pdata[i], plan))
            sl_reader_skip(sketch->reader, _("outline without area"));
        sl_reader_add_shape(sketch->reader, bundle->layer, NULL, bundle->hidden, plan);
    }
}

/* Such lines may as well be routes or a grid, so their rooms count unasked only if nothing else
 * shows. Made-up names are not translated, because scripts pass them to --select. */
static void add_rooms(SlSketch *sketch) {
    SlImport *import = sketch->reader->import;
    bool has_others = false;
    for (int i = 0; i < import->shapes.count; i++)
        has_others |= !import->shapes.items[i].hidden;
    int count = 0;
    for (guint i = 0; i < sketch->bundles->len; i++) {
        const Bundle *bundle = sketch->bundles->pdata[i];
        for (guint room = 0; room < bundle->rooms->len; room++) {
            g_autofree char *name = g_strdup_printf("area-%d", ++count);
            SlPlan *plan = sl_plan_new();
            sl_plan_add_ring(plan, SL_RING_NESTED, bundle->rooms->pdata[room], NULL);
            sl_reader_add_shape(sketch->reader, bundle->layer, name, bundle->hidden || has_others,
                                plan);
        }
    }
    if (count > 0)
        sl_notice_add(import->notices,
                      ngettext("Lines that branch enclose %d area, which became a shape.",
                               "Lines that branch enclose %d areas, each of which became a shape. "
                               "A line between two selected ones is no wall.",
                               count),
                      count);
}

static void finish(SlSketch *sketch) {
    SlJoinReport report = {0};
    for (guint i = 0; i < sketch->bundles->len; i++)
        join_bundle(sketch, sketch->bundles->pdata[i], &report);
    add_rooms(sketch);
    for (int i = 0; i < report.loose; i++)
        sl_reader_skip(sketch->reader, _("line with a loose end"));
    for (int i = 0; i < report.tangled; i++)
        sl_reader_skip(sketch->reader, _("line in a network that branches"));
    for (int i = 0; i < report.repeated; i++)
        sl_reader_skip(sketch->reader, _("line drawn twice"));

    GPtrArray *notices = sketch->reader->import->notices;
    if (report.joined > 0)
        sl_notice_add(
            notices,
            ngettext("Joined %d line end to end.", "Joined %d lines end to end.", report.joined),
            report.joined);
    if (report.gaps > 0)
        sl_notice_add(notices,
                      ngettext("Closed %d gap of less than a millionth of its layer's size.",
                               "Closed %d gaps of less than a millionth of their layer's size.",
                               report.gaps),
                      report.gaps);
    if (sketch->tangle_count > 0) {
        g_autofree char *place = sl_point_to_brief_string(sketch->first_tangle);
        sl_notice_add(
            notices,
            ngettext("Untangled %d outline that crossed or retraced itself, at %s.",
                     "Untangled %d outlines that crossed or retraced themselves, the first at %s.",
                     sketch->tangle_count),
            sketch->tangle_count, place);
    }
    if (sketch->curve_count > 0)
        sl_notice_add(
            notices,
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
