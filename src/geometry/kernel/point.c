#include "geometry/kernel/point.h"

#include "base/vector.h"
#include "geometry/kernel/rational.h"

#include <string.h>

enum {
    SMALL_BITS = 63
};

/* Makes `target` a read-only copy of `source` at `limbs`, and returns the next free limb. */
static mp_limb_t *embed(mpz_ptr target, mpz_srcptr source, mp_limb_t *limbs) {
    const mp_size_t size = (mp_size_t)mpz_size(source);
    memcpy(limbs, mpz_limbs_read(source), size * sizeof *limbs);
    mpz_roinit_n(target, limbs, mpz_sgn(source) < 0 ? -size : size);
    return limbs + size;
}

/* The point and all its digits share one allocation. */
static SlPoint *assemble(mpq_srcptr x, mpq_srcptr y, mpz_srcptr hx, mpz_srcptr hy, mpz_srcptr hw) {
    const mpz_srcptr sources[] = {
        mpq_numref(x), mpq_denref(x), mpq_numref(y), mpq_denref(y), hx, hy, hw};
    size_t limb_count = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(sources); i++)
        limb_count += mpz_size(sources[i]);

    SlPoint *point = g_atomic_rc_box_alloc(sizeof *point + limb_count * sizeof(mp_limb_t));
    const mpz_ptr targets[] = {mpq_numref(point->x), mpq_denref(point->x),  mpq_numref(point->y),
                               mpq_denref(point->y), point->homogeneous[0], point->homogeneous[1],
                               point->homogeneous[2]};
    mp_limb_t *limbs = point->limbs;
    for (size_t i = 0; i < G_N_ELEMENTS(sources); i++)
        limbs = embed(targets[i], sources[i], limbs);

    point->bits = 0;
    for (int i = 0; i < 3; i++) {
        const int bits = (int)mpz_sizeinbase(point->homogeneous[i], 2);
        point->bits = MAX(point->bits, bits);
        point->small[i] = bits < SMALL_BITS ? mpz_get_si(point->homogeneous[i]) : 0;
    }
    return point;
}

SlPoint *sl_point_new(mpq_srcptr x, mpq_srcptr y) {
    if (mpz_cmp(mpq_denref(x), mpq_denref(y)) == 0)
        return assemble(x, y, mpq_numref(x), mpq_numref(y), mpq_denref(x));

    mpz_t hx, hy, hw;
    mpz_inits(hx, hy, hw, NULL);
    mpz_lcm(hw, mpq_denref(x), mpq_denref(y));
    mpz_divexact(hx, hw, mpq_denref(x));
    mpz_mul(hx, hx, mpq_numref(x));
    mpz_divexact(hy, hw, mpq_denref(y));
    mpz_mul(hy, hy, mpq_numref(y));
    SlPoint *point = assemble(x, y, hx, hy, hw);
    mpz_clears(hx, hy, hw, NULL);
    return point;
}

SlPoint *sl_point_new_integer(long x, long y) {
    mpq_t qx, qy;
    mpq_inits(qx, qy, NULL);
    mpq_set_si(qx, x, 1);
    mpq_set_si(qy, y, 1);
    SlPoint *point = sl_point_new(qx, qy);
    mpq_clears(qx, qy, NULL);
    return point;
}

static void set_quotient(mpq_ptr result, mpz_srcptr numerator, mpz_srcptr denominator) {
    mpq_set_num(result, numerator);
    mpq_set_den(result, denominator);
    mpq_canonicalize(result);
}

SlPoint *sl_point_new_homogeneous(mpz_srcptr x, mpz_srcptr y, mpz_srcptr w) {
    mpq_t qx, qy;
    mpq_inits(qx, qy, NULL);
    set_quotient(qx, x, w);
    set_quotient(qy, y, w);
    SlPoint *point = sl_point_new(qx, qy);
    mpq_clears(qx, qy, NULL);
    return point;
}

SlPoint *sl_point_new_midpoint(const SlPoint *a, const SlPoint *b) {
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    mpq_add(x, a->x, b->x);
    mpq_div_2exp(x, x, 1);
    mpq_add(y, a->y, b->y);
    mpq_div_2exp(y, y, 1);
    SlPoint *point = sl_point_new(x, y);
    mpq_clears(x, y, NULL);
    return point;
}

SlPoint *sl_point_new_on_line(const SlPoint *a, const SlPoint *b, SlAxis axis, mpq_srcptr value) {
    const SlAxis other_axis = axis == SL_AXIS_X ? SL_AXIS_Y : SL_AXIS_X;
    mpq_t other, factor;
    mpq_inits(other, factor, NULL);
    mpq_sub(other, sl_point_coordinate(b, other_axis), sl_point_coordinate(a, other_axis));
    mpq_sub(factor, sl_point_coordinate(b, axis), sl_point_coordinate(a, axis));
    mpq_div(other, other, factor);
    mpq_sub(factor, value, sl_point_coordinate(a, axis));
    mpq_mul(other, other, factor);
    mpq_add(other, other, sl_point_coordinate(a, other_axis));
    SlPoint *point = axis == SL_AXIS_X ? sl_point_new(value, other) : sl_point_new(other, value);
    mpq_clears(other, factor, NULL);
    return point;
}

SlPoint *sl_point_new_between(const SlPoint *a, const SlPoint *b) {
    const SlAxis axis = mpq_equal(a->x, b->x) ? SL_AXIS_Y : SL_AXIS_X;
    mpq_t value;
    mpq_init(value);
    sl_rational_simple_middle(value, sl_point_coordinate(a, axis), sl_point_coordinate(b, axis));
    SlPoint *point = sl_point_new_on_line(a, b, axis, value);
    mpq_clear(value);
    return point;
}

SlPoint *sl_point_ref(const SlPoint *point) {
    return g_atomic_rc_box_acquire((SlPoint *)point);
}

void sl_point_unref(SlPoint *point) {
    g_atomic_rc_box_release(point);
}

bool sl_point_equal(const SlPoint *a, const SlPoint *b) {
    return a == b || (a->bits == b->bits && mpq_equal(a->x, b->x) && mpq_equal(a->y, b->y));
}

guint sl_point_hash(const SlPoint *point) {
    guint64 hash = 0;
    for (int i = 0; i < 3; i++) {
        hash += mpz_getlimbn(point->homogeneous[i], 0) + (mpz_sgn(point->homogeneous[i]) < 0);
        hash *= G_GUINT64_CONSTANT(0x9e3779b97f4a7c15);
        hash ^= hash >> 32;
    }
    return (guint)hash;
}

int sl_point_compare(const SlPoint *a, const SlPoint *b) {
    const int order = mpq_equal(a->x, b->x) ? mpq_cmp(a->y, b->y) : mpq_cmp(a->x, b->x);
    return (order > 0) - (order < 0);
}

static char *join_coordinates(char *x, char *y) {
    char *text = g_strdup_printf("(%s, %s)", x, y);
    g_free(x);
    g_free(y);
    return text;
}

char *sl_point_to_string(const SlPoint *point) {
    return join_coordinates(sl_rational_to_string(point->x), sl_rational_to_string(point->y));
}

char *sl_point_to_brief_string(const SlPoint *point) {
    return join_coordinates(sl_rational_to_brief_string(point->x),
                            sl_rational_to_brief_string(point->y));
}

static guint hash_key(gconstpointer key) {
    return sl_point_hash(key);
}

static gboolean keys_equal(gconstpointer a, gconstpointer b) {
    return sl_point_equal(a, b);
}

GHashTable *sl_point_set_new(void) {
    return g_hash_table_new_full(hash_key, keys_equal, g_atomic_rc_box_release, NULL);
}

bool sl_point_set_add(GHashTable *set, const SlPoint *point) {
    return !g_hash_table_contains(set, point) && g_hash_table_add(set, sl_point_ref(point));
}

SlPointList *sl_point_list_new(void) {
    return g_atomic_rc_box_new0(SlPointList);
}

SlPointList *sl_point_list_copy(const SlPointList *list) {
    SlPointList *copy = sl_point_list_new();
    copy->items = g_new(SlPoint *, list->count);
    copy->count = copy->capacity = list->count;
    for (int i = 0; i < list->count; i++)
        copy->items[i] = sl_point_ref(list->items[i]);
    return copy;
}

SlPointList *sl_point_list_snapshot(SlPointList *list) {
    if (list->outgrown == NULL)
        list->outgrown = g_ptr_array_new_with_free_func(g_free);
    SlPointList *snapshot = sl_point_list_new();
    *snapshot = (SlPointList){list->items, list->count, list->count, sl_point_list_ref(list), NULL};
    return snapshot;
}

SlPointList *sl_point_list_ref(const SlPointList *list) {
    return g_atomic_rc_box_acquire((SlPointList *)list);
}

static void clear_list(gpointer data) {
    SlPointList *list = data;
    if (list->source != NULL) {
        sl_point_list_unref(list->source);
        return;
    }
    g_clear_pointer(&list->outgrown, g_ptr_array_unref);
    for (int i = 0; i < list->count; i++)
        sl_point_unref(list->items[i]);
    g_free(list->items);
}

void sl_point_list_unref(SlPointList *list) {
    g_atomic_rc_box_release_full(list, clear_list);
}

GPtrArray *sl_point_list_array_new(void) {
    return g_ptr_array_new_with_free_func((GDestroyNotify)sl_point_list_unref);
}

void sl_point_list_add(SlPointList *list, const SlPoint *point) {
    sl_point_list_take(list, sl_point_ref(point));
}

void sl_point_list_take(SlPointList *list, SlPoint *point) {
    g_assert(list->source == NULL);
    if (list->outgrown != NULL && list->count == list->capacity) {
        g_ptr_array_add(list->outgrown, list->items);
        list->items = g_memdup2(list->items, list->count * sizeof(SlPoint *));
    }
    SL_VECTOR_PUSH(*list, point);
}

/* Sums halves, since a running sum would drag a long denominator through every addition. */
static void sum_trapezoids(const SlPointList *ring, int first, int end, mpq_ptr sum) {
    mpq_t other;
    mpq_init(other);
    if (end - first == 1) {
        const SlPoint *a = ring->items[first];
        const SlPoint *b = ring->items[end % ring->count];
        mpq_sub(sum, a->x, b->x);
        mpq_add(other, a->y, b->y);
        mpq_mul(sum, sum, other);
    } else {
        const int middle = first + (end - first) / 2;
        sum_trapezoids(ring, first, middle, sum);
        sum_trapezoids(ring, middle, end, other);
        mpq_add(sum, sum, other);
    }
    mpq_clear(other);
}

void sl_point_list_add_area(const SlPointList *ring, mpq_ptr total) {
    if (ring->count == 0)
        return;
    mpq_t area;
    mpq_init(area);
    sum_trapezoids(ring, 0, ring->count, area);
    mpq_div_2exp(area, area, 1);
    mpq_add(total, total, area);
    mpq_clear(area);
}
