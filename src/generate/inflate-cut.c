/* Random orthogonal polygons by Tomás and Bajuelos's Inflate-Cut: add two grid lines through a
 * random cell of the floor, and cut away the rectangle between their crossing and a vertex. Every
 * grid line holds exactly one wall. */
#include "generate/shapes.h"

#include <string.h>

/* Wall i lies on grid line lines[i] and runs from line lines[i - 1] to lines[i + 1]. Even walls
 * are vertical. The ring is counter-clockwise, and repeats its end lines beyond both ends. Lines
 * have even numbers, so that the middles of cells have odd ones. */
typedef struct {
    int *lines;
    int count;
} Polygon;

static void repeat_ends(const Polygon *polygon) {
    polygon->lines[-1] = polygon->lines[polygon->count - 1];
    polygon->lines[polygon->count] = polygon->lines[0];
}

static bool spans(const Polygon *polygon, int wall, int middle) {
    return ((polygon->lines[wall - 1] - middle) ^ (polygon->lines[wall + 1] - middle)) < 0;
}

/* Picks a random cell of a random row or column, and returns how much floor that has. */
static int pick_in_strip(const Polygon *polygon, GRand *random, SlIntVector *crossed, int cell[2]) {
    const int axis = g_rand_int_range(random, 0, 2);
    cell[!axis] = 2 * g_rand_int_range(random, 0, polygon->count / 2 - 1) + 1;
    crossed->count = 0;
    int width = 0;
    for (int wall = axis; wall < polygon->count; wall += 2)
        if (spans(polygon, wall, cell[!axis]))
            SL_VECTOR_PUSH(*crossed, polygon->lines[wall]);
    g_assert(crossed->count >= 2);
    sl_int_vector_sort(crossed);
    for (int i = 0; i < crossed->count; i += 2)
        width += crossed->items[i + 1] - crossed->items[i];
    int offset = g_rand_int_range(random, 0, width) | 1;
    for (int i = 0; offset > 0; i += 2) {
        cell[axis] = crossed->items[i] + offset;
        offset -= crossed->items[i + 1] - crossed->items[i];
    }
    return width;
}

/* Drawing among several strips by their width comes near enough to a uniform choice of cell. */
static void pick_cell(const Polygon *polygon, GRand *random, SlIntVector *crossed, int cell[2]) {
    for (int strips = 0, total = 0; strips < 4; strips++) {
        int other[2] = {0};
        const int width = pick_in_strip(polygon, random, crossed, other);
        total += width;
        if (g_rand_int_range(random, 0, total) < width)
            memcpy(cell, other, sizeof other);
    }
}

/* The first wall that a ray from the cell meets along `axis`, in the direction of `sign`. */
static int shoot(const Polygon *polygon, const int cell[2], int axis, int sign) {
    int nearest = axis;
    int least = G_MAXINT;
    for (int wall = axis; wall < polygon->count; wall += 2) {
        if (!spans(polygon, wall, cell[!axis]))
            continue;
        const int distance = sign * (polygon->lines[wall] - cell[axis]);
        if (distance > 0 && distance < least) {
            nearest = wall;
            least = distance;
        }
    }
    return nearest;
}

/* Whether the rectangle from the cell to the end of `wall` holds no other vertex. */
static bool is_clear(const Polygon *polygon, const int cell[2], int wall) {
    const int *lines = polygon->lines;
    const int axis = wall % 2;
    int low[2], high[2];
    for (int i = 0; i < 2; i++) {
        low[axis ^ i] = MIN(cell[axis ^ i], lines[wall + i]);
        high[axis ^ i] = MAX(cell[axis ^ i], lines[wall + i]);
    }
    int inside = 0;
    for (int vertical = 0; vertical < polygon->count; vertical += 2)
        if (lines[vertical] >= low[0] && lines[vertical] <= high[0])
            for (int end = vertical - 1; end <= vertical + 1; end += 2)
                inside += lines[end] >= low[1] && lines[end] <= high[1];
    return inside == 1;
}

/* The cut may go to either end of a wall that the cell faces, if no vertex is in the way. Returns
 * the wall that ends at a random such corner, or SL_NONE. */
static int pick_corner(const Polygon *polygon, GRand *random, const int cell[2]) {
    int choices[] = {0, 1, 2, 3, 4, 5, 6, 7};
    for (int left = G_N_ELEMENTS(choices); left > 0; left--) {
        const int index = g_rand_int_range(random, 0, left);
        const int choice = choices[index];
        choices[index] = choices[left - 1];
        const int faced = shoot(polygon, cell, choice & 1, choice & 2 ? 1 : -1);
        const int wall = (faced + (choice & 4 ? polygon->count - 1 : 0)) % polygon->count;
        if (is_clear(polygon, cell, wall))
            return wall;
    }
    return SL_NONE;
}

static void inflate_and_cut(Polygon *polygon, const int cell[2], int wall) {
    int *lines = polygon->lines;
    const int x = cell[0], y = cell[1];
    for (int i = 0; i < polygon->count; i += 2) {
        lines[i] += lines[i] > x ? 2 : 0;
        lines[i + 1] += lines[i + 1] > y ? 2 : 0;
    }
    memmove(lines + wall + 3, lines + wall + 1, (polygon->count - wall - 1) * sizeof *lines);
    lines[wall + 1] = cell[(wall + 1) % 2] + 1;
    lines[wall + 2] = cell[wall % 2] + 1;
    polygon->count += 2;
    repeat_ends(polygon);
}

bool sl_ring_fill_orthogonal(SlLatticeRing *ring, GRand *random, int count, SlLatticeBox box) {
    const SlLatticePoint size = {box.high.x - box.low.x, box.high.y - box.low.y};
    if (MIN(size.x, size.y) < count / 2)
        return false;
    g_autofree int *storage = g_new0(int, (gsize)count + 2);
    Polygon polygon = {storage + 1, 4};
    polygon.lines[0] = polygon.lines[1] = 2;
    repeat_ends(&polygon);
    g_auto(SlIntVector) crossed = {0};
    while (polygon.count < count) {
        int cell[2] = {0};
        pick_cell(&polygon, random, &crossed, cell);
        const int wall = pick_corner(&polygon, random, cell);
        if (wall != SL_NONE)
            inflate_and_cut(&polygon, cell, wall);
    }
    ring->count = 0;
    for (int wall = 0; wall < count; wall++) {
        const gint64 x = box.low.x + size.x * polygon.lines[wall + wall % 2] / (count - 2);
        const gint64 y = box.low.y + size.y * polygon.lines[wall + 1 - wall % 2] / (count - 2);
        SL_VECTOR_PUSH(*ring, (SlLatticePoint){x, y});
    }
    return true;
}
