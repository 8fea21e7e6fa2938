#include "floor/tiling/gaps.h"

#include "floor/line-index.h"

/* The sine of the angle up to which lines are parallel. */
static const double PARALLEL = 0.12;

/* The lines of walls, and the borders of solids. End 2i is the start of line i. */
typedef struct {
    SlLineVector lines;
    SlLineIndex *index;
    SlIntVector near;
} Faces;

static void clear_faces(Faces *faces) {
    SL_VECTOR_CLEAR(faces->lines);
    SL_VECTOR_CLEAR(faces->near);
    sl_line_index_free(faces->index);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Faces, clear_faces)

static bool is_face(const SlLineTraits *traits) {
    return sl_barrier_is_wall(traits->barrier) || traits->gains[SL_COAT_SOLID] != 0;
}

static Faces list_faces(const SlLinework *linework) {
    Faces faces = {0};
    for (int i = 0; i < linework->lines.count; i++)
        if (is_face(&linework->traits.items[i]))
            SL_VECTOR_PUSH(faces.lines, linework->lines.items[i]);
    faces.index = sl_line_index_new(faces.lines.items, faces.lines.count);
    return faces;
}

static SlXYLine lead_to_end(const Faces *faces, int end) {
    const SlXYLine line = faces->lines.items[end / 2];
    return end % 2 ? line : (SlXYLine){line.to, line.from};
}

/* The length of the longest other line that comes within `slack` of an end; 0 if it is loose. */
static double measure_neighbours(Faces *faces, int end, double slack) {
    const SlXY place = lead_to_end(faces, end).to;
    sl_line_index_find_in(faces->index, sl_box_grow((SlBox){place, place}, slack), &faces->near);
    double longest = 0;
    for (int i = 0; i < faces->near.count; i++) {
        const SlXYLine other = faces->lines.items[faces->near.items[i]];
        if (faces->near.items[i] != end / 2 && sl_line_distance(other, place) <= slack)
            longest = fmax(longest, sl_line_length(other));
    }
    return longest;
}

void sl_linework_seal_hairlines(SlLinework *linework, double hairline) {
    g_auto(Faces) faces = list_faces(linework);
    for (int end = 0; end < 2 * faces.lines.count; end++) {
        const SlXYLine line = lead_to_end(&faces, end);
        sl_line_index_find_in(faces.index, sl_box_grow((SlBox){line.to, line.to}, hairline),
                              &faces.near);
        SlXY nearest = line.to;
        double least = hairline;
        for (int i = 0; i < faces.near.count && least > 0; i++) {
            const SlXYLine other = faces.lines.items[faces.near.items[i]];
            const double distance =
                sl_lines_cross(line, other, 0) ? 0 : sl_line_distance(other, line.to);
            if (faces.near.items[i] != end / 2 && distance < least) {
                least = distance;
                nearest = sl_line_nearest(other, line.to);
            }
        }
        /* Two steps further, so that rounding leaves no gap. */
        if (least > 0 && least < hairline)
            sl_linework_add(
                linework,
                (SlXYLine){line.to,
                           sl_xy_step(nearest, sl_line_direction((SlXYLine){line.to, nearest}), 2)},
                (SlLineTraits){.barrier = SL_BARRIER_LINE});
    }
}

void sl_linework_cap_walls(SlLinework *linework, double widest, double slack) {
    g_auto(Faces) faces = list_faces(linework);
    for (int end = 0; end < 2 * faces.lines.count; end++) {
        const SlXYLine line = lead_to_end(&faces, end);
        const SlXY along = sl_line_direction(line);
        /* From just before the end, which the other face may not quite reach. */
        const SlXY start = sl_xy_step(line.to, along, -slack);
        if (measure_neighbours(&faces, end, slack) > 0)
            continue;
        for (int side = -1; side <= 1; side += 2) {
            const SlXY across = {-side * along.y, side * along.x};
            const SlLineHit hit = sl_line_index_cast(faces.index, start, across, slack, widest);
            if (hit.line == SL_NONE ||
                fabs(sl_xy_dot(across, sl_line_direction(faces.lines.items[hit.line]))) > PARALLEL)
                continue;
            const SlXY foot = sl_line_nearest(faces.lines.items[hit.line], line.to);
            sl_linework_add(linework, (SlXYLine){line.to, foot},
                            (SlLineTraits){.barrier = SL_BARRIER_LINE});
        }
    }
}

/* Where the line meets the next wall, or passes within `slack` of a corner. Fails beyond `limit`.
 */
static bool find_far_jamb(Faces *faces, SlXYLine line, double limit, double slack, SlXY *jamb) {
    const SlXY along = sl_line_direction(line);
    const SlLineHit hit = sl_line_index_cast(faces->index, line.to, along, slack, limit);
    double least = hit.distance + slack;
    bool is_found = hit.line != SL_NONE;
    *jamb = sl_xy_step(line.to, along, hit.distance + 1);
    const SlXYLine way = {line.to, *jamb};
    sl_line_index_find_along(faces->index, way, slack, &faces->near);
    for (int i = 0; i < 2 * faces->near.count; i++) {
        const SlXY corner = lead_to_end(faces, 2 * faces->near.items[i / 2] + i % 2).to;
        const double distance = sl_xy_dot(sl_xy_minus(corner, line.to), along);
        if (distance > 2 * slack && distance < least && sl_line_distance(way, corner) <= slack) {
            least = distance;
            *jamb = corner;
            is_found = true;
        }
    }
    return is_found;
}

void sl_linework_add_gates(SlLinework *linework, double door, double widest, double hairline) {
    g_auto(Faces) faces = list_faces(linework);
    const double slack = hairline / 3;
    for (int end = 0; end < 2 * faces.lines.count; end++) {
        const SlXYLine line = lead_to_end(&faces, end);
        const double cap = measure_neighbours(&faces, end, slack);
        SlXYLine gate = {.from = line.to};
        /* The short segments of a curve are no caps. */
        if (cap > widest || sl_line_length(line) < fmax(1.2 * cap, hairline) ||
            !find_far_jamb(&faces, line, door, slack, &gate.to))
            continue;
        sl_linework_add(linework, gate, (SlLineTraits){.barrier = SL_BARRIER_GATE});
    }
}

static void mark_hit(SlLinework *linework, const SlLineIndex *index, SlXY from, SlXY direction,
                     double limit) {
    const SlLineHit hit = sl_line_index_cast(index, from, direction, 1.5, limit);
    if (hit.line != SL_NONE)
        SL_VECTOR_PUSH(linework->stops,
                       sl_round_to_grid(sl_xy_step(from, direction, hit.distance)));
}

static bool continues_smoothly(const SlLineVector *lines, int before, int after) {
    if (before < 0 || after >= lines->count)
        return false;
    const SlXYLine a = lines->items[before];
    const SlXYLine b = lines->items[after];
    return sl_xy_distance(a.to, b.from) == 0 &&
           sl_xy_dot(sl_line_direction(a), sl_line_direction(b)) > 0.9;
}

void sl_linework_mark_gaps(SlLinework *linework, double ahead, double aside) {
    const SlLineVector *lines = &linework->lines;
    g_autoptr(SlLineIndex) index = sl_line_index_new(lines->items, lines->count);
    for (int i = 0; i < lines->count; i++) {
        if (!is_face(&linework->traits.items[i]))
            continue;
        const SlXY direction = sl_line_direction(lines->items[i]);
        for (int side = 0; side < 2; side++) {
            if (continues_smoothly(lines, i - 1 + side, i + side))
                continue;
            const SlXY end = side ? lines->items[i].to : lines->items[i].from;
            const SlXY forward = sl_xy_step((SlXY){0, 0}, direction, side ? 1 : -1);
            const SlXY left = sl_xy_turn_left(forward);
            mark_hit(linework, index, end, forward, ahead);
            mark_hit(linework, index, end, left, aside);
            mark_hit(linework, index, end, (SlXY){-left.x, -left.y}, aside);
        }
    }
}
