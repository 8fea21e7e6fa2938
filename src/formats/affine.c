#include "formats/affine.h"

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

void sl_pair_add(SlPair *sum, const SlPair *a, const SlPair *b) {
    mpq_add(sum->x, a->x, b->x);
    mpq_add(sum->y, a->y, b->y);
}

void sl_pair_subtract(SlPair *difference, const SlPair *a, const SlPair *b) {
    mpq_sub(difference->x, a->x, b->x);
    mpq_sub(difference->y, a->y, b->y);
}

static void scale_pair(SlPair *result, const SlPair *pair, mpq_srcptr factor) {
    mpq_mul(result->x, pair->x, factor);
    mpq_mul(result->y, pair->y, factor);
}

void sl_pair_mix(SlPair *result, const SlPair *a, const SlPair *b, mpq_srcptr t) {
    g_auto(SlPair) step = sl_pair_zero();
    sl_pair_subtract(&step, b, a);
    scale_pair(&step, &step, t);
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
    scale_pair(&along_x, &map->x_axis, direction->x);
    scale_pair(&along_y, &map->y_axis, direction->y);
    sl_pair_add(result, &along_x, &along_y);
}

void sl_affine_apply(const SlAffine *map, SlPair *result, const SlPair *pair) {
    apply_to_direction(map, result, pair);
    sl_pair_add(result, result, &map->origin);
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
    scale_pair(&map->x_axis, &map->x_axis, x);
    scale_pair(&map->y_axis, &map->y_axis, y);
}

double sl_to_radians(double degrees) {
    return isfinite(degrees) ? fmod(degrees, 360) * G_PI / 180 : 0;
}

void sl_affine_rotate(SlAffine *map, double degrees) {
    double angle = sl_to_radians(degrees);
    g_auto(SlAffine) turn = sl_affine_identity();
    sl_pair_set_rounded(&turn.x_axis, cos(angle), sin(angle), SL_ANGLE_PLACES);
    sl_pair_set_rounded(&turn.y_axis, -sin(angle), cos(angle), SL_ANGLE_PLACES);
    sl_affine_prepend(map, &turn);
}
