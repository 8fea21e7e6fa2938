/* A family of sets of small numbers, which quickly finds whether one contains a given set. */
#pragma once

#include "base/vector.h"

#include <stdbool.h>

/* Of the 64 sets from 64 * index on, those that hold one number. */
typedef struct {
    int index;
    guint64 bits;
} SlSetBlock;

typedef SL_VECTOR(SlSetBlock) SlSetBlocks;

/* Read the fields freely. */
typedef struct {
    int limit;            /* the numbers are below it */
    int count;            /* of sets */
    SlSetBlocks *holders; /* per number, ascending; none is without bits */
} SlFamily;

SlFamily *sl_family_new(int limit);
void sl_family_free(SlFamily *family);
/* A set's numbers are distinct, and in any order. */
void sl_family_add(SlFamily *family, const SlIntVector *set);
/* True for the empty set. */
bool sl_family_has_superset(const SlFamily *family, const SlIntVector *set);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlFamily, sl_family_free)
