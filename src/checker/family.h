/* A family of sets of small numbers, which quickly finds the sets that contain a given one. */
#pragma once

#include "base/vector.h"

#include <stdbool.h>

/* Borrowed, distinct numbers in any order. */
typedef struct {
    const int *items;
    int count;
} SlMembers;

/* The sets that hold one number: set s is bit s % 64 of the word s / 64 - `first_word`. */
typedef struct {
    int first_word;
    SL_VECTOR(guint64) words;
} SlHolders;

/* Read the fields freely. */
typedef struct {
    int limit;      /* the numbers are below it */
    int held_count; /* how many of them are in some set */
    int count;      /* of sets */
    SlIntVector entries, ends;
    SlHolders *holders; /* per number */
} SlFamily;

SlFamily *sl_family_new(int limit);
void sl_family_free(SlFamily *family);
void sl_family_add(SlFamily *family, SlMembers set);

static inline SlMembers sl_family_get(const SlFamily *family, int set) {
    const int start = set > 0 ? family->ends.items[set - 1] : 0;
    return (SlMembers){family->entries.items + start, family->ends.items[set] - start};
}

static inline bool sl_family_holds(const SlFamily *family, int number) {
    return family->holders[number].words.count > 0;
}

/* The last set before the one numbered `end` that contains `set`, or SL_NONE. */
int sl_family_find_superset(const SlFamily *family, SlMembers set, int end);
/* Without the numbers and the sets that are marked in these arrays, either of which may be NULL,
 * and without sets that are then empty or lie in another. The caller frees it. */
SlFamily *sl_family_dup_maximal(const SlFamily *family, const bool *is_number_gone,
                                const bool *is_set_gone);
/* Its set n has the sets that hold the number n. The caller frees it. */
SlFamily *sl_family_dup_transposed(const SlFamily *family);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlFamily, sl_family_free)
