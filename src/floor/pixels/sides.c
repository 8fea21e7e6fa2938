/* Douglas and Peucker's method finds the corners, and least squares the lines between them. */
#include "floor/pixels/sides.h"

/* In tolerances: how much a side may climb and yet be level, and the sizes of blemishes. */
static const double SLANT = 1.5;
static const double CHAMFER = 5;
static const double BUMP_LENGTH = 6;
static const double BUMP_HEIGHT = 2.5;

enum {
    BUMP_SIDES = 4,
    /* Longer stretches are halved unseen, which keeps a spiral from taking quadratic time. */
    LONGEST_CHORD = 1 << 14,
};

static double measure(const SlContourPoint *points, const SlFittedSide *side) {
    return sl_xy_distance(points[side->first].place, points[side->last].place);
}

static double get_offset(const SlFittedSide *side, SlXY place) {
    return fabs(sl_xy_cross(side->direction, sl_xy_minus(place, side->centre)));
}

static SlFittedSide fit(const SlContourPoint *points, int first, int last) {
    SlFittedSide side = {first, last, .tolerance = HUGE_VAL};
    for (int i = first; i <= last; i++)
        side.tolerance = MIN(side.tolerance, points[i].tolerance);
    /* Its ends bend into the next sides. */
    const int trim = MIN((last - first + 1) / 4, (int)(2 * side.tolerance));
    for (int i = first + trim; i <= last - trim; i++)
        side.centre = sl_xy_step(side.centre, points[i].place, 1.0 / (last - first + 1 - 2 * trim));
    double spread = 0;
    double shear = 0;
    for (int i = first + trim; i <= last - trim; i++) {
        const SlXY offset = sl_xy_minus(points[i].place, side.centre);
        spread += offset.x * offset.x - offset.y * offset.y;
        shear += 2 * offset.x * offset.y;
    }
    const double angle = atan2(shear, spread) / 2;
    side.direction = (SlXY){cos(angle), sin(angle)};
    if (sl_xy_dot(side.direction, sl_xy_minus(points[last].place, points[first].place)) < 0)
        side.direction = (SlXY){-side.direction.x, -side.direction.y};
    return side;
}

/* SL_NONE if the chord will do, else the point at which to split it. */
static int find_corner(const SlContourPoint *points, int first, int last) {
    if (last - first > LONGEST_CHORD)
        return first + (last - first) / 2;
    const SlXYLine chord = {points[first].place, points[last].place};
    int farthest = SL_NONE;
    double most = 0;
    bool strays = false;
    for (int i = first + 1; i < last; i++) {
        const double distance = sl_line_distance(chord, points[i].place);
        strays |= distance > points[i].tolerance;
        farthest = distance > most ? i : farthest;
        most = MAX(most, distance);
    }
    return strays ? farthest : SL_NONE;
}

static bool is_near_all(const SlContourPoint *points, const SlFittedSide *side, double slack) {
    for (int i = side->first + 1; i < side->last; i++)
        if (get_offset(side, points[i].place) > slack * points[i].tolerance)
            return false;
    return true;
}

static void split(const SlContourPoint *points, int count, SlFittedSides *sides) {
    g_auto(SlIntVector) goals = {0};
    SL_VECTOR_PUSH(goals, count - 1);
    for (int first = 0; goals.count > 0;) {
        const int corner = find_corner(points, first, SL_VECTOR_LAST(goals));
        if (corner != SL_NONE) {
            SL_VECTOR_PUSH(goals, corner);
            continue;
        }
        SlFittedSide side = fit(points, first, SL_VECTOR_POP(goals));
        first = side.last;
        /* A chord between two outliers strays where the best line does not. */
        while (sides->count > 0 &&
               sl_xy_dot(SL_VECTOR_LAST(*sides).direction, side.direction) > 0.5) {
            const SlFittedSide both = fit(points, SL_VECTOR_LAST(*sides).first, side.last);
            if (!is_near_all(points, &both, 1))
                break;
            side = both;
            sides->count--;
        }
        SL_VECTOR_PUSH(*sides, side);
    }
}

static void square_up(const SlContourPoint *points, SlFittedSide *side) {
    const SlXY way = side->direction;
    const double slope = fmin(fabs(way.x), fabs(way.y));
    if (slope < 0.45 && slope * measure(points, side) <= SLANT * side->tolerance)
        side->direction = fabs(way.x) > fabs(way.y) ? (SlXY){copysign(1, way.x), 0}
                                                    : (SlXY){0, copysign(1, way.y)};
}

/* Makes one side of two that lie in line, with at most a small bump between them. */
static bool bridge(const SlContourPoint *points, const SlFittedSide *before, SlFittedSide *side) {
    const SlXY from = points[before->last].place;
    const SlXY to = points[side->first].place;
    if (sl_xy_dot(before->direction, side->direction) < 0.98 ||
        sl_xy_distance(from, to) > BUMP_LENGTH * side->tolerance ||
        get_offset(before, sl_fitted_side_project(side, to)) > side->tolerance)
        return false;
    SlFittedSide both = fit(points, before->first, side->last);
    if (sl_fitted_side_is_square(before) && sl_fitted_side_is_square(side))
        both.direction = side->direction;
    else if (get_offset(&both, points[both.first].place) > both.tolerance ||
             get_offset(&both, points[both.last].place) > both.tolerance ||
             get_offset(&both, from) > both.tolerance || get_offset(&both, to) > both.tolerance)
        return false;
    if (!is_near_all(points, &both, BUMP_HEIGHT))
        return false;
    square_up(points, &both);
    *side = both;
    return true;
}

static void smooth(const SlContourPoint *points, SlFittedSides *sides) {
    int kept = 0;
    for (int i = 0; i < sides->count; i++) {
        SlFittedSide side = sides->items[i];
        square_up(points, &side);
        for (int back = 1; back <= MIN(kept, BUMP_SIDES + 1); back++) {
            if (bridge(points, &sides->items[kept - back], &side)) {
                kept -= back;
                back = 0;
            }
        }
        sides->items[kept++] = side;
    }
    sides->count = kept;
}

bool sl_sides_meet(const SlFittedSide *a, const SlFittedSide *b, SlXY *place) {
    const double sine = sl_xy_cross(a->direction, b->direction);
    if (fabs(sine) < 0.02)
        return false;
    *place = sl_xy_step(a->centre, a->direction,
                        sl_xy_cross(sl_xy_minus(b->centre, a->centre), b->direction) / sine);
    return true;
}

/* A short side between longer ones is a blurred corner if they meet near it, and the square end or
 * step of a wall if they are parallel. Returns whether it is to go. */
static bool sharpen(const SlContourPoint *points, const SlFittedSide *before, SlFittedSide *side,
                    const SlFittedSide *after) {
    const double length = measure(points, side);
    const bool is_short = length <= CHAMFER * side->tolerance;
    SlXY corner;
    if (fabs(sl_xy_cross(before->direction, after->direction)) > 0.5)
        return is_short && length < fmin(measure(points, before), measure(points, after)) &&
               sl_sides_meet(before, after, &corner) &&
               sl_xy_distance(corner, side->centre) <= CHAMFER / 2 * side->tolerance;
    const double sine = sl_xy_cross(before->direction, side->direction);
    if (is_short && sl_fitted_side_is_square(before) && sl_fitted_side_is_square(after) &&
        fabs(sine) > 0.4)
        side->direction =
            sl_xy_step((SlXY){0, 0}, sl_xy_turn_left(before->direction), copysign(1, sine));
    return false;
}

void sl_sides_fit(const SlContourPoint *points, int count, SlFittedSides *sides) {
    SlFittedSides own = {0};
    split(points, count, &own);
    smooth(points, &own);
    bool was_dropped = false;
    bool is_first_dropped = false;
    for (int i = 0; i < own.count; i++) {
        const bool is_dropped =
            own.count > 3 && sharpen(points, &own.items[(i + own.count - 1) % own.count],
                                     &own.items[i], &own.items[(i + 1) % own.count]);
        was_dropped = is_dropped && !was_dropped && !(i == own.count - 1 && is_first_dropped);
        is_first_dropped |= i == 0 && was_dropped;
        if (!was_dropped)
            SL_VECTOR_PUSH(*sides, own.items[i]);
    }
    SL_VECTOR_CLEAR(own);
}
