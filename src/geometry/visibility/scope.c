#include "geometry/visibility/scope.h"

SlScope *sl_scope_new(const SlGallery *gallery) {
    SlScope *scope = g_atomic_rc_box_new0(SlScope);
    scope->gallery = sl_gallery_ref(gallery);
    scope->mesh = sl_gallery_get_mesh(gallery);
    scope->installed = sl_view_list_new();
    return scope;
}

SlScope *sl_scope_new_with_targets(const SlScope *scope, SlPieces *targets) {
    SlScope *copy = g_atomic_rc_box_new(SlScope);
    *copy = *scope;
    copy->targets = targets;
    copy->source = sl_scope_ref(scope);
    return copy;
}

SlScope *sl_scope_ref(const SlScope *scope) {
    return g_atomic_rc_box_acquire((SlScope *)scope);
}

static void clear_scope(gpointer data) {
    SlScope *scope = data;
    sl_pieces_free(scope->targets);
    if (scope->source != NULL) {
        sl_scope_unref(scope->source);
        return;
    }
    g_clear_pointer(&scope->range, sl_range_unref);
    sl_pieces_free(scope->places);
    g_free(scope->is_vertex_barred);
    sl_view_list_free(scope->installed);
    sl_gallery_unref(scope->gallery);
}

void sl_scope_unref(SlScope *scope) {
    g_atomic_rc_box_release_full(scope, clear_scope);
}

bool sl_scope_allows(const SlScope *scope, const SlSite *site, SlPlace place) {
    return place.kind == SL_PLACE_VERTEX
               ? sl_scope_allows_vertex(scope, scope->mesh->origins[place.half_edge])
               : sl_pieces_hold(scope->places, site, place);
}

bool sl_scope_needs(const SlScope *scope, const SlSite *site, SlPlace place) {
    for (int i = 0; i < scope->installed->count; i++)
        if (sl_view_holds(scope->installed->items[i], site, place))
            return false;
    return sl_pieces_hold(scope->targets, site, place);
}

SlView *sl_scope_view_near(const SlScope *scope, const SlPoint *point, int triangle) {
    const SlSite site = sl_site_make(scope->mesh->frame, point);
    const SlPlace place = sl_mesh_locate(scope->mesh, &site, triangle);
    return place.kind == SL_PLACE_OUTSIDE ? NULL : sl_scope_view_at(scope, &site, place);
}
