#include "generate/lattice.h"

#include <math.h>

int sl_lattice_orient(SlLatticePoint a, SlLatticePoint b, SlLatticePoint c) {
    const __int128 left = (__int128)(b.x - a.x) * (c.y - a.y);
    const __int128 right = (__int128)(b.y - a.y) * (c.x - a.x);
    return (left > right) - (left < right);
}

double sl_lattice_distance(SlLatticePoint a, SlLatticePoint b) {
    const double x = (double)(a.x - b.x), y = (double)(a.y - b.y);
    return sqrt(x * x + y * y); /* unlike hypot(), rounded alike everywhere */
}

static gint64 random_between(GRand *random, gint64 low, gint64 high) {
    const guint64 upper_bits = g_rand_int(random);
    const guint64 bits = upper_bits << 32 | g_rand_int(random);
    return low + (gint64)(bits % (guint64)(high - low + 1));
}

SlLatticePoint sl_lattice_random_point(GRand *random, SlLatticeBox box) {
    const gint64 x = random_between(random, box.low.x, box.high.x);
    return (SlLatticePoint){x, random_between(random, box.low.y, box.high.y)};
}

void sl_lattice_add_to_plan(SlPlan *plan, SlRingRole role, const SlLatticeRing *ring, gint64 unit) {
    mpz_t x, y, w;
    mpz_inits(x, y, w, NULL);
    mpz_set_si(w, unit);
    g_autoptr(SlPointList) points = sl_point_list_new();
    for (int i = 0; i < ring->count; i++) {
        mpz_set_si(x, ring->items[i].x);
        mpz_set_si(y, ring->items[i].y);
        sl_point_list_take(points, sl_point_new_homogeneous(x, y, w));
    }
    sl_plan_add_ring(plan, role, points, NULL);
    mpz_clears(x, y, w, NULL);
}
