/* Points are ordered by x, then y, so a vertical segment acts as if it leaned a little to the
 * right. Overlapping segments travel together as one edge. */
#include "geometry/kernel/sweep.h"

#include "base/disjoint-sets.h"
#include "geometry/kernel/sweep-queue.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GSequenceIter *place; /* of its current edge in the status */
    int known_at;         /* the last vertex that the queue named it at */
    bool has_ended;
} SegmentState;

typedef struct {
    SlOverlay *overlay;
    SlOverlayLimits limits;
    SlSweepQueue queue;
    SlSweepStop stop;
    int vertex;        /* the one at the stop */
    GSequence *status; /* the edges that the sweep line meets, from bottom to top */
    SegmentState *states;
    SlIntVector faces; /* disjoint sets: gaps between edges that turn out to be one face */
    SL_VECTOR(GSequenceIter *) places; /* of the edges that arrive at the stop */
    SlIntVector arriving, onward, spokes;
} Sweep;

static int edge_at(GSequenceIter *place) {
    return place == NULL ? SL_NONE : GPOINTER_TO_INT(g_sequence_get(place));
}

static GSequenceIter *place_below(GSequenceIter *place) {
    GSequenceIter *below = g_sequence_iter_prev(place);
    return below == place ? NULL : below;
}

static int first_member(const Sweep *sweep, int edge) {
    return sl_overlay_members(sweep->overlay, 2 * edge).items[0];
}

static int side_of_stop(const Sweep *sweep, int edge) {
    if (sweep->states[first_member(sweep, edge)].known_at == sweep->vertex)
        return 0;
    return sl_overlay_side(sweep->overlay, 2 * edge, &sweep->stop.corner);
}

/* One of the two is SL_NONE, which stands for the stop. */
static int compare_with_stop(gconstpointer a, gconstpointer b, gpointer data) {
    if (GPOINTER_TO_INT(a) == SL_NONE)
        return side_of_stop(data, GPOINTER_TO_INT(b));
    return -side_of_stop(data, GPOINTER_TO_INT(a));
}

/* A place in or just above the run of edges through the stop. */
static GSequenceIter *locate_stop(Sweep *sweep) {
    const SlSweepStop *stop = &sweep->stop;
    GSequenceIter *place = NULL;
    for (int i = 0; i < stop->crossing.count + stop->ending.count; i++) {
        const bool ends = i >= stop->crossing.count;
        SegmentState *state = &sweep->states[ends ? stop->ending.items[i - stop->crossing.count]
                                                  : stop->crossing.items[i]];
        state->known_at = sweep->vertex;
        state->has_ended = ends;
        place = state->place;
    }
    if (place != NULL)
        return place;
    return g_sequence_search(sweep->status, GINT_TO_POINTER(SL_NONE), compare_with_stop, sweep);
}

/* Lists the edges through the stop from bottom to top, and returns the place above them. */
static GSequenceIter *gather_arriving(Sweep *sweep, int *edge_below) {
    GSequenceIter *place = locate_stop(sweep);
    GSequenceIter *below = place_below(place);
    while (below != NULL && side_of_stop(sweep, edge_at(below)) == 0) {
        place = below;
        below = place_below(place);
    }
    *edge_below = edge_at(below);

    sweep->places.count = sweep->arriving.count = 0;
    while (!g_sequence_iter_is_end(place) && side_of_stop(sweep, edge_at(place)) == 0) {
        SL_VECTOR_PUSH(sweep->places, place);
        SL_VECTOR_PUSH(sweep->arriving, edge_at(place));
        place = g_sequence_iter_next(place);
    }
    return place;
}

/* Negative if segment a leaves the stop below segment b. */
static int compare_slopes(const SlOverlay *overlay, int a, int b) {
    const int turn = sl_turn(&overlay->segments.items[a].line, &overlay->segments.items[b].line);
    return overlay->is_leftward[a] == overlay->is_leftward[b] ? -turn : turn;
}

static int compare_onward(gconstpointer a, gconstpointer b, gpointer overlay) {
    return compare_slopes(overlay, *(const int *)a, *(const int *)b);
}

/* Lists the segments that leave the stop to the right, from bottom to top. */
static void gather_onward(Sweep *sweep) {
    sweep->onward.count = 0;
    for (int i = sweep->arriving.count - 1; i >= 0; i--) {
        const SlIndices members = sl_overlay_members(sweep->overlay, 2 * sweep->arriving.items[i]);
        for (int m = 0; m < members.count; m++)
            if (!sweep->states[members.items[m]].has_ended)
                SL_VECTOR_PUSH(sweep->onward, members.items[m]);
    }
    for (int i = 0; i < sweep->stop.starting.count; i++)
        SL_VECTOR_PUSH(sweep->onward, sweep->stop.starting.items[i]);
    /* Edges that pass through just reverse their order. */
    if (sweep->stop.starting.count > 0 && sweep->onward.count > 1)
        g_qsort_with_data(sweep->onward.items, sweep->onward.count, sizeof(int), compare_onward,
                          sweep->overlay);
}

/* Makes an edge of each run of overlapping onward segments, in place of the arriving edges. */
static void open_edges(Sweep *sweep, GSequenceIter *above, int face_below, int face_above) {
    SlOverlay *overlay = sweep->overlay;
    const SlIntVector *onward = &sweep->onward;
    int reused = 0;
    if (onward->count == 0)
        sl_sets_join(&sweep->faces, face_below, face_above);

    for (int next = 0; next < onward->count;) {
        gpointer edge = GINT_TO_POINTER(overlay->half_edges.count / 2);
        GSequenceIter *place = NULL;
        if (reused < sweep->places.count) {
            place = sweep->places.items[reused++];
            g_sequence_set(place, edge);
        } else {
            place = g_sequence_insert_before(above, edge);
        }
        const int first = onward->items[next];
        do {
            SL_VECTOR_PUSH(overlay->members, onward->items[next]);
            sweep->states[onward->items[next++]].place = place;
        } while (next < onward->count && compare_slopes(overlay, first, onward->items[next]) == 0);
        SL_VECTOR_PUSH(overlay->member_starts, overlay->members.count);

        const int face = next < onward->count ? sl_sets_add(&sweep->faces) : face_above;
        SL_VECTOR_PUSH(overlay->half_edges, (SlHalfEdge){sweep->vertex, SL_NONE, face});
        SL_VECTOR_PUSH(overlay->half_edges, (SlHalfEdge){SL_NONE, SL_NONE, face_below});
        face_below = face;
    }
    while (reused < sweep->places.count)
        g_sequence_remove(sweep->places.items[reused++]);
}

static void add_vertex(Sweep *sweep, int first_new_edge, int edge_below) {
    SlOverlay *overlay = sweep->overlay;
    SlIntVector *spokes = &sweep->spokes; /* clockwise */
    spokes->count = 0;
    for (int i = 0; i < sweep->arriving.count; i++)
        SL_VECTOR_PUSH(*spokes, 2 * sweep->arriving.items[i] + 1);
    for (int edge = overlay->half_edges.count / 2 - 1; edge >= first_new_edge; edge--)
        SL_VECTOR_PUSH(*spokes, 2 * edge);

    for (int i = 0; i < spokes->count; i++) {
        const int spoke = spokes->items[i];
        overlay->half_edges.items[spoke].origin = sweep->vertex;
        overlay->half_edges.items[spoke ^ 1].next = spokes->items[(i + 1) % spokes->count];
    }
    SL_VECTOR_PUSH(overlay->vertices,
                   (SlOverlayVertex){sweep->stop.corner, spokes->items[0], edge_below});
}

/* Queues the crossing of two new neighbours. Any one member can speak for its edge: if that ends
 * first, the rest become a new edge there. Returns false to stop at an owner's own crossing. */
static bool look_ahead(Sweep *sweep, int lower_edge, int upper_edge) {
    if (lower_edge == SL_NONE || upper_edge == SL_NONE)
        return true;
    const SlOverlay *overlay = sweep->overlay;
    const int lower = first_member(sweep, lower_edge);
    const int upper = first_member(sweep, upper_edge);
    if (sl_overlay_side(overlay, 2 * upper_edge, sl_sweep_end(overlay, lower, true)) <= 0 ||
        sl_overlay_side(overlay, 2 * lower_edge, sl_sweep_end(overlay, upper, true)) >= 0)
        return true;

    const SlSegment *a = &overlay->segments.items[MIN(lower, upper)];
    const SlSegment *b = &overlay->segments.items[MAX(lower, upper)];
    const SlCrossing crossing = {sl_corner_crossing(&a->line, &b->line), {lower, upper}};
    if (sweep->limits.own_crossing != NULL && a->owner == b->owner) {
        *sweep->limits.own_crossing = crossing;
        return false;
    }
    sl_sweep_queue_push(&sweep->queue, &crossing);
    return true;
}

static bool pass_stop(Sweep *sweep) {
    const SlOverlay *overlay = sweep->overlay;
    int below = SL_NONE;
    GSequenceIter *place_above = gather_arriving(sweep, &below);
    const int above = g_sequence_iter_is_end(place_above) ? SL_NONE : edge_at(place_above);
    gather_onward(sweep);

    const int first_new = overlay->half_edges.count / 2;
    open_edges(sweep, place_above,
               below == SL_NONE ? SL_OUTER_FACE : sl_overlay_face(overlay, 2 * below),
               above == SL_NONE ? SL_OUTER_FACE : sl_overlay_face(overlay, 2 * above + 1));
    add_vertex(sweep, first_new, below);

    const int last_new = overlay->half_edges.count / 2 - 1;
    if (last_new < first_new)
        return look_ahead(sweep, below, above);
    return look_ahead(sweep, below, first_new) && look_ahead(sweep, last_new, above);
}

static bool pass_all_stops(Sweep *sweep, GCancellable *cancellable, GError **error) {
    for (;; sweep->vertex++) {
        if (sweep->vertex % 256 == 0 && g_cancellable_set_error_if_cancelled(cancellable, error))
            return false;
        if (!sl_sweep_queue_pop(&sweep->queue, &sweep->stop))
            return true;
        if (sweep->vertex == sweep->limits.vertex_limit) {
            g_set_error(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_TOO_LARGE,
                        _("the lines meet in more than %d points, which is too many to hold"),
                        sweep->limits.vertex_limit);
            return false;
        }
        if (!pass_stop(sweep)) {
            g_set_error_literal(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_WALLS_CROSS,
                                _("a ring crosses itself"));
            return false;
        }
    }
}

static void number_faces(Sweep *sweep) {
    SlOverlay *overlay = sweep->overlay;
    g_autofree int *numbers = g_new0(int, sweep->faces.count);
    for (int gap = 0; gap < sweep->faces.count; gap++) {
        const int first = sl_sets_find(&sweep->faces, gap);
        numbers[gap] = first == gap ? overlay->face_count++ : numbers[first];
    }
    for (int h = 0; h < overlay->half_edges.count; h++)
        overlay->half_edges.items[h].face = numbers[overlay->half_edges.items[h].face];
}

bool sl_sweep(SlOverlay *overlay, SlOverlayLimits limits, GCancellable *cancellable,
              GError **error) {
    Sweep sweep = {
        .overlay = overlay,
        .limits = limits,
        .status = g_sequence_new(NULL),
        .states = g_new(SegmentState, overlay->segments.count),
    };
    for (int s = 0; s < overlay->segments.count; s++)
        sweep.states[s] = (SegmentState){NULL, SL_NONE, false};
    sl_sets_add(&sweep.faces);
    SL_VECTOR_PUSH(overlay->member_starts, 0);
    sl_sweep_queue_init(&sweep.queue, overlay, cancellable);

    const bool is_complete = pass_all_stops(&sweep, cancellable, error);
    if (is_complete)
        number_faces(&sweep);

    sl_sweep_queue_clear(&sweep.queue);
    g_sequence_free(sweep.status);
    g_free(sweep.states);
    g_free(sweep.places.items);
    SlIntVector *const vectors[] = {&sweep.stop.starting, &sweep.stop.ending, &sweep.stop.crossing,
                                    &sweep.faces,         &sweep.arriving,    &sweep.onward,
                                    &sweep.spokes};
    for (size_t i = 0; i < G_N_ELEMENTS(vectors); i++)
        sl_int_vector_clear(vectors[i]);
    return is_complete;
}
