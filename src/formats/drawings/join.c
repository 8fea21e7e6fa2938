/* The paths are the edges of a graph. End 2i is the start of path i, and end 2i + 1 its finish. */
#include "formats/drawings/join.h"

#include "base/vector.h"
#include "formats/drawings/rooms.h"
#include "geometry/kernel/frame.h"

#include <math.h>

/* The frame is at least 1 wide, and ends in touching cells are under 3 cells apart. */
static const double cells_per_unit = 3e6;

typedef struct {
    const SlPoint *point;
    int first_end; /* a list through Graph.next_end, which may hold ends of used paths */
    int degree;    /* the ends of unused paths */
    int depth;     /* how many steps of the current walk lead here, or SL_NONE */
} Node;

typedef struct {
    const GPtrArray *paths;
    Node *nodes; /* with room for one at every end */
    int node_count;
    int *node_of_end;
    int *next_end;
    bool *is_used;
    int *ring_of_path;
} Graph;

static const SlPointList *get_path(const Graph *graph, int end) {
    return graph->paths->pdata[end / 2];
}

static Node *get_node(const Graph *graph, int end) {
    return &graph->nodes[graph->node_of_end[end]];
}

static void attach(Graph *graph, int end, int node) {
    graph->node_of_end[end] = node;
    graph->next_end[end] = graph->nodes[node].first_end;
    graph->nodes[node].first_end = end;
    graph->nodes[node].degree++;
}

static void use(Graph *graph, int end) {
    graph->is_used[end / 2] = true;
    get_node(graph, end)->degree--;
    get_node(graph, end ^ 1)->degree--;
}

/* An end of an unused path at the node, or SL_NONE. */
static int find_free_end(const Graph *graph, Node *node) {
    while (node->first_end != SL_NONE && graph->is_used[node->first_end / 2])
        node->first_end = graph->next_end[node->first_end];
    return node->first_end;
}

static guint hash_point(gconstpointer point) {
    return sl_point_hash(point);
}

static gboolean are_points_equal(gconstpointer a, gconstpointer b) {
    return sl_point_equal(a, b);
}

static void connect_equal_ends(Graph *graph) {
    g_autoptr(GHashTable) nodes = g_hash_table_new(hash_point, are_points_equal);
    for (int end = 0; end < 2 * (int)graph->paths->len; end++) {
        const SlPointList *path = get_path(graph, end);
        SlPoint *point = path->items[end % 2 ? path->count - 1 : 0];
        int node = GPOINTER_TO_INT(g_hash_table_lookup(nodes, point)) - 1;
        if (node < 0) {
            node = graph->node_count++;
            graph->nodes[node] = (Node){point, SL_NONE, 0, SL_NONE};
            g_hash_table_insert(nodes, point, GINT_TO_POINTER(node + 1));
        }
        attach(graph, end, node);
    }
}

/* GLib's own hash of 64 bits drops the upper half. */
static guint hash_key(gconstpointer key) {
    return (guint)(*(const guint64 *)key * G_GUINT64_CONSTANT(0x9E3779B97F4A7C15) >> 32);
}

static guint64 make_key(gint64 high, gint64 low) {
    return ((guint64)high << 32) + (guint64)low;
}

static int drop_repeated_lines(Graph *graph) {
    g_autoptr(GHashTable) seen = g_hash_table_new(hash_key, g_int64_equal);
    g_autofree guint64 *keys = g_new(guint64, graph->paths->len);
    int count = 0;
    for (int end = 0; end < 2 * (int)graph->paths->len; end += 2) {
        int from = graph->node_of_end[end];
        int to = graph->node_of_end[end + 1];
        keys[end / 2] = make_key(MIN(from, to), MAX(from, to));
        if (get_path(graph, end)->count == 2 && !g_hash_table_add(seen, &keys[end / 2])) {
            use(graph, end);
            count++;
        }
    }
    return count;
}

/* Pairs loose ends that nearly meet, as those of arcs do, which files give by their angles. */
static int close_gaps(Graph *graph) {
    g_autoptr(SlFrame) frame = sl_frame_new_for_lists(graph->paths);
    g_autoptr(GHashTable) cells = g_hash_table_new(hash_key, g_int64_equal);
    g_autofree guint64 *keys = g_new(guint64, graph->node_count);
    int count = 0;
    for (int i = 0; i < graph->node_count; i++) {
        Node *node = &graph->nodes[i];
        if (node->degree != 1)
            continue;
        SlXY position = sl_frame_project(frame, node->point);
        gint64 column = (gint64)floor(position.x * cells_per_unit);
        gint64 row = (gint64)floor(position.y * cells_per_unit);
        const guint64 *partner = NULL;
        for (int near = 0; near < 9 && !partner; near++)
            partner = g_hash_table_lookup(
                cells, &(guint64){make_key(column + near / 3 - 1, row + near % 3 - 1)});
        if (!partner) {
            keys[i] = make_key(column, row);
            g_hash_table_add(cells, &keys[i]);
            continue;
        }
        g_hash_table_remove(cells, partner);
        attach(graph, find_free_end(graph, node), (int)(partner - keys));
        *node = (Node){node->point, SL_NONE, 0, SL_NONE};
        count++;
    }
    return count;
}

static int drop_loose_paths(Graph *graph) {
    int count = 0;
    for (int i = 0; i < graph->node_count; i++) {
        for (Node *node = &graph->nodes[i]; node->degree == 1; count++) {
            int end = find_free_end(graph, node);
            use(graph, end);
            node = get_node(graph, end ^ 1);
        }
    }
    return count;
}

/* Adds the path from this end on, but for its last point. Across a gap, its node counts. */
static void follow(const Graph *graph, int end, SlPointList *points) {
    const SlPointList *path = get_path(graph, end);
    sl_point_list_add(points, get_node(graph, end)->point);
    for (int i = 1; i < path->count - 1; i++)
        sl_point_list_add(points, path->items[end % 2 ? path->count - 1 - i : i]);
}

/* Where an odd number of paths meet, their network is no set of rings, so its rooms are taken.
 * Returns how many paths were of no use. */
static int trace_branching_networks(Graph *graph, GPtrArray *rooms) {
    g_autoptr(GPtrArray) paths = sl_point_list_array_new();
    g_auto(SlIntVector) pending = {0};
    for (int i = 0; i < graph->node_count; i++)
        if (graph->nodes[i].degree % 2 == 1)
            SL_VECTOR_PUSH(pending, i);
    while (pending.count > 0) {
        Node *node = &graph->nodes[SL_VECTOR_POP(pending)];
        for (int end = 0; (end = find_free_end(graph, node)) != SL_NONE;) {
            use(graph, end);
            SL_VECTOR_PUSH(pending, graph->node_of_end[end ^ 1]);
            SlPointList *path = sl_point_list_new();
            follow(graph, end, path);
            sl_point_list_add(path, get_node(graph, end ^ 1)->point);
            g_ptr_array_add(paths, path);
        }
    }
    if (paths->len > 0)
        sl_trace_rooms(paths, rooms);
    return rooms->len > 0 ? 0 : (int)paths->len;
}

/* Takes the steps from `first` on off the walk. Each is the end by which it enters its path. */
static SlPointList *cut_ring(Graph *graph, SlIntVector *walk, int first, int index) {
    SlPointList *ring = sl_point_list_new();
    for (int step = first; step < walk->count; step++) {
        get_node(graph, walk->items[step])->depth = SL_NONE;
        graph->ring_of_path[walk->items[step] / 2] = index;
        follow(graph, walk->items[step], ring);
    }
    walk->count = first;
    return ring;
}

/* Every degree is even by now, so a walk can only end where it began. */
static int trace_rings(Graph *graph, GPtrArray *rings) {
    g_auto(SlIntVector) walk = {0};
    int count = 0;
    for (int i = 0; i < graph->node_count; i++) {
        Node *node = &graph->nodes[i];
        for (int end = 0; (end = find_free_end(graph, node)) != SL_NONE; count++) {
            use(graph, end);
            node->depth = walk.count;
            SL_VECTOR_PUSH(walk, end);
            node = get_node(graph, end ^ 1);
            if (node->depth != SL_NONE)
                g_ptr_array_add(rings, cut_ring(graph, &walk, node->depth, (int)rings->len));
        }
    }
    return count;
}

GPtrArray *sl_join_paths(const GPtrArray *paths, int *ring_of_path, GPtrArray *rooms,
                         SlJoinReport *report) {
    g_autofree Node *nodes = g_new0(Node, 2 * (gsize)paths->len);
    g_autofree int *node_of_end = g_new0(int, 2 * (gsize)paths->len);
    g_autofree int *next_end = g_new0(int, 2 * (gsize)paths->len);
    g_autofree bool *is_used = g_new0(bool, paths->len);
    Graph graph = {.paths = paths,
                   .nodes = nodes,
                   .node_of_end = node_of_end,
                   .next_end = next_end,
                   .is_used = is_used,
                   .ring_of_path = ring_of_path};
    for (guint i = 0; i < paths->len; i++)
        ring_of_path[i] = SL_NONE;
    GPtrArray *rings = sl_point_list_array_new();
    connect_equal_ends(&graph);
    report->repeated += drop_repeated_lines(&graph);
    report->gaps += close_gaps(&graph);
    report->loose += drop_loose_paths(&graph);
    report->tangled += trace_branching_networks(&graph, rooms);
    report->joined += trace_rings(&graph, rings);
    return rings;
}
