#include "floor/pixels/fitting.h"

#include "floor/line-index.h"
#include "floor/pixels/sides.h"

enum {
    MAX_ROUNDS = 5
};

typedef struct {
    int shape;
    int first_point, point_count;
    int first_side, side_count;
    int first_wall, wall_count;
} Ring;

typedef struct {
    SL_VECTOR(Ring) rings;
    SL_VECTOR(SlContourPoint) points;
    SlFittedSides sides;
    SlLineVector walls;
    SlIntVector sources; /* the point near the start of each wall */
} Fit;

static SlXY rotate(SlXY place, SlXY turn) {
    return (SlXY){place.x * turn.x - place.y * turn.y, place.x * turn.y + place.y * turn.x};
}

/* The middles of the pixels' edges, from the corner farthest in a direction that no wall faces. */
static void add_ring(Fit *fit, int shape, const SlXY *corners, int count, SlXY turn,
                     double tolerance) {
    const SlXY aside = rotate((SlXY){0.61, 1}, (SlXY){turn.x, -turn.y});
    int start = 0;
    for (int i = 1; i < count; i++)
        start = sl_xy_dot(corners[i], aside) < sl_xy_dot(corners[start], aside) ? i : start;
    const int first = fit->points.count;
    SL_VECTOR_RESERVE(fit->points, first + count);
    for (int i = 0; i < count; i++) {
        const SlXYLine edge = {corners[(start + i) % count], corners[(start + i + 1) % count]};
        const int length = (int)sl_line_length(edge);
        for (int j = 0; j < length; j++)
            SL_VECTOR_PUSH(
                fit->points,
                (SlContourPoint){rotate(sl_line_at(edge, (j + 0.5) / length), turn), tolerance});
    }
    const SlContourPoint again = fit->points.items[first];
    SL_VECTOR_PUSH(fit->points, again);
    SL_VECTOR_PUSH(
        fit->rings,
        (Ring){.shape = shape, .first_point = first, .point_count = fit->points.count - first});
}

/* Longest first, each level or upright side joins a line of the same facing, or starts one. */
static void align(SlFittedSides *sides) {
    g_auto(SlSampleVector) order = {0};
    for (int i = 0; i < sides->count; i++)
        if (sl_fitted_side_is_square(&sides->items[i]))
            SL_VECTOR_PUSH(order, (SlSample){sides->items[i].first - sides->items[i].last, i});
    sl_samples_sort(&order);
    g_autoptr(GHashTable) leaders = g_hash_table_new(NULL, NULL);
    for (int i = 0; i < order.count; i++) {
        SlFittedSide *side = &sides->items[(int)order.items[i].weight];
        const int facing =
            side->direction.x == 0 ? side->direction.y > 0 : 2 + (side->direction.x > 0);
        const double offset = sl_xy_cross(side->direction, side->centre);
        const SlFittedSide *leader = NULL;
        double nearest = 0.75 * side->tolerance;
        for (int bin = (int)floor(offset - nearest); bin <= (int)floor(offset + nearest); bin++) {
            const SlFittedSide *other =
                g_hash_table_lookup(leaders, GINT_TO_POINTER(4 * bin + facing));
            const double distance =
                other ? fabs(sl_xy_cross(side->direction, other->centre) - offset) : HUGE_VAL;
            leader = distance <= nearest ? other : leader;
            nearest = fmin(nearest, distance);
        }
        if (leader)
            side->centre = sl_fitted_side_project(leader, side->centre);
        else
            g_hash_table_insert(leaders, GINT_TO_POINTER(4 * (int)floor(offset) + facing), side);
    }
}

static void add_corner(Fit *fit, SlXY place, int source) {
    SL_VECTOR_PUSH(fit->walls, (SlXYLine){place, place});
    SL_VECTOR_PUSH(fit->sources, source);
}

static void join_sides(Fit *fit, const Ring *ring, const SlFittedSide *before,
                       const SlFittedSide *side) {
    const SlContourPoint *points = fit->points.items + ring->first_point;
    const SlXYLine gap = {points[before->last].place, points[side->first].place};
    const SlXY middle = sl_line_at(gap, 0.5);
    const double tolerance = fmin(before->tolerance, side->tolerance);
    const int source = ring->first_point + side->first;
    const SlXYLine step = {sl_fitted_side_project(before, middle),
                           sl_fitted_side_project(side, middle)};
    SlXY corner;
    if (sl_sides_meet(before, side, &corner) &&
        sl_xy_distance(corner, middle) <= 3 * tolerance + sl_line_length(gap)) {
        add_corner(fit, corner, source);
    } else if (sl_xy_dot(before->direction, side->direction) > 0 &&
               sl_line_length(step) < tolerance &&
               !(sl_fitted_side_is_square(before) && sl_fitted_side_is_square(side))) {
        add_corner(fit, sl_fitted_side_is_square(before) ? step.from : step.to, source);
    } else {
        add_corner(fit, step.from, source);
        add_corner(fit, step.to, source);
    }
}

/* For a ring too small to have sides. */
static void add_box(Fit *fit, const Ring *ring) {
    const SlContourPoint *points = fit->points.items + ring->first_point;
    SlBox box = SL_BOX_EMPTY;
    double area = 0;
    for (int i = 1; i < ring->point_count; i++) {
        sl_box_include(&box, points[i].place);
        area += sl_xy_cross(points[i - 1].place, points[i].place);
    }
    const SlXY corners[] = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    for (int i = 0; i < 4; i++)
        add_corner(fit, corners[area > 0 ? i : 3 - i], ring->first_point);
}

static void build_walls(Fit *fit, Ring *ring) {
    const SlFittedSide *sides = fit->sides.items + ring->first_side;
    ring->first_wall = fit->walls.count;
    for (int i = 0; i < ring->side_count; i++)
        join_sides(fit, ring, &sides[(i + ring->side_count - 1) % ring->side_count], &sides[i]);
    if (fit->walls.count - ring->first_wall < 4 &&
        ring->point_count < 24 * fit->points.items[ring->first_point].tolerance + 5) {
        fit->walls.count = fit->sources.count = ring->first_wall;
        add_box(fit, ring);
    }
    ring->wall_count = fit->walls.count - ring->first_wall;
    SlXYLine *walls = fit->walls.items + ring->first_wall;
    for (int i = 0; i < ring->wall_count; i++)
        walls[i].to = walls[(i + 1) % ring->wall_count].from;
}

static void fit_rings(Fit *fit) {
    fit->sides.count = fit->walls.count = fit->sources.count = 0;
    for (Ring *ring = fit->rings.items; ring < fit->rings.items + fit->rings.count; ring++) {
        ring->first_side = fit->sides.count;
        sl_sides_fit(fit->points.items + ring->first_point, ring->point_count, &fit->sides);
        ring->side_count = fit->sides.count - ring->first_side;
    }
    align(&fit->sides);
    for (int i = 0; i < fit->rings.count; i++)
        build_walls(fit, &fit->rings.items[i]);
}

/* Lowers the tolerance along the walls that cross others. Returns whether there are any. */
static bool tighten(Fit *fit) {
    g_autoptr(SlLineIndex) index = sl_line_index_new(fit->walls.items, fit->walls.count);
    g_auto(SlIntVector) near = {0};
    bool has_crossing = false;
    for (const Ring *ring = fit->rings.items; ring < fit->rings.items + fit->rings.count; ring++) {
        for (int i = 0; i < ring->wall_count; i++) {
            const SlXYLine wall = fit->walls.items[ring->first_wall + i];
            sl_line_index_find_along(index, wall, 0.01, &near);
            bool crosses = false;
            for (int j = 0; j < near.count; j++)
                crosses |= sl_lines_cross(wall, fit->walls.items[near.items[j]], 1e-6);
            const int *sources = fit->sources.items + ring->first_wall;
            const int last = i + 1 < ring->wall_count ? sources[i + 1]
                                                      : ring->first_point + ring->point_count - 1;
            for (int j = sources[i]; j <= last && crosses; j++)
                fit->points.items[j].tolerance *= 0.6;
            has_crossing |= crosses;
        }
    }
    return has_crossing;
}

void sl_contours_fit(SlContours *contours, double tolerance, double angle) {
    if (contours->count == 0)
        return;
    Fit fit = {0};
    for (int i = 0; i < contours->count; i++) {
        SlShape *shape = &contours->items[i];
        for (int j = 0; j < shape->ring_ends.count; j++)
            add_ring(&fit, i, sl_shape_ring(shape, j), sl_shape_ring_size(shape, j),
                     (SlXY){cos(angle), -sin(angle)}, tolerance);
        sl_shape_empty(shape);
    }
    int round = 0;
    do
        fit_rings(&fit);
    while (++round < MAX_ROUNDS && tighten(&fit));
    for (const Ring *ring = fit.rings.items; ring < fit.rings.items + fit.rings.count; ring++) {
        SlShape *shape = &contours->items[ring->shape];
        for (int i = 0; i < ring->wall_count; i++)
            sl_shape_add(shape, rotate(fit.walls.items[ring->first_wall + i].from,
                                       (SlXY){cos(angle), sin(angle)}));
        sl_shape_close_ring(shape);
    }
    SL_VECTOR_CLEAR(fit.rings);
    SL_VECTOR_CLEAR(fit.points);
    SL_VECTOR_CLEAR(fit.sides);
    SL_VECTOR_CLEAR(fit.walls);
    SL_VECTOR_CLEAR(fit.sources);
}
