#include "formats/loose-lines.h"

#include "formats/drawings/join.h"
#include "formats/drawings/untangle.h"

/* The open paths of one layer, hidden or shown. */
typedef struct {
    char *layer;
    bool hidden;
    GPtrArray *paths;     /* of SlPointList, like the rooms */
    SlIntVector entities; /* of each path */
    GPtrArray *rooms;     /* that the paths enclose where they branch */
} Bundle;

struct SlLooseLines {
    SlReader *reader;
    GPtrArray *bundles;         /* in the order of the file */
    GHashTable *bundles_by_key; /* borrows them */
    int tangle_count;
    SlPoint *first_tangle;
};

static void free_bundle(gpointer data) {
    Bundle *bundle = data;
    g_free(bundle->layer);
    g_ptr_array_unref(bundle->paths);
    g_ptr_array_unref(bundle->rooms);
    SL_VECTOR_CLEAR(bundle->entities);
    g_free(bundle);
}

SlLooseLines *sl_loose_lines_new(SlReader *reader) {
    SlLooseLines *lines = g_new(SlLooseLines, 1);
    *lines = (SlLooseLines){
        .reader = reader,
        .bundles = g_ptr_array_new_with_free_func(free_bundle),
        .bundles_by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
    };
    return lines;
}

void sl_loose_lines_free(SlLooseLines *lines) {
    g_clear_pointer(&lines->first_tangle, sl_point_unref);
    g_ptr_array_unref(lines->bundles);
    g_hash_table_unref(lines->bundles_by_key);
    g_free(lines);
}

bool sl_loose_lines_add_ring(SlLooseLines *lines, const SlPointList *ring, SlPlan *plan) {
    int count = plan->count;
    g_autoptr(SlPoint) mended = sl_untangle(ring, plan);
    if (mended && lines->tangle_count++ == 0)
        lines->first_tangle = sl_point_ref(mended);
    return plan->count > count;
}

void sl_loose_lines_add_path(SlLooseLines *lines, const SlPointList *path, const char *layer,
                             bool hidden) {
    g_autofree char *key = g_strconcat(hidden ? "h" : "s", layer, NULL);
    Bundle *bundle = g_hash_table_lookup(lines->bundles_by_key, key);
    if (!bundle) {
        bundle = g_new(Bundle, 1);
        *bundle = (Bundle){.layer = g_strdup(layer),
                           .hidden = hidden,
                           .paths = sl_point_list_array_new(),
                           .rooms = sl_point_list_array_new()};
        g_ptr_array_add(lines->bundles, bundle);
        g_hash_table_insert(lines->bundles_by_key, g_steal_pointer(&key), bundle);
    }
    g_ptr_array_add(bundle->paths, sl_point_list_ref(path));
    SL_VECTOR_PUSH(bundle->entities, lines->reader->import->sheet->entities.count);
}

static void join_bundle(SlLooseLines *lines, const Bundle *bundle, SlJoinReport *report) {
    const SlImport *import = lines->reader->import;
    g_autofree int *ring_of_path = g_new(int, bundle->paths->len);
    g_autoptr(GPtrArray) rings = sl_join_paths(bundle->paths, ring_of_path, bundle->rooms, report);
    g_autofree int *shape_of_ring = g_new(int, rings->len + 1);
    for (guint i = 0; i < rings->len; i++) {
        SlPlan *plan = sl_plan_new();
        if (!sl_loose_lines_add_ring(lines, rings->pdata[i], plan))
            sl_reader_skip(lines->reader, _("outline without area"));
        shape_of_ring[i] = plan->count > 0 ? import->shapes.count : SL_NONE;
        sl_reader_add_shape(lines->reader, bundle->layer, NULL, bundle->hidden, plan);
    }
    for (int i = 0; i < bundle->entities.count; i++) {
        /* A path with numbers too large for the sheet has no entity. */
        if (ring_of_path[i] == SL_NONE ||
            bundle->entities.items[i] >= import->sheet->entities.count)
            continue;
        SlEntity *entity = &import->sheet->entities.items[bundle->entities.items[i]];
        if (entity->shape == SL_NONE)
            entity->shape = shape_of_ring[ring_of_path[i]];
    }
}

/* Such lines may as well be routes or a grid, so their rooms count unasked only if nothing else
 * shows. Made-up names are not translated, because scripts pass them to --select. */
static void add_rooms(SlLooseLines *lines) {
    SlImport *import = lines->reader->import;
    bool has_others = false;
    for (int i = 0; i < import->shapes.count; i++)
        has_others |= !import->shapes.items[i].hidden;
    int count = 0;
    for (guint i = 0; i < lines->bundles->len; i++) {
        const Bundle *bundle = lines->bundles->pdata[i];
        for (guint room = 0; room < bundle->rooms->len; room++) {
            g_autofree char *name = g_strdup_printf("area-%d", ++count);
            SlPlan *plan = sl_plan_new();
            sl_plan_add_ring(plan, SL_RING_NESTED, bundle->rooms->pdata[room], NULL);
            sl_reader_add_shape(lines->reader, bundle->layer, name, bundle->hidden || has_others,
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

static void report_skipped(const SlJoinReport *report, GPtrArray *notices) {
    const int counts[] = {report->repeated, report->tangled, report->loose};
    const char *kinds[] = {_("line drawn twice"), _("line in a network that branches"),
                           _("line with a loose end")};
    g_autoptr(GString) list = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(counts); i++)
        if (counts[i] > 0)
            g_string_append_printf(list, "%s%d × %s", list->len > 0 ? ", " : "", counts[i],
                                   kinds[i]);
    if (list->len > 0)
        sl_notice_add(notices, _("Skipped what is not a polygon: %s."), list->str);
}

void sl_loose_lines_finish(SlLooseLines *lines) {
    GPtrArray *notices = lines->reader->import->notices;
    const guint first_notice = notices->len;
    SlJoinReport report = {0};
    for (guint i = 0; i < lines->bundles->len; i++)
        join_bundle(lines, lines->bundles->pdata[i], &report);
    add_rooms(lines);
    report_skipped(&report, notices);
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
    if (lines->tangle_count > 0) {
        g_autofree char *place = sl_point_to_brief_string(lines->first_tangle);
        sl_notice_add(
            notices,
            ngettext("Untangled %d outline that crossed or retraced itself, at %s.",
                     "Untangled %d outlines that crossed or retraced themselves, the first at %s.",
                     lines->tangle_count),
            lines->tangle_count, place);
    }
    for (guint i = first_notice; i < notices->len; i++)
        g_ptr_array_add(lines->reader->import->outline_notices, notices->pdata[i]);
}
