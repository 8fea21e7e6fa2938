/* Open halls: one room in which only small holes block the view. */
#include "generate/shapes.h"
#include "geometry/kernel/frame.h"

#include <math.h>

/* In units of the gallery. */
static const double PILLAR_SPACING = 8;
static const double SQUARE_PILLAR_REACH = 0.3;
static const double ROUND_PILLAR_RADIUS = 0.8;
static const double MOST_JITTER = 2;
static const double CHEESE_CELL = 10;

enum {
    CELLS_PER_HOLE = 3,
    USUAL_OUTLINE_CORNERS = 12,
};

static void add_corner(SlLatticeRing *ring, double x, double y) {
    SL_VECTOR_PUSH(*ring,
                   (SlLatticePoint){llround(x * SL_LATTICE_UNIT), llround(y * SL_LATTICE_UNIT)});
}

/* Adds the ring to the plan, and empties it. */
static void finish_ring(SlPlan *plan, SlRingRole role, SlLatticeRing *ring) {
    sl_lattice_add_to_plan(plan, role, ring, SL_LATTICE_UNIT);
    ring->count = 0;
}

static void add_rectangle(SlLatticeRing *ring, SlXY low, SlXY high) {
    add_corner(ring, low.x, low.y);
    add_corner(ring, high.x, low.y);
    add_corner(ring, high.x, high.y);
    add_corner(ring, low.x, high.y);
}

/* The squarest full grid, if that is at most twice as wide as deep. Else the last row is short. */
static int count_grid_columns(int pillars) {
    const int fewest = MAX(1, (int)ceil(sqrt(pillars)));
    for (int columns = fewest; columns * columns <= 2 * pillars; columns++)
        if (pillars % columns == 0)
            return columns;
    return fewest;
}

static void add_pillar(SlLatticeRing *ring, SlXY middle, int corners) {
    if (corners == 4) {
        const double reach = SQUARE_PILLAR_REACH;
        add_rectangle(ring, (SlXY){middle.x - reach, middle.y - reach},
                      (SlXY){middle.x + reach, middle.y + reach});
        return;
    }
    for (int i = 0; i < corners; i++)
        add_corner(ring, middle.x + ROUND_PILLAR_RADIUS * cos(2 * G_PI * i / corners),
                   middle.y + ROUND_PILLAR_RADIUS * sin(2 * G_PI * i / corners));
}

void sl_plan_add_pillars(SlPlan *plan, GRand *random, int vertices, int holes) {
    const int columns = count_grid_columns(holes);
    const int rows = (holes + columns - 1) / columns;
    g_auto(SlLatticeRing) ring = {0};
    add_rectangle(&ring, (SlXY){0, 0},
                  (SlXY){PILLAR_SPACING * (columns + 1), PILLAR_SPACING * (rows + 1)});
    finish_ring(plan, SL_RING_FLOOR, &ring);
    for (int i = 0; i < holes; i++) {
        const int row = i / columns;
        SlXY middle = {PILLAR_SPACING * (i % columns + 1), PILLAR_SPACING * (row + 1)};
        if (random != NULL) {
            middle.x += round(10 * g_rand_double_range(random, -MOST_JITTER, MOST_JITTER)) / 10;
            middle.y += round(10 * g_rand_double_range(random, -MOST_JITTER, MOST_JITTER)) / 10;
        }
        add_pillar(&ring, middle, (vertices - 4) / holes);
        finish_ring(plan, SL_RING_HOLE, &ring);
    }
}

/* A square of this side, with the corners beyond its four a little outside its walls. */
static void add_rind(SlLatticeRing *ring, GRand *random, double side, int corners) {
    for (int wall = 0; wall < 4; wall++) {
        const int count = (corners + wall) / 4;
        for (int i = 0; i < count; i++) {
            const double along = side * i / count;
            const double out = i == 0 ? 0 : CHEESE_CELL * g_rand_double_range(random, 0.1, 0.6);
            const SlXY places[] = {{along, -out},
                                   {side + out, along},
                                   {side - along, side + out},
                                   {-out, side - along}};
            add_corner(ring, places[wall].x, places[wall].y);
        }
    }
}

/* A star-shaped polygon, squashed and turned, somewhere in the cell with this lower left corner.
 * No two corners are half a turn apart as seen from its middle, so it is simple. */
static void add_bubble(SlLatticeRing *ring, GRand *random, SlXY cell, int corners) {
    const double radius = CHEESE_CELL * g_rand_double_range(random, 0.25, 0.45);
    const double squash = g_rand_double_range(random, 0.3, 1);
    const double turn = g_rand_double_range(random, 0, 2 * G_PI);
    const double margin = radius + CHEESE_CELL / 100;
    SlXY middle = cell;
    middle.x += g_rand_double_range(random, margin, CHEESE_CELL - margin);
    middle.y += g_rand_double_range(random, margin, CHEESE_CELL - margin);
    for (int i = 0; i < corners; i++) {
        const double angle = 2 * G_PI * (i + g_rand_double_range(random, 0, 0.4)) / corners;
        const double reach = radius * g_rand_double_range(random, 0.6, 1);
        const SlXY flat = {reach * cos(angle), squash * reach * sin(angle)};
        add_corner(ring, middle.x + flat.x * cos(turn) - flat.y * sin(turn),
                   middle.y + flat.x * sin(turn) + flat.y * cos(turn));
    }
}

void sl_plan_add_cheese(SlPlan *plan, GRand *random, int vertices, int holes) {
    const int side = MAX(1, (int)ceil(sqrt(CELLS_PER_HOLE * holes)));
    const int outline = holes > 0 ? MIN(vertices - 3 * holes, USUAL_OUTLINE_CORNERS) : vertices;
    g_auto(SlLatticeRing) ring = {0};
    add_rind(&ring, random, CHEESE_CELL * side, outline);
    finish_ring(plan, SL_RING_FLOOR, &ring);
    if (holes <= 0)
        return;

    g_autofree int *extra_corners = g_new0(int, holes);
    for (int left = vertices - outline - 3 * holes; left > 0; left--)
        extra_corners[g_rand_int_range(random, 0, holes)]++;
    for (int cell = 0, placed = 0; placed < holes; cell++) {
        if (g_rand_int_range(random, 0, side * side - cell) >= holes - placed)
            continue;
        const int row = cell / side;
        add_bubble(&ring, random, (SlXY){CHEESE_CELL * (cell % side), CHEESE_CELL * row},
                   3 + extra_corners[placed++]);
        finish_ring(plan, SL_RING_HOLE, &ring);
    }
}
