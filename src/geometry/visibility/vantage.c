/* Sight is symmetric, so these are the allowed places in the point's own view. */
#include "geometry/visibility/vantage.h"

#include "geometry/visibility/lens.h"

typedef struct {
    const SlScope *scope;
    const SlView *witness;
    double reach;
    SlViewList *vantages;
    int end; /* of the list, when it is full */
    SlCellStack cells;
} Listing;

static bool is_near(const Listing *self, const SlSite *site) {
    const SlRange *range = self->scope->range;
    const SlSite *center = &self->witness->site;
    return range == NULL ||
           (sl_range_joins(range, center, site) &&
            (self->reach == 1 || sl_range_square(range, site->x - center->x, site->y - center->y) <=
                                     self->reach * self->reach));
}

/* Takes over the point. */
static bool offer(Listing *self, SlPoint *taken, int triangle) {
    g_autoptr(SlPoint) point = taken;
    const SlSite site = sl_site_make(self->scope->mesh->frame, point);
    if (!is_near(self, &site))
        return false;
    sl_view_list_take(self->vantages, sl_scope_view_near(self->scope, point, triangle));
    return true;
}

/* A circle that meets a cell holds the nearest point of one of its edges, or lies wholly in it. */
static void search_cell(Listing *self, SlCell cell, int triangle) {
    const SlRange *range = self->scope->range;
    const SlFrame *frame = self->scope->mesh->frame;
    const SlCellCorner *corners = self->cells.items + cell.start;
    const SlSite *center = &self->witness->site;
    if (range == NULL) {
        offer(self, sl_cell_dup_simplest_point(corners, cell.count, frame), triangle);
        return;
    }
    if (sl_cell_is_out_of_range(corners, cell.count, range, center) ||
        offer(self,
              sl_cell_dup_point_in_range(corners, cell.count, range, &(SlCenters){&center, 1, 1},
                                         NULL, frame),
              triangle))
        return;
    for (int i = 0; i < cell.count; i++) {
        g_autoptr(SlPoint) from = sl_corner_dup_point(&corners[i].corner);
        g_autoptr(SlPoint) to = sl_corner_dup_point(&corners[(i + 1) % cell.count].corner);
        if (offer(self, sl_range_dup_nearest(range, center->point, from, to), triangle))
            return;
    }
}

static void search_beam(Listing *self, SlBeam beam) {
    const SlMesh *mesh = self->scope->mesh;
    const SlPieces *places = self->scope->places;
    const SlSite *center = &self->witness->site;
    SlLine edges[3], rays[2];
    int ray_count = 0;
    if (beam.right != SL_NONE)
        rays[ray_count++] = sl_line_through(center, &mesh->sites[beam.right]);
    if (beam.left != SL_NONE)
        rays[ray_count++] = sl_line_through(&mesh->sites[beam.left], center);
    for (int piece = sl_pieces_first(places, beam.triangle);
         piece < sl_pieces_end(places, beam.triangle) && self->vantages->count < self->end;
         piece++) {
        if (!sl_piece_may_meet(places, piece, self->witness))
            continue;
        self->cells.count = 0;
        SlCell cell = sl_cell_push_piece(&self->cells, mesh, places, piece, edges);
        bool is_met = true;
        for (int r = 0; r < ray_count && is_met; r++)
            is_met = sl_cell_confine(&self->cells, &cell, &rays[r]);
        if (is_met)
            search_cell(self, cell, beam.triangle);
    }
}

static void list_vertices(Listing *self, bool reflex_only, int end) {
    const SlMesh *mesh = self->scope->mesh;
    for (int i = 0; i < self->witness->vertex_count && self->vantages->count < end; i++) {
        const int vertex = self->witness->vertices[i];
        if ((mesh->is_reflex[vertex] || !reflex_only) &&
            sl_scope_allows_vertex(self->scope, vertex) && is_near(self, &mesh->sites[vertex]))
            sl_view_list_take(self->vantages, sl_scope_view_from_vertex(self->scope, vertex));
    }
}

void sl_list_vantages(const SlScope *scope, const SlView *witness, int most, double reach,
                      SlViewList *vantages) {
    const int first = vantages->count;
    Listing self = {scope, witness, reach, vantages, .end = first + most};
    list_vertices(&self, true, first + most / 2);
    for (int b = 0; b < witness->beam_count && vantages->count < self.end; b++)
        search_beam(&self, witness->beams[b]);
    if (vantages->count == first)
        list_vertices(&self, false, self.end);
    if (vantages->count == first && sl_scope_allows(scope, &witness->site, witness->place))
        sl_view_list_take(vantages, sl_view_ref(witness));
    SL_VECTOR_CLEAR(self.cells);
}

bool sl_is_witness(const SlScope *scope, const SlView *view) {
    if (!sl_scope_needs(scope, &view->site, view->place))
        return false;
    if (sl_scope_trusts_vertices(scope) || sl_scope_allows(scope, &view->site, view->place))
        return true;
    g_autoptr(SlViewList) vantages = sl_view_list_new();
    sl_list_vantages(scope, view, 1, 1, vantages);
    return vantages->count > 0;
}
