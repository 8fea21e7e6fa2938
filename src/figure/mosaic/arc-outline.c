#include "figure/mosaic/arc-outline.h"

#include <math.h>

void sl_outline_clear(SlOutline *outline) {
    sl_shape_clear(&outline->shape);
    SL_VECTOR_CLEAR(outline->sweeps);
}

void sl_outline_empty(SlOutline *outline) {
    sl_shape_empty(&outline->shape);
    outline->sweeps.count = 0;
}

void sl_outline_add(SlOutline *outline, SlXY position, double sweep) {
    if (sweep != 0) {
        while (outline->sweeps.count < outline->shape.positions.count)
            SL_VECTOR_PUSH(outline->sweeps, 0);
        SL_VECTOR_PUSH(outline->sweeps, sweep);
    }
    sl_shape_add(&outline->shape, position);
}

void sl_outline_add_arc(SlOutline *outline, SlCircle circle, SlXY from, double sweep) {
    const int count = MAX(1, (int)ceil(fabs(sweep) / G_PI_2 - 1e-9));
    const double start = sl_circle_get_angle(circle, from);
    outline->aspect = circle.radii.x / circle.radii.y;
    for (int i = 0; i < count; i++)
        sl_outline_add(outline,
                       i == 0 ? from : sl_circle_get_position(circle, start + sweep * i / count),
                       sweep / count);
}

SlArc sl_outline_get_edge(const SlOutline *outline, int ring, int corner) {
    const SlShape *shape = &outline->shape;
    const SlXY *corners = sl_shape_ring(shape, ring);
    return (SlArc){corners[corner],
                   corners[corner + 1 < sl_shape_ring_size(shape, ring) ? corner + 1 : 0],
                   sl_outline_get_sweep(outline, sl_shape_ring_start(shape, ring) + corner)};
}

SlXY sl_arc_get_bulge(SlArc arc, double aspect) {
    const double rise = tan(arc.sweep / 4) / 2;
    return (SlXY){(arc.to.y - arc.from.y) * rise * aspect, (arc.from.x - arc.to.x) * rise / aspect};
}

void sl_arc_halve(SlArc arc, double aspect, SlArc halves[2]) {
    const SlXY bulge = sl_arc_get_bulge(arc, aspect);
    const SlXY chord = sl_position_between(arc.from, arc.to, 0.5);
    const SlXY middle = {chord.x + bulge.x, chord.y + bulge.y};
    halves[0] = (SlArc){arc.from, middle, arc.sweep / 2};
    halves[1] = (SlArc){middle, arc.to, arc.sweep / 2};
}

SlCircle sl_arc_get_circle(SlArc arc) {
    const SlXY half = {(arc.to.x - arc.from.x) / 2, (arc.to.y - arc.from.y) / 2};
    const double depth = 1 / tan(arc.sweep / 2);
    const double radius = hypot(half.x, half.y) / fabs(sin(arc.sweep / 2));
    return (SlCircle){{arc.from.x + half.x - half.y * depth, arc.from.y + half.y + half.x * depth},
                      {radius, radius}};
}

static void flatten_edge(SlArc arc, double aspect, double tolerance, SlShape *shape) {
    const SlXY bulge = arc.sweep != 0 ? sl_arc_get_bulge(arc, aspect) : (SlXY){0, 0};
    if (hypot(bulge.x, bulge.y) <= tolerance) {
        sl_shape_add(shape, arc.from);
        return;
    }
    SlArc halves[2];
    sl_arc_halve(arc, aspect, halves);
    flatten_edge(halves[0], aspect, tolerance, shape);
    flatten_edge(halves[1], aspect, tolerance, shape);
}

void sl_outline_flatten(const SlOutline *outline, double tolerance, SlShape *shape) {
    for (int ring = 0; ring < outline->shape.ring_ends.count; ring++) {
        for (int i = 0; i < sl_shape_ring_size(&outline->shape, ring); i++)
            flatten_edge(sl_outline_get_edge(outline, ring, i), outline->aspect, tolerance, shape);
        sl_shape_close_ring(shape);
    }
}

double sl_circle_get_angle(SlCircle circle, SlXY position) {
    const SlXY unit = sl_circle_to_unit(circle, position);
    return atan2(unit.y, unit.x);
}

SlXY sl_circle_get_position(SlCircle circle, double angle) {
    return sl_circle_from_unit(circle, (SlXY){cos(angle), sin(angle)});
}

double sl_circle_measure_sweep(SlCircle circle, SlXY from, SlXY to) {
    const SlXY a = sl_circle_to_unit(circle, from);
    const SlXY b = sl_circle_to_unit(circle, to);
    return atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);
}

bool sl_circle_cut_line(SlCircle circle, SlXY from, SlXY to, double shares[2]) {
    const SlXY start = sl_circle_to_unit(circle, from);
    const SlXY step = {(to.x - from.x) / circle.radii.x, (to.y - from.y) / circle.radii.y};
    const double length = hypot(step.x, step.y);
    if (length == 0)
        return false;
    const double offset = (start.x * step.y - start.y * step.x) / length;
    if (fabs(offset) >= 1)
        return false;
    const double nearest = -(start.x * step.x + start.y * step.y) / length;
    const double half_chord = sqrt((1 - offset) * (1 + offset));
    shares[0] = (nearest - half_chord) / length;
    shares[1] = (nearest + half_chord) / length;
    return true;
}
