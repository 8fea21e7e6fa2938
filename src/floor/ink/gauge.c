/* Rays go out sideways from the walls. Each stands for a strip of the plan, so weighted by their
 * length they tell the width of the rooms, however much clutter there is. */
#include "floor/ink/gauge.h"

enum {
    RAY_COUNT = 3000
};

/* Lines nearer than this many steps are one line drawn twice. */
static const double SAME_LINE = 50;

typedef struct {
    double near, far;
    bool is_parallel; /* the nearer one */
} Sides;

static Sides look_sideways(const SlLineVector *walls, const SlLineIndex *index, int line,
                           double share, double least, double limit) {
    const SlXY along = sl_line_direction(walls->items[line]);
    const SlXY place = sl_line_at(walls->items[line], share);
    const SlLineHit left = sl_line_index_cast(index, place, sl_xy_turn_left(along), least, limit);
    const SlLineHit right =
        sl_line_index_cast(index, place, (SlXY){along.y, -along.x}, least, limit);
    const SlLineHit near = left.distance < right.distance ? left : right;
    return (Sides){near.distance, MAX(left.distance, right.distance),
                   near.line != SL_NONE &&
                       fabs(sl_xy_cross(along, sl_line_direction(walls->items[near.line]))) < 0.12};
}

/* Treads and hatching have near neighbours on both sides. */
static bool is_face(Sides sides, double widest) {
    return sides.is_parallel && sides.near <= widest && sides.far >= 3 * sides.near;
}

double sl_gauge_find_other_face(const SlLineVector *walls, const SlLineIndex *index, int line,
                                double widest) {
    const Sides sides = look_sideways(walls, index, line, 0.5, SAME_LINE, 4 * widest);
    return is_face(sides, widest) ? sides.near : 0;
}

SlGauge sl_gauge_measure(const SlLineVector *walls, const SlLineIndex *index, double pen,
                         double size) {
    double total = 0;
    for (int i = 0; i < walls->count; i++)
        total += sl_line_length(walls->items[i]);
    const double limit = 30 * size;
    g_autofree Sides *rays = g_new(Sides, RAY_COUNT);
    g_auto(SlSampleVector) chords = {0};
    int count = 0;
    double passed = 0;
    for (int i = 0; i < walls->count; i++) {
        const double length = sl_line_length(walls->items[i]);
        for (; count < RAY_COUNT && (count + 0.5) * total / RAY_COUNT < passed + length; count++) {
            const double share = ((count + 0.5) * total / RAY_COUNT - passed) / length;
            const Sides sides = rays[count] =
                look_sideways(walls, index, i, share, fmax(SAME_LINE, pen), limit);
            if (sides.near < limit)
                SL_VECTOR_PUSH(chords, (SlSample){sides.near, sides.near});
            if (sides.far < limit)
                SL_VECTOR_PUSH(chords, (SlSample){sides.far, sides.far});
        }
        passed += length;
    }
    SlGauge gauge = {.room = chords.count > 0 ? sl_samples_find_quantile(&chords, 0.3) : size};

    g_auto(SlSampleVector) widths = {0};
    for (int i = 0; i < count; i++)
        if (is_face(rays[i], gauge.room / 5))
            SL_VECTOR_PUSH(widths, (SlSample){rays[i].near, 1});
    const double usual = sl_samples_find_quantile(&widths, 0.5);
    gauge.hairline = gauge.room / 100;
    gauge.widest_wall = gauge.room / 50;
    /* Lines further apart may be those of a corridor, unless most lines are paired. */
    if (widths.count > count / (usual <= gauge.room / 7 ? 7 : 2)) {
        gauge.wall = usual;
        gauge.widest_wall =
            fmax(1.15 * fmin(sl_samples_find_quantile(&widths, 0.92), 5 * usual), 1.3 * usual);
        gauge.hairline = fmin(gauge.hairline, usual);
    }
    return gauge;
}
