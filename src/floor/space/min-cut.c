#include "floor/space/min-cut.h"

#include "base/vector.h"

/* Arcs 2i and 2i + 1 are the two ways of one link. */
typedef struct {
    int to, next;
    gint64 room;
} Arc;

struct SlNetwork {
    int node_count;
    int *first_arcs;
    SL_VECTOR(Arc) arcs;
};

SlNetwork *sl_network_new(int node_count) {
    SlNetwork *network = g_new(SlNetwork, 1);
    *network = (SlNetwork){.node_count = node_count, .first_arcs = g_new(int, node_count)};
    for (int i = 0; i < node_count; i++)
        network->first_arcs[i] = SL_NONE;
    return network;
}

void sl_network_free(SlNetwork *network) {
    g_free(network->first_arcs);
    SL_VECTOR_CLEAR(network->arcs);
    g_free(network);
}

void sl_network_link(SlNetwork *network, int a, int b, gint64 cost) {
    const int ends[] = {a, b};
    for (int i = 0; i < 2 && a != b; i++) {
        SL_VECTOR_PUSH(network->arcs, (Arc){ends[!i], network->first_arcs[ends[i]], cost});
        network->first_arcs[ends[i]] = network->arcs.count - 1;
    }
}

/* Counts from 1, and leaves 0 where no way with room leads. */
static void measure_depths(const SlNetwork *network, int source, int sink, int *depths) {
    g_auto(SlIntVector) queue = {0};
    for (int i = 0; i < network->node_count; i++)
        depths[i] = i == source;
    SL_VECTOR_PUSH(queue, source);
    for (int i = 0; i < queue.count; i++) {
        const int node = queue.items[i];
        for (int arc = network->first_arcs[node]; arc != SL_NONE && node != sink;
             arc = network->arcs.items[arc].next) {
            const Arc *own = &network->arcs.items[arc];
            if (own->room > 0 && depths[own->to] == 0) {
                depths[own->to] = depths[node] + 1;
                SL_VECTOR_PUSH(queue, own->to);
            }
        }
    }
}

static void fill_path(SlNetwork *network, SlIntVector *path) {
    Arc *arcs = network->arcs.items;
    gint64 flow = G_MAXINT64;
    for (int i = 0; i < path->count; i++)
        flow = MIN(flow, arcs[path->items[i]].room);
    for (int i = path->count - 1; i >= 0; i--) {
        arcs[path->items[i] ^ 1].room += flow;
        if ((arcs[path->items[i]].room -= flow) == 0)
            path->count = i;
    }
}

/* Any arc one level down will do into the sink, so that one round serves ways of all lengths. */
static void block(SlNetwork *network, int source, int sink, int *depths) {
    g_autofree int *untried = g_memdup2(network->first_arcs, network->node_count * sizeof(int));
    const Arc *arcs = network->arcs.items;
    g_auto(SlIntVector) path = {0};
    while (depths[source] > 0) {
        const int node = path.count > 0 ? arcs[SL_VECTOR_LAST(path)].to : source;
        if (node == sink) {
            fill_path(network, &path);
            continue;
        }
        int *arc = &untried[node];
        while (*arc != SL_NONE &&
               (arcs[*arc].room == 0 ||
                (arcs[*arc].to != sink && depths[arcs[*arc].to] != depths[node] + 1)))
            *arc = arcs[*arc].next;
        if (*arc != SL_NONE) {
            SL_VECTOR_PUSH(path, *arc);
        } else {
            depths[node] = 0;
            path.count -= path.count > 0;
        }
    }
}

bool *sl_network_cut(SlNetwork *network, int source, int sink) {
    g_autofree int *depths = g_new0(int, network->node_count);
    for (measure_depths(network, source, sink, depths); depths[sink] > 0;
         measure_depths(network, source, sink, depths))
        block(network, source, sink, depths);
    bool *is_reached = g_new(bool, network->node_count);
    for (int i = 0; i < network->node_count; i++)
        is_reached[i] = depths[i] > 0;
    return is_reached;
}
