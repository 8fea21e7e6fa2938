/* A point sees all of a connected piece exactly if it is on or left of every edge around it. */
#include "solver/greedy/partition.h"

#include "base/disjoint-sets.h"
#include "geometry/visibility/cell.h"

typedef struct {
    SlIntVector edges; /* the half-edges around it, and some that merging has put inside */
    SlPoint *guard;
} Piece;

typedef struct {
    const SlMesh *mesh;
    bool needs_vertex;
    SlIntVector parents; /* per triangle */
    Piece *pieces;       /* per triangle that stands for a piece */
    SlLine *lines;       /* per half-edge */
    SlPoint *box_points[4];
    SlLine box_edges[4];
    SlCellStack cells; /* it starts with the gallery's box */
} Partition;

static void push_box(Partition *self, const SlPointList *vertices) {
    mpq_srcptr ends[2][2]; /* by axis, the least and the most */
    for (SlAxis axis = SL_AXIS_X; axis <= SL_AXIS_Y; axis++) {
        ends[axis][0] = ends[axis][1] = sl_point_coordinate(vertices->items[0], axis);
        for (int v = 1; v < vertices->count; v++) {
            mpq_srcptr value = sl_point_coordinate(vertices->items[v], axis);
            ends[axis][0] = mpq_cmp(value, ends[axis][0]) < 0 ? value : ends[axis][0];
            ends[axis][1] = mpq_cmp(value, ends[axis][1]) > 0 ? value : ends[axis][1];
        }
    }
    SlSite sites[4];
    for (int i = 0; i < 4; i++) {
        self->box_points[i] =
            sl_point_new(ends[SL_AXIS_X][i == 1 || i == 2], ends[SL_AXIS_Y][i >= 2]);
        sites[i] = sl_site_make(self->mesh->frame, self->box_points[i]);
    }
    for (int i = 0; i < 4; i++) {
        self->box_edges[i] = sl_line_through(&sites[i], &sites[(i + 1) % 4]);
        SL_VECTOR_PUSH(self->cells, (SlCellCorner){.corner = sl_corner_at(&sites[i]),
                                                   .edge = &self->box_edges[i]});
    }
}

static int piece_left_of(Partition *self, int half_edge) {
    return sl_sets_find(&self->parents, half_edge / 3);
}

/* Appends a piece's edges but those that lead into either of a pair. */
static void list_outer_edges(Partition *self, int piece, const int pair[2], SlIntVector *outer) {
    const SlIntVector *edges = &self->pieces[piece].edges;
    for (int i = 0; i < edges->count; i++) {
        const int twin = self->mesh->twins[edges->items[i]];
        const int beyond = twin == SL_NONE ? SL_NONE : piece_left_of(self, twin);
        if (beyond != pair[0] && beyond != pair[1])
            SL_VECTOR_PUSH(*outer, edges->items[i]);
    }
}

static bool is_in_kernel(const Partition *self, const SlIntVector *edges, const SlSite *site) {
    const SlCorner corner = sl_corner_at(site);
    for (int i = 0; i < edges->count; i++)
        if (sl_side(&self->lines[edges->items[i]], &corner) < 0)
            return false;
    return true;
}

/* NULL if the kernel has no place for a guard. */
static SlPoint *find_guard(Partition *self, const SlIntVector *edges) {
    self->cells.count = 4;
    SlCell kernel = {0, 4};
    for (int i = 0; i < edges->count; i++) {
        const SlLine *line = &self->lines[edges->items[i]];
        const SlCellSides sides = sl_cell_measure(&self->cells, kernel, line);
        if (sides.right == kernel.count)
            return NULL;
        if (sides.right > 0)
            kernel = sl_cell_push_part(&self->cells, kernel, line, SL_KEEP_LEFT);
    }
    if (!self->needs_vertex)
        return sl_cell_dup_inner_point(self->cells.items + kernel.start, kernel.count,
                                       self->mesh->frame);
    for (int i = 0; i < edges->count; i++) {
        const SlSite *vertex = sl_mesh_origin(self->mesh, edges->items[i]);
        if (is_in_kernel(self, edges, vertex))
            return sl_point_ref(vertex->point);
    }
    return NULL;
}

/* The larger piece's guard often sees the smaller one too, which is quick to test. */
static bool merge(Partition *self, int diagonal) {
    const int pair[2] = {piece_left_of(self, diagonal),
                         piece_left_of(self, self->mesh->twins[diagonal])};
    if (pair[0] == pair[1])
        return false;
    const int larger = self->pieces[pair[1]].edges.count > self->pieces[pair[0]].edges.count;
    Piece *kept = &self->pieces[pair[larger]];
    g_auto(SlIntVector) edges = {0};
    list_outer_edges(self, pair[!larger], pair, &edges);
    const SlSite guard = sl_site_make(self->mesh->frame, kept->guard);
    if (!is_in_kernel(self, &edges, &guard)) {
        list_outer_edges(self, pair[larger], pair, &edges);
        SlPoint *new_guard = find_guard(self, &edges);
        if (new_guard == NULL)
            return false;
        sl_point_unref(kept->guard);
        kept->guard = new_guard;
        kept->edges.count = 0;
    }
    for (int i = 0; i < edges.count; i++)
        SL_VECTOR_PUSH(kept->edges, edges.items[i]);
    self->parents.items[pair[!larger]] = pair[larger];
    return true;
}

static int compare_lengths(gconstpointer first, gconstpointer second, gpointer data) {
    const SlLine *a = (const SlLine *)data + *(const int *)first;
    const SlLine *b = (const SlLine *)data + *(const int *)second;
    const double difference = (b->dx * b->dx + b->dy * b->dy) - (a->dx * a->dx + a->dy * a->dy);
    return (difference > 0) - (difference < 0);
}

/* The longest diagonals go first, so that pieces part at narrow openings. Those left are kept. */
static void merge_all(Partition *self, SlIntVector *diagonals, GCancellable *cancellable) {
    g_qsort_with_data(diagonals->items, diagonals->count, sizeof(int), compare_lengths,
                      self->lines);
    for (bool has_merged = true; has_merged;) {
        has_merged = false;
        for (int i = 0; i < diagonals->count && !g_cancellable_is_cancelled(cancellable); i++)
            has_merged |= merge(self, diagonals->items[i]);
    }
}

static void report(Partition *self, const SlIntVector *diagonals, SlRun *run) {
    g_autoptr(GHashTable) known = sl_point_set_new();
    sl_run_replace(&run->guards, sl_point_list_new());
    for (int t = 0; t < self->mesh->triangle_count; t++)
        if (piece_left_of(self, 3 * t) == t && sl_point_set_add(known, self->pieces[t].guard))
            sl_point_list_add(run->guards, self->pieces[t].guard);
    SlShape *lines = sl_shape_new();
    for (int i = 0; i < diagonals->count; i++) {
        const int h = diagonals->items[i];
        if (piece_left_of(self, h) != piece_left_of(self, self->mesh->twins[h]))
            sl_mesh_trace_edge(self->mesh, h, lines);
    }
    sl_notes_take_lines(&run->notes, lines);
}

void sl_partition_into_stars(SlRun *run) {
    sl_run_enter(run, SL_PHASE_CANDIDATES);
    const SlMesh *mesh = sl_gallery_get_mesh(run->gallery);
    Partition self = {
        .mesh = mesh,
        .needs_vertex = sl_run_wants_vertex_guards(run),
        .pieces = g_new0(Piece, mesh->triangle_count),
        .lines = g_new(SlLine, 3 * (gsize)mesh->triangle_count),
    };
    push_box(&self, sl_gallery_get_vertices(run->gallery));
    g_auto(SlIntVector) diagonals = {0};
    for (int t = 0; t < mesh->triangle_count; t++) {
        sl_sets_add(&self.parents);
        self.pieces[t].guard = sl_point_ref(sl_mesh_origin(mesh, 3 * t)->point);
        for (int h = 3 * t; h < 3 * t + 3; h++) {
            self.lines[h] = sl_mesh_line(mesh, h);
            SL_VECTOR_PUSH(self.pieces[t].edges, h);
            if (mesh->twins[h] > h)
                SL_VECTOR_PUSH(diagonals, h);
        }
    }
    merge_all(&self, &diagonals, run->cancellable);
    report(&self, &diagonals, run);

    for (int t = 0; t < mesh->triangle_count; t++) {
        sl_point_unref(self.pieces[t].guard);
        g_free(self.pieces[t].edges.items);
    }
    for (int i = 0; i < 4; i++)
        sl_point_unref(self.box_points[i]);
    g_free(self.parents.items);
    g_free(self.pieces);
    g_free(self.lines);
    g_free(self.cells.items);
}
