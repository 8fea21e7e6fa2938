/* Makes exact shapes of the floor that a grid or a robot's map shows. */
#pragma once

#include "floor/pixels/contours.h"
#include "formats/reader.h"

/* Takes (x, y) of a raster to origin + x * across + y * down. */
typedef struct {
    mpq_t origin[2], across[2], down[2];
} SlCellMap;

/* At first it changes nothing. */
void sl_cell_map_init(SlCellMap *map);
void sl_cell_map_clear(SlCellMap *map);
/* The place is first rounded to a hundredth of a cell. */
SlPoint *sl_cell_map_dup_point(const SlCellMap *map, SlXY place);

/* Adds each contour's rings as a floor and its holes. */
bool sl_free_space_add_rings(SlReader *reader, const SlShape *contour, const SlCellMap *map,
                             bool is_fitted, SlPlan *plan, GError **error);
/* Traces a raster of SlCell into shapes. Parts much smaller than the largest are hidden. */
bool sl_free_space_read(SlReader *reader, const SlRaster *cells, double metres_per_cell,
                        const SlCellMap *map, GError **error);
bool sl_fail_on_noise(GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlCellMap, sl_cell_map_clear)
