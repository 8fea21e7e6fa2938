/* A drawing as the solver and the files take it. */
#pragma once

#include "app/editing/drawing.h"

/* The caller frees it. It has the rings in their order, and then those that the partitions make. */
SlPlan *sl_drawing_to_plan(const SlDrawing *drawing);
/* The path that is this ring of that plan, or of the zones of a kind; or SL_NONE. */
int sl_drawing_find_path(const SlDrawing *drawing, SlZoneKind zone, int ring);
/* A new document with default options. */
SlDocument *sl_drawing_to_document(const SlDrawing *drawing);
