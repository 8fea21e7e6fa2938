/* Convex cells: what is left of a triangle of the mesh after exact cuts along lines. A cell may
 * shrink to a segment or a point. */
#pragma once

#include "geometry/gallery/mesh.h"
#include "geometry/visibility/range.h"

/* A corner and the edge from it to the next, counter-clockwise. What is open has been handed to a
 * neighbouring cell; an open edge has open ends. */
typedef struct {
    SlCorner corner;
    const SlLine *edge;
    bool is_open;
    bool is_edge_open;
    signed char side; /* of the line last given to sl_cell_measure() */
} SlCellCorner;

/* Cells live in a stack, each as a run of corners. */
typedef SL_VECTOR(SlCellCorner) SlCellStack;

typedef struct {
    int start, count;
} SlCell;

typedef enum {
    SL_KEEP_RIGHT = -1, /* the line itself becomes open */
    SL_KEEP_LEFT = 1,
} SlKeep;

typedef struct {
    int left, right; /* how many corners are strictly on each side */
} SlCellSides;

/* Pushes a triangle. Its edges are written to `edges`, which must outlive the cell. */
SlCell sl_cell_push_triangle(SlCellStack *stack, const SlMesh *mesh, int triangle, SlLine edges[3]);

static inline SlCellSides sl_cell_measure(SlCellStack *stack, SlCell cell, const SlLine *line) {
    SlCellCorner *corners = stack->items + cell.start;
    SlCellSides sides = {0, 0};
    for (int i = 0; i < cell.count; i++) {
        const int side = sl_side(line, &corners[i].corner);
        corners[i].side = (signed char)side;
        sides.left += side > 0;
        sides.right += side < 0;
    }
    return sides;
}

/* Whether all of a measured cell that is not open lies strictly right of the line. */
static inline bool sl_cell_is_cut_off(const SlCellStack *stack, SlCell cell, SlCellSides sides) {
    if (sides.left > 0 || sides.right == cell.count)
        return sides.left == 0;
    /* The line touches the cell, in a corner or along an edge. */
    const SlCellCorner *corners = stack->items + cell.start;
    for (int i = 0; i < cell.count; i++) {
        const bool runs_along = cell.count > 1 && corners[(i + 1) % cell.count].side == 0;
        if (corners[i].side == 0 &&
            (!corners[i].is_open || (runs_along && !corners[i].is_edge_open)))
            return false;
    }
    return true;
}

/* Pushes the part of a measured cell on one side of the line, or on it. */
SlCell sl_cell_push_part(SlCellStack *stack, SlCell cell, const SlLine *line, SlKeep keep);

/* Pushes the closed part left of the line, unless the cell is so already or that is empty. Returns
 * false if it is empty. For cells that are not open. */
bool sl_cell_confine(SlCellStack *stack, SlCell *cell, const SlLine *line);
/* True only if no point of the cell is in range. False for a NULL range. */
bool sl_cell_is_out_of_range(const SlCellCorner *corners, int count, const SlRange *range,
                             const SlSite *center);

/* Rough measures, for choosing among cells and points: the area, the width or height, and the
 * distance from the middle to the border. */
double sl_cell_area(const SlCellCorner *corners, int count);
double sl_cell_extent(const SlCellCorner *corners, int count);
double sl_cell_room(const SlCellCorner *corners, int count);
SlXY sl_cell_middle(const SlCellCorner *corners, int count);

/* The simplest point of the cell's surroundings if the closed cell holds it, else an inner one. */
SlPoint *sl_cell_dup_simplest_point(const SlCellCorner *corners, int count, const SlFrame *frame);
/* A point of the closed cell with short coordinates, a little way in from the nearest to `near`. */
SlPoint *sl_cell_dup_point_near(const SlCellCorner *corners, int count, SlXY near,
                                const SlFrame *frame);
/* A point with short coordinates within about `radius` of `position`, if the closed cell holds it;
 * else NULL. For a segment it is put on the line, and for a single point it is that. */
SlPoint *sl_cell_dup_point_at(const SlCellCorner *corners, int count, SlXY position, double radius,
                              const SlFrame *frame);
/* A point with short coordinates near the middle, off the border unless the cell has no area. */
SlPoint *sl_cell_dup_inner_point(const SlCellCorner *corners, int count, const SlFrame *frame);
/* A point with short coordinates strictly between two corners on a line, about `share` of the way.
 */
SlPoint *sl_dup_point_along(const SlLine *line, const SlCorner *from, const SlCorner *to,
                            double share, const SlFrame *frame);
