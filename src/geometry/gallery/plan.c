#include "geometry/gallery/plan.h"

#include "base/vector.h"

SlPlan *sl_plan_new(void) {
    return g_new0(SlPlan, 1);
}

SlPlan *sl_plan_copy(const SlPlan *plan) {
    SlPlan *copy = sl_plan_new();
    for (int i = 0; i < plan->count; i++)
        sl_plan_add_ring(copy, plan->items[i].role, plan->items[i].points, plan->items[i].name);
    return copy;
}

void sl_plan_free(SlPlan *plan) {
    if (plan == NULL)
        return;
    for (int i = 0; i < plan->count; i++) {
        sl_point_list_unref(plan->items[i].points);
        g_free(plan->items[i].name);
    }
    g_free(plan->items);
    g_free(plan);
}

void sl_plan_add_ring(SlPlan *plan, SlRingRole role, const SlPointList *points, const char *name) {
    SL_VECTOR_PUSH(*plan, (SlPlanRing){role, sl_point_list_ref(points), g_strdup(name)});
}

GPtrArray *sl_plan_list_rings(const SlPlan *plan) {
    GPtrArray *rings = g_ptr_array_sized_new(plan->count);
    for (int i = 0; i < plan->count; i++)
        g_ptr_array_add(rings, plan->items[i].points);
    return rings;
}
