#include "formats/polygons/line-graph.h"

#include "geometry/kernel/overlay.h"
#include "geometry/kernel/rational.h"

#include <string.h>

enum {
    VERTICES_PER_SEGMENT = 3,
    PIN_EXPONENT = -200, /* of a pin's length, in sizes of the graph */
};

void sl_line_graph_clear(SlLineGraph *graph) {
    g_clear_pointer(&graph->vertices, sl_point_list_unref);
    SL_VECTOR_CLEAR(graph->ends);
}

typedef struct {
    int others[2];
    int count;
} Neighbours;

/* An edge that is given in both directions counts once. */
static bool add_neighbour(Neighbours *neighbours, int other) {
    for (int i = 0; i < neighbours->count; i++)
        if (neighbours->others[i] == other)
            return true;
    if (neighbours->count == 2)
        return false;
    neighbours->others[neighbours->count++] = other;
    return true;
}

SlPlan *sl_line_graph_find_cycles(const SlLineGraph *graph) {
    g_autofree Neighbours *all = g_new0(Neighbours, graph->vertices->count + 1);
    const int *ends = graph->ends.items;
    for (int i = 0; i < graph->ends.count; i++)
        if (ends[i] != ends[i ^ 1] && !add_neighbour(&all[ends[i]], ends[i ^ 1]))
            return NULL;
    for (int i = 0; i < graph->vertices->count; i++)
        if (all[i].count == 1)
            return NULL;
    SlPlan *plan = sl_plan_new();
    for (int start = 0; start < graph->vertices->count; start++) {
        if (all[start].count == 0)
            continue;
        g_autoptr(SlPointList) ring = sl_point_list_new();
        for (int vertex = start, before = SL_NONE; all[vertex].count > 0;) {
            sl_point_list_add(ring, graph->vertices->items[vertex]);
            all[vertex].count = 0;
            const int next = all[vertex].others[all[vertex].others[0] == before];
            before = vertex;
            vertex = next;
        }
        sl_plan_add_ring(plan, SL_RING_NESTED, ring, NULL);
    }
    return plan;
}

/* A tiny segment from each hole's point makes the sweep find its face. */
static SlPointList *make_pins(const SlPointList *vertices, const SlPointList *holes) {
    g_autoptr(SlFrame) frame = sl_frame_new(vertices);
    g_auto(SlNumber) length = sl_number_zero();
    g_auto(SlNumber) x = sl_number_zero();
    mpq_set_ui(&length, 1, 1);
    sl_rational_shift(&length, &length, frame->exponent + PIN_EXPONENT);
    SlPointList *pins = sl_point_list_new();
    for (int i = 0; holes && i < holes->count; i++) {
        mpq_add(&x, holes->items[i]->x, &length);
        sl_point_list_add(pins, holes->items[i]);
        sl_point_list_take(pins, sl_point_new(&x, holes->items[i]->y));
    }
    return pins;
}

static void add_segment(SlSegmentVector *segments, const SlFrame *frame, const SlPoint *from,
                        const SlPoint *to, bool is_pin) {
    const SlSite sites[] = {sl_site_make(frame, from), sl_site_make(frame, to)};
    if (!sl_point_equal(from, to))
        SL_VECTOR_PUSH(*segments, sl_segment_between(&sites[0], &sites[1], is_pin));
}

/* Adds the rings between the faces that are floor and the others. */
static SlPlan *trace_floor(const SlOverlay *overlay, const bool *is_floor) {
    SlPlan *plan = sl_plan_new();
    g_autofree bool *is_open = g_new(bool, overlay->half_edges.count + 1);
    for (int i = 0; i < overlay->half_edges.count; i++)
        is_open[i] =
            is_floor[sl_overlay_face(overlay, i)] && !is_floor[sl_overlay_face(overlay, i ^ 1)];
    g_autofree int *steps = g_new0(int, overlay->vertices.count + 1);
    g_auto(SlIntVector) walk = {0};
    for (int start = 0; start < overlay->half_edges.count; start++) {
        for (int edge = start; is_open[edge];) {
            is_open[edge] = false;
            SL_VECTOR_PUSH(walk, overlay->half_edges.items[edge].origin);
            steps[SL_VECTOR_LAST(walk)] = walk.count;
            /* A loop ends wherever the border comes back to a vertex. */
            const int first = steps[overlay->half_edges.items[edge ^ 1].origin] - 1;
            g_autoptr(SlPointList) ring = first >= 0 ? sl_point_list_new() : NULL;
            for (int i = first; ring && i < walk.count; i++) {
                sl_point_list_take(
                    ring, sl_corner_dup_point(&overlay->vertices.items[walk.items[i]].corner));
                steps[walk.items[i]] = 0;
            }
            if (ring) {
                sl_plan_add_ring(plan, SL_RING_NESTED, ring, NULL);
                walk.count = first;
            }
            edge = overlay->half_edges.items[edge].next;
            while (is_floor[sl_overlay_face(overlay, edge ^ 1)])
                edge = sl_overlay_rotate(overlay, edge);
        }
    }
    return plan;
}

/* Flags the faces that lie behind an odd number of edges, by the shortest way from outside. */
static bool *find_odd_faces(const SlOverlay *overlay) {
    bool *is_odd = g_new0(bool, overlay->face_count);
    g_autofree bool *is_reached = g_new0(bool, overlay->face_count);
    g_auto(SlIntVector) queue = {0};
    SL_VECTOR_PUSH(queue, SL_OUTER_FACE);
    is_reached[SL_OUTER_FACE] = true;
    for (int i = 0; i < queue.count; i++) {
        const int face = queue.items[i];
        const SlIndices border = sl_overlay_border(overlay, face);
        for (int j = 0; j < border.count; j++) {
            const int other = sl_overlay_face(overlay, border.items[j] ^ 1);
            if (is_reached[other])
                continue;
            is_reached[other] = true;
            is_odd[other] = !is_odd[face];
            SL_VECTOR_PUSH(queue, other);
        }
    }
    return is_odd;
}

static void add_floor(SlReader *reader, const SlOverlay *overlay) {
    g_autofree bool *is_floor = g_new(bool, overlay->face_count);
    for (int i = 0; i < overlay->face_count; i++)
        is_floor[i] = i != SL_OUTER_FACE;
    g_autofree bool *is_pin = g_new(bool, overlay->half_edges.count + 1);
    for (int i = 0; i < overlay->half_edges.count; i += 2) {
        is_pin[i] = overlay->segments.items[sl_overlay_members(overlay, i).items[0]].owner;
        is_floor[sl_overlay_face(overlay, i)] &= !is_pin[i];
    }
    int inner = 0;
    for (int i = 0; i < overlay->half_edges.count; i += 2)
        inner += is_floor[sl_overlay_face(overlay, i)] && is_floor[sl_overlay_face(overlay, i + 1)];
    sl_reader_add_shape(reader, NULL, NULL, false, trace_floor(overlay, is_floor));
    if (inner == 0)
        return;
    sl_notice_add(reader->import->notices,
                  ngettext("Left out %d edge that has floor on both sides.",
                           "Left out %d edges that have floor on both sides.", inner),
                  inner);
    g_autofree bool *is_odd = find_odd_faces(overlay);
    for (int i = 0; i < overlay->face_count; i++)
        is_odd[i] &= is_floor[i];
    if (memcmp(is_odd, is_floor, overlay->face_count * sizeof(bool)) == 0)
        return;
    sl_reader_add_shape(reader, "nested", "nested", true, trace_floor(overlay, is_odd));
    sl_doubt_add(reader->import->doubts, "holes", "--select nested", "%s",
                 _("Areas within the outline were taken for floor, but they may be holes."));
}

bool sl_line_graph_add_faces(SlReader *reader, const SlLineGraph *graph, const SlPointList *holes,
                             GError **error) {
    g_autoptr(SlPointList) pins = make_pins(graph->vertices, holes);
    g_autoptr(GPtrArray) lists = g_ptr_array_new();
    g_ptr_array_add(lists, graph->vertices);
    g_ptr_array_add(lists, pins);
    g_autoptr(SlFrame) frame = sl_frame_new_for_lists(lists);
    SlSegmentVector segments = {0};
    SlPoint *const *vertices = graph->vertices->items;
    for (int i = 0; i < graph->ends.count; i += 2)
        add_segment(&segments, frame, vertices[graph->ends.items[i]],
                    vertices[graph->ends.items[i + 1]], false);
    for (int i = 0; i < pins->count; i += 2)
        add_segment(&segments, frame, pins->items[i], pins->items[i + 1], true);
    if (segments.count > 0) {
        const SlOverlayLimits limits = {.vertex_limit = VERTICES_PER_SEGMENT * segments.count};
        g_autoptr(SlOverlay) overlay = sl_overlay_new(&segments, limits, NULL, NULL);
        if (!overlay)
            return sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                                  _("the edges cross one another too often to be walls"));
        add_floor(reader, overlay);
    }
    return reader->import->shapes.count > 0 ||
           sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON, _("the edges enclose no floor"));
}
