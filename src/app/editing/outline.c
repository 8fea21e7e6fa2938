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

/* Samples just to the `inward` side (+1 is left), so that a ring may lean on a wall. */
static bool wall_is_on_floor(const SlDrawing *drawing, SlXY a, SlXY b, double inward) {
    const int samples = 16;
    const SlXY along = {b.x - a.x, b.y - a.y};
    for (int i = 0; i < samples; i++) {
        const double t = (i + 0.5) / samples;
        const double aside = 1e-4 * inward;
        if (!sl_drawing_is_floor(drawing, (SlXY){a.x + t * along.x - aside * along.y,
                                                 a.y + t * along.y + aside * along.x}))
            return false;
    }
    return true;
}

SlRingRole sl_outline_choose_role(const SlDrawing *drawing, const SlPointList *ring) {
    g_autofree SlXY *positions = g_new(SlXY, ring->count);
    for (int i = 0; i < ring->count; i++)
        positions[i] = sl_frame_project(drawing->frame, ring->items[i]);
    const double inward = sl_positions_area(positions, ring->count) < 0 ? -1 : 1;
    for (int i = 0; i < ring->count; i++)
        if (!wall_is_on_floor(drawing, positions[i], positions[(i + 1) % ring->count], inward))
            return SL_RING_FLOOR;
    return SL_RING_CUT;
}
