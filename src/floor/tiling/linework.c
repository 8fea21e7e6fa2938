#include "floor/tiling/linework.h"

#include "floor/line-index.h"

void sl_linework_clear(SlLinework *linework) {
    SL_VECTOR_CLEAR(linework->lines);
    SL_VECTOR_CLEAR(linework->traits);
    SL_VECTOR_CLEAR(linework->stops);
}

SlXY sl_round_to_grid(SlXY place) {
    return (SlXY){floor(place.x + 0.5), floor(place.y + 0.5)};
}

void sl_linework_add(SlLinework *linework, SlXYLine line, SlLineTraits traits) {
    line = (SlXYLine){sl_round_to_grid(line.from), sl_round_to_grid(line.to)};
    if (sl_line_length(line) == 0)
        return;
    SL_VECTOR_PUSH(linework->lines, line);
    SL_VECTOR_PUSH(linework->traits, traits);
}

void sl_linework_add_bar(SlLinework *linework, SlXYLine line, double width, SlCoat coat,
                         SlBarrier barrier) {
    const SlXY left = sl_xy_turn_left(sl_line_direction(line));
    const SlXY corners[] = {
        sl_xy_step(line.from, left, -width / 2), sl_xy_step(line.to, left, -width / 2),
        sl_xy_step(line.to, left, width / 2), sl_xy_step(line.from, left, width / 2)};
    SlLineTraits traits = {.barrier = barrier};
    traits.gains[coat] = 1;
    for (int i = 0; i < 4; i++)
        sl_linework_add(linework, (SlXYLine){corners[i], corners[(i + 1) % 4]}, traits);
}

/* End 2i is the start of stroke i and end 2i + 1 its finish. The line leads towards that end. */
static SlXYLine lead_to_end(const SlStrokeVector *strokes, int end) {
    const SlXYLine line = strokes->items[end / 2].line;
    return end % 2 ? line : (SlXYLine){line.to, line.from};
}

/* How far an end must go on to make a mitre with the stroke that turns least from it. */
static double measure_mitre(const SlStrokeVector *strokes, int end, const SlIntVector *near) {
    const SlStroke *stroke = &strokes->items[end / 2];
    const SlXYLine own = lead_to_end(strokes, end);
    const SlXY ahead = sl_line_direction(own);
    double reach = stroke->reaches_on[end % 2] ? stroke->width / 2 : 0;
    double least_turn = HUGE_VAL;
    for (int i = 0; i < near->count; i++) {
        const SlXYLine other = lead_to_end(strokes, near->items[i]);
        const double half = strokes->items[near->items[i] / 2].width / 2;
        const SlXY back = sl_line_direction(other);
        const double turn = atan2(fabs(sl_xy_cross(ahead, back)), -sl_xy_dot(ahead, back));
        const double gap = sl_xy_dot(sl_xy_minus(other.to, own.to), ahead);
        if (near->items[i] / 2 == end / 2 || turn >= least_turn || turn > 0.75 * G_PI)
            continue;
        least_turn = turn;
        /* One step more, so that rounding opens no crack. */
        reach = fmax(0, gap + half * tan(fmin(turn, G_PI / 2) / 2) + (turn < 1));
    }
    return reach;
}

void sl_linework_add_strokes(SlLinework *linework, const SlStrokeVector *strokes) {
    g_autofree SlXY *ends = g_new(SlXY, 2 * strokes->count + 1);
    for (int end = 0; end < 2 * strokes->count; end++)
        ends[end] = lead_to_end(strokes, end).to;
    g_autoptr(SlLineIndex) index = sl_line_index_new_for_points(ends, 2 * strokes->count);
    g_auto(SlIntVector) near = {0};
    for (int i = 0; i < strokes->count; i++) {
        const double width = strokes->items[i].width;
        SlXY tips[2];
        for (int side = 0; side < 2; side++) {
            const SlXYLine line = lead_to_end(strokes, 2 * i + side);
            const double radius = fmin(0.55 * width, sl_line_length(line) / 2);
            sl_line_index_find_in(index, sl_box_grow((SlBox){line.to, line.to}, radius + 2), &near);
            tips[side] = sl_xy_step(line.to, sl_line_direction(line),
                                    measure_mitre(strokes, 2 * i + side, &near));
        }
        sl_linework_add_bar(linework, (SlXYLine){tips[0], tips[1]}, width, SL_COAT_SOLID,
                            SL_BARRIER_DOOR);
    }
}
