/* Exact rational points, and lists of them. Both may be shared between threads. */
#pragma once

#include <glib.h>
#include <gmp.h>
#include <stdbool.h>
#include <stdint.h>

/* Immutable and reference-counted. Read `x` and `y` freely; the rest serves the predicates. */
typedef struct {
    mpq_t x, y;
    mpz_t homogeneous[3]; /* X, Y and W > 0, with x = X / W and y = Y / W */
    int64_t small[3];     /* the same, valid if bits < 63 */
    int bits;             /* the length of the longest of the three */
    mp_limb_t limbs[];
} SlPoint;

/* Copies `x` and `y`, which must be canonical. */
SlPoint *sl_point_new(mpq_srcptr x, mpq_srcptr y);
SlPoint *sl_point_new_integer(long x, long y);
/* The point (x / w, y / w); w must not be zero. */
SlPoint *sl_point_new_homogeneous(mpz_srcptr x, mpz_srcptr y, mpz_srcptr w);
SlPoint *sl_point_new_midpoint(const SlPoint *a, const SlPoint *b);
SlPoint *sl_point_ref(const SlPoint *point);
void sl_point_unref(SlPoint *point);

bool sl_point_equal(const SlPoint *a, const SlPoint *b);
guint sl_point_hash(const SlPoint *point);
/* Orders by x, then y. Returns -1, 0 or 1. */
int sl_point_compare(const SlPoint *a, const SlPoint *b);
/* "(2, -3/8)", exactly. The caller frees it. */
char *sl_point_to_string(const SlPoint *point);
/* A set that owns a reference to each point added to it. */
GHashTable *sl_point_set_new(void);

/* Reference-counted. Whoever shares a list stops changing it. */
typedef struct {
    SlPoint **items;
    int count;
    int capacity;
} SlPointList;

SlPointList *sl_point_list_new(void);
/* A new list that shares the points. */
SlPointList *sl_point_list_copy(const SlPointList *list);
SlPointList *sl_point_list_ref(const SlPointList *list);
void sl_point_list_unref(SlPointList *list);
/* Adds a reference of its own. */
void sl_point_list_add(SlPointList *list, const SlPoint *point);
/* Takes over the caller's reference. */
void sl_point_list_take(SlPointList *list, SlPoint *point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPoint, sl_point_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPointList, sl_point_list_unref)
