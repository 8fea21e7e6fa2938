/* CG:SHOP instances: {"outer_boundary": [point, ...], "holes": [[point, ...], ...]}. */
#include "formats/codecs.h"

bool sl_cgshop_recognise(const SlReader *reader) {
    return reader->json && sl_json_get(&reader->json->root, "outer_boundary");
}

static bool read_ring(SlReader *reader, const SlJson *array, SlPlan *plan, GError **error) {
    g_autoptr(SlPointList) points = sl_point_list_new();
    if (!sl_reader_add_json_points(reader, points, array, error))
        return false;
    sl_plan_add_ring(plan, plan->count == 0 ? SL_RING_FLOOR : SL_RING_HOLE, points, NULL);
    return true;
}

bool sl_cgshop_read(SlReader *reader, GError **error) {
    const SlJson *root = &reader->json->root;
    const SlJson *holes = sl_json_get(root, "holes");
    g_autoptr(SlPlan) plan = sl_plan_new();
    if (!read_ring(reader, sl_json_get(root, "outer_boundary"), plan, error) ||
        (holes && !sl_json_expect(reader->json, holes, SL_JSON_ARRAY, error)))
        return false;
    for (int i = 0; holes && i < holes->count; i++)
        if (!read_ring(reader, &holes->items[i], plan, error))
            return false;
    const char *name = sl_json_get_string(root, "name");
    reader->import->document->title = g_strdup(name);
    sl_reader_add_shape(reader, NULL, name, false, g_steal_pointer(&plan));
    return true;
}
