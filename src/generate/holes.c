/* Simple and orthogonal galleries with any number of holes, after Tozoni, de Rezende and de Souza
 * (2016): a quarter of the vertices go to the outer wall, and each hole is a random polygon in a
 * rectangle that was stretched into the free floor around a random point. */
#include "generate/shapes.h"

#include <math.h>

typedef struct {
    bool (*fill)(SlLatticeRing *ring, GRand *random, int count, SlLatticeBox box);
    int min_vertices;
    int vertex_step;
    /* A rectangle takes this share of the room that it has in each direction. The styles' values
     * give about the benchmark's sizes of holes and guards per vertex. */
    double least_stretch, most_stretch;
} Style;

typedef struct {
    SlLatticePoint from, to;
} Wall;

typedef SL_VECTOR(Wall) Walls;

static void add_ring(SlPlan *plan, SlRingRole role, const SlLatticeRing *ring, Walls *walls) {
    sl_lattice_add_to_plan(plan, role, ring, SL_LATTICE_UNIT);
    for (int i = 0; i < ring->count; i++)
        SL_VECTOR_PUSH(*walls, (Wall){ring->items[i], ring->items[(i + 1) % ring->count]});
}

/* Either answer may come for a point on a wall. */
static bool is_floor(const Walls *walls, SlLatticePoint point) {
    bool inside = false;
    for (int i = 0; i < walls->count; i++) {
        const Wall wall = walls->items[i];
        if ((wall.from.y > point.y) != (wall.to.y > point.y))
            inside ^= (sl_lattice_orient(wall.from, wall.to, point) > 0) == (wall.to.y > point.y);
    }
    return inside;
}

static bool wall_meets_box(Wall wall, SlLatticeBox box) {
    if (!sl_lattice_boxes_meet(sl_lattice_box_around(wall.from, wall.to), box))
        return false;
    const SlLatticePoint corners[4] = {
        box.low, box.high, {box.low.x, box.high.y}, {box.high.x, box.low.y}};
    int sides = 0;
    for (int i = 0; i < 4; i++)
        sides += sl_lattice_orient(wall.from, wall.to, corners[i]);
    return ABS(sides) < 4;
}

/* `sides` holds -1, 0 or 1 for each side of the box. */
static SlLatticeBox grow(SlLatticeBox box, SlLatticeBox sides, gint64 by) {
    return (SlLatticeBox){{box.low.x + by * sides.low.x, box.low.y + by * sides.low.y},
                          {box.high.x + by * sides.high.x, box.high.y + by * sides.high.y}};
}

/* How far those sides can move before the box meets a wall; 0 if it does already. */
static gint64 find_room(const Walls *walls, SlLatticeBox box, SlLatticeBox sides) {
    gint64 room = G_GINT64_CONSTANT(1) << 40;
    SlLatticeBox grown = grow(box, sides, room);
    for (int i = 0; i < walls->count; i++) {
        if (!wall_meets_box(walls->items[i], grown))
            continue;
        gint64 blocked = room;
        for (room = 0; blocked - room > 1;) {
            const gint64 middle = (room + blocked) / 2;
            if (wall_meets_box(walls->items[i], grow(box, sides, middle)))
                blocked = middle;
            else
                room = middle;
        }
        grown = grow(box, sides, room);
    }
    return room;
}

static SlLatticeBox stretch(const Walls *walls, SlLatticeBox box, SlLatticeBox sides,
                            double share) {
    return grow(box, sides, (gint64)(share * (double)find_room(walls, box, sides)));
}

/* A box on the floor that meets no wall, or else a single point. */
static SlLatticeBox place_box(const Style *style, GRand *random, const Walls *walls,
                              SlLatticeBox bounds) {
    SlLatticePoint centre;
    do
        centre = sl_lattice_random_point(random, bounds);
    while (!is_floor(walls, centre));
    SlLatticeBox box = stretch(walls, (SlLatticeBox){centre, centre},
                               (SlLatticeBox){{-1, -1}, {1, 1}}, style->least_stretch);
    SlLatticeBox sides[4] = {{.low.x = -1}, {.low.y = -1}, {.high.x = 1}, {.high.y = 1}};
    for (int left = 4; left > 0; left--) {
        const int next = g_rand_int_range(random, 0, left);
        box = stretch(walls, box, sides[next],
                      g_rand_double_range(random, style->least_stretch, style->most_stretch));
        sides[next] = sides[left - 1];
    }
    return box;
}

/* The first part of a uniformly random split of `spare` into `parts`: the stars before a bar. */
static int draw_share(GRand *random, int spare, int parts) {
    int share = 0;
    while (share < spare && g_rand_int_range(random, 0, spare - share + parts - 1) >= parts - 1)
        share++;
    return share;
}

static int count_outer_vertices(const Style *style, int vertices, int holes) {
    const int wanted = holes == 0 ? vertices : vertices / 4;
    const int outer = CLAMP(wanted, style->min_vertices, vertices - holes * style->min_vertices);
    return outer - outer % style->vertex_step;
}

static void add_gallery(const Style *style, SlPlan *plan, GRand *random, int vertices, int holes,
                        SlLatticeBox bounds) {
    const int outer = count_outer_vertices(style, vertices, holes);
    g_auto(SlLatticeRing) ring = {0};
    Walls walls = {0};
    while (!style->fill(&ring, random, outer, bounds))
        continue;
    add_ring(plan, SL_RING_FLOOR, &ring, &walls);
    int spare = (vertices - outer - holes * style->min_vertices) / style->vertex_step;
    for (int left = holes; left > 0; left--) {
        const int share = draw_share(random, spare, left);
        spare -= share;
        const int count = style->min_vertices + share * style->vertex_step;
        while (!style->fill(&ring, random, count, place_box(style, random, &walls, bounds)))
            continue;
        add_ring(plan, SL_RING_HOLE, &ring, &walls);
    }
    SL_VECTOR_CLEAR(walls);
}

void sl_plan_add_simple(SlPlan *plan, GRand *random, int vertices, int holes) {
    static const Style style = {sl_ring_fill_simple, 3, 1, 0.12, 0.65};
    const gint64 size = SL_LATTICE_UNIT * (gint64)sqrt(vertices);
    add_gallery(&style, plan, random, vertices, holes,
                (SlLatticeBox){.high = {16 * size, 9 * size}});
}

void sl_plan_add_orthogonal(SlPlan *plan, GRand *random, int vertices, int holes) {
    static const Style style = {sl_ring_fill_orthogonal, 4, 2, 0.05, 0.52};
    const gint64 size = SL_LATTICE_UNIT * (count_outer_vertices(&style, vertices, holes) / 2 - 1);
    add_gallery(&style, plan, random, vertices, holes, (SlLatticeBox){.high = {size, size}});
}
