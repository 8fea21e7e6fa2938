/* The spike galleries of Kröller et al. (2012): overlapping stars, each an octagon with narrow
 * corridors that are all seen from its centre. The gaps between corridors make the holes. */
#include "generate/shapes.h"

#include "geometry/gallery/gallery.h"

#include <math.h>

/* In lattice steps. */
enum {
    UNIT = 100,
    SHORTEST = 700,
    LONGEST = 3000,
};

static void add_octagon(SlPlan *plan, SlLatticePoint centre, gint64 radius) {
    static const SlLatticePoint corners[] = {{2, -1}, {2, 1},   {1, 2},   {-1, 2},
                                             {-2, 1}, {-2, -1}, {-1, -2}, {1, -2}};
    g_auto(SlLatticeRing) ring = {0};
    for (gsize i = 0; i < G_N_ELEMENTS(corners); i++)
        SL_VECTOR_PUSH(ring, (SlLatticePoint){centre.x + corners[i].x * radius / 2,
                                              centre.y + corners[i].y * radius / 2});
    sl_lattice_add_to_plan(plan, SL_RING_FLOOR, &ring, UNIT);
}

/* A parallelogram, as square as the lattice allows, whose ends are centred on two points. */
static void add_corridor(SlPlan *plan, GRand *random, SlLatticePoint from, SlLatticePoint to,
                         double width) {
    const double scale =
        width * g_rand_double_range(random, 0.3, 0.7) / sl_lattice_distance(from, to);
    const SlLatticePoint side = {lround((double)(from.y - to.y) * scale),
                                 lround((double)(to.x - from.x) * scale)};
    SlLatticePoint corners[] = {{from.x - side.x, from.y - side.y},
                                {to.x - side.x, to.y - side.y},
                                {to.x + side.x, to.y + side.y},
                                {from.x + side.x, from.y + side.y}};
    sl_lattice_add_to_plan(plan, SL_RING_FLOOR, &(SlLatticeRing){corners, 4, 4}, UNIT);
}

static void add_spike(SlPlan *plan, GRand *random, SlLatticePoint centre, double width) {
    const SlLatticeBox reach = {{centre.x - LONGEST, centre.y - LONGEST},
                                {centre.x + LONGEST, centre.y + LONGEST}};
    SlLatticePoint tip;
    do
        tip = sl_lattice_random_point(random, reach);
    while (sl_lattice_distance(centre, tip) < SHORTEST ||
           sl_lattice_distance(centre, tip) > LONGEST);
    add_corridor(plan, random, centre, tip, width);
}

static SlLatticePoint find_nearest(const SlLatticePoint *centres, int count, SlLatticePoint point) {
    SlLatticePoint nearest = centres[0];
    for (int i = 1; i < count; i++)
        if (sl_lattice_distance(centres[i], point) < sl_lattice_distance(nearest, point))
            nearest = centres[i];
    return nearest;
}

/* Each star gets a corridor to the nearest earlier one, which keeps the gallery in one part. The
 * caller frees the centres. */
static SlLatticePoint *add_stars(SlPlan *plan, GRand *random, int count, double width) {
    const int spacing = MIN(1600 + 70 * count, LONGEST);
    const gint64 side = (gint64)(spacing * sqrt(count));
    SlLatticePoint *centres = g_new0(SlLatticePoint, count);
    for (int placed = 0; placed < count;) {
        const SlLatticePoint centre =
            sl_lattice_random_point(random, (SlLatticeBox){.high = {side, side}});
        if (placed > 0) {
            const SlLatticePoint nearest = find_nearest(centres, placed, centre);
            if (sl_lattice_distance(nearest, centre) < SHORTEST)
                continue;
            add_corridor(plan, random, centre, nearest, width);
        }
        add_octagon(plan, centre, (gint64)(1.3 * width));
        centres[placed++] = centre;
    }
    return centres;
}

static int count_vertices(const SlPlan *rings, int count) {
    const SlPlan first = {rings->items, count, count};
    g_autoptr(SlGallery) gallery = sl_gallery_new(&first, NULL, NULL);
    return gallery ? sl_gallery_get_vertices(gallery)->count : G_MAXINT;
}

/* The number of rings, from `least` on, whose union comes nearest to `vertices`. Crossings make
 * the vertices grow faster than the rings, which guides the search. */
static int fit_ring_count(const SlPlan *rings, int least, int vertices) {
    int below = least - 1;
    int above = rings->count + 1;
    int best = least;
    int best_miss = G_MAXINT;
    for (int count = least; above - below > 1 && best_miss > vertices / 200;) {
        const int found = count_vertices(rings, count);
        if (ABS(found - vertices) < best_miss) {
            best = count;
            best_miss = ABS(found - vertices);
        }
        *(found < vertices ? &below : &above) = count;
        const double root = sqrt((double)vertices / found);
        const int guess = (int)(count * root * sqrt(root));
        count = CLAMP(guess, below + 1, above - 1);
    }
    return best;
}

void sl_plan_add_spikes(SlPlan *plan, GRand *random, int vertices, G_GNUC_UNUSED int holes) {
    /* Both follow the benchmark, where stars grow more slowly than vertices and corridors thin. */
    const double stars = MIN(vertices / 22.0, MAX(2 * sqrt(sqrt(vertices)), vertices / 165.0));
    const double width = MIN(170, 1000 / sqrt(vertices / stars));
    g_autoptr(SlPlan) rings = sl_plan_new();
    const int star_count = MAX(1, (int)stars);
    g_autofree SlLatticePoint *centres = add_stars(rings, random, star_count, width);
    const int least = rings->count;
    for (int left = vertices / 3; left > 0; left--)
        add_spike(rings, random, centres[g_rand_int_range(random, 0, star_count)], width);
    const int count = fit_ring_count(rings, least, vertices);
    for (int i = 0; i < count; i++)
        sl_plan_add_ring(plan, SL_RING_FLOOR, rings->items[i].points, NULL);
}
