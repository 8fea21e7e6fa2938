/* Each triangle keeps its targets in a k-d tree, which is rebuilt when it is next asked after a
 * change. A beam takes or skips whole nodes, and tests single points only along its rays. */
#include "solver/greedy/targets.h"

#include <stdlib.h>

enum {
    LEAF_SIZE = 8
};

typedef struct {
    SlSite site;
    double weight;
} Target;

typedef struct {
    SlBox box;
    double weight;
} Node;

/* Node 1 is the root, and node k has the halves 2k and 2k + 1. */
typedef struct {
    SL_VECTOR(Target) targets;
    SL_VECTOR(Node) nodes; /* none while the tree is out of date */
} Bucket;

struct SlTargets {
    const SlMesh *mesh;
    Bucket *buckets;
    double *vertex_weights;
    guint64 *vertex_visits; /* a view may list a vertex twice */
    guint64 visit;
};

SlTargets *sl_targets_new(const SlMesh *mesh) {
    SlTargets *self = g_new(SlTargets, 1);
    *self = (SlTargets){mesh, g_new0(Bucket, mesh->triangle_count),
                        g_new0(double, mesh->vertex_count), g_new0(guint64, mesh->vertex_count), 0};
    return self;
}

void sl_targets_free(SlTargets *targets) {
    for (int t = 0; t < targets->mesh->triangle_count; t++) {
        g_free(targets->buckets[t].targets.items);
        g_free(targets->buckets[t].nodes.items);
    }
    g_free(targets->buckets);
    g_free(targets->vertex_weights);
    g_free(targets->vertex_visits);
    g_free(targets);
}

void sl_targets_add(SlTargets *targets, const SlPlacedPoint *point, double weight) {
    if (point->place.kind == SL_PLACE_VERTEX) {
        targets->vertex_weights[targets->mesh->origins[point->place.half_edge]] = weight;
    } else if (weight > 0) {
        Bucket *bucket = &targets->buckets[point->place.half_edge / 3];
        SL_VECTOR_PUSH(bucket->targets, (Target){point->site, weight});
        bucket->nodes.count = 0;
    }
}

static void remove_at(Bucket *bucket, int index) {
    const Target last = SL_VECTOR_POP(bucket->targets);
    bucket->targets.items[index] = last;
    bucket->nodes.count = 0;
}

void sl_targets_remove(SlTargets *targets, const SlPlacedPoint *point) {
    Bucket *bucket = &targets->buckets[point->place.half_edge / 3];
    for (int i = 0; i < bucket->targets.count; i++) {
        if (bucket->targets.items[i].site.point == point->site.point) {
            remove_at(bucket, i);
            return;
        }
    }
}

void sl_targets_remove_seen(SlTargets *targets, const SlView *view) {
    for (int i = 0; i < view->vertex_count; i++)
        targets->vertex_weights[view->vertices[i]] = 0;
    for (const SlBeam *beam = view->beams; beam < view->beams + view->beam_count; beam++) {
        Bucket *bucket = &targets->buckets[beam->triangle];
        for (int i = bucket->targets.count - 1; i >= 0; i--)
            if (sl_beam_holds(view->mesh, &view->site, beam->right, beam->left,
                              &bucket->targets.items[i].site))
                remove_at(bucket, i);
    }
}

static int compare_x(const void *first, const void *second) {
    const SlSite *a = &((const Target *)first)->site;
    const SlSite *b = &((const Target *)second)->site;
    return (a->x > b->x) - (a->x < b->x);
}

static int compare_y(const void *first, const void *second) {
    const SlSite *a = &((const Target *)first)->site;
    const SlSite *b = &((const Target *)second)->site;
    return (a->y > b->y) - (a->y < b->y);
}

static void build(Node *nodes, int node, Target *targets, int count) {
    Node own = {SL_BOX_EMPTY, 0};
    for (int i = 0; i < count; i++) {
        sl_box_include(&own.box, (SlXY){targets[i].site.x, targets[i].site.y});
        own.weight += targets[i].weight;
    }
    nodes[node] = own;
    if (count <= LEAF_SIZE)
        return;
    const bool is_wide = own.box.max.x - own.box.min.x > own.box.max.y - own.box.min.y;
    qsort(targets, count, sizeof *targets, is_wide ? compare_x : compare_y);
    build(nodes, 2 * node, targets, count / 2);
    build(nodes, 2 * node + 1, targets + count / 2, count - count / 2);
}

/* 1 if the box is surely left of the ray through the vertex, -1 if surely right, else 0. */
static int side_of_box(const SlView *view, int vertex, SlBox box) {
    const SlLine ray = sl_line_through(&view->site, &view->mesh->sites[vertex]);
    const double middle =
        sl_line_value(&ray, (box.min.x + box.max.x) / 2, (box.min.y + box.max.y) / 2);
    const double reach =
        (fabs(ray.dx) * (box.max.y - box.min.y) + fabs(ray.dy) * (box.max.x - box.min.x)) / 2;
    /* Twice the bound of sl_orientation(), for the few operations more. */
    return fabs(middle) <= reach + 52 * SL_SITE_ERROR ? 0 : middle > 0 ? 1 : -1;
}

static double weigh_node(const Node *nodes, int node, const Target *targets, int count,
                         const SlView *view, SlBeam beam) {
    const int past_right =
        beam.right == SL_NONE ? 1 : side_of_box(view, beam.right, nodes[node].box);
    const int past_left = beam.left == SL_NONE ? -1 : side_of_box(view, beam.left, nodes[node].box);
    if (past_right < 0 || past_left > 0)
        return 0;
    beam.right = past_right > 0 ? SL_NONE : beam.right;
    beam.left = past_left < 0 ? SL_NONE : beam.left;
    if (sl_beam_is_whole(beam.right, beam.left))
        return nodes[node].weight;
    if (count > LEAF_SIZE)
        return weigh_node(nodes, 2 * node, targets, count / 2, view, beam) +
               weigh_node(nodes, 2 * node + 1, targets + count / 2, count - count / 2, view, beam);
    double weight = 0;
    for (int i = 0; i < count; i++)
        if (sl_beam_holds(view->mesh, &view->site, beam.right, beam.left, &targets[i].site))
            weight += targets[i].weight;
    return weight;
}

double sl_targets_weigh(SlTargets *targets, const SlView *view) {
    double weight = 0;
    targets->visit++;
    for (const int *vertex = view->vertices; vertex < view->vertices + view->vertex_count;
         vertex++) {
        if (targets->vertex_visits[*vertex] != targets->visit)
            weight += targets->vertex_weights[*vertex];
        targets->vertex_visits[*vertex] = targets->visit;
    }
    for (int b = 0; b < view->beam_count; b++) {
        Bucket *bucket = &targets->buckets[view->beams[b].triangle];
        const int count = bucket->targets.count;
        if (count == 0)
            continue;
        if (bucket->nodes.count == 0) {
            bucket->nodes.count = 4 * count / LEAF_SIZE + 2;
            SL_VECTOR_RESERVE(bucket->nodes, bucket->nodes.count);
            build(bucket->nodes.items, 1, bucket->targets.items, count);
        }
        weight +=
            weigh_node(bucket->nodes.items, 1, bucket->targets.items, count, view, view->beams[b]);
    }
    return weight;
}
