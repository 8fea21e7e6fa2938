#include "formats/pictures/free-space.h"

#include "floor/pixels/occupancy.h"
#include "formats/drawings/untangle.h"

/* Shares of the largest part: a smaller one is an island, and islands that add up to less are
 * beyond doubt. */
static const double ISLAND = 0.1;
static const double NEGLIGIBLE = 0.05;

void sl_cell_map_init(SlCellMap *map) {
    for (int i = 0; i < 2; i++)
        mpq_inits(map->origin[i], map->across[i], map->down[i], NULL);
    mpq_set_ui(map->across[0], 1, 1);
    mpq_set_ui(map->down[1], 1, 1);
}

void sl_cell_map_clear(SlCellMap *map) {
    for (int i = 0; i < 2; i++)
        mpq_clears(map->origin[i], map->across[i], map->down[i], NULL);
}

static void add_steps(mpq_ptr sum, mpq_srcptr step, double count) {
    g_auto(SlNumber) term = sl_number_zero();
    mpq_set_si(&term, lround(100 * count), 100);
    mpq_canonicalize(&term);
    mpq_mul(&term, &term, step);
    mpq_add(sum, sum, &term);
}

SlPoint *sl_cell_map_dup_point(const SlCellMap *map, SlXY place) {
    g_auto(SlNumber) x = sl_number_zero();
    g_auto(SlNumber) y = sl_number_zero();
    for (int i = 0; i < 2; i++) {
        mpq_ptr value = i == 0 ? &x : &y;
        mpq_set(value, map->origin[i]);
        add_steps(value, map->across[i], place.x);
        add_steps(value, map->down[i], place.y);
    }
    return sl_point_new(&x, &y);
}

/* Cuts a loop off the ring wherever it comes back to a corner. Loops that run the other way than
 * the outline are holes. */
static void split_loops(const SlXY *corners, int count, SlShape *loops) {
    g_autoptr(GHashTable) seen = g_hash_table_new(g_bytes_hash, g_bytes_equal);
    g_autoptr(GPtrArray) keys = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    g_autofree SlXY *walk = g_new0(SlXY, count + 1);
    for (int i = 0; i <= count; i++) {
        GBytes *key = g_bytes_new_static(&corners[i % count], sizeof *corners);
        const int first = GPOINTER_TO_INT(g_hash_table_lookup(seen, key)) - 1;
        if (first < 0) {
            walk[keys->len] = corners[i % count];
            g_ptr_array_add(keys, key);
            g_hash_table_insert(seen, key, GUINT_TO_POINTER(keys->len));
            continue;
        }
        g_bytes_unref(key);
        for (int j = first; j < (int)keys->len; j++) {
            sl_shape_add(loops, walk[j]);
            if (j > first)
                g_hash_table_remove(seen, keys->pdata[j]);
        }
        sl_shape_close_ring(loops);
        g_ptr_array_set_size(keys, first + 1);
    }
}

static bool add_loop(SlReader *reader, const SlXY *corners, int count, const SlCellMap *map,
                     bool is_fitted, SlRingRole role, SlPlan *plan, GError **error) {
    g_autoptr(SlPointList) ring = sl_point_list_new();
    for (int i = 0; i < count; i++) {
        SlPoint *point = sl_cell_map_dup_point(map, corners[i]);
        sl_point_list_take(ring, point);
        if (!sl_usage_add(&reader->usage, 1,
                          sl_usage_measure(point->x) + sl_usage_measure(point->y), error))
            return false;
    }
    if (!is_fitted) {
        sl_plan_add_ring(plan, role, ring, NULL);
        return true;
    }
    g_autoptr(SlPlan) pieces = sl_plan_new();
    g_autoptr(SlPoint) mended = sl_untangle(ring, pieces);
    for (int i = 0; i < pieces->count; i++)
        sl_plan_add_ring(plan, role == SL_RING_HOLE ? SL_RING_CUT : role, pieces->items[i].points,
                         NULL);
    return true;
}

bool sl_free_space_add_rings(SlReader *reader, const SlShape *contour, const SlCellMap *map,
                             bool is_fitted, SlPlan *plan, GError **error) {
    g_autoptr(SlShape) loops = sl_shape_new();
    for (int i = 0; i < contour->ring_ends.count; i++)
        if (sl_shape_ring_size(contour, i) >= 3)
            split_loops(sl_shape_ring(contour, i), sl_shape_ring_size(contour, i), loops);
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < loops->ring_ends.count; i++) {
            const SlXY *corners = sl_shape_ring(loops, i);
            const int count = sl_shape_ring_size(loops, i);
            if (count >= 3 && (sl_positions_area(corners, count) < 0) == pass &&
                !add_loop(reader, corners, count, map, is_fitted,
                          pass == 0 ? SL_RING_FLOOR : SL_RING_HOLE, plan, error))
                return false;
        }
    }
    return true;
}

bool sl_fail_on_noise(GError **error) {
    return sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                          _("the picture has too many edges to be traced; crop or clean it, or "
                            "draw over it as an underlay in the window"));
}

static void remark_on_parts(SlImport *import, int parts, int islands, double island_share) {
    if (parts > 1)
        sl_doubt_add(import->doubts, "parts", "--select part-1",
                     _("The free space is in %d separate parts. The smaller ones may lie outside "
                       "the building."),
                     parts);
    if (island_share > NEGLIGIBLE)
        sl_doubt_add(
            import->doubts, "islands", "--select free,islands",
            ngettext("%d small patch of free space was left out, but it may be a room.",
                     "%d small patches of free space were left out, but they may be rooms.",
                     islands),
            islands);
}

bool sl_free_space_read(SlReader *reader, const SlRaster *cells, double metres_per_cell,
                        const SlCellMap *map, GError **error) {
    g_auto(SlContours) contours = {0};
    if (!sl_occupancy_trace(cells, metres_per_cell, &contours))
        return sl_fail_on_noise(error);
    if (contours.count == 0)
        return sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON, _("the map has no free space"));
    /* A part in another's hole must come after that. */
    g_auto(SlSampleVector) order = {0};
    for (int i = 0; i < contours.count; i++)
        SL_VECTOR_PUSH(
            order, (SlSample){-fabs(sl_positions_area(sl_shape_ring(&contours.items[i], 0),
                                                      sl_shape_ring_size(&contours.items[i], 0))),
                              i});
    sl_samples_sort(&order);
    int islands = 0;
    double island_share = 0;
    for (int i = 0; i < order.count; i++) {
        g_autoptr(SlPlan) plan = sl_plan_new();
        if (!sl_free_space_add_rings(reader, &contours.items[(int)order.items[i].weight], map, true,
                                     plan, error))
            return false;
        const double share = order.items[i].value / order.items[0].value;
        const bool is_island = share < ISLAND;
        islands += is_island;
        island_share += is_island ? share : 0;
        g_autofree char *name = g_strdup_printf("part-%d", i + 1);
        sl_reader_add_shape(reader, is_island ? "islands" : "free", name, is_island,
                            g_steal_pointer(&plan));
    }
    reader->import->sheet->states_floor = true;
    remark_on_parts(reader->import, order.count - islands, islands, island_share);
    return true;
}
