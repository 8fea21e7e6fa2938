/* Points go in by Lawson's flips, in the biased random order of Amenta, Choi and Rote (2003), and
 * constraints by Sloan's (1993). */
#include "floor/tiling/triangles.h"

#include "floor/tiling/snap-rounding.h"

static SlSide *get(const SlTriangles *triangles, int side) {
    return &triangles->sides.items[side];
}

static gint64 turn_from(const SlTriangles *triangles, int side, SlXY place) {
    const SlXYLine line = sl_side_get_line(triangles, side);
    return sl_grid_turn(line.from, line.to, place);
}

static void set_side(SlTriangles *triangles, int side, SlSide value) {
    *get(triangles, side) = value;
    triangles->side_of_vertex[value.origin] = side;
    if (value.twin != SL_NONE)
        get(triangles, value.twin)->twin = side;
}

/* The far corner of the side's own triangle. */
static SlXY get_apex(const SlTriangles *triangles, int side) {
    return sl_side_get_place(triangles, sl_side_previous(side));
}

/* Differences are under 2^27, so the determinant is under 2^112. */
static bool is_illegal(const SlTriangles *triangles, int side) {
    const SlSide *own = get(triangles, side);
    if (own->twin == SL_NONE || own->edge != SL_NONE)
        return false;
    const SlXY far = get_apex(triangles, own->twin);
    __int128 determinant = 0;
    for (int i = 0; i < 3; i++, side = sl_side_next(side)) {
        const SlXY offset = sl_xy_minus(get_apex(triangles, side), far);
        const gint64 square =
            (gint64)offset.x * (gint64)offset.x + (gint64)offset.y * (gint64)offset.y;
        determinant += (__int128)square * turn_from(triangles, side, far);
    }
    return determinant > 0;
}

/* The side from a to b, with apex c, and its twin, with apex d, come to lead from d to c and back.
 */
static void flip(SlTriangles *triangles, int side) {
    const int twin = get(triangles, side)->twin;
    const SlSide bc = *get(triangles, sl_side_next(side));
    const SlSide ca = *get(triangles, sl_side_previous(side));
    const SlSide ad = *get(triangles, sl_side_next(twin));
    const SlSide db = *get(triangles, sl_side_previous(twin));
    set_side(triangles, side, (SlSide){db.origin, twin, SL_NONE});
    set_side(triangles, sl_side_next(side), ca);
    set_side(triangles, sl_side_previous(side), ad);
    set_side(triangles, twin, (SlSide){ca.origin, side, SL_NONE});
    set_side(triangles, sl_side_next(twin), db);
    set_side(triangles, sl_side_previous(twin), bc);
}

static void legalise(SlTriangles *triangles, SlIntVector *pending) {
    while (pending->count > 0) {
        const int side = SL_VECTOR_POP(*pending);
        if (!is_illegal(triangles, side))
            continue;
        flip(triangles, side);
        const int both[] = {side, get(triangles, side)->twin};
        for (int i = 0; i < 2; i++) {
            SL_VECTOR_PUSH(*pending, sl_side_next(both[i]));
            SL_VECTOR_PUSH(*pending, sl_side_previous(both[i]));
        }
    }
}

/* Walks to the triangle that holds the place. Returns its side on which the place lies, or any. */
static int locate(const SlTriangles *triangles, int side, SlXY place) {
    int on = SL_NONE;
    for (int tried = 0; tried < 3;) {
        const gint64 turn = turn_from(triangles, side, place);
        on = turn == 0 ? side : turn < 0 ? SL_NONE : on;
        tried = turn < 0 ? 1 : tried + 1;
        side = sl_side_next(turn < 0 ? get(triangles, side)->twin : side);
    }
    return on != SL_NONE ? on : side;
}

/* A point on a side leaves a flat triangle there for a moment, which one flip removes. */
static void insert(SlTriangles *triangles, int vertex, int near, SlIntVector *pending) {
    const SlXY place = triangles->vertices.items[vertex];
    const int side = locate(triangles, triangles->side_of_vertex[near], place);
    const bool is_on_side = turn_from(triangles, side, place) == 0;
    const SlSide old[] = {*get(triangles, side), *get(triangles, sl_side_next(side)),
                          *get(triangles, sl_side_previous(side))};
    const int firsts[] = {side - side % 3, triangles->sides.count, triangles->sides.count + 3};
    triangles->sides.count += 6;
    for (int i = 0; i < 3; i++) {
        set_side(triangles, firsts[i], old[i]);
        set_side(triangles, firsts[i] + 1,
                 (SlSide){old[(i + 1) % 3].origin, firsts[(i + 1) % 3] + 2, SL_NONE});
        set_side(triangles, firsts[i] + 2, (SlSide){vertex, firsts[(i + 2) % 3] + 1, SL_NONE});
        SL_VECTOR_PUSH(*pending, firsts[i]);
    }
    if (is_on_side) {
        flip(triangles, firsts[0]);
        SL_VECTOR_PUSH(*pending, firsts[0] + 2);
        SL_VECTOR_PUSH(*pending, sl_side_next(get(triangles, firsts[0])->twin));
    }
    legalise(triangles, pending);
}

typedef struct {
    guint64 key;
    int vertex;
} Turn;

static int compare_turns(const void *first, const void *second) {
    const Turn *a = first;
    const Turn *b = second;
    return (a->key > b->key) - (a->key < b->key);
}

/* Rounds of growing size, each in Morton's order. */
static guint64 make_key(SlXY place, SlXY least, int vertex) {
    const guint32 hash =
        (guint32)(((guint64)vertex + 1) * G_GUINT64_CONSTANT(0x9E3779B97F4A7C15) >> 32);
    guint64 key = (guint64)(16 - __builtin_clz(hash | 1) / 2);
    const guint32 x = (guint32)(place.x - least.x);
    const guint32 y = (guint32)(place.y - least.y);
    for (int bit = 25; bit >= 0; bit--)
        key = key << 2 | (x >> bit & 1) << 1 | (y >> bit & 1);
    return key;
}

void sl_triangles_init(SlTriangles *triangles, SlXYVector *vertices) {
    const int count = vertices->count;
    SlBox box = {{0, 0}, {0, 0}};
    for (int i = 0; i < count; i++)
        sl_box_include(&box, vertices->items[i]);
    g_autofree Turn *turns = g_new(Turn, count + 1);
    for (int i = 0; i < count; i++)
        turns[i] = (Turn){make_key(vertices->items[i], box.min, i), i};
    qsort(turns, count, sizeof(Turn), compare_turns);

    *triangles = (SlTriangles){.vertices = *vertices,
                               .side_of_vertex = g_new(int, count + SL_BOX_CORNER_COUNT)};
    *vertices = (SlXYVector){0};
    box = sl_box_grow(box, sl_box_span(box) + 1);
    const SlXY corners[] = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    for (int i = 0; i < SL_BOX_CORNER_COUNT; i++)
        SL_VECTOR_PUSH(triangles->vertices, corners[i]);
    triangles->sides.capacity = 6 * (count + 1);
    triangles->sides.items = g_new(SlSide, triangles->sides.capacity);
    triangles->sides.count = 6;
    static const int ORIGINS[] = {0, 1, 2, 2, 3, 0};
    for (int i = 0; i < 6; i++)
        set_side(triangles, i, (SlSide){count + ORIGINS[i], i % 3 == 2 ? 7 - i : SL_NONE, SL_NONE});

    g_auto(SlIntVector) pending = {0};
    for (int i = 0; i < count; i++)
        insert(triangles, turns[i].vertex, i > 0 ? turns[i - 1].vertex : count, &pending);
}

void sl_triangles_clear(SlTriangles *triangles) {
    SL_VECTOR_CLEAR(triangles->vertices);
    SL_VECTOR_CLEAR(triangles->sides);
    g_clear_pointer(&triangles->side_of_vertex, g_free);
}

/* The side from the vertex that leads towards the place, or else the last one before that
 * direction, counter-clockwise. The vertex is no corner of the box. */
static int find_towards(const SlTriangles *triangles, int vertex, SlXY place) {
    int side = triangles->side_of_vertex[vertex];
    while (turn_from(triangles, side, place) < 0 ||
           turn_from(triangles, sl_side_previous(side), place) <= 0)
        side = get(triangles, sl_side_previous(side))->twin;
    return side;
}

/* Lists the ends of the sides that cross the way, in pairs. Returns the vertex at which it ends. */
static int list_crossed(const SlTriangles *triangles, int side, SlXYLine way, SlIntVector *ends) {
    for (side = sl_side_next(side); get(triangles, side)->edge == SL_NONE;) {
        SL_VECTOR_PUSH(*ends, get(triangles, side)->origin);
        SL_VECTOR_PUSH(*ends, sl_side_get_end(triangles, side));
        const int twin = get(triangles, side)->twin;
        const gint64 turn = sl_grid_turn(way.from, way.to, get_apex(triangles, twin));
        if (turn == 0)
            return get(triangles, sl_side_previous(twin))->origin;
        side = turn > 0 ? sl_side_next(twin) : sl_side_previous(twin);
    }
    return SL_NONE;
}

static bool parts(SlXYLine line, SlXY a, SlXY b) {
    const gint64 first = sl_grid_turn(line.from, line.to, a);
    const gint64 second = sl_grid_turn(line.from, line.to, b);
    return (first < 0 && second > 0) || (first > 0 && second < 0);
}

int sl_triangles_connect(SlTriangles *triangles, int from, int to) {
    const SlXY *places = triangles->vertices.items;
    const SlXYLine way = {places[from], places[to]};
    const int first = find_towards(triangles, from, way.to);
    if (turn_from(triangles, first, way.to) == 0)
        return first;
    g_auto(SlIntVector) ends = {0};
    if (list_crossed(triangles, first, way, &ends) == SL_NONE)
        return SL_NONE;
    for (int i = 0; i < ends.count; i += 2) {
        /* Corners of the box come last, and only one end can be one. */
        const int low = MIN(ends.items[i], ends.items[i + 1]);
        const int side =
            find_towards(triangles, low, places[MAX(ends.items[i], ends.items[i + 1])]);
        const SlXYLine other = {get_apex(triangles, side),
                                get_apex(triangles, get(triangles, side)->twin)};
        if (parts(other, places[ends.items[i]], places[ends.items[i + 1]]))
            flip(triangles, side);
        const SlXYLine now = sl_side_get_line(triangles, side);
        if (parts(way, now.from, now.to)) {
            SL_VECTOR_PUSH(ends, get(triangles, side)->origin);
            SL_VECTOR_PUSH(ends, sl_side_get_end(triangles, side));
        }
    }
    return find_towards(triangles, from, way.to);
}

void sl_triangles_relax(SlTriangles *triangles) {
    g_auto(SlIntVector) pending = {0};
    for (int side = 0; side < triangles->sides.count; side++) {
        SL_VECTOR_PUSH(pending, side);
        legalise(triangles, &pending);
    }
}

double sl_triangle_get_area(const SlTriangles *triangles, int triangle) {
    return (double)turn_from(triangles, 3 * triangle, get_apex(triangles, 3 * triangle)) / 2;
}

SlXY sl_triangle_get_centre(const SlTriangles *triangles, int triangle) {
    const SlXY middle = sl_line_at(sl_side_get_line(triangles, 3 * triangle), 0.5);
    return sl_line_at((SlXYLine){middle, get_apex(triangles, 3 * triangle)}, 1. / 3);
}

bool sl_triangle_touches_box(const SlTriangles *triangles, int triangle) {
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++)
        if (get(triangles, side)->origin >= triangles->vertices.count - SL_BOX_CORNER_COUNT)
            return true;
    return false;
}
