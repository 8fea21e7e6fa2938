#include "support/plain.h"

/* (b - a) x (d - c) */
static void cross(mpq_ptr result, const SlPoint *a, const SlPoint *b, const SlPoint *c,
                  const SlPoint *d) {
    mpq_t first, second;
    mpq_inits(first, second, NULL);
    mpq_sub(first, b->x, a->x);
    mpq_sub(second, d->y, c->y);
    mpq_mul(result, first, second);
    mpq_sub(first, b->y, a->y);
    mpq_sub(second, d->x, c->x);
    mpq_mul(first, first, second);
    mpq_sub(result, result, first);
    mpq_clears(first, second, NULL);
}

int plain_orientation(const SlPoint *a, const SlPoint *b, const SlPoint *c) {
    mpq_t value;
    mpq_init(value);
    cross(value, a, b, a, c);
    const int sign = mpq_sgn(value);
    mpq_clear(value);
    return sign;
}

/* a + along * (b - a), plus `aside` times the same turned left. */
static SlPoint *step_from(const SlPoint *a, const SlPoint *b, mpq_srcptr along, mpq_srcptr aside) {
    mpq_t dx, dy, x, y, term;
    mpq_inits(dx, dy, x, y, term, NULL);
    mpq_sub(dx, b->x, a->x);
    mpq_sub(dy, b->y, a->y);
    mpq_mul(x, along, dx);
    mpq_mul(term, aside, dy);
    mpq_sub(x, x, term);
    mpq_add(x, x, a->x);
    mpq_mul(y, along, dy);
    mpq_mul(term, aside, dx);
    mpq_add(y, y, term);
    mpq_add(y, y, a->y);
    SlPoint *point = sl_point_new(x, y);
    mpq_clears(dx, dy, x, y, term, NULL);
    return point;
}

SlPoint *plain_crossing(const SlPoint *a, const SlPoint *b, const SlPoint *c, const SlPoint *d) {
    mpq_t along, turn, zero;
    mpq_inits(along, turn, zero, NULL);
    cross(turn, a, b, c, d);
    SlPoint *point = NULL;
    if (mpq_sgn(turn) != 0) {
        cross(along, a, c, c, d);
        mpq_div(along, along, turn);
        point = step_from(a, b, along, zero);
    }
    mpq_clears(along, turn, zero, NULL);
    return point;
}

static bool is_in_ring(const SlPointList *ring, const SlPoint *point) {
    bool is_inside = false;
    for (int i = 0; i < ring->count; i++) {
        const SlPoint *a = ring->items[i];
        const SlPoint *b = ring->items[(i + 1) % ring->count];
        const bool a_is_left = mpq_cmp(a->x, point->x) <= 0;
        if (a_is_left != (mpq_cmp(b->x, point->x) <= 0))
            is_inside ^= (plain_orientation(a, b, point) > 0) == a_is_left;
    }
    return is_inside;
}

bool plain_is_floor(const SlPlan *plan, const SlPoint *point) {
    int layers = 0;
    for (int r = 0; r < plan->count; r++) {
        if (!is_in_ring(plan->items[r].points, point))
            continue;
        const SlRingRole role = plan->items[r].role;
        layers = role == SL_RING_CUT ? 0 : layers + (role == SL_RING_FLOOR ? 1 : -1);
    }
    return layers > 0;
}

static bool crosses_a_wall(const SlPlan *plan, const SlPoint *from, const SlPoint *to) {
    for (int r = 0; r < plan->count; r++) {
        const SlPointList *ring = plan->items[r].points;
        for (int i = 0; i < ring->count; i++) {
            const SlPoint *a = ring->items[i];
            const SlPoint *b = ring->items[(i + 1) % ring->count];
            if (plain_orientation(a, b, from) * plain_orientation(a, b, to) < 0 &&
                plain_orientation(from, to, a) != plain_orientation(from, to, b))
                return true;
        }
    }
    return false;
}

/* A point is in the regularised polygon if a point just short of it and a hair to one side is in
 * plain view. The line to that point meets no vertex. */
bool plain_sees(const SlPlan *plan, const SlPoint *from, const SlPoint *to) {
    bool sees = sl_point_equal(from, to);
    mpq_t along, aside;
    mpq_inits(along, aside, NULL);
    mpq_set_ui(along, (1UL << 28) - 1, 1UL << 28);
    for (int side = -1; side <= 1 && !sees; side += 2) {
        mpq_set_si(aside, side, 1UL << 60);
        g_autoptr(SlPoint) near = step_from(from, to, along, aside);
        sees = plain_is_floor(plan, near) && !crosses_a_wall(plan, from, near);
    }
    mpq_clears(along, aside, NULL);
    return sees;
}
