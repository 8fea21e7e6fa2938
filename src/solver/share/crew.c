#include "solver/share/crew.h"

void sl_crew_init(SlCrew *crew, const SlProblem *problem, const SlScope *scope, guint32 seed,
                  GCancellable *cancellable) {
    SlShareMeter *meter = sl_share_meter_new(problem, scope, true);
    *crew = (SlCrew){meter, 0, sl_stands_new(meter), {seed}, cancellable, 0};
    for (int t = 0; t < scope->mesh->triangle_count; t++) {
        const SlLine base = sl_mesh_line(scope->mesh, 3 * t);
        const SlSite *apex = sl_mesh_origin(scope->mesh, 3 * t + 2);
        crew->floor_area +=
            fabs(sl_line_value(&base, apex->x, apex->y)) / 2 * meter->aspect.x * meter->aspect.y;
    }
}

void sl_crew_clear(SlCrew *crew) {
    sl_stands_free(crew->stands);
    sl_share_meter_free(crew->meter);
}

void sl_crew_add(SlCrew *crew, const SlView *guard) {
    sl_share_meter_put(crew->meter, crew->count++, guard);
}

void sl_crew_remove(SlCrew *crew, int guard) {
    if (guard < --crew->count)
        sl_share_meter_put(crew->meter, guard, sl_crew_get(crew, crew->count));
    sl_share_meter_put(crew->meter, crew->count, NULL);
}

void sl_crew_set(SlCrew *crew, const SlViewList *guards) {
    while (crew->count > guards->count)
        sl_crew_remove(crew, crew->count - 1);
    for (int i = 0; i < guards->count; i++)
        if (i >= crew->count || sl_crew_get(crew, i) != guards->items[i])
            sl_share_meter_put(crew->meter, i, guards->items[i]);
    crew->count = guards->count;
}

void sl_crew_set_points(SlCrew *crew, const SlPointList *points) {
    const SlScope *scope = crew->meter->scope;
    g_autoptr(SlViewList) guards = sl_view_list_new();
    g_autoptr(GHashTable) known = sl_point_set_new();
    for (int i = 0; i < points->count; i++) {
        g_autoptr(SlView) view = sl_scope_view_near(scope, points->items[i], SL_NONE);
        if (view != NULL && sl_scope_allows(scope, &view->site, view->place) &&
            sl_point_set_add(known, points->items[i]))
            sl_view_list_take(guards, g_steal_pointer(&view));
    }
    sl_crew_set(crew, guards);
}

SlViewList *sl_crew_dup_views(const SlCrew *crew) {
    SlViewList *views = sl_view_list_new();
    for (int i = 0; i < crew->count; i++)
        sl_view_list_take(views, sl_view_ref(sl_crew_get(crew, i)));
    return views;
}

SlPointList *sl_crew_dup_points(const SlCrew *crew) {
    SlPointList *points = sl_point_list_new();
    for (int i = 0; i < crew->count; i++)
        sl_point_list_add(points, sl_crew_get(crew, i)->site.point);
    return points;
}

double sl_crew_get_reach(const SlCrew *crew, int count) {
    const int all = MAX(count + crew->meter->scope->installed->count, 1);
    return MAX(MIN(crew->meter->radius, sqrt(crew->floor_area / all) / 2), 0x1p-40);
}

double sl_crew_find_stake(const SlCrew *crew, double unseen) {
    return MAX(MIN(unseen, (crew->meter->whole - unseen) / 20), 0);
}

void sl_rank_settle_first(SlRank *ranks, int count) {
    const SlRank first = ranks[0];
    int i = 0;
    for (; i + 1 < count && ranks[i + 1].value < first.value; i++)
        ranks[i] = ranks[i + 1];
    ranks[i] = first;
}

/* Losses only grow as others go, so an old one is a lower estimate. */
void sl_crew_thin(SlCrew *crew, int most, double allowed) {
    g_autoptr(SlViewList) guards = sl_crew_dup_views(crew);
    g_autofree SlRank *ranks = g_new(SlRank, guards->count + 1);
    for (int i = 0; i < guards->count; i++)
        ranks[i] = (SlRank){-1, i};
    double unseen = sl_crew_get_unseen(crew);
    int gone = 0;
    while (gone < guards->count && !sl_crew_is_stopped(crew)) {
        SlRank *rest = ranks + gone;
        const int left = guards->count - gone;
        const int guard = rest->guard;
        if (left <= most && unseen + rest->value > allowed)
            break;
        sl_share_meter_put(crew->meter, guard, NULL);
        rest->value = fmax(sl_crew_get_unseen(crew) - unseen, 0);
        if ((left == 1 || rest[0].value <= rest[1].value) &&
            (left > most || unseen + rest->value <= allowed)) {
            unseen += rest->value;
            gone++;
        } else {
            sl_share_meter_put(crew->meter, guard, guards->items[guard]);
            sl_rank_settle_first(rest, left);
        }
    }
    for (int i = crew->count - 1; i >= 0; i--)
        if (sl_crew_get(crew, i) == NULL)
            sl_crew_remove(crew, i);
}
