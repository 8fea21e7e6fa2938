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

typedef enum {
    SL_AXIS_X,
    SL_AXIS_Y,
} SlAxis;

static inline mpq_srcptr sl_point_coordinate(const SlPoint *point, SlAxis axis) {
    return axis == SL_AXIS_X ? point->x : point->y;
}

/* Copies `x` and `y`, which must be canonical. */
SlPoint *sl_point_new(mpq_srcptr x, mpq_srcptr y);
SlPoint *sl_point_new_integer(long x, long y);
/* The point (x / w, y / w); w must not be zero. */
SlPoint *sl_point_new_homogeneous(mpz_srcptr x, mpz_srcptr y, mpz_srcptr w);
SlPoint *sl_point_new_midpoint(const SlPoint *a, const SlPoint *b);
/* A point with short coordinates in the middle half of the segment. */
SlPoint *sl_point_new_between(const SlPoint *a, const SlPoint *b);
/* The point of the line through a and b that has this coordinate, in which the two must differ. */
SlPoint *sl_point_new_on_line(const SlPoint *a, const SlPoint *b, SlAxis axis, mpq_srcptr value);
SlPoint *sl_point_ref(const SlPoint *point);
void sl_point_unref(SlPoint *point);

bool sl_point_equal(const SlPoint *a, const SlPoint *b);
guint sl_point_hash(const SlPoint *point);
/* Orders by x, then y. Returns -1, 0 or 1. */
int sl_point_compare(const SlPoint *a, const SlPoint *b);
/* "(2, -3/8)", exactly. The caller frees it. */
char *sl_point_to_string(const SlPoint *point);
/* The same for messages, with long numbers rounded. */
char *sl_point_to_brief_string(const SlPoint *point);

/* A set that owns a reference to each point in it. */
GHashTable *sl_point_set_new(void);
/* Returns false if an equal point is there already. */
bool sl_point_set_add(GHashTable *set, const SlPoint *point);

/* Reference-counted. Whoever shares a list stops changing it. */
typedef struct SlPointList {
    SlPoint **items;
    int count;
    int capacity;
    struct SlPointList *source; /* of a snapshot */
    GPtrArray *outgrown;        /* storage that snapshots still read */
} SlPointList;

SlPointList *sl_point_list_new(void);
/* A new list that shares the points. */
SlPointList *sl_point_list_copy(const SlPointList *list);
/* The list as it is now, in constant time. The list may go on growing, but not change otherwise,
 * while other threads read the snapshot. */
SlPointList *sl_point_list_snapshot(SlPointList *list);
SlPointList *sl_point_list_ref(const SlPointList *list);
void sl_point_list_unref(SlPointList *list);
/* An empty array that owns the lists put into it. */
GPtrArray *sl_point_list_array_new(void);
/* Adds a reference of its own. */
void sl_point_list_add(SlPointList *list, const SlPoint *point);
/* Takes over the caller's reference. */
void sl_point_list_take(SlPointList *list, SlPoint *point);
/* Adds the area of the ring through the points to `total`, negative if it runs clockwise. */
void sl_point_list_add_area(const SlPointList *ring, mpq_ptr total);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPoint, sl_point_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPointList, sl_point_list_unref)
