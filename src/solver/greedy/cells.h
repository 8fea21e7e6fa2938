/* The convex cells into which extensions cut a gallery (section 3.1.1 of the paper). */
#pragma once

#include "geometry/visibility/beam.h"
#include "geometry/visibility/cell.h"
#include "solver/first-witnesses.h"

typedef enum {
    SL_EXTEND_NOTHING,
    SL_EXTEND_EDGES,      /* each wall, beyond a reflex end */
    SL_EXTEND_VISIBILITY, /* each line of sight between two vertices, beyond a reflex one */
} SlExtensionKind;

/* The measures are rough, for scores. A split cell's parts have only their area. */
typedef struct {
    SlCell outline; /* it has no corners once it is split */
    SlBox box;
    double area, perimeter, wall_length;
} SlFloorCell;

/* Read the first two fields freely. */
typedef struct {
    SL_VECTOR(SlFloorCell) cells;
    SlPlacedPoints centres; /* per cell */
    const SlMesh *mesh;
    SlOverlay *overlay;
    int wall_count;
    SlCellStack corners;
    GPtrArray *views, *windows; /* of the guards that split cells, whose edges point into them */
} SlCells;

/* Fails if cancelled, or with SL_GEOMETRY_ERROR_TOO_LARGE. */
SlCells *sl_cells_new(const SlGallery *gallery, SlExtensionKind kind, GCancellable *cancellable,
                      GError **error);
void sl_cells_free(SlCells *cells);
/* The extensions, as rings of two positions. The caller frees them. */
SlShape *sl_cells_trace_extensions(const SlCells *cells);
/* Splits the cells that the view's windows cross, appends the parts, and lists the cells that are
 * gone in `split`, which may name such parts too. */
void sl_cells_split(SlCells *cells, const SlView *view, SlIntVector *split);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlCells, sl_cells_free)
