#include "formats/document/ring-json.h"

static const char *const role_names[] = {
    [SL_RING_FLOOR] = "floor",
    [SL_RING_HOLE] = "hole",
    [SL_RING_CUT] = "cut",
    [SL_RING_NESTED] = "nested",
};

void sl_ring_json_append(GString *json, const SlPlanRing *ring) {
    g_string_append_printf(json, "{\"role\": \"%s\"", role_names[ring->role]);
    if (ring->name)
        sl_json_append_string(g_string_append(json, ", \"name\": "), ring->name);
    sl_json_append_points(g_string_append(json, ", \"points\": "), ring->points);
    g_string_append_c(json, '}');
}

void sl_plan_json_append(GString *json, const SlPlan *plan, int indent) {
    g_string_append_c(json, '[');
    for (int i = 0; i < plan->count; i++) {
        if (indent > 0)
            g_string_append_printf(json, "%s\n%*s", i > 0 ? "," : "", indent + 2, "");
        else if (i > 0)
            g_string_append(json, ", ");
        sl_ring_json_append(json, &plan->items[i]);
    }
    if (indent > 0 && plan->count > 0)
        g_string_append_printf(json, "\n%*s", indent, "");
    g_string_append_c(json, ']');
}

bool sl_ring_json_read(SlReader *reader, const SlJson *ring, SlRingRole *role, SlPointList *points,
                       GError **error) {
    const SlJson *name = sl_json_require(reader->json, ring, "role", SL_JSON_STRING, error);
    if (!name)
        return false;
    for (*role = SL_RING_FLOOR; !sl_text_is(name->text, role_names[*role]); (*role)++)
        if (*role == SL_RING_NESTED)
            return sl_json_fail(reader->json, name, error,
                                _("“role” must be “floor”, “hole”, “cut” or “nested”"));
    const SlJson *array = sl_json_require(reader->json, ring, "points", SL_JSON_ARRAY, error);
    return array && sl_reader_add_json_points(reader, points, array, error);
}

bool sl_plan_json_read(SlReader *reader, const SlJson *rings, SlPlan *plan, GError **error) {
    if (!sl_json_expect(reader->json, rings, SL_JSON_ARRAY, error))
        return false;
    for (int i = 0; i < rings->count; i++) {
        g_autoptr(SlPointList) points = sl_point_list_new();
        SlRingRole role = SL_RING_FLOOR;
        if (!sl_ring_json_read(reader, &rings->items[i], &role, points, error))
            return false;
        const char *name = sl_json_get_string(&rings->items[i], "name");
        g_autofree char *clean = name ? sl_text_clean(name, -1) : NULL;
        sl_plan_add_ring(plan, role, points, clean);
    }
    return true;
}
