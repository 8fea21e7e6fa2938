/* Divides the free space of a tiling at its narrow places: into rooms, stretches of corridor, the
 * cavities of walls, and the open air. Gaps between basins are sides without a barrier. */
#pragma once

#include "floor/ink/walls.h"
#include "floor/tiling/tiling.h"

typedef enum {
    SL_BASIN_OPEN_AIR, /* it reaches to infinity */
    SL_BASIN_OUTDOORS,
    SL_BASIN_INDOORS,
    SL_BASIN_CAVITY,
    SL_BASIN_SOLID,
} SlBasinKind;

typedef struct {
    SlBasinKind kind;
    double area;
    double perimeter;
    double width; /* of the largest disc that was found in it */
    SlXY centre;  /* of that disc */
    bool is_area; /* it has that coat */
} SlBasin;

/* What lies between two basins. */
typedef struct {
    int side; /* of the tiling */
    int own, other;
    double length;
    int line; /* of the linework, or SL_NONE */
    SlBarrier barrier;
    bool is_thick; /* the other is a wall's body */
} SlShore;

/* Zero-initialise it. It borrows the first two. */
typedef struct {
    const SlTiling *tiling;
    const SlWalls *walls;
    int *labels; /* the basin of each triangle */
    SL_VECTOR(SlBasin) basins;
    bool *is_on_wall;          /* by vertex */
    SL_VECTOR(SlShore) shores; /* the sides between two basins, each way */
} SlBasins;

/* All that is free and bounded starts as indoors. */
void sl_basins_init(SlBasins *basins, const SlTiling *tiling, const SlWalls *walls);
void sl_basins_clear(SlBasins *basins);

/* As the tiling says, but a hairline gap between two walls is a wall. */
SlBarrier sl_basins_get_barrier(const SlBasins *basins, int side);

static inline bool sl_basin_is_body(const SlBasin *basin) {
    return basin->kind >= SL_BASIN_CAVITY;
}

/* With `is_thick` as the basins now are. */
static inline SlShore sl_basins_get_shore(const SlBasins *basins, int index) {
    SlShore shore = basins->shores.items[index];
    shore.is_thick = sl_basin_is_body(&basins->basins.items[shore.other]);
    return shore;
}

/* Whether nothing is drawn on it. */
static inline bool sl_shore_is_gap(SlShore shore) {
    return !shore.is_thick &&
           (shore.barrier == SL_BARRIER_NONE || shore.barrier == SL_BARRIER_GATE);
}

static inline bool sl_shore_is_wall(SlShore shore) {
    return shore.is_thick || sl_barrier_is_wall(shore.barrier);
}
