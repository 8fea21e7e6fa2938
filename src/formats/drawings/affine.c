#include "formats/drawings/affine.h"

#include "formats/text/capacity.h"

#include <math.h>

SlPair sl_pair_zero(void) {
    SlPair pair;
    mpq_inits(pair.x, pair.y, NULL);
    return pair;
}

void sl_pair_clear(SlPair *pair) {
    mpq_clears(pair->x, pair->y, NULL);
}

void sl_pair_set(SlPair *pair, const SlPair *value) {
    mpq_set(pair->x, value->x);
    mpq_set(pair->y, value->y);
}

bool sl_pair_equal(const SlPair *a, const SlPair *b) {
    return mpq_equal(a->x, b->x) && mpq_equal(a->y, b->y);
}

void sl_pair_add(SlPair *sum, const SlPair *a, const SlPair *b) {
    mpq_add(sum->x, a->x, b->x);
    mpq_add(sum->y, a->y, b->y);
}

void sl_pair_subtract(SlPair *difference, const SlPair *a, const SlPair *b) {
    mpq_sub(difference->x, a->x, b->x);
    mpq_sub(difference->y, a->y, b->y);
}

void sl_pair_scale(SlPair *result, const SlPair *pair, mpq_srcptr factor) {
    mpq_mul(result->x, pair->x, factor);
    mpq_mul(result->y, pair->y, factor);
}

void sl_pair_mix(SlPair *result, const SlPair *a, const SlPair *b, mpq_srcptr t) {
    g_auto(SlPair) step = sl_pair_zero();
    sl_pair_subtract(&step, b, a);
    sl_pair_scale(&step, &step, t);
    sl_pair_add(result, a, &step);
}

void sl_pair_mix_fraction(SlPair *result, const SlPair *a, const SlPair *b, long numerator,
                          unsigned long denominator) {
    g_auto(SlNumber) t = sl_number_zero();
    mpq_set_si(&t, numerator, denominator);
    sl_pair_mix(result, a, b, &t);
}

static void set_rounded(mpq_ptr result, double value, int places) {
    double scaled = round(value * pow(10, places));
    mpz_set_d(mpq_numref(result), isfinite(scaled) ? scaled : 0);
    mpz_ui_pow_ui(mpq_denref(result), 10, (unsigned long)places);
    mpq_canonicalize(result);
}

void sl_pair_set_rounded(SlPair *pair, double x, double y, int places) {
    set_rounded(pair->x, x, places);
    set_rounded(pair->y, y, places);
}

SlAffine sl_affine_identity(void) {
    SlAffine map = {sl_pair_zero(), sl_pair_zero(), sl_pair_zero()};
    mpq_set_ui(map.x_axis.x, 1, 1);
    mpq_set_ui(map.y_axis.y, 1, 1);
    return map;
}

SlAffine sl_affine_copy(const SlAffine *map) {
    SlAffine copy = sl_affine_identity();
    sl_pair_set(&copy.x_axis, &map->x_axis);
    sl_pair_set(&copy.y_axis, &map->y_axis);
    sl_pair_set(&copy.origin, &map->origin);
    return copy;
}

void sl_affine_clear(SlAffine *map) {
    sl_pair_clear(&map->x_axis);
    sl_pair_clear(&map->y_axis);
    sl_pair_clear(&map->origin);
}

mpq_ptr sl_affine_get_entry(SlAffine *map, int index) {
    SlPair *columns[] = {&map->x_axis, &map->y_axis, &map->origin};
    return index % 2 == 0 ? columns[index / 2]->x : columns[index / 2]->y;
}

static void apply_to_direction(const SlAffine *map, SlPair *result, const SlPair *direction) {
    g_auto(SlPair) along_x = sl_pair_zero();
    g_auto(SlPair) along_y = sl_pair_zero();
    sl_pair_scale(&along_x, &map->x_axis, direction->x);
    sl_pair_scale(&along_y, &map->y_axis, direction->y);
    sl_pair_add(result, &along_x, &along_y);
}

void sl_affine_apply(const SlAffine *map, SlPair *result, const SlPair *pair) {
    apply_to_direction(map, result, pair);
    sl_pair_add(result, result, &map->origin);
}

/* Each factor may leave most of a limb unused, above the line and below it. */
static gint64 estimate_product(mpq_srcptr a, mpq_srcptr b) {
    if (mpq_sgn(a) == 0 || mpq_sgn(b) == 0)
        return 0;
    return sl_usage_measure(a) + sl_usage_measure(b) - 2 * (gint64)sizeof(mp_limb_t);
}

/* A sum is about as long as its longest term. */
static gint64 estimate_coordinate(mpq_srcptr of_x, mpq_srcptr of_y, mpq_srcptr shift,
                                  const SlPair *pair) {
    const gint64 product = MAX(estimate_product(of_x, pair->x), estimate_product(of_y, pair->y));
    return MAX(product, sl_usage_measure(shift));
}

gint64 sl_affine_estimate_usage(const SlAffine *map, const SlPair *pair) {
    return estimate_coordinate(map->x_axis.x, map->y_axis.x, map->origin.x, pair) +
           estimate_coordinate(map->x_axis.y, map->y_axis.y, map->origin.y, pair);
}

void sl_affine_prepend(SlAffine *map, const SlAffine *step) {
    SlAffine product = sl_affine_identity();
    apply_to_direction(map, &product.x_axis, &step->x_axis);
    apply_to_direction(map, &product.y_axis, &step->y_axis);
    sl_affine_apply(map, &product.origin, &step->origin);
    sl_affine_clear(map);
    *map = product;
}

void sl_affine_translate(SlAffine *map, const SlPair *offset) {
    g_auto(SlPair) shift = sl_pair_zero();
    apply_to_direction(map, &shift, offset);
    sl_pair_add(&map->origin, &map->origin, &shift);
}

void sl_affine_scale(SlAffine *map, mpq_srcptr x, mpq_srcptr y) {
    sl_pair_scale(&map->x_axis, &map->x_axis, x);
    sl_pair_scale(&map->y_axis, &map->y_axis, y);
}

double sl_to_radians(double degrees) {
    return isfinite(degrees) ? fmod(degrees, 360) * G_PI / 180 : 0;
}

void sl_affine_rotate(SlAffine *map, double degrees) {
    if (degrees == 0)
        return;
    double angle = sl_to_radians(degrees);
    g_auto(SlAffine) turn = sl_affine_identity();
    sl_pair_set_rounded(&turn.x_axis, cos(angle), sin(angle), SL_ANGLE_PLACES);
    sl_pair_set_rounded(&turn.y_axis, -sin(angle), cos(angle), SL_ANGLE_PLACES);
    sl_affine_prepend(map, &turn);
}
