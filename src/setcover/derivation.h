/* How a cut was made from the rows of the whole matrix. A recipe gives a valid cut for any matrix,
 * and a useful one while the rows keep their numbers, so it can outlive the columns it was for. */
#pragma once

#include <glib.h>

/* Immutable and reference-counted: a row, or half the sum of other recipes, rounded up. */
typedef struct SlRecipe {
    int row;  /* the row itself, or else some row that the parts go back to */
    int rank; /* 0 for a row, else one more than the highest of the parts */
    int part_count;
    struct SlRecipe *parts[];
} SlRecipe;

SlRecipe *sl_recipe_new_row(int row);
/* NULL if a part is, or if the rank is too high to be worth following again. */
SlRecipe *sl_recipe_new_cut(SlRecipe *const *parts, int count);
/* Both accept NULL. */
SlRecipe *sl_recipe_ref(SlRecipe *recipe);
void sl_recipe_unref(SlRecipe *recipe);
/* An array that owns a reference to each recipe in it. */
GPtrArray *sl_recipe_array_new(void);
