#include "geometry/visibility/cell.h"

#include "geometry/kernel/inner-point.h"

SlCell sl_cell_push_triangle(SlCellStack *stack, const SlMesh *mesh, int triangle,
                             SlLine edges[3]) {
    const SlCell cell = {stack->count, 3};
    for (int i = 0; i < 3; i++) {
        edges[i] = sl_mesh_line(mesh, 3 * triangle + i);
        SL_VECTOR_PUSH(*stack, (SlCellCorner){sl_corner_at(sl_mesh_origin(mesh, 3 * triangle + i)),
                                              &edges[i], false, false, 0});
    }
    return cell;
}

SlCell sl_cell_push_part(SlCellStack *stack, SlCell cell, const SlLine *line, SlKeep keep) {
    SL_VECTOR_RESERVE(*stack, stack->count + cell.count + 2);
    const SlCellCorner *corners = stack->items + cell.start;
    SlCellCorner *part = stack->items + stack->count;
    const bool opens = keep == SL_KEEP_RIGHT;
    int count = 0;
    for (int i = 0; i < cell.count; i++) {
        const SlCellCorner *from = &corners[i];
        const int side = from->side * keep;
        const int next_side = corners[i + 1 < cell.count ? i + 1 : 0].side * keep;
        if (side >= 0) {
            SlCellCorner *kept = &part[count++];
            *kept = *from;
            kept->is_open |= opens && side == 0;
            kept->is_edge_open |= opens && side == 0 && next_side == 0;
            if (side == 0 && next_side < 0) {
                kept->edge = line;
                kept->is_edge_open = opens;
            }
        }
        /* A segment's two edges are the same, and meet the line only once. */
        if (side * next_side < 0 && (cell.count > 2 || side > 0)) {
            const bool follows_line = side > 0 && cell.count > 2;
            part[count++] = (SlCellCorner){
                .corner = sl_corner_crossing(from->edge, line),
                .edge = follows_line ? line : from->edge,
                .is_open = opens || from->is_edge_open,
                .is_edge_open = follows_line ? opens : from->is_edge_open,
            };
        }
    }
    if (count == 2) /* either edge speaks for the whole segment */
        part[0].is_edge_open = part[1].is_edge_open = part[0].is_edge_open || part[1].is_edge_open;
    const SlCell result = {stack->count, count};
    stack->count += count;
    return result;
}

bool sl_cell_confine(SlCellStack *stack, SlCell *cell, const SlLine *line) {
    const SlCellSides sides = sl_cell_measure(stack, *cell, line);
    if (sides.right > 0 && sides.right < cell->count)
        *cell = sl_cell_push_part(stack, *cell, line, SL_KEEP_LEFT);
    else if (sides.right > 0)
        return false;
    return true;
}

/* If every corner is over a range away in one direction, so is every point between them. Any
 * direction will do for the proof; the one to the nearest point of the border is the best. */
bool sl_cell_is_out_of_range(const SlCellCorner *corners, int count, const SlRange *range,
                             const SlSite *center) {
    if (range == NULL)
        return false;
    SlXY nearest = {0, 0};
    double least = INFINITY;
    for (int i = 0; i < count; i++) {
        const SlCorner *from = &corners[i].corner;
        const SlCorner *to = &corners[i + 1 < count ? i + 1 : 0].corner;
        const SlXY foot =
            sl_range_step_to_segment(range, center, (SlXY){from->x, from->y}, (SlXY){to->x, to->y});
        const double square = foot.x * foot.x + foot.y * foot.y;
        if (square <= 1)
            return false;
        if (square < least) {
            nearest = foot;
            least = square;
        }
    }
    const double length = sqrt(least);
    for (int i = 0; i < count; i++) {
        const SlCorner *corner = &corners[i].corner;
        const double along = (corner->x - center->x) * range->stretch.x * nearest.x +
                             (corner->y - center->y) * range->stretch.y * nearest.y;
        if (along <= length * (1 + sl_range_error(range, corner->error + 4 * SL_SITE_ERROR)))
            return false;
    }
    return true;
}

double sl_cell_area(const SlCellCorner *corners, int count) {
    double twice = 0;
    const SlCorner *a = &corners[0].corner;
    for (int i = 2; i < count; i++) {
        const SlCorner *b = &corners[i - 1].corner;
        const SlCorner *c = &corners[i].corner;
        twice += (b->x - a->x) * (c->y - a->y) - (b->y - a->y) * (c->x - a->x);
    }
    return twice / 2;
}

SlPoint *sl_dup_point_along(const SlLine *line, const SlCorner *from, const SlCorner *to,
                            double share, const SlFrame *frame) {
    const SlXY step = {to->x - from->x, to->y - from->y};
    const SlAxis axis = fabs(step.x) >= fabs(step.y) ? SL_AXIS_X : SL_AXIS_Y;
    const double room = MAX(fabs(step.x), fabs(step.y)) * MIN(share, 1 - share);
    /* With this much room, all errors together cannot carry the point past an end. */
    if (room > 16 * (from->error + to->error)) {
        const SlXY position = {from->x + share * step.x, from->y + share * step.y};
        g_autoptr(SlPoint) near = sl_frame_simple_point(frame, position, room / 4);
        return sl_point_new_on_line(line->from, line->to, axis, sl_point_coordinate(near, axis));
    }
    g_autoptr(SlPoint) a = sl_corner_dup_point(from);
    g_autoptr(SlPoint) b = sl_corner_dup_point(to);
    return sl_point_new_between(a, b);
}

/* For a cell that is no point: 1 if the point is strictly inside, 0 on the border, else -1. */
static int find_depth(const SlCellCorner *corners, int count, const SlPoint *point,
                      const SlFrame *frame) {
    const SlSite site = sl_site_make(frame, point);
    if (fabs(site.x) > 1 || fabs(site.y) > 1)
        return -1;
    const SlCorner corner = sl_corner_at(&site);
    if (count == 2) {
        const bool is_between = sl_corner_compare(&corner, &corners[0].corner) *
                                    sl_corner_compare(&corner, &corners[1].corner) <=
                                0;
        return is_between && sl_side(corners[0].edge, &corner) == 0 ? 0 : -1;
    }
    int depth = 1;
    for (int i = 0; i < count && depth >= 0; i++) {
        /* An edge's line may run either way; the corner after the edge is on its inner side. */
        const int inward = sl_side(corners[i].edge, &corners[(i + 2) % count].corner);
        const int side = sl_side(corners[i].edge, &corner) * inward;
        depth = MIN(depth, side);
    }
    return depth;
}

SlXY sl_cell_middle(const SlCellCorner *corners, int count) {
    SlXY middle = {0, 0};
    for (int i = 0; i < count; i++) {
        middle.x += corners[i].corner.x / count;
        middle.y += corners[i].corner.y / count;
    }
    return middle;
}

double sl_cell_room(const SlCellCorner *corners, int count) {
    const SlXY middle = sl_cell_middle(corners, count);
    double room = 1;
    for (int i = 0; i < count; i++) {
        const SlLine *edge = corners[i].edge;
        room = MIN(room, fabs(sl_line_value(edge, middle.x, middle.y)) / edge->norm);
    }
    return room;
}

double sl_cell_extent(const SlCellCorner *corners, int count) {
    SlBox box = SL_BOX_EMPTY;
    for (int i = 0; i < count; i++)
        sl_box_include(&box, (SlXY){corners[i].corner.x, corners[i].corner.y});
    return MAX(box.max.x - box.min.x, box.max.y - box.min.y);
}

SlPoint *sl_cell_dup_simplest_point(const SlCellCorner *corners, int count, const SlFrame *frame) {
    if (count >= 2) {
        g_autoptr(SlPoint) point = sl_frame_simple_point(frame, sl_cell_middle(corners, count),
                                                         sl_cell_extent(corners, count));
        if (find_depth(corners, count, point, frame) >= 0)
            return g_steal_pointer(&point);
    }
    return sl_cell_dup_inner_point(corners, count, frame);
}

static SlXY find_nearest_on_border(const SlCellCorner *corners, int count, SlXY near) {
    SlXY best = near;
    double least = G_MAXDOUBLE;
    for (int i = 0; i < count; i++) {
        const SlCorner *from = &corners[i].corner;
        const SlCorner *to = &corners[(i + 1) % count].corner;
        const SlXY step = {to->x - from->x, to->y - from->y};
        const double along = ((near.x - from->x) * step.x + (near.y - from->y) * step.y) /
                             MAX(step.x * step.x + step.y * step.y, G_MINDOUBLE);
        const SlXY foot = {from->x + CLAMP(along, 0, 1) * step.x,
                           from->y + CLAMP(along, 0, 1) * step.y};
        const double distance = hypot(foot.x - near.x, foot.y - near.y);
        if (distance < least) {
            best = foot;
            least = distance;
        }
    }
    return best;
}

SlPoint *sl_cell_dup_point_near(const SlCellCorner *corners, int count, SlXY near,
                                const SlFrame *frame) {
    if (count > 2) {
        const double inwards = 0.25;
        const SlXY foot = find_nearest_on_border(corners, count, near);
        const SlXY middle = sl_cell_middle(corners, count);
        const SlXY position = {foot.x + inwards * (middle.x - foot.x),
                               foot.y + inwards * (middle.y - foot.y)};
        g_autoptr(SlPoint) point =
            sl_frame_simple_point(frame, position, inwards * sl_cell_room(corners, count) / 3);
        if (find_depth(corners, count, point, frame) >= 0)
            return g_steal_pointer(&point);
    }
    return sl_cell_dup_simplest_point(corners, count, frame);
}

SlPoint *sl_cell_dup_point_at(const SlCellCorner *corners, int count, SlXY position, double radius,
                              const SlFrame *frame) {
    if (count == 1)
        return sl_corner_dup_point(&corners[0].corner);
    g_autoptr(SlPoint) point = sl_frame_simple_point(frame, position, radius);
    if (count == 2) {
        const SlLine *line = corners[0].edge;
        const bool is_steep =
            mpq_equal(line->from->x, line->to->x) ||
            (fabs(line->dx) < fabs(line->dy) && !mpq_equal(line->from->y, line->to->y));
        const SlAxis axis = is_steep ? SL_AXIS_Y : SL_AXIS_X;
        g_autoptr(SlPoint) near = g_steal_pointer(&point);
        point = sl_point_new_on_line(line->from, line->to, axis, sl_point_coordinate(near, axis));
    }
    return find_depth(corners, count, point, frame) >= 0 ? g_steal_pointer(&point) : NULL;
}

SlPoint *sl_cell_dup_inner_point(const SlCellCorner *corners, int count, const SlFrame *frame) {
    if (count == 1)
        return sl_corner_dup_point(&corners[0].corner);
    if (count == 2)
        return sl_dup_point_along(corners[0].edge, &corners[0].corner, &corners[1].corner, 0.5,
                                  frame);
    g_autoptr(SlPoint) guess = sl_frame_simple_point(frame, sl_cell_middle(corners, count),
                                                     sl_cell_room(corners, count) / 3);
    if (find_depth(corners, count, guess, frame) > 0)
        return g_steal_pointer(&guess);

    /* The cell is too small for doubles. */
    g_autoptr(SlPointList) ring = sl_point_list_new();
    for (int i = 0; i < count; i++)
        sl_point_list_take(ring, sl_corner_dup_point(&corners[i].corner));
    return sl_find_inner_point(ring, &count);
}
