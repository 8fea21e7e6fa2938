/* A triangle or a wall is split along each zone's edge that meets it, until every part is wholly in
 * a zone or out of it. Zones may reach far beyond the frame, so no predicate here tries doubles. */
#include "problem/carving.h"

#include "geometry/kernel/exact.h"

typedef SL_VECTOR(SlPieceCorner) Part; /* it owns its points */

typedef struct {
    const SlPoint *from, *to;
    SlBox box; /* in the gallery's frame, with room for rounding */
} Edge;

typedef SL_VECTOR(Edge) Edges;

typedef struct {
    const SlMesh *mesh;
    const SlGallery *zones; /* may be NULL */
    bool keeps_zone_edges;  /* as places do, unlike targets */
    SlXY tile;
    Edges edges;
    SlPieces *pieces;
    int triangle;
    bool has_lost_floor; /* in this triangle */
} Carving;

static void clear_part(Part *part) {
    for (int i = 0; i < part->count; i++)
        sl_point_unref((SlPoint *)part->items[i].site.point);
    SL_VECTOR_CLEAR(*part);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Part, clear_part)

static void add_corner(Part *part, SlSite site, int side) {
    sl_point_ref(site.point);
    SL_VECTOR_PUSH(*part, (SlPieceCorner){site, side});
}

static const SlPoint *point_of(const Part *part, int corner) {
    return part->items[corner % part->count].site.point;
}

static SlBox box_of(const Part *part) {
    SlBox box = SL_BOX_EMPTY;
    for (int i = 0; i < part->count; i++)
        sl_box_include(&box, (SlXY){part->items[i].site.x, part->items[i].site.y});
    return box;
}

static int side_of(const SlPoint *from, const SlPoint *to, const SlPoint *point) {
    return sl_exact_side(from, to, (const SlPoint *const[4]){point});
}

/* The closed part on one side of a line that has corners strictly on both: 1 is left, -1 right. */
static Part clip(const Carving *self, const Part *part, const Edge *line, int keep) {
    Part kept = {0};
    for (int i = 0; i < part->count; i++) {
        const SlPieceCorner *corner = &part->items[i];
        const int side = keep * side_of(line->from, line->to, point_of(part, i));
        const int next = keep * side_of(line->from, line->to, point_of(part, i + 1));
        if (side >= 0)
            add_corner(&kept, corner->site, side == 0 && next < 0 ? SL_NONE : corner->side);
        /* A segment's two edges are the same, and meet the line only once. */
        if (side * next >= 0 || (part->count == 2 && side < 0))
            continue;
        g_autoptr(SlPoint) crossing = sl_exact_crossing((const SlPoint *const[4]){
            point_of(part, i), point_of(part, i + 1), line->from, line->to});
        add_corner(&kept, sl_site_make(self->mesh->frame, crossing),
                   side > 0 && part->count > 2 ? SL_NONE : corner->side);
    }
    return kept;
}

static bool is_split_by(const Part *part, const Edge *line) {
    bool has_left = false;
    bool has_right = false;
    for (int i = 0; i < part->count; i++) {
        const int side = side_of(line->from, line->to, point_of(part, i));
        has_left |= side > 0;
        has_right |= side < 0;
    }
    return has_left && has_right;
}

/* Whether the edge meets the inside of a polygon, or a segment between its ends but not along it.
 */
static bool is_met_by(const Part *part, SlBox box, const Edge *edge) {
    if (edge->box.min.x > box.max.x || edge->box.max.x < box.min.x || edge->box.min.y > box.max.y ||
        edge->box.max.y < box.min.y || !is_split_by(part, edge))
        return false;
    const int least_inside = part->count == 2 ? 0 : 1;
    for (int i = 0; i < part->count; i++)
        if (side_of(point_of(part, i), point_of(part, i + 1), edge->from) < least_inside &&
            side_of(point_of(part, i), point_of(part, i + 1), edge->to) < least_inside)
            return false;
    return true;
}

static void add_tiles(const Carving *self, const Part *part) {
    const SlBox box = box_of(part);
    const SlXY size = {box.max.x - box.min.x, box.max.y - box.min.y};
    if (size.x <= self->tile.x && size.y <= self->tile.y) {
        sl_pieces_add(self->pieces, self->triangle, part->items, part->count);
        return;
    }
    const bool is_wide = size.x / self->tile.x > size.y / self->tile.y;
    const double slack = (is_wide ? size.x : size.y) / 16;
    const SlXY middle = {box.min.x + size.x / 2, box.min.y + size.y / 2};
    const SlXY aside = is_wide ? (SlXY){middle.x, middle.y + 1} : (SlXY){middle.x + 1, middle.y};
    g_autoptr(SlPoint) from = sl_frame_simple_point(self->mesh->frame, middle, slack);
    g_autoptr(SlPoint) to = sl_frame_simple_point(self->mesh->frame, aside, slack);
    for (int keep = -1; keep <= 1; keep += 2) {
        g_auto(Part) half = clip(self, part, &(Edge){from, to, box}, keep);
        add_tiles(self, &half);
    }
}

/* For a part that no edge of a zone meets, so that one inner point speaks for all. */
static void keep_or_drop(Carving *self, const Part *part) {
    bool is_kept = self->zones == NULL;
    if (!is_kept) {
        g_autoptr(SlPoint) on_edge = sl_point_new_midpoint(point_of(part, 0), point_of(part, 1));
        g_autoptr(SlPoint) inner = sl_point_new_midpoint(on_edge, point_of(part, 2));
        is_kept = self->keeps_zone_edges ? !sl_zones_enclose(self->zones, inner)
                                         : !sl_gallery_contains(self->zones, inner);
    }
    if (is_kept) {
        add_tiles(self, part);
        return;
    }
    self->has_lost_floor = true;
    /* A wall in a zone may touch the zone's edge in one point. */
    for (int i = 0; i < 2 && part->count == 2 && self->keeps_zone_edges; i++)
        if (!sl_zones_enclose(self->zones, point_of(part, i)))
            sl_pieces_add(self->pieces, self->triangle, &part->items[i], 1);
}

/* The edges from `first` on hold all that meet the part. */
static void carve(Carving *self, const Part *part, int first) {
    const int end = self->edges.count;
    const SlBox box = box_of(part);
    for (int i = first; i < end; i++) {
        const Edge edge = self->edges.items[i];
        if (is_met_by(part, box, &edge))
            SL_VECTOR_PUSH(self->edges, edge);
    }
    if (self->edges.count == end) {
        keep_or_drop(self, part);
        return;
    }
    const Edge middle = self->edges.items[(end + self->edges.count) / 2];
    for (int keep = -1; keep <= 1; keep += 2) {
        g_auto(Part) half = clip(self, part, &middle, keep);
        carve(self, &half, end);
    }
    self->edges.count = end;
}

static void carve_floor(Carving *self) {
    g_auto(Part) part = {0};
    for (int side = 0; side < 3; side++)
        add_corner(&part, *sl_mesh_origin(self->mesh, 3 * self->triangle + side), side);
    carve(self, &part, 0);
}

static void carve_walls(Carving *self) {
    for (int side = 0; side < 3; side++) {
        const int wall = 3 * self->triangle + side;
        if (self->mesh->twins[wall] != SL_NONE)
            continue;
        g_auto(Part) part = {0};
        add_corner(&part, *sl_mesh_origin(self->mesh, wall), side);
        add_corner(&part, *sl_mesh_target(self->mesh, wall), side);
        carve(self, &part, 0);
    }
}

static void list_zone_edges(Carving *self) {
    const SlPointList *vertices = sl_gallery_get_vertices(self->zones);
    for (int r = 0; r < sl_gallery_get_ring_count(self->zones); r++) {
        const SlRing *ring = sl_gallery_get_ring(self->zones, r);
        for (int i = 0; i < ring->count; i++) {
            Edge edge = {vertices->items[ring->vertices[i]],
                         vertices->items[ring->vertices[(i + 1) % ring->count]], SL_BOX_EMPTY};
            sl_box_include(&edge.box, sl_frame_project(self->mesh->frame, edge.from));
            sl_box_include(&edge.box, sl_frame_project(self->mesh->frame, edge.to));
            const double room = 4 * SL_SITE_ERROR;
            edge.box = (SlBox){{edge.box.min.x - room, edge.box.min.y - room},
                               {edge.box.max.x + room, edge.box.max.y + room}};
            SL_VECTOR_PUSH(self->edges, edge);
        }
    }
}

static SlPieces *carve_all(Carving *self, bool has_floor) {
    self->pieces = sl_pieces_new(self->mesh);
    if (self->zones != NULL)
        list_zone_edges(self);
    for (self->triangle = 0; self->triangle < self->mesh->triangle_count; self->triangle++) {
        self->has_lost_floor = false;
        if (has_floor)
            carve_floor(self);
        /* A zone's edge may run along a wall, which then stays allowed without its floor. */
        if (!has_floor || (self->has_lost_floor && self->keeps_zone_edges))
            carve_walls(self);
    }
    SL_VECTOR_CLEAR(self->edges);
    sl_pieces_finish(self->pieces);
    return self->pieces;
}

SlPieces *sl_carve_places(const SlProblem *problem, SlXY tile) {
    Carving carving = {sl_gallery_get_mesh(problem->gallery), problem->no_guards, true,
                       .tile = tile};
    if (problem->kind != SL_GUARDS_VERTEX)
        return carve_all(&carving, problem->kind == SL_GUARDS_POINT);
    SlPieces *none = sl_pieces_new(carving.mesh);
    sl_pieces_finish(none);
    return none;
}

SlPieces *sl_carve_targets(const SlProblem *problem, SlXY tile) {
    Carving carving = {sl_gallery_get_mesh(problem->gallery), problem->ignored, false,
                       .tile = tile};
    return carve_all(&carving, problem->target == SL_TARGET_FLOOR);
}
