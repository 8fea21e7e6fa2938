/* Random orthogonal von Koch polygons, as Kröller et al. (2012) describe them: starting from a
 * square, push the middle third of a random wall outwards by a quarter of the wall's length. */
#include "generate/shapes.h"

enum {
    SIDE = 108,
    BENCHMARK_DEPTH = 4, /* which has room for 2,500 vertices; larger galleries go deeper */
};

/* A vertex, and the wall that starts at it. */
typedef struct {
    SlLatticePoint point;
    int next;
    int depth;
} Corner;

/* Splits the wall into five, of which the last four take the corners from `first_new` on. */
static void add_bump(Corner *corners, int wall, int first_new) {
    const Corner old = corners[wall];
    const SlLatticePoint from = old.point, to = corners[old.next].point;
    const SlLatticePoint third = {(to.x - from.x) / 3, (to.y - from.y) / 3};
    const SlLatticePoint out = {(to.y - from.y) / 4, (from.x - to.x) / 4};
    for (int i = 0; i < 4; i++) {
        const int along = 1 + i / 2;
        const int raised = i == 1 || i == 2;
        corners[first_new + i] = (Corner){
            {from.x + along * third.x + raised * out.x, from.y + along * third.y + raised * out.y},
            i < 3 ? first_new + i + 1 : old.next,
            old.depth + 1};
    }
    corners[wall] = (Corner){from, first_new, old.depth + 1};
}

void sl_plan_add_koch(SlPlan *plan, GRand *random, int vertices, G_GNUC_UNUSED int holes) {
    int max_depth = 0;
    gint64 unit = 1; /* each level divides by 3 and by 4 */
    for (int room = 4; max_depth < BENCHMARK_DEPTH || room < vertices; room *= 5) {
        max_depth++;
        unit *= 12;
    }
    g_autofree Corner *corners = g_new0(Corner, vertices);
    const gint64 side = SIDE * unit;
    for (int i = 0; i < 4; i++)
        corners[i] = (Corner){{i == 1 || i == 2 ? side : 0, i >= 2 ? side : 0}, (i + 1) % 4, 0};
    for (int count = 4; count + 4 <= vertices;) {
        const int wall = g_rand_int_range(random, 0, count);
        if (corners[wall].depth < max_depth) {
            add_bump(corners, wall, count);
            count += 4;
        }
    }
    g_auto(SlLatticeRing) ring = {0};
    for (int at = 0; at != 0 || ring.count == 0; at = corners[at].next)
        SL_VECTOR_PUSH(ring, corners[at].point);
    sl_lattice_add_to_plan(plan, SL_RING_FLOOR, &ring, unit);
}
