/* The predicates need the two sites of a line inside the frame, which takes some care here. */
#include "geometry/visibility/range-lines.h"

void sl_line_store_truncate(SlLineStore *store, int count) {
    while (store->count > count) {
        SlLine *line = SL_VECTOR_POP(*store);
        sl_point_unref((SlPoint *)line->from);
        sl_point_unref((SlPoint *)line->to);
        g_free(line);
    }
}

void sl_line_store_clear(SlLineStore *store) {
    sl_line_store_truncate(store, 0);
    SL_VECTOR_CLEAR(*store);
}

static const SlLine *add_line(SlLineStore *store, const SlSite *from, const SlSite *to) {
    SlLine *line = g_new(SlLine, 1);
    *line = sl_line_through(from, to);
    sl_point_ref(from->point);
    sl_point_ref(to->point);
    SL_VECTOR_PUSH(*store, line);
    return line;
}

static bool is_in_frame(const SlSite *site) {
    return fabs(site->x) <= 1 && fabs(site->y) <= 1;
}

/* Narrows [ends[0], ends[1]] to the t with |start + t step| <= limit. */
static void confine(double start, double step, double limit, double ends[2]) {
    if (step == 0)
        return;
    const double first = (-limit - start) / step;
    const double second = (limit - start) / step;
    ends[0] = MAX(ends[0], MIN(first, second));
    ends[1] = MIN(ends[1], MAX(first, second));
}

const SlLine *sl_range_add_crossline(const SlRange *range, const SlFrame *frame,
                                     const SlSite *center, SlXY toward, double distance,
                                     SlLineStore *store) {
    const SlXY k = range->stretch;
    const SlXY way = {toward.x - center->x, toward.y - center->y};
    const double length = sqrt(sl_range_square(range, way.x, way.y));
    const SlXY foot = {center->x + way.x * distance / length,
                       center->y + way.y * distance / length};
    const SlXY along = {-way.y * k.y / k.x / length, way.x * k.x / k.y / length};
    const double slack = 0x1p-26 / MAX(k.x, k.y);
    double ends[2] = {-1, 1};
    confine(foot.x, along.x, 1 - 4 * slack, ends);
    confine(foot.y, along.y, 1 - 4 * slack, ends);
    if (!(ends[1] - ends[0] > 0x1p-20))
        return NULL;
    g_autoptr(SlPoint) from = sl_frame_simple_point(
        frame, (SlXY){foot.x + ends[0] * along.x, foot.y + ends[0] * along.y}, slack);
    g_autoptr(SlPoint) to = sl_frame_simple_point(
        frame, (SlXY){foot.x + ends[1] * along.x, foot.y + ends[1] * along.y}, slack);
    const SlSite sites[2] = {sl_site_make(frame, from), sl_site_make(frame, to)};
    return is_in_frame(&sites[0]) && is_in_frame(&sites[1]) && !sl_point_equal(from, to)
               ? add_line(store, &sites[0], &sites[1])
               : NULL;
}

/* One range from the centre, the line's value falls by at most the length of its gradient in
 * ranges. Each of dx and dy is off by 2.25 d, and so is the value by that much of each distance. */
bool sl_range_is_left_of(const SlRange *range, const SlSite *center, const SlLine *line) {
    const double error = 3 * SL_SITE_ERROR;
    const double fall = hypot((fabs(line->dy) + error) / range->stretch.x,
                              (fabs(line->dx) + error) / range->stretch.y);
    const double reach = fabs(center->x - line->x) + fabs(center->y - line->y);
    return sl_line_value(line, center->x, center->y) >
           fall * (1 + 0x1p-46) + 2 * error * (reach + line->norm);
}

/* The direction is the step from a to b, turned left as the weights measure angles. */
const SlLine *sl_range_add_bisector(const SlRange *range, const SlFrame *frame, const SlSite *a,
                                    const SlSite *b, SlLineStore *store) {
    g_autoptr(SlPoint) middle = sl_point_new_midpoint(a->point, b->point);
    const SlSite start = sl_site_make(frame, middle);
    mpq_t dx, dy, x, y;
    mpq_inits(dx, dy, x, y, NULL);
    mpq_sub(dx, a->point->y, b->point->y);
    mpq_sub(dy, b->point->x, a->point->x);
    if (!mpq_equal(range->weights[SL_AXIS_X], range->weights[SL_AXIS_Y])) {
        mpq_mul(dy, dy, range->weights[SL_AXIS_X]);
        mpq_div(dy, dy, range->weights[SL_AXIS_Y]);
    }
    /* The middle is no corner of the frame, so a short step one way or the other stays in it. */
    const SlLine *line = NULL;
    for (bool is_forward = true; line == NULL; is_forward = !is_forward) {
        mpq_add(x, middle->x, dx);
        mpq_add(y, middle->y, dy);
        g_autoptr(SlPoint) other = sl_point_new(x, y);
        const SlSite end = sl_site_make(frame, other);
        if (is_in_frame(&end))
            line = is_forward ? add_line(store, &start, &end) : add_line(store, &end, &start);
        mpq_neg(dx, dx);
        mpq_neg(dy, dy);
        mpq_div_2exp(dx, dx, 1);
        mpq_div_2exp(dy, dy, 1);
    }
    mpq_clears(dx, dy, x, y, NULL);
    return line;
}
