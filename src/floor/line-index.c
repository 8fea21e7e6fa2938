#include "floor/line-index.h"

enum {
    LEAF_SIZE = 6
};

typedef struct {
    SlXYLine line;
    int number;
} Item;

/* Node n has the children 2n and 2n + 1, which halve its items. The root is node 1. */
struct SlLineIndex {
    Item *items;
    int count;
    SlBox *boxes;
};

typedef struct {
    int number, first, end;
} Node;

static bool is_leaf(Node node) {
    return node.end - node.first <= LEAF_SIZE;
}

static Node get_child(Node node, int side) {
    const int middle = node.first + (node.end - node.first) / 2;
    return (Node){2 * node.number + side, side ? middle : node.first, side ? node.end : middle};
}

static Node get_root(const SlLineIndex *index) {
    return (Node){1, 0, index->count};
}

static double get_key(const Item *item, bool by_x) {
    return by_x ? item->line.from.x + item->line.to.x : item->line.from.y + item->line.to.y;
}

/* Hoare's selection. Pivots come from a generator of its own, so that no order of lines is slow. */
static void split_at(Item *items, int low, int high, int middle, bool by_x) {
    for (guint32 state = (guint32)middle; low < high;) {
        state = state * 1664525 + 1013904223;
        const double pivot =
            get_key(&items[low + (int)((state >> 8) % (guint32)(high - low + 1))], by_x);
        int i = low;
        int j = high;
        while (i <= j) {
            while (get_key(&items[i], by_x) < pivot)
                i++;
            while (get_key(&items[j], by_x) > pivot)
                j--;
            if (i <= j) {
                const Item swapped = items[i];
                items[i++] = items[j];
                items[j--] = swapped;
            }
        }
        low = middle > j ? i : low;
        high = middle < i ? j : high;
    }
}

static void build(SlLineIndex *index, Node node) {
    SlBox box = SL_BOX_EMPTY;
    SlBox centres = SL_BOX_EMPTY;
    for (int i = node.first; i < node.end; i++) {
        box = sl_box_join(box, sl_line_box(index->items[i].line));
        sl_box_include(&centres, sl_line_at(index->items[i].line, 0.5));
    }
    index->boxes[node.number] = box;
    if (is_leaf(node))
        return;
    split_at(index->items, node.first, node.end - 1, get_child(node, 1).first,
             sl_box_size(centres).x > sl_box_size(centres).y);
    build(index, get_child(node, 0));
    build(index, get_child(node, 1));
}

SlLineIndex *sl_line_index_new(const SlXYLine *lines, int count) {
    SlLineIndex *index = g_new(SlLineIndex, 1);
    *index =
        (SlLineIndex){g_new(Item, count + 1), count, g_new(SlBox, 4 * (count / LEAF_SIZE + 1))};
    for (int i = 0; i < count; i++)
        index->items[i] = (Item){lines[i], i};
    build(index, get_root(index));
    return index;
}

SlLineIndex *sl_line_index_new_for_points(const SlXY *points, int count) {
    g_autofree SlXYLine *lines = g_new(SlXYLine, count + 1);
    for (int i = 0; i < count; i++)
        lines[i] = (SlXYLine){points[i], points[i]};
    return sl_line_index_new(lines, count);
}

void sl_line_index_free(SlLineIndex *index) {
    g_free(index->items);
    g_free(index->boxes);
    g_free(index);
}

/* A box, cut down to a band around a line through it. */
typedef struct {
    SlBox box;
    SlXY origin, along;
    double margin;
} Band;

static Band make_band(SlXYLine line, double margin) {
    return (Band){sl_box_grow(sl_line_box(line), margin), line.from,
                  sl_xy_minus(line.to, line.from), margin};
}

static bool meets(const Band *band, SlBox box) {
    if (!sl_box_meets(band->box, box))
        return false;
    const double offset = sl_xy_cross(band->along, sl_xy_minus(sl_box_centre(box), band->origin));
    return fabs(offset) <= fabs(band->along.x) * ((box.max.y - box.min.y) / 2 + band->margin) +
                               fabs(band->along.y) * ((box.max.x - box.min.x) / 2 + band->margin);
}

static void collect(const SlLineIndex *index, Node node, const Band *band, SlIntVector *found) {
    if (!meets(band, index->boxes[node.number]))
        return;
    if (!is_leaf(node)) {
        collect(index, get_child(node, 0), band, found);
        collect(index, get_child(node, 1), band, found);
        return;
    }
    for (int i = node.first; i < node.end; i++)
        if (meets(band, sl_line_box(index->items[i].line)))
            SL_VECTOR_PUSH(*found, index->items[i].number);
}

void sl_line_index_find_in(const SlLineIndex *index, SlBox box, SlIntVector *found) {
    found->count = 0;
    collect(index, get_root(index), &(Band){.box = box}, found);
}

void sl_line_index_find_along(const SlLineIndex *index, SlXYLine line, double margin,
                              SlIntVector *found) {
    const Band band = make_band(line, margin);
    found->count = 0;
    collect(index, get_root(index), &band, found);
}

static double square_distance(SlBox box, SlXY place) {
    const SlXY offset = {place.x - CLAMP(place.x, box.min.x, box.max.x),
                         place.y - CLAMP(place.y, box.min.y, box.max.y)};
    return sl_xy_dot(offset, offset);
}

static int find_nearer_side(const SlLineIndex *index, Node node, SlXY place) {
    return square_distance(index->boxes[2 * node.number + 1], place) <
           square_distance(index->boxes[2 * node.number], place);
}

static void approach(const SlLineIndex *index, Node node, SlXY place, SlLineHit *hit) {
    if (square_distance(index->boxes[node.number], place) >= hit->distance * hit->distance)
        return;
    if (!is_leaf(node)) {
        const int side = find_nearer_side(index, node, place);
        approach(index, get_child(node, side), place, hit);
        approach(index, get_child(node, !side), place, hit);
        return;
    }
    for (int i = node.first; i < node.end; i++) {
        const double distance = sl_line_distance(index->items[i].line, place);
        if (distance < hit->distance)
            *hit = (SlLineHit){index->items[i].number, distance};
    }
}

SlLineHit sl_line_index_find_nearest(const SlLineIndex *index, SlXY place, double limit) {
    SlLineHit hit = {SL_NONE, limit};
    approach(index, get_root(index), place, &hit);
    return hit;
}

typedef struct {
    SlXY direction;
    double least;
    Band band; /* up to the hit */
    SlLineHit hit;
} Ray;

static void aim(Ray *ray, SlXY from, SlLineHit hit) {
    ray->hit = hit;
    ray->band = make_band((SlXYLine){from, sl_xy_step(from, ray->direction, hit.distance)},
                          hit.distance * 1e-9);
}

static void follow(const SlLineIndex *index, Node node, Ray *ray) {
    const SlXY from = ray->band.origin;
    if (!meets(&ray->band, index->boxes[node.number]))
        return;
    if (!is_leaf(node)) {
        const int side = find_nearer_side(index, node, from);
        follow(index, get_child(node, side), ray);
        follow(index, get_child(node, !side), ray);
        return;
    }
    for (int i = node.first; i < node.end; i++) {
        const SlXYLine line = index->items[i].line;
        const SlXY along = sl_xy_minus(line.to, line.from);
        const SlXY offset = sl_xy_minus(line.from, from);
        const double slant = sl_xy_cross(ray->direction, along);
        if (slant == 0)
            continue;
        const double share = sl_xy_cross(offset, ray->direction) / slant;
        const double distance = sl_xy_cross(offset, along) / slant;
        if (share >= 0 && share <= 1 && distance > ray->least && distance < ray->hit.distance)
            aim(ray, from, (SlLineHit){index->items[i].number, distance});
    }
}

SlLineHit sl_line_index_cast(const SlLineIndex *index, SlXY from, SlXY direction, double least,
                             double limit) {
    Ray ray = {.direction = direction, .least = least};
    aim(&ray, from, (SlLineHit){SL_NONE, limit});
    follow(index, get_root(index), &ray);
    return ray.hit;
}
