#include "app/editing/outline.h"

#include <math.h>

SlPointList *sl_outline_rectangle(const SlPoint *corner, const SlPoint *opposite) {
    if (mpq_equal(corner->x, opposite->x) || mpq_equal(corner->y, opposite->y))
        return NULL;
    SlPointList *ring = sl_point_list_new();
    sl_point_list_add(ring, corner);
    sl_point_list_take(ring, sl_point_new(opposite->x, corner->y));
    sl_point_list_add(ring, opposite);
    sl_point_list_take(ring, sl_point_new(corner->x, opposite->y));
    return ring;
}

/* result = origin + unit * factor, with the factor rounded to hundredths. */
static void offset_by(mpq_ptr result, mpq_srcptr origin, mpq_srcptr unit, double factor) {
    mpq_set_si(result, lround(factor * 100), 100);
    mpq_canonicalize(result);
    mpq_mul(result, result, unit);
    mpq_add(result, result, origin);
}

SlPointList *sl_outline_pillar(const SlPoint *centre, const SlPoint *rim, double x_scale) {
    if (sl_point_equal(centre, rim))
        return NULL;
    mpq_t x;
    mpq_t y;
    mpq_t unit;
    mpq_inits(x, y, unit, NULL);
    mpq_sub(x, rim->x, centre->x);
    mpq_sub(y, rim->y, centre->y);
    mpq_abs(x, x);
    mpq_abs(y, y);
    mpq_set(unit, mpq_cmp(x, y) > 0 ? x : y);
    mpq_div(x, x, unit);
    mpq_div(y, y, unit);
    const double radius = hypot(mpq_get_d(x) * x_scale, mpq_get_d(y));

    SlPointList *ring = sl_point_list_new();
    for (int i = 0; i < SL_PILLAR_SIDES; i++) {
        const double angle = 2 * G_PI * i / SL_PILLAR_SIDES;
        offset_by(x, centre->x, unit, radius * cos(angle) / x_scale);
        offset_by(y, centre->y, unit, radius * sin(angle));
        sl_point_list_take(ring, sl_point_new(x, y));
    }
    mpq_clears(x, y, unit, NULL);
    return ring;
}

/* How a ring lies on the floor. */
typedef struct {
    bool is_all_on_floor;  /* judged just inside its walls, so that it may lean on another */
    double share_on_floor; /* of its length, where all of its width is */
    bool overshoots;       /* it has a corner off the floor */
    double slenderness;    /* its perimeter squared, over its area */
} Footing;

static bool is_floor_beside(const SlDrawing *drawing, SlXY a, SlXY b, double share, double aside) {
    const SlXY along = {b.x - a.x, b.y - a.y};
    return sl_drawing_is_floor(drawing, (SlXY){a.x + share * along.x - aside * along.y,
                                               a.y + share * along.y + aside * along.x});
}

static Footing find_footing(const SlDrawing *drawing, const SlPointList *ring) {
    const int samples = 16;
    g_autofree SlXY *corners = g_new0(SlXY, ring->count + 1);
    double perimeter = 0;
    for (int i = 0; i <= ring->count; i++) {
        corners[i] = sl_frame_project(drawing->frame, ring->items[i % ring->count]);
        perimeter +=
            i ? hypot(corners[i].x - corners[i - 1].x, corners[i].y - corners[i - 1].y) : 0;
    }
    const double area = sl_positions_area(corners, ring->count);
    Footing footing = {.is_all_on_floor = true, .slenderness = perimeter * perimeter / fabs(area)};
    for (int i = 0; i < ring->count; i++) {
        const SlXY a = corners[i];
        const SlXY b = corners[i + 1];
        const double length = hypot(b.x - a.x, b.y - a.y);
        footing.overshoots |= !is_floor_beside(drawing, a, b, 1e-4, copysign(1e-4, area));
        for (int k = 0; k < samples; k++) {
            const double share = (k + 0.5) / samples;
            const bool is_on_floor = is_floor_beside(drawing, a, b, share, copysign(1e-4, area));
            footing.is_all_on_floor &= is_on_floor;
            /* Area over perimeter is half the width of a slender ring. */
            if (is_on_floor && is_floor_beside(drawing, a, b, share, area / perimeter / length))
                footing.share_on_floor += length / samples / perimeter;
        }
    }
    return footing;
}

bool sl_outline_lies_on_floor(const SlDrawing *drawing, const SlPointList *ring) {
    return find_footing(drawing, ring).is_all_on_floor;
}

SlRingRole sl_outline_choose_role(const SlDrawing *drawing, const SlPointList *ring) {
    const Footing footing = find_footing(drawing, ring);
    /* Those of rectangles 4 and 10 times as long as wide. A corridor has both ends on floor too, so
     * a wall that does must be the more slender. */
    const double least_slenderness = footing.overshoots ? 24.9 : 48.3;
    return footing.is_all_on_floor ||
                   (footing.slenderness > least_slenderness && footing.share_on_floor >= 0.5)
               ? SL_RING_CUT
               : SL_RING_FLOOR;
}
