/* A convex piece of floor is cut along rays until every sight that is left holds all of a cell but
 * for its range. The cell is then shared out by the nearest eye, which leaves one circle a part.
 *
 * Each part that counts as seen has its corners within SL_GAUGE_ERROR of the half-planes that made
 * it. Shrunk by that much it is truly seen and overlaps no other, and shrinking a convex set costs
 * at most that much times its perimeter. */
#include "problem/share-gauge.h"
#include "problem/share-plane.h"

/* A corner this near a line is on it, so no cell is cut twice along one. */
static const double TOLERANCE = 0x1p-40;

/* A run of the gauge's corners, or of its chosen sights. */
typedef struct {
    int start, count;
} Run;

typedef struct {
    SlXY normal, through;
} HalfPlane;

typedef enum {
    SIDE_OUT,
    SIDE_IN,
    SIDE_BOTH,
} Side;

static double depth_in(HalfPlane plane, SlXY at) {
    return sl_xy_dot(plane.normal, sl_xy_minus(at, plane.through));
}

static Side find_side(const SlGauge *self, Run cell, HalfPlane plane) {
    bool has_in = false;
    bool has_out = false;
    for (int i = cell.start; i < cell.start + cell.count; i++) {
        const double depth = depth_in(plane, self->corners.items[i].at);
        has_in |= depth > TOLERANCE;
        has_out |= depth < -TOLERANCE;
    }
    if (!has_in)
        return SIDE_OUT;
    return has_out ? SIDE_BOTH : SIDE_IN;
}

/* Pushes the part of the cell in the half-plane, whose edge is named `ray`. */
static Run push_part(SlGauge *self, Run cell, HalfPlane plane, int ray) {
    SL_VECTOR_RESERVE(self->corners, self->corners.count + 2 * cell.count);
    const SlGaugeCorner *corners = self->corners.items + cell.start;
    Run part = {self->corners.count, 0};
    SlGaugeCorner *kept = self->corners.items + part.start;
    double depth = depth_in(plane, corners[0].at);
    for (int i = 0; i < cell.count; i++) {
        const SlXY to = corners[i + 1 < cell.count ? i + 1 : 0].at;
        const double next = depth_in(plane, to);
        if (depth > 0)
            kept[part.count++] = corners[i];
        if ((depth > 0) != (next > 0))
            kept[part.count++] = (SlGaugeCorner){
                sl_xy_along(corners[i].at, sl_xy_minus(to, corners[i].at), depth / (depth - next)),
                depth > 0 ? ray : corners[i].ray};
        depth = next;
    }
    self->corners.count += part.count;
    self->work += 35;
    return part;
}

static SlXY corner_of(const SlGauge *self, Run cell, int i) {
    return self->corners.items[cell.start + (i < cell.count ? i : 0)].at;
}

static double area_of(const SlGauge *self, Run cell) {
    const SlXY first = corner_of(self, cell, 0);
    double twice = 0;
    for (int i = 2; i < cell.count; i++)
        twice += sl_xy_cross(sl_xy_minus(corner_of(self, cell, i - 1), first),
                             sl_xy_minus(corner_of(self, cell, i), first));
    return twice / 2;
}

static bool is_in_range(const SlGauge *self, Run cell, SlXY eye) {
    for (int i = 0; i < cell.count; i++)
        if (sl_xy_square_between(corner_of(self, cell, i), eye) > self->radius * self->radius)
            return false;
    return true;
}

/* An unseen stretch of an edge on a ray. As the eye moves into its beam, the ray turns around the
 * pivot and sweeps over each point at a speed that grows with its distance from there. */
static void pull_ray(const SlGauge *self, int name, SlXY from, SlXY to) {
    if (name == SL_NONE || self->probe.slopes == NULL)
        return;
    const SlSight *sight = &self->sights.items[name / 2];
    const SlRay *ray = &sight->rays[name % 2];
    const double reach = MAX(self->radius - ray->arm, 0);
    const double a = MIN(sl_xy_length(sl_xy_minus(from, ray->pivot)), reach);
    const double b = MIN(sl_xy_length(sl_xy_minus(to, ray->pivot)), reach);
    sl_gauge_add_slope(self, sight->slot, ray->normal, fabs(b * b - a * a) / (2 * ray->arm));
}

/* The outline holds the ends of the unseen stretches of edges, and so all that is unseen. */
static void pass_unseen(SlGauge *self, int ray, SlXY from, SlXY to) {
    pull_ray(self, ray, from, to);
    if (self->probe.on_patch == NULL)
        return;
    SL_VECTOR_PUSH(self->outline, from);
    SL_VECTOR_PUSH(self->outline, to);
}

static void add_unseen(SlGauge *self, double area, const SlXY *eye) {
    if (area > 0) {
        self->unseen += area;
        if (self->outline.count > 2)
            self->probe.on_patch(
                &(SlPatch){self->piece, self->outline.items, self->outline.count, eye, area},
                self->probe.data);
    }
    self->outline.count = 0;
}

static void leave_unseen(SlGauge *self, Run cell) {
    for (int i = 0; i < cell.count; i++)
        pass_unseen(self, self->corners.items[cell.start + i].ray, corner_of(self, cell, i),
                    corner_of(self, cell, i + 1));
    add_unseen(self, area_of(self, cell), NULL);
}

/* For a stretch out of range: the triangle that it makes with the eye, less the circle's sector. */
static double pass_beyond(SlGauge *self, int ray, SlXY eye, SlXY from, SlXY to) {
    pass_unseen(self, ray, from, to);
    const SlXY a = sl_xy_minus(from, eye);
    const SlXY b = sl_xy_minus(to, eye);
    const double twice = sl_xy_cross(a, b);
    self->work += 50;
    /* The terms are as large as the circle, and each is off by a few roundings. */
    self->error += 0x1p-46 * self->radius;
    return (twice - self->radius * self->radius * atan2(twice, sl_xy_dot(a, b))) / 2;
}

static void cut_circle(SlGauge *self, Run cell, const SlSight *sight) {
    const double square = self->radius * self->radius;
    const SlXY eye = sight->eye;
    SlXY chords = {0, 0}; /* the arcs close what is in range, so they sum to its opposite */
    double area = 0;
    for (int i = 0; i < cell.count; i++) {
        const SlXY from = corner_of(self, cell, i);
        const SlXY to = corner_of(self, cell, i + 1);
        const SlXY step = sl_xy_minus(to, from);
        if (sl_xy_square_between(from, eye) <= square && sl_xy_square_between(to, eye) <= square) {
            chords = sl_xy_along(chords, step, 1);
            continue;
        }
        const int ray = self->corners.items[cell.start + i].ray;
        const double length = sl_xy_length(step);
        const SlXY direction = sl_xy_times(step, 1 / MAX(length, G_MINDOUBLE));
        double ends[2];
        if (!sl_xy_cut_circle(sl_xy_minus(from, eye), direction, self->radius, ends) ||
            ends[0] >= length || ends[1] <= 0) {
            area += pass_beyond(self, ray, eye, from, to);
            continue;
        }
        if (ends[0] > 0)
            area += pass_beyond(self, ray, eye, from, sl_xy_along(from, direction, ends[0]));
        if (ends[1] < length)
            area += pass_beyond(self, ray, eye, sl_xy_along(from, direction, ends[1]), to);
        chords = sl_xy_along(chords, direction, MIN(ends[1], length) - MAX(ends[0], 0));
    }
    sl_gauge_add_slope(self, sight->slot, (SlXY){-chords.y, chords.x}, 1);
    add_unseen(self, area, &sight->eye);
}

static const SlSight *sight_of(const SlGauge *self, Run sights, int i) {
    return &self->sights.items[self->chosen.items[sights.start + i]];
}

/* Two eyes' parts lie on either side of one line, however that is rounded. */
static void share_out(SlGauge *self, Run cell, Run sights) {
    const int top = self->corners.count;
    for (int i = 0; i < sights.count; i++) {
        const SlXY eye = sight_of(self, sights, i)->eye;
        Run part = cell;
        for (int j = 0; j < sights.count && part.count > 2; j++) {
            const SlXY other = sight_of(self, sights, j)->eye;
            const SlXY away = sl_xy_minus(eye, other);
            const SlXY middle = {(eye.x + other.x) / 2, (eye.y + other.y) / 2};
            if (fabs(away.x) + fabs(away.y) > TOLERANCE)
                part = push_part(self, part, (HalfPlane){away, middle}, SL_NONE);
            else if (j < i) /* the first of two equal eyes takes all */
                part.count = 0;
        }
        if (part.count > 2 && !is_in_range(self, part, eye))
            cut_circle(self, part, sight_of(self, sights, i));
        self->corners.count = top;
    }
}

/* Where the cell is to a sight's beam. If on both sides, `ray` is one that cuts it. */
static Side find_beam_side(const SlGauge *self, Run cell, const SlSight *sight, int *ray) {
    Side result = SIDE_IN;
    for (int r = 0; r < sight->ray_count; r++) {
        const Side side = find_side(self, cell, (HalfPlane){sight->rays[r].normal, sight->eye});
        if (side == SIDE_OUT)
            return SIDE_OUT;
        if (side == SIDE_BOTH) {
            result = SIDE_BOTH;
            *ray = r;
        }
    }
    return result;
}

static void gauge_cell(SlGauge *self, Run cell, Run sights) {
    SlBox box = SL_BOX_EMPTY;
    for (int i = 0; i < cell.count; i++)
        sl_box_include(&box, corner_of(self, cell, i));
    const SlXY size = sl_xy_minus(box.max, box.min);
    const SlXY middle = sl_xy_along(box.min, size, 0.5);
    const double error = SL_GAUGE_ERROR * 2 * (size.x + size.y); /* by the box's perimeter */
    self->work += 25 + 18 * (gint64)sights.count;

    Run left = {self->chosen.count, 0};
    int cut = SL_NONE; /* a ray of the nearest eye */
    double nearest = HUGE_VAL;
    for (int i = 0; i < sights.count; i++) {
        const int number = self->chosen.items[sights.start + i];
        const SlSight *sight = &self->sights.items[number];
        if (sl_xy_square_to_box(sight->eye, box) >= self->radius * self->radius)
            continue;
        int ray = 0;
        const Side side = find_beam_side(self, cell, sight, &ray);
        if (side == SIDE_OUT)
            continue;
        if (side == SIDE_IN && is_in_range(self, cell, sight->eye)) {
            self->error += error;
            return;
        }
        if (side == SIDE_BOTH && sl_xy_square_between(sight->eye, middle) < nearest) {
            nearest = sl_xy_square_between(sight->eye, middle);
            cut = 2 * number + ray;
        }
        SL_VECTOR_PUSH(self->chosen, number);
        left.count++;
    }
    if (cut == SL_NONE) {
        self->error += error * MAX(left.count, 1);
        if (left.count == 0)
            leave_unseen(self, cell);
        else
            share_out(self, cell, left);
        return;
    }
    const SlSight *sight = &self->sights.items[cut / 2];
    const int top = self->corners.count;
    for (int sign = -1; sign <= 1; sign += 2) {
        const HalfPlane plane = {sl_xy_times(sight->rays[cut % 2].normal, sign), sight->eye};
        gauge_cell(self, push_part(self, cell, plane, sign < 0 ? cut : SL_NONE), left);
        self->corners.count = top;
        self->chosen.count = left.start + left.count;
    }
}

void sl_gauge_floor(SlGauge *gauge, const SlXY *corners, int count) {
    gauge->corners.count = gauge->chosen.count = 0;
    for (int i = 0; i < count; i++)
        SL_VECTOR_PUSH(gauge->corners, (SlGaugeCorner){corners[i], SL_NONE});
    for (int i = 0; i < gauge->sights.count; i++)
        SL_VECTOR_PUSH(gauge->chosen, i);
    gauge_cell(gauge, (Run){0, count}, (Run){0, gauge->sights.count});
}
