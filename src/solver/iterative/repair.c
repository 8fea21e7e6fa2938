#include "solver/iterative/repair.h"

#include "base/work.h"
#include "geometry/gallery/mesh.h"
#include "solver/iterative/guard-search.h"
#include "solver/pruning.h"

/* For moving guards: a fraction of a frame, and more where reading the gallery takes longer too. */
static const gint64 LEAST_WORK = 4 * SL_WORK_MILLISECOND;
static const gint64 WORK_PER_VERTEX = SL_WORK_MILLISECOND / 100;

static const SlPoint *find_nearest_vertex(const SlScope *scope, const SlSite *site) {
    const SlMesh *mesh = scope->mesh;
    const SlSite *nearest = NULL;
    double least = INFINITY;
    for (const SlSite *vertex = mesh->sites; vertex < mesh->sites + mesh->vertex_count; vertex++) {
        const SlXY step = {vertex->x - site->x, vertex->y - site->y};
        const double square = step.x * step.x + step.y * step.y;
        if ((nearest == NULL || square < least) &&
            sl_scope_allows_vertex(scope, (int)(vertex - mesh->sites))) {
            nearest = vertex;
            least = square;
        }
    }
    return nearest != NULL ? nearest->point : NULL;
}

static SlPointList *bring_inside(const SlScope *scope, const SlPointList *guards,
                                 GCancellable *cancellable) {
    const SlMesh *mesh = scope->mesh;
    SlPointList *inside = sl_point_list_new();
    for (int i = 0; i < guards->count && !g_cancellable_is_cancelled(cancellable); i++) {
        const SlSite site = sl_site_make(mesh->frame, guards->items[i]);
        const SlPlace place = sl_mesh_locate(mesh, &site, SL_NONE);
        const bool may_stay =
            place.kind != SL_PLACE_OUTSIDE && sl_scope_allows(scope, &site, place);
        const SlPoint *point = may_stay ? site.point : find_nearest_vertex(scope, &site);
        if (point != NULL)
            sl_point_list_add(inside, point);
    }
    return inside;
}

SlPointList *sl_repair_cover(const SlScope *scope, const SlPointList *guards,
                             GCancellable *cancellable) {
    g_autoptr(SlPointList) inside = bring_inside(scope, guards, cancellable);
    g_autoptr(SlGuardSearch) search = sl_guard_search_new(scope, false, 0);
    sl_guard_search_set_guards(search, inside, cancellable);
    const gint64 work = LEAST_WORK + WORK_PER_VERTEX * scope->mesh->vertex_count;
    g_autoptr(SlPointList) mended = sl_guard_search_mend(search, work, cancellable);
    return sl_prune_cover(scope, mended != NULL ? mended : inside, cancellable);
}
