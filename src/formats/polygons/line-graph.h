/* The floor that straight edges between numbered vertices enclose. */
#pragma once

#include "formats/reader.h"

/* Zero-initialise it, and give it vertices. */
typedef struct {
    SlPointList *vertices;
    SlIntVector ends; /* two for each edge */
} SlLineGraph;

void sl_line_graph_clear(SlLineGraph *graph);
/* Rings that nest, if two edges or none meet at every vertex; else NULL. */
SlPlan *sl_line_graph_find_cycles(const SlLineGraph *graph);
/* Adds all that the edges enclose as a shape, but for the faces around `holes`. If enclosed faces
 * lie side by side or within one another, a doubt offers the reading by nesting. */
bool sl_line_graph_add_faces(SlReader *reader, const SlLineGraph *graph, const SlPointList *holes,
                             GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlLineGraph, sl_line_graph_clear)
