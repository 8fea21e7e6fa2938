/* Random simple polygons: random points in random order, untangled by 2-opt moves. Each move
 * shortens the ring, so the process ends (van Leeuwen and Schoone, 1981). */
#include "generate/shapes.h"

typedef struct {
    int from, to; /* points; `from` is SL_NONE once a move has replaced the edge */
} Edge;

typedef struct {
    const SlLatticePoint *points;
    int count;
    int *order;  /* the points along the ring */
    int *places; /* its inverse */
    Edge *edges;
    SlIntVector fresh; /* the edges that may cross another */
} Tour;

/* Square cells about as long as the mean edge, each listing the edges whose boxes meet it. */
typedef struct {
    SlLatticePoint origin;
    gint64 side;
    gint64 columns;
    int *starts;
    int *edges;
} Grid;

typedef enum {
    APART,
    CROSSING,
    TOUCHING,
} Contact;

static SlLatticeBox find_cells(const Grid *grid, const Tour *tour, Edge edge) {
    const SlLatticeBox box = sl_lattice_box_around(tour->points[edge.from], tour->points[edge.to]);
    const SlLatticePoint origin = grid->origin;
    return (SlLatticeBox){
        {(box.low.x - origin.x) / grid->side, (box.low.y - origin.y) / grid->side},
        {(box.high.x - origin.x) / grid->side, (box.high.y - origin.y) / grid->side}};
}

static Grid grid_new(const Tour *tour, SlLatticeBox box) {
    gint64 extent = 0;
    for (int i = 0; i < tour->count; i++) {
        const SlLatticeBox span = sl_lattice_box_around(tour->points[tour->edges[i].from],
                                                        tour->points[tour->edges[i].to]);
        extent += MAX(span.high.x - span.low.x, span.high.y - span.low.y);
    }
    Grid grid = {.origin = box.low, .side = extent / tour->count + 1};
    grid.columns = (box.high.x - box.low.x) / grid.side + 1;
    const gint64 cell_count = grid.columns * ((box.high.y - box.low.y) / grid.side + 1);
    grid.starts = g_new0(int, cell_count + 1);
    g_autofree SlLatticeBox *cells = g_new0(SlLatticeBox, tour->count);
    for (int i = 0; i < tour->count; i++) {
        cells[i] = find_cells(&grid, tour, tour->edges[i]);
        for (gint64 y = cells[i].low.y; y <= cells[i].high.y; y++)
            for (gint64 x = cells[i].low.x; x <= cells[i].high.x; x++)
                grid.starts[y * grid.columns + x]++;
    }
    for (gint64 cell = 0; cell < cell_count; cell++)
        grid.starts[cell + 1] += grid.starts[cell];
    grid.edges = g_new0(int, grid.starts[cell_count]);
    for (int i = 0; i < tour->count; i++)
        for (gint64 y = cells[i].low.y; y <= cells[i].high.y; y++)
            for (gint64 x = cells[i].low.x; x <= cells[i].high.x; x++)
                grid.edges[--grid.starts[y * grid.columns + x]] = i;
    return grid;
}

static Contact find_contact(const Tour *tour, Edge e, Edge f) {
    if (f.from == SL_NONE || e.from == f.from || e.from == f.to || e.to == f.from || e.to == f.to)
        return APART;
    const SlLatticePoint a = tour->points[e.from], b = tour->points[e.to];
    const SlLatticePoint c = tour->points[f.from], d = tour->points[f.to];
    if (!sl_lattice_boxes_meet(sl_lattice_box_around(a, b), sl_lattice_box_around(c, d)))
        return APART;
    const int first = sl_lattice_orient(a, b, c) * sl_lattice_orient(a, b, d);
    const int second = sl_lattice_orient(c, d, a) * sl_lattice_orient(c, d, b);
    if (first > 0 || second > 0)
        return APART;
    return first < 0 && second < 0 ? CROSSING : TOUCHING;
}

static Edge point_forwards(const Tour *tour, Edge edge) {
    const bool forwards = (tour->places[edge.from] + 1) % tour->count == tour->places[edge.to];
    return forwards ? edge : (Edge){edge.to, edge.from};
}

static double length(const Tour *tour, int from, int to) {
    return sl_lattice_distance(tour->points[from], tour->points[to]);
}

static double find_saving(const Tour *tour, Edge e, Edge f) {
    e = point_forwards(tour, e);
    f = point_forwards(tour, f);
    return length(tour, e.from, e.to) + length(tour, f.from, f.to) - length(tour, e.from, f.from) -
           length(tour, e.to, f.to);
}

/* Of the first few edges that cross, the one whose move shortens the ring most. That gives rooms
 * about as roomy as the benchmark's. */
static Contact find_partner(const Tour *tour, const Grid *grid, Edge edge, int *partner) {
    const SlLatticeBox cells = find_cells(grid, tour, edge);
    double best_saving = -G_MAXDOUBLE;
    int found = 0;
    for (gint64 y = cells.low.y; y <= cells.high.y; y++) {
        const int *starts = grid->starts + y * grid->columns;
        for (int i = starts[cells.low.x]; i < starts[cells.high.x + 1] && found < 16; i++) {
            const Edge other = tour->edges[grid->edges[i]];
            const Contact contact = find_contact(tour, edge, other);
            if (contact == TOUCHING)
                return TOUCHING;
            if (contact == APART)
                continue;
            const double saving = find_saving(tour, edge, other);
            if (saving > best_saving) {
                best_saving = saving;
                *partner = grid->edges[i];
            }
            found++;
        }
    }
    return found > 0 ? CROSSING : APART;
}

/* Reverses the shorter of the two stretches between the edges, and gives the two new ones. */
static void uncross(Tour *tour, Edge e, Edge f, Edge *new_e, Edge *new_f) {
    e = point_forwards(tour, e);
    f = point_forwards(tour, f);
    *new_e = (Edge){e.from, f.from};
    *new_f = (Edge){e.to, f.to};
    const int count = tour->count;
    const int between = (tour->places[f.to] - tour->places[e.to] + count) % count;
    const bool inside = 2 * between <= count;
    int low = tour->places[inside ? e.to : f.to];
    int high = tour->places[inside ? f.from : e.from];
    for (int swaps = (inside ? between : count - between) / 2; swaps > 0; swaps--) {
        const int first = tour->order[low], last = tour->order[high];
        tour->order[low] = last;
        tour->order[high] = first;
        tour->places[last] = low;
        tour->places[first] = high;
        low = low + 1 == count ? 0 : low + 1;
        high = high == 0 ? count - 1 : high - 1;
    }
}

/* Uncrosses each fresh edge once. The edges that this makes wait for the next round's grid. */
static bool untangle_round(Tour *tour, SlLatticeBox box) {
    const Grid grid = grid_new(tour, box);
    g_autofree Edge *replacements = g_new0(Edge, tour->count);
    SlIntVector replaced = {0};
    Contact contact = APART;
    for (int i = 0; i < tour->fresh.count && contact != TOUCHING; i++) {
        const int edge = tour->fresh.items[i];
        int partner = SL_NONE;
        if (tour->edges[edge].from == SL_NONE)
            continue;
        contact = find_partner(tour, &grid, tour->edges[edge], &partner);
        if (contact != CROSSING)
            continue;
        uncross(tour, tour->edges[edge], tour->edges[partner], &replacements[edge],
                &replacements[partner]);
        tour->edges[edge].from = tour->edges[partner].from = SL_NONE;
        SL_VECTOR_PUSH(replaced, edge);
        SL_VECTOR_PUSH(replaced, partner);
    }
    for (int i = 0; i < replaced.count; i++)
        tour->edges[replaced.items[i]] = replacements[replaced.items[i]];
    SL_VECTOR_CLEAR(tour->fresh);
    tour->fresh = replaced;
    g_free(grid.starts);
    g_free(grid.edges);
    return contact != TOUCHING;
}

bool sl_ring_fill_simple(SlLatticeRing *ring, GRand *random, int count, SlLatticeBox box) {
    /* Points that coincide or lie on an edge spoil the attempt, so they have to be rare. */
    if (MIN(box.high.x - box.low.x, box.high.y - box.low.y) < count)
        return false;
    g_autofree SlLatticePoint *points = g_new0(SlLatticePoint, count);
    g_autofree int *order = g_new0(int, count);
    g_autofree int *places = g_new0(int, count);
    g_autofree Edge *edges = g_new0(Edge, count);
    Tour tour = {points, count, order, places, edges, {0}};
    for (int i = 0; i < count; i++) {
        points[i] = sl_lattice_random_point(random, box);
        order[i] = places[i] = i;
        edges[i] = (Edge){i, (i + 1) % count};
        SL_VECTOR_PUSH(tour.fresh, i);
    }
    bool is_simple = sl_lattice_orient(points[0], points[1], points[2]) != 0;
    while (is_simple && tour.fresh.count > 0)
        is_simple = untangle_round(&tour, box);
    SL_VECTOR_CLEAR(tour.fresh);
    ring->count = 0;
    for (int i = 0; i < count; i++)
        SL_VECTOR_PUSH(*ring, points[order[i]]);
    return is_simple;
}
