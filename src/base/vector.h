/* Typed growable arrays with an inline append, for loops too hot for GArray. */
#pragma once

#include <glib.h>
#include <stdlib.h>

/* Zero-initialise it, and release it with SL_VECTOR_CLEAR. */
#define SL_VECTOR(Type)                                                                            \
    struct {                                                                                       \
        Type *items;                                                                               \
        int count;                                                                                 \
        int capacity;                                                                              \
    }

#define SL_VECTOR_RESERVE(vector, wanted)                                                          \
    ((wanted) > (vector).capacity || (vector).items == NULL                                        \
         ? (void)((vector).capacity = sl_vector_grown_capacity(wanted),                            \
                  (vector).items =                                                                 \
                      g_realloc_n((vector).items, (vector).capacity, sizeof *(vector).items))      \
         : (void)0)

/* The value must not be read from the vector itself, which may move. */
#define SL_VECTOR_PUSH(vector, ...)                                                                \
    (SL_VECTOR_RESERVE(vector, (vector).count + 1),                                                \
     (vector).items[(vector).count] = (__VA_ARGS__), (void)(vector).count++)

#define SL_VECTOR_POP(vector) ((vector).items[--(vector).count])
#define SL_VECTOR_LAST(vector) ((vector).items[(vector).count - 1])

#define SL_VECTOR_CLEAR(vector)                                                                    \
    (g_free((vector).items), (vector).items = NULL, (void)((vector).count = (vector).capacity = 0))

typedef SL_VECTOR(int) SlIntVector;

/* The index that stands for "no such item". */
enum {
    SL_NONE = -1
};

static inline int sl_vector_grown_capacity(int wanted) {
    return wanted > G_MAXINT / 2 ? G_MAXINT : MAX(16, 2 * wanted);
}

static inline void sl_int_vector_clear(SlIntVector *vector) {
    SL_VECTOR_CLEAR(*vector);
}

static inline int sl_int_compare(const void *first, const void *second) {
    const int a = *(const int *)first;
    const int b = *(const int *)second;
    return (a > b) - (a < b);
}

static inline void sl_int_vector_sort(SlIntVector *vector) {
    if (vector->count > 1)
        qsort(vector->items, vector->count, sizeof(int), sl_int_compare);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlIntVector, sl_int_vector_clear)
