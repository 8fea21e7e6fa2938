#include "geometry/visibility/beam.h"

#include <glib/gi18n-lib.h>

SlView *sl_view_new(const SlGallery *gallery, const SlPoint *point) {
    return sl_view_new_near(gallery, point, SL_NONE);
}

SlView *sl_view_new_near(const SlGallery *gallery, const SlPoint *point, int triangle) {
    const SlMesh *mesh = sl_gallery_get_mesh(gallery);
    const SlSite site = sl_site_make(mesh->frame, point);
    const SlPlace place = sl_mesh_locate(mesh, &site, triangle);
    return place.kind == SL_PLACE_OUTSIDE ? NULL : sl_view_new_at(gallery, &site, place);
}

SlView *sl_view_ref(const SlView *view) {
    return g_atomic_rc_box_acquire((SlView *)view);
}

static void clear_view(gpointer data) {
    SlView *view = data;
    sl_point_unref((SlPoint *)view->site.point);
    sl_gallery_unref(view->gallery);
    g_clear_pointer(&view->range, sl_range_unref);
}

void sl_view_unref(SlView *view) {
    g_atomic_rc_box_release_full(view, clear_view);
}

const SlPoint *sl_view_get_point(const SlView *view) {
    return view->site.point;
}

bool sl_view_holds(const SlView *view, const SlSite *site, SlPlace place) {
    if (place.kind == SL_PLACE_VERTEX) {
        const int vertex = view->mesh->origins[place.half_edge];
        for (int i = 0; i < view->vertex_count; i++)
            if (view->vertices[i] == vertex)
                return true;
        return false;
    }
    if (!sl_range_joins(view->range, &view->site, site))
        return false;
    for (int i = 0; i < view->beam_count; i++) {
        const SlBeam *beam = &view->beams[i];
        if (beam->triangle == place.half_edge / 3 &&
            sl_beam_holds(view->mesh, &view->site, beam->right, beam->left, site))
            return true;
    }
    return false;
}

bool sl_view_contains(const SlView *view, const SlPoint *point) {
    const SlSite site = sl_site_make(view->mesh->frame, point);
    const SlPlace place = sl_mesh_locate(view->mesh, &site, SL_NONE);
    return place.kind != SL_PLACE_OUTSIDE && sl_view_holds(view, &site, place);
}

/* Where a stretch's right or left ray meets its wall. */
static SlCorner stretch_end(const SlView *view, const SlStretch *stretch, int ray) {
    const SlMesh *mesh = view->mesh;
    if (stretch->wall == SL_NONE)
        return sl_corner_at(&view->site);
    if (ray == mesh->origins[stretch->wall] || ray == mesh->origins[sl_mesh_next(stretch->wall)])
        return sl_corner_at(&mesh->sites[ray]);
    const SlLine sight = sl_line_through(&view->site, &mesh->sites[ray]);
    const SlLine wall = sl_mesh_line(mesh, stretch->wall);
    return sl_corner_crossing(&sight, &wall);
}

/* The edge from the end of a stretch to the start of the next, if they differ. It lies on a ray,
 * and its nearer end is a site. */
static bool find_window(const SlView *view, int index, SlSegment *window) {
    const SlStretch *before = &view->stretches[index];
    const SlStretch *after = &view->stretches[(index + 1) % view->stretch_count];
    const SlCorner from = stretch_end(view, before, before->left);
    const SlCorner to = stretch_end(view, after, after->right);
    const SlSite *sites = view->mesh->sites;
    SlLine line;
    if (!sl_corner_is_site(&to))
        line = sl_line_through(&view->site, &sites[after->right]);
    else if (!sl_corner_is_site(&from))
        line = sl_line_through(&sites[before->left], &view->site);
    else if (from.points[0] != to.points[0])
        line = sl_line_through(&(SlSite){from.x, from.y, from.points[0]},
                               &(SlSite){to.x, to.y, to.points[0]});
    else
        return false;
    *window = (SlSegment){line, from, to, SL_NONE};
    return true;
}

void sl_view_list_windows(const SlView *view, int owner, SlSegmentVector *windows) {
    SlSegment window;
    for (int i = 0; i < view->stretch_count; i++) {
        if (!find_window(view, i, &window))
            continue;
        window.owner = owner;
        SL_VECTOR_PUSH(*windows, window);
    }
}

typedef SL_VECTOR(SlCorner) CornerVector;

static CornerVector list_corners(const SlView *view) {
    CornerVector corners = {0};
    SL_VECTOR_RESERVE(corners, view->stretch_count);
    for (int i = 0; i < view->stretch_count; i++) {
        const SlStretch *stretch = &view->stretches[i];
        const SlStretch *next = &view->stretches[(i + 1) % view->stretch_count];
        if (stretch->wall != SL_NONE)
            SL_VECTOR_PUSH(corners, stretch_end(view, stretch, stretch->left));
        const SlCorner start = stretch_end(view, next, next->right);
        if (stretch->wall == SL_NONE || sl_corner_compare(&SL_VECTOR_LAST(corners), &start) != 0)
            SL_VECTOR_PUSH(corners, start);
    }
    return corners;
}

void sl_view_area(const SlView *view, mpq_ptr area) {
    CornerVector corners = list_corners(view);
    g_autoptr(SlPointList) ring = sl_point_list_new();
    for (int i = 0; i < corners.count; i++)
        sl_point_list_take(ring, sl_corner_dup_point(&corners.items[i]));
    mpq_set_ui(area, 0, 1);
    sl_point_list_add_area(ring, area);
    SL_VECTOR_CLEAR(corners);
}

void sl_view_trace(const SlView *view, SlShape *shape) {
    CornerVector corners = list_corners(view);
    for (int i = 0; i < corners.count; i++)
        sl_shape_add(shape, sl_corner_position(&corners.items[i], view->mesh->frame));
    sl_shape_close_ring(shape);
    SL_VECTOR_CLEAR(corners);
}

void sl_view_trace_windows(const SlView *view, SlShape *shape) {
    SlSegment window;
    for (int i = 0; i < view->stretch_count; i++) {
        if (!find_window(view, i, &window))
            continue;
        sl_shape_add_line(shape, sl_corner_position(&window.from, view->mesh->frame),
                          sl_corner_position(&window.to, view->mesh->frame));
    }
}

void sl_set_outside_error(GError **error, const SlPoint *point) {
    g_autofree char *where = sl_point_to_brief_string(point);
    g_set_error(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_POINT_OUTSIDE,
                _("the point %s lies outside the gallery"), where);
}

SlViewList *sl_view_list_new(void) {
    return g_new0(SlViewList, 1);
}

SlViewList *sl_view_list_new_from_points(const SlGallery *gallery, const SlPointList *points,
                                         GCancellable *cancellable, GError **error) {
    g_autoptr(SlViewList) list = sl_view_list_new();
    for (int i = 0; i < points->count; i++) {
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return NULL;
        SlView *view = sl_view_new(gallery, points->items[i]);
        if (view == NULL) {
            sl_set_outside_error(error, points->items[i]);
            return NULL;
        }
        sl_view_list_take(list, view);
    }
    return g_steal_pointer(&list);
}

void sl_view_list_free(SlViewList *list) {
    if (list == NULL)
        return;
    for (int i = 0; i < list->count; i++)
        sl_view_unref(list->items[i]);
    g_free(list->items);
    g_free(list);
}

void sl_view_list_take(SlViewList *list, SlView *view) {
    SL_VECTOR_PUSH(*list, view);
}
