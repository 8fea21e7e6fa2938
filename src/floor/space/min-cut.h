/* The cheapest way to part a network's source from its sink, by Dinic's algorithm. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct SlNetwork SlNetwork;

SlNetwork *sl_network_new(int node_count);
void sl_network_free(SlNetwork *network);
/* What it costs to have the two on different sides. */
void sl_network_link(SlNetwork *network, int a, int b, gint64 cost);
/* Flags the nodes on the source's side, which are as few as can be. The caller frees them. */
bool *sl_network_cut(SlNetwork *network, int source, int sink);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlNetwork, sl_network_free)
