/* Exact pairs and affine maps, for the transforms of drawings. Only angles are rounded. */
#pragma once

#include "formats/text/number.h"

/* A position that can change, unlike SlPoint. */
typedef struct {
    mpq_t x, y;
} SlPair;

SlPair sl_pair_zero(void);
void sl_pair_clear(SlPair *pair);
void sl_pair_set(SlPair *pair, const SlPair *value);
bool sl_pair_equal(const SlPair *a, const SlPair *b);
void sl_pair_add(SlPair *sum, const SlPair *a, const SlPair *b);
void sl_pair_subtract(SlPair *difference, const SlPair *a, const SlPair *b);
void sl_pair_scale(SlPair *result, const SlPair *pair, mpq_srcptr factor);
/* result = a + t (b - a). The result may be `a` or `b`. */
void sl_pair_mix(SlPair *result, const SlPair *a, const SlPair *b, mpq_srcptr t);
void sl_pair_mix_fraction(SlPair *result, const SlPair *a, const SlPair *b, long numerator,
                          unsigned long denominator);
/* Rounds to that many decimal places, at most 15. What is not finite becomes 0. */
void sl_pair_set_rounded(SlPair *pair, double x, double y, int places);

/* (x, y) goes to x * x_axis + y * y_axis + origin. */
typedef struct {
    SlPair x_axis, y_axis, origin;
} SlAffine;

enum {
    SL_ANGLE_PLACES = 12 /* of sines and cosines, so that quarter turns are exact */
};

SlAffine sl_affine_identity(void);
SlAffine sl_affine_copy(const SlAffine *map);
void sl_affine_clear(SlAffine *map);
/* Entry 0 to 5, in the order of the matrices of SVG and Ipe. */
mpq_ptr sl_affine_get_entry(SlAffine *map, int index);
/* The result may be `pair`. */
void sl_affine_apply(const SlAffine *map, SlPair *result, const SlPair *pair);
/* About the bytes that the result would take, without working it out. */
gint64 sl_affine_estimate_usage(const SlAffine *map, const SlPair *pair);

/* Each of these makes `map` do the new step first, and then what it did before. */
void sl_affine_prepend(SlAffine *map, const SlAffine *step);
void sl_affine_translate(SlAffine *map, const SlPair *offset);
void sl_affine_scale(SlAffine *map, mpq_srcptr x, mpq_srcptr y);
void sl_affine_rotate(SlAffine *map, double degrees);

double sl_to_radians(double degrees);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlPair, sl_pair_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlAffine, sl_affine_clear)
