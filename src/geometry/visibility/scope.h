/* A problem as visibility needs it: where guards may stand and what they must see, both as pieces
 * of the mesh, and how far they see. */
#pragma once

#include "geometry/visibility/beam.h"
#include "geometry/visibility/pieces.h"

/* Reference-counted, and not changed once it is shared. Read the fields freely. */
typedef struct SlScope {
    SlGallery *gallery;
    const SlMesh *mesh;
    SlRange *range; /* NULL if there is none, or if no two points of the gallery are so far apart */
    /* Guards may stand on these pieces, NULL for anywhere, and on the vertices that are not barred.
     * With a range, both sets of pieces are there, and no piece is much wider than a view. */
    SlPieces *places;
    bool *is_vertex_barred; /* NULL if none is */
    SlPieces *targets;      /* polygons, or segments on walls; NULL for all of the floor */
    SlViewList *installed;
    struct SlScope *source; /* NULL, or it lends this one all but its targets */
} SlScope;

/* Guards anywhere, to see everything at any distance. */
SlScope *sl_scope_new(const SlGallery *gallery);
/* The same scope with other targets, which it takes over. */
SlScope *sl_scope_new_with_targets(const SlScope *scope, SlPieces *targets);
SlScope *sl_scope_ref(const SlScope *scope);
void sl_scope_unref(SlScope *scope);

static inline bool sl_scope_allows_vertex(const SlScope *scope, int vertex) {
    return scope->is_vertex_barred == NULL || !scope->is_vertex_barred[vertex];
}

/* Whether guards may stand at vertices only. */
static inline bool sl_scope_is_on_vertices(const SlScope *scope) {
    return scope->places != NULL && scope->places->all.count == 0;
}

static inline int sl_scope_count_targets(const SlScope *scope) {
    return sl_pieces_first(scope->targets, scope->mesh->triangle_count);
}

/* Whether each corner of a triangle is a guard for all of it, as in the problem of the papers. */
static inline bool sl_scope_trusts_vertices(const SlScope *scope) {
    return scope->range == NULL && scope->is_vertex_barred == NULL;
}

/* Whether a guard may stand at a site of the gallery. */
bool sl_scope_allows(const SlScope *scope, const SlSite *site, SlPlace place);
/* Whether a new guard must see it: it is a target, and no installed guard sees it. */
bool sl_scope_needs(const SlScope *scope, const SlSite *site, SlPlace place);

static inline SlView *sl_scope_view_at(const SlScope *scope, const SlSite *site, SlPlace place) {
    return sl_view_new_within(scope->gallery, scope->range, site, place);
}

static inline SlView *sl_scope_view_from_vertex(const SlScope *scope, int vertex) {
    return sl_scope_view_at(scope, &scope->mesh->sites[vertex],
                            sl_mesh_vertex_place(scope->mesh, vertex));
}

/* A new view from a point that is probably in this triangle, which may be SL_NONE. NULL outside. */
SlView *sl_scope_view_near(const SlScope *scope, const SlPoint *point, int triangle);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlScope, sl_scope_unref)
