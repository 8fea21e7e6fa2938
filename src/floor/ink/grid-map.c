#include "floor/ink/grid-map.h"

static const double MOST_STEPS = 1e7;

SlGridMap sl_grid_map_fit(SlBox box, double x_scale) {
    const SlXY size = sl_box_size(box);
    const SlXY centre = sl_box_centre(box);
    SlGridMap map = {.stretch = (int)lround(1000 / CLAMP(x_scale, 0.01, 100))};
    /* Doubles tell no finer steps apart. */
    const double least = 1e-8 * fmax(fmax(fabs(centre.x), fabs(centre.y)), 1e-90);
    const double span = fmax(fmax(size.x * 1000 / map.stretch, size.y), least);
    map.exponent = (int)ceil(log10(span / MOST_STEPS));
    map.step = pow(10, map.exponent);
    map.origin = (SlXY){round(centre.x / map.step), round(centre.y / map.step)};
    return map;
}

SlXY sl_grid_map_from_sheet(const SlGridMap *map, SlXY position) {
    return (SlXY){(position.x / map->step - map->origin.x) * 1000 / map->stretch,
                  position.y / map->step - map->origin.y};
}

SlXY sl_grid_map_to_sheet(const SlGridMap *map, SlXY place) {
    return (SlXY){(place.x * map->stretch / 1000 + map->origin.x) * map->step,
                  (place.y + map->origin.y) * map->step};
}

static void convert(mpq_ptr result, double steps, int stretch, double origin, int exponent) {
    mpq_t term;
    mpq_init(term);
    mpq_set_si(result, (long)steps * stretch, 1000);
    mpq_canonicalize(result);
    mpq_set_d(term, origin);
    mpq_add(result, result, term);
    mpz_ui_pow_ui(mpq_numref(term), 10, abs(exponent));
    (exponent < 0 ? mpq_div : mpq_mul)(result, result, term);
    mpq_clear(term);
}

SlPoint *sl_grid_map_dup_point(const SlGridMap *map, SlXY place) {
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    convert(x, place.x, map->stretch, map->origin.x, map->exponent);
    convert(y, place.y, 1000, map->origin.y, map->exponent);
    SlPoint *point = sl_point_new(x, y);
    mpq_clears(x, y, NULL);
    return point;
}
