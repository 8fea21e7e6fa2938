#include "solver/greedy/cells.h"

#include <glib/gi18n-lib.h>

/* About as many cells come of it, and take some 500 MB. */
enum {
    CROSSING_LIMIT = 600000
};

static bool ends_at(const SlSegment *window, const SlPoint *point) {
    return (sl_corner_is_site(&window->from) && window->from.points[0] == point) ||
           (sl_corner_is_site(&window->to) && window->to.points[0] == point);
}

/* The windows of a vertex's view are its visibility extensions. The two that end at the vertex run
 * along its walls, so they are the edge extensions. */
static void list_extensions(const SlGallery *gallery, int vertex, SlExtensionKind kind,
                            SlSegmentVector *segments) {
    const SlMesh *mesh = sl_gallery_get_mesh(gallery);
    g_autoptr(SlView) view =
        sl_view_new_at(gallery, &mesh->sites[vertex], sl_mesh_vertex_place(mesh, vertex));
    int kept = segments->count;
    sl_view_list_windows(view, vertex, segments);
    for (int i = kept; i < segments->count; i++)
        if (kind == SL_EXTEND_VISIBILITY || ends_at(&segments->items[i], view->site.point))
            segments->items[kept++] = segments->items[i];
    segments->count = kept;
}

static bool overlay_extensions(SlCells *self, const SlGallery *gallery, SlExtensionKind kind,
                               GCancellable *cancellable, GError **error) {
    const SlMesh *mesh = self->mesh;
    SlSegmentVector segments = sl_mesh_list_walls(mesh);
    self->wall_count = segments.count;
    for (int v = 0; v < mesh->vertex_count && segments.count <= CROSSING_LIMIT &&
                    !g_cancellable_is_cancelled(cancellable);
         v++)
        list_extensions(gallery, v, kind, &segments);
    if (segments.count <= CROSSING_LIMIT)
        self->overlay =
            sl_overlay_new(&segments, (SlOverlayLimits){CROSSING_LIMIT, NULL}, cancellable, NULL);
    g_free(segments.items);
    if (self->overlay == NULL && !g_cancellable_set_error_if_cancelled(cancellable, error))
        g_set_error(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_TOO_LARGE,
                    _("the lines meet in more than %d points, which is too many to hold"),
                    CROSSING_LIMIT);
    return self->overlay != NULL;
}

static int wall_along(const SlCells *self, int half_edge) {
    return sl_overlay_member_below(self->overlay, half_edge, self->wall_count);
}

static void add_cell(SlCells *self, SlFloorCell cell) {
    const SlCellCorner *corners = self->corners.items + cell.outline.start;
    cell.area = sl_cell_area(corners, cell.outline.count);
    cell.box = SL_BOX_EMPTY;
    for (int i = 0; i < cell.outline.count; i++) {
        const SlCorner *corner = &corners[i].corner;
        sl_box_include(&cell.box, (SlXY){corner->x - corner->error, corner->y - corner->error});
        sl_box_include(&cell.box, (SlXY){corner->x + corner->error, corner->y + corner->error});
    }
    SL_VECTOR_PUSH(self->cells, cell);
    const int nearby =
        self->centres.count > 0 ? SL_VECTOR_LAST(self->centres).place.half_edge / 3 : SL_NONE;
    sl_placed_points_take(&self->centres, self->mesh,
                          sl_cell_dup_inner_point(corners, cell.outline.count, self->mesh->frame),
                          nearby);
}

static const SlLine *line_along(const SlOverlay *overlay, int half_edge) {
    return &overlay->segments.items[sl_overlay_members(overlay, half_edge).items[0]].line;
}

/* Extensions lie on the floor, so a face off it has only the backs of walls around it. */
static void add_face(SlCells *self, int face) {
    const SlOverlay *overlay = self->overlay;
    const SlIndices border = sl_overlay_border(overlay, face);
    SlFloorCell cell = {.outline = {self->corners.count, 0}};
    for (int i = 0; i < border.count; i++) {
        const int h = border.items[i];
        const int wall = wall_along(self, h);
        if (wall != SL_NONE && !sl_overlay_runs_with(overlay, h, wall))
            return;
        const SlCorner *from = sl_overlay_origin(overlay, h);
        const SlCorner *to = sl_overlay_origin(overlay, h ^ 1);
        const double length = hypot(to->x - from->x, to->y - from->y);
        cell.perimeter += length;
        cell.wall_length += wall != SL_NONE ? length : 0;
        const SlLine *before =
            line_along(overlay, border.items[(i + border.count - 1) % border.count]);
        if (sl_turn(before, line_along(overlay, h)) != 0)
            SL_VECTOR_PUSH(self->corners,
                           (SlCellCorner){.corner = *from, .edge = line_along(overlay, h)});
    }
    cell.outline.count = self->corners.count - cell.outline.start;
    add_cell(self, cell);
}

SlCells *sl_cells_new(const SlGallery *gallery, SlExtensionKind kind, GCancellable *cancellable,
                      GError **error) {
    g_autoptr(SlCells) self = g_new0(SlCells, 1);
    self->mesh = sl_gallery_get_mesh(gallery);
    self->views = g_ptr_array_new_with_free_func((GDestroyNotify)sl_view_unref);
    self->windows = g_ptr_array_new_with_free_func(g_free);
    if (kind == SL_EXTEND_NOTHING)
        return g_steal_pointer(&self);
    if (!overlay_extensions(self, gallery, kind, cancellable, error))
        return NULL;
    for (int face = 0; face < self->overlay->face_count; face++) {
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return NULL;
        add_face(self, face);
    }
    return g_steal_pointer(&self);
}

void sl_cells_free(SlCells *cells) {
    if (cells == NULL)
        return;
    g_free(cells->cells.items);
    sl_placed_points_clear(&cells->centres);
    sl_overlay_free(cells->overlay);
    g_free(cells->corners.items);
    g_ptr_array_unref(cells->views);
    g_ptr_array_unref(cells->windows);
    g_free(cells);
}

SlShape *sl_cells_trace_extensions(const SlCells *cells) {
    SlShape *lines = sl_shape_new();
    for (int h = 0; h < cells->overlay->half_edges.count; h += 2) {
        if (wall_along(cells, h) != SL_NONE)
            continue;
        for (int end = h; end <= h + 1; end++)
            sl_shape_add(lines, sl_corner_position(sl_overlay_origin(cells->overlay, end),
                                                   cells->mesh->frame));
        sl_shape_close_ring(lines);
    }
    return lines;
}

static bool may_meet(SlBox box, const SlSegment *window) {
    const SlCorner *a = &window->from;
    const SlCorner *b = &window->to;
    const double error = MAX(a->error, b->error);
    return MIN(a->x, b->x) - error <= box.max.x && MAX(a->x, b->x) + error >= box.min.x &&
           MIN(a->y, b->y) - error <= box.max.y && MAX(a->y, b->y) + error >= box.min.y;
}

/* A window ends on walls, never inside a cell. So if its line crosses a cell, the chord there lies
 * either wholly in the window or wholly beyond one end. */
static bool holds_chord(const SlCells *self, SlCell part, const SlSegment *window) {
    const SlCellCorner *corners = self->corners.items + part.start;
    for (int i = 0; i < part.count; i++)
        if (corners[i].edge == &window->line)
            for (int end = i; end <= i + 1; end++)
                if (sl_corner_compare(&corners[end % part.count].corner, &window->from) *
                        sl_corner_compare(&corners[end % part.count].corner, &window->to) >
                    0)
                    return false;
    return true;
}

static bool split_cell(SlCells *self, int index, const SlSegment *window) {
    const SlCell whole = self->cells.items[index].outline;
    if (whole.count == 0 || !may_meet(self->cells.items[index].box, window))
        return false;
    const SlCellSides sides = sl_cell_measure(&self->corners, whole, &window->line);
    if (sides.left == 0 || sides.right == 0)
        return false;
    const SlCell left = sl_cell_push_part(&self->corners, whole, &window->line, SL_KEEP_LEFT);
    if (!holds_chord(self, left, window)) {
        self->corners.count = left.start;
        return false;
    }
    const SlCell right = sl_cell_push_part(&self->corners, whole, &window->line, SL_KEEP_RIGHT);
    self->cells.items[index].outline.count = 0;
    add_cell(self, (SlFloorCell){.outline = left});
    add_cell(self, (SlFloorCell){.outline = right});
    return true;
}

void sl_cells_split(SlCells *cells, const SlView *view, SlIntVector *split) {
    SlSegmentVector windows = {0};
    sl_view_list_windows(view, SL_NONE, &windows);
    g_ptr_array_add(cells->views, sl_view_ref(view));
    g_ptr_array_add(cells->windows, windows.items);
    for (int w = 0; w < windows.count; w++)
        for (int index = cells->cells.count - 1; index >= 0; index--)
            if (split_cell(cells, index, &windows.items[w]))
                SL_VECTOR_PUSH(*split, index);
}
