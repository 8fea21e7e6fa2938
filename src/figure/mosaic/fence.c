#include "figure/mosaic/fence.h"

/* The predicates need their sites in [-1, 1], also after rounding. */
static const double frame_rim = 1 - 0x1p-30;
static const double rounding = 0x1p-44;
/* More than rounding can move a tangent within the frame. */
static const double clearance = 0x1p-40;

static SlCorner find_end(const SlView *view, int wall, int ray) {
    if (wall == SL_NONE)
        return sl_corner_at(&view->site);
    const SlSite *through = &view->mesh->sites[ray];
    const SlLine lines[] = {sl_line_through(&view->site, through), sl_mesh_line(view->mesh, wall)};
    const bool is_walls_end = through->point == lines[1].from || through->point == lines[1].to;
    return is_walls_end ? sl_corner_at(through) : sl_corner_crossing(&lines[0], &lines[1]);
}

static void add_edge(SlSegmentVector *ring, SlSegment edge) {
    if (sl_corner_compare(&edge.from, &edge.to) != 0)
        SL_VECTOR_PUSH(*ring, edge);
}

/* Each stretch, and then the window that starts at its end, if one does. */
static void list_edges(const SlView *view, int owner, SlSegmentVector *ring) {
    SlSegmentVector windows = {0};
    sl_view_list_windows(view, owner, &windows);
    for (int i = 0, next = 0; i < view->stretch_count; i++) {
        const SlStretch *stretch = &view->stretches[i];
        const SlCorner end = find_end(view, stretch->wall, stretch->left);
        if (stretch->wall != SL_NONE)
            add_edge(ring, (SlSegment){sl_mesh_line(view->mesh, stretch->wall),
                                       find_end(view, stretch->wall, stretch->right), end, owner});
        if (next < windows.count && sl_corner_compare(&windows.items[next].from, &end) == 0)
            add_edge(ring, windows.items[next++]);
    }
    SL_VECTOR_CLEAR(windows);
}

/* Narrows the shares of `step` by which `start` may move along one axis and stay in the frame. */
static void narrow(double start, double step, double shares[2]) {
    const double ends[] = {(-frame_rim - start) / step, (frame_rim - start) / step};
    shares[0] = fmax(shares[0], fmin(ends[0], ends[1]));
    shares[1] = fmin(shares[1], fmax(ends[0], ends[1]));
}

/* Through the two points where it leaves the frame, with the circle on its left. It is not along an
 * axis. False if it all but misses the frame. */
static bool make_tangent(const SlFencing *fencing, const SlView *view, SlXY normal, SlLine *line) {
    const SlXY radii = fencing->radii;
    const double stretch = 1 + clearance / fmin(radii.x, radii.y);
    const SlXY touch = {view->site.x + stretch * radii.x * normal.x,
                        view->site.y + stretch * radii.y * normal.y};
    const SlXY step = {-radii.x * normal.y, radii.y * normal.x};
    double shares[] = {-INFINITY, INFINITY};
    narrow(touch.x, step.x, shares);
    narrow(touch.y, step.y, shares);
    if ((shares[1] - shares[0]) * hypot(step.x, step.y) < 0x1p-20)
        return false;
    SlSite ends[2];
    for (int i = 0; i < 2; i++) {
        const SlXY end = {touch.x + shares[i] * step.x, touch.y + shares[i] * step.y};
        SlPoint *point = sl_frame_simple_point(view->mesh->frame, end, rounding);
        sl_point_list_take(fencing->points, point);
        ends[i] = sl_site_make(view->mesh->frame, point);
    }
    *line = sl_line_through(&ends[0], &ends[1]);
    return true;
}

static bool reaches_beyond(const SlSegmentVector *ring, SlCircle circle, SlXY normal) {
    const SlXY slope = {normal.x / circle.radii.x, normal.y / circle.radii.y};
    for (int i = 0; i < ring->count; i++) {
        const SlCorner *corner = &ring->items[i].from;
        if ((corner->x - circle.center.x) * slope.x + (corner->y - circle.center.y) * slope.y > 1)
            return true;
    }
    return false;
}

/* Keeps what is left of the line. The viewpoint is, and sees all of the ring, so the ring comes
 * back to the line further along than it left it. */
static void cut(const SlSegmentVector *ring, const SlLine *line, int owner, SlSegmentVector *kept) {
    int first = 0;
    while (first + 1 < ring->count && sl_side(line, &ring->items[first].from) < 0)
        first++;
    SlCorner departure = ring->items[first].from;
    int before = sl_side(line, &departure);
    kept->count = 0;
    for (int i = first; i < first + ring->count; i++) {
        const SlSegment *edge = &ring->items[i < ring->count ? i : i - ring->count];
        const int after = sl_side(line, &edge->to);
        if (before >= 0 && after >= 0) {
            SL_VECTOR_PUSH(*kept, *edge);
        } else if (before >= 0) {
            departure = before > 0 ? sl_corner_crossing(&edge->line, line) : edge->from;
            add_edge(kept, (SlSegment){edge->line, edge->from, departure, edge->owner});
        } else if (after >= 0) {
            const SlCorner arrival = after > 0 ? sl_corner_crossing(&edge->line, line) : edge->to;
            add_edge(kept, (SlSegment){*line, departure, arrival, owner});
            add_edge(kept, (SlSegment){edge->line, arrival, edge->to, edge->owner});
        }
        before = after;
    }
}

void sl_fence_view(const SlFencing *fencing, const SlView *view, int number,
                   SlSegmentVector *segments) {
    const SlCircle circle = {{view->site.x, view->site.y}, fencing->radii};
    SlSegmentVector rings[2] = {{0}};
    int current = 0;
    list_edges(view, sl_fence_owner(number, false), &rings[current]);
    for (int i = 0; circle.radii.x > 0 && i < fencing->tangent_count; i++) {
        const double angle = 2 * G_PI * (i + 0.5) / fencing->tangent_count;
        const SlXY normal = {cos(angle), sin(angle)};
        SlLine tangent;
        if (!reaches_beyond(&rings[current], circle, normal) ||
            !make_tangent(fencing, view, normal, &tangent))
            continue;
        cut(&rings[current], &tangent, sl_fence_owner(number, true), &rings[!current]);
        current = !current;
    }
    for (int i = 0; i < rings[current].count; i++)
        SL_VECTOR_PUSH(*segments, rings[current].items[i]);
    SL_VECTOR_CLEAR(rings[0]);
    SL_VECTOR_CLEAR(rings[1]);
}
