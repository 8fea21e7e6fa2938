/* Overlays the walls, the domain's pieces and each view's fence. All are closed rings, so winding
 * numbers tell what a cell is. Cells that differ in nothing make one face. */
#include "base/disjoint-sets.h"
#include "figure/mosaic/mosaic-private.h"

#include <glib/gi18n-lib.h>

enum {
    SEGMENT_LIMIT = 1500000,
    VERTEX_LIMIT = 4000000,
    FEW_VIEWS = 48,
    FINE_TANGENTS = 256,  /* for few views; within 0.008% of the circle */
    COARSE_TANGENTS = 96, /* within 0.054% */
};

typedef struct {
    int floor, domain, depth;
} Winding;

/* Returns whether the walls matter: some pieces are segments, or there are none. */
static bool add_pieces(const SlPieces *domain, SlSegmentVector *segments) {
    bool has_segments = domain && domain->all.count == 0;
    for (int p = 0; domain && p < domain->all.count; p++) {
        const int count = domain->all.items[p].count;
        const SlPieceCorner *corners = domain->corners.items + domain->all.items[p].first;
        has_segments |= count == 2;
        for (int i = 0; i < (count > 2 ? count : count - 1); i++)
            SL_VECTOR_PUSH(*segments,
                           sl_segment_between(&corners[i].site, &corners[(i + 1) % count].site,
                                              count > 2 ? SL_OF_POLYGON : SL_OF_SEGMENT));
    }
    return has_segments;
}

static bool overlay_fences(SlMosaic *self, SlSegmentVector *segments, GCancellable *cancellable,
                           GError **error) {
    for (int v = 0; v < self->views->count && !g_cancellable_is_cancelled(cancellable); v++) {
        sl_fence_view(&self->fencing, self->views->items[v], v, segments);
        if (segments->count > SEGMENT_LIMIT) {
            g_set_error(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_TOO_LARGE,
                        _("the visibility polygons have too many edges to hold"));
            SL_VECTOR_CLEAR(*segments);
            return false;
        }
    }
    self->overlay =
        sl_overlay_new(segments, (SlOverlayLimits){VERTEX_LIMIT, NULL}, cancellable, error);
    return self->overlay && !g_cancellable_set_error_if_cancelled(cancellable, error);
}

/* What changes from the left of a half-edge to its right. */
typedef struct {
    Winding change;
    int lost, gained; /* views */
    bool is_segment;  /* of the domain */
} Crossing;

static Crossing cross(const SlOverlay *overlay, int half_edge) {
    const SlIndices members = sl_overlay_members(overlay, half_edge);
    Crossing crossing = {0};
    for (int m = 0; m < members.count; m++) {
        const int owner = overlay->segments.items[members.items[m]].owner;
        const int change = sl_overlay_runs_with(overlay, half_edge, members.items[m]) ? -1 : 1;
        crossing.change.floor += owner == SL_OF_WALL ? change : 0;
        crossing.change.domain += owner == SL_OF_POLYGON ? change : 0;
        crossing.lost += owner >= 0 && change < 0;
        crossing.gained += owner >= 0 && change > 0;
        crossing.is_segment |= owner == SL_OF_SEGMENT;
    }
    crossing.change.depth = crossing.gained - crossing.lost;
    return crossing;
}

/* Spreads from the outer cell, and joins the cells that differ in nothing. */
static Winding *wind(const SlOverlay *overlay, SlIntVector *sets) {
    Winding *windings = g_new0(Winding, overlay->face_count);
    g_autofree bool *is_reached = g_new0(bool, overlay->face_count);
    g_auto(SlIntVector) pending = {0};
    SL_VECTOR_PUSH(pending, SL_OUTER_FACE);
    is_reached[SL_OUTER_FACE] = true;
    while (pending.count > 0) {
        const int cell = SL_VECTOR_POP(pending);
        const Winding own = windings[cell];
        const SlIndices border = sl_overlay_border(overlay, cell);
        for (int i = 0; i < border.count; i++) {
            const int other = sl_overlay_face(overlay, border.items[i] ^ 1);
            const Crossing crossing = cross(overlay, border.items[i]);
            const Winding change = crossing.change;
            if (crossing.lost + crossing.gained == 0 && change.floor == 0 && change.domain == 0)
                sl_sets_join(sets, cell, other);
            if (is_reached[other])
                continue;
            is_reached[other] = true;
            windings[other] = (Winding){own.floor + change.floor, own.domain + change.domain,
                                        own.depth + change.depth};
            SL_VECTOR_PUSH(pending, other);
        }
    }
    return windings;
}

static SlMosaicEntry *get_entry(const SlMosaic *self, int face) {
    g_assert(self->faces.items != NULL);
    return &self->faces.items[face];
}

static int add_face(SlMosaic *self, int depth, bool is_stretch, bool is_in_domain) {
    const SlMosaicFace grade = {depth, is_stretch, is_in_domain,
                                .is_light = is_in_domain && depth > 0, .is_shadow = is_in_domain};
    SL_VECTOR_PUSH(self->faces, (SlMosaicEntry){grade, SL_NONE});
    return self->faces.count - 1;
}

/* Of the links from `first` on. */
static void add_chain(SlMosaic *self, int face, int first) {
    SlMosaicEntry *entry = get_entry(self, face);
    SL_VECTOR_PUSH(self->chains,
                   (SlMosaicChain){first, self->links.count - first, entry->first_chain});
    entry->first_chain = self->chains.count - 1;
}

static void find_faces(SlMosaic *self) {
    const int cell_count = self->overlay->face_count;
    g_auto(SlIntVector) sets = sl_sets_new(cell_count);
    g_autofree Winding *windings = wind(self->overlay, &sets);
    self->faces_of_cells = g_new0(int, cell_count);
    for (int cell = 0; cell < cell_count; cell++) {
        const int first = sl_sets_find(&sets, cell);
        if (windings[cell].floor == 0)
            self->faces_of_cells[cell] = SL_NONE;
        else if (first < cell)
            self->faces_of_cells[cell] = self->faces_of_cells[first];
        else
            self->faces_of_cells[cell] = add_face(self, windings[cell].depth, false,
                                                  !self->domain || windings[cell].domain > 0);
    }
}

/* A neighbour that loses no view is seen by more, and one that gains none by fewer. */
static void grade_by_neighbour(SlMosaicFace *face, SlMosaicFace neighbour, int lost, int gained) {
    if (!neighbour.is_in_domain)
        return;
    face->is_light &= lost > 0;
    face->is_shadow &= gained > 0;
}

static bool is_border(const SlMosaic *self, int half_edge) {
    const int face = sl_mosaic_face_left_of(self, half_edge);
    return face != SL_NONE && face != sl_mosaic_face_left_of(self, half_edge ^ 1);
}

static bool is_wall(const SlMosaic *self, int half_edge) {
    return sl_mosaic_face_left_of(self, half_edge) != SL_NONE &&
           sl_mosaic_face_left_of(self, half_edge ^ 1) == SL_NONE;
}

/* Calls `use` with each ring of the half-edges that `belongs` picks. */
static void walk_rings(SlMosaic *self, bool (*belongs)(const SlMosaic *, int),
                       void (*use)(SlMosaic *, const SlIntVector *)) {
    const SlOverlay *overlay = self->overlay;
    g_autofree bool *is_walked = g_new0(bool, overlay->half_edges.count);
    g_auto(SlIntVector) ring = {0};
    for (int start = 0; start < overlay->half_edges.count; start++) {
        if (is_walked[start] || !belongs(self, start))
            continue;
        ring.count = 0;
        for (int h = start; !is_walked[h];) {
            is_walked[h] = true;
            SL_VECTOR_PUSH(ring, h);
            for (h = overlay->half_edges.items[h].next; !belongs(self, h);)
                h = sl_overlay_rotate(overlay, h);
        }
        use(self, &ring);
    }
}

static void add_border(SlMosaic *self, const SlIntVector *ring) {
    const int face = sl_mosaic_face_left_of(self, ring->items[0]);
    for (int i = 0; i < ring->count; i++) {
        SL_VECTOR_PUSH(self->links, ring->items[i]);
        const int other = sl_mosaic_face_left_of(self, ring->items[i] ^ 1);
        const Crossing crossing = cross(self->overlay, ring->items[i]);
        if (other != SL_NONE)
            grade_by_neighbour(&get_entry(self, face)->grade, get_entry(self, other)->grade,
                               crossing.lost, crossing.gained);
    }
    add_chain(self, face, self->links.count - ring->count);
}

/* How many of the views that see one piece of wall do not see another. Their fences run along it.
 */
static int count_lost(const SlOverlay *overlay, int from, int to) {
    const SlIndices before = sl_overlay_members(overlay, from);
    const SlIndices after = sl_overlay_members(overlay, to);
    g_auto(SlIntVector) views = {0};
    for (int m = 0; m < before.count + after.count; m++) {
        const SlSegment *member =
            &overlay->segments
                 .items[m < before.count ? before.items[m] : after.items[m - before.count]];
        if (member->owner >= 0)
            SL_VECTOR_PUSH(views, sl_fence_get_view(member));
    }
    sl_int_vector_sort(&views);
    int distinct = 0;
    for (int i = 0; i < views.count; i++)
        distinct += i == 0 || views.items[i] != views.items[i - 1];
    return distinct - cross(overlay, to).lost;
}

/* A wall beside the domain's floor is no more than an edge of that. */
static bool is_domains_wall(const SlMosaic *self, int half_edge) {
    return cross(self->overlay, half_edge).is_segment &&
           !self->faces.items[sl_mosaic_face_left_of(self, half_edge)].grade.is_in_domain;
}

static bool starts_stretch(const SlMosaic *self, const SlIntVector *ring, int index) {
    const int before = ring->items[(index + ring->count - 1) % ring->count];
    const int after = ring->items[index % ring->count];
    return is_domains_wall(self, before) != is_domains_wall(self, after) ||
           count_lost(self->overlay, before, after) > 0 ||
           count_lost(self->overlay, after, before) > 0;
}

static void grade_adjoining(SlMosaic *self, int before, int after) {
    SlMosaicEntry *entries[] = {&self->faces.items[before], &self->faces.items[after]};
    const SlMosaicChain *chains = self->chains.items;
    const int edges[] = {self->links.items[chains[entries[0]->first_chain].first],
                         self->links.items[chains[entries[1]->first_chain].first]};
    const int lost = count_lost(self->overlay, edges[0], edges[1]);
    const int gained = count_lost(self->overlay, edges[1], edges[0]);
    grade_by_neighbour(&entries[0]->grade, entries[1]->grade, lost, gained);
    grade_by_neighbour(&entries[1]->grade, entries[0]->grade, gained, lost);
}

static void add_stretches(SlMosaic *self, const SlIntVector *ring) {
    const int first_face = self->faces.count;
    int start = 0;
    while (start < ring->count && !starts_stretch(self, ring, start))
        start++;
    for (int i = start; i < start + ring->count;) {
        const int first_link = self->links.count;
        const int wall = ring->items[i % ring->count];
        do
            SL_VECTOR_PUSH(self->links, ring->items[i % ring->count]);
        while (++i < start + ring->count && !starts_stretch(self, ring, i));
        add_chain(
            self,
            add_face(self, cross(self->overlay, wall).lost, true, is_domains_wall(self, wall)),
            first_link);
    }
    for (int face = first_face; face < self->faces.count && start < ring->count; face++)
        grade_adjoining(self, face > first_face ? face - 1 : self->faces.count - 1, face);
}

SlMosaic *sl_mosaic_new(const SlGallery *gallery, SlPieces *domain, const SlViewList *views,
                        SlXY radii, GCancellable *cancellable, GError **error) {
    g_autoptr(SlMosaic) self = g_new0(SlMosaic, 1);
    self->gallery = sl_gallery_ref(gallery);
    self->domain = domain;
    self->views = sl_view_list_new();
    for (int v = 0; v < views->count; v++)
        sl_view_list_take(self->views, sl_view_ref(views->items[v]));
    self->fencing = (SlFencing){radii, views->count <= FEW_VIEWS ? FINE_TANGENTS : COARSE_TANGENTS,
                                sl_point_list_new()};

    SlSegmentVector segments = sl_mesh_list_walls(sl_gallery_get_mesh(gallery));
    for (int i = 0; i < segments.count; i++)
        segments.items[i].owner = SL_OF_WALL;
    const bool has_stretches = add_pieces(domain, &segments);
    if (!overlay_fences(self, &segments, cancellable, error))
        return NULL;
    find_faces(self);
    walk_rings(self, is_border, add_border);
    if (has_stretches)
        walk_rings(self, is_wall, add_stretches);
    return g_steal_pointer(&self);
}

void sl_mosaic_free(SlMosaic *mosaic) {
    sl_overlay_free(mosaic->overlay);
    sl_point_list_unref(mosaic->fencing.points);
    sl_view_list_free(mosaic->views);
    sl_pieces_free(mosaic->domain);
    sl_gallery_unref(mosaic->gallery);
    g_free(mosaic->faces_of_cells);
    SL_VECTOR_CLEAR(mosaic->faces);
    SL_VECTOR_CLEAR(mosaic->chains);
    SL_VECTOR_CLEAR(mosaic->links);
    g_free(mosaic);
}

gsize sl_mosaic_get_byte_size(const SlMosaic *mosaic) {
    const gsize bytes_per_point = 256;
    return sl_overlay_get_byte_size(mosaic->overlay) +
           mosaic->fencing.points->count * bytes_per_point + mosaic->links.capacity * sizeof(int);
}

const SlPieces *sl_mosaic_get_domain(const SlMosaic *mosaic) {
    return mosaic->domain;
}

int sl_mosaic_get_face_count(const SlMosaic *mosaic) {
    return mosaic->faces.count;
}

SlMosaicFace sl_mosaic_get_face(const SlMosaic *mosaic, int face) {
    return mosaic->faces.items[face].grade;
}
