#include "setcover/derivation.h"

enum {
    MAX_RANK = 40
};

SlRecipe *sl_recipe_new_row(int row) {
    SlRecipe *recipe = g_rc_box_new0(SlRecipe);
    recipe->row = row;
    return recipe;
}

SlRecipe *sl_recipe_new_cut(SlRecipe *const *parts, int count) {
    int rank = 0;
    for (int i = 0; i < count; i++) {
        if (!parts[i] || parts[i]->rank == MAX_RANK)
            return NULL;
        rank = MAX(rank, parts[i]->rank + 1);
    }
    SlRecipe *recipe = g_rc_box_alloc0(sizeof(SlRecipe) + count * sizeof(SlRecipe *));
    recipe->rank = rank;
    recipe->part_count = count;
    for (int i = 0; i < count; i++) {
        recipe->parts[i] = g_rc_box_acquire(parts[i]);
        recipe->row = parts[i]->row;
    }
    return recipe;
}

SlRecipe *sl_recipe_ref(SlRecipe *recipe) {
    return recipe ? g_rc_box_acquire(recipe) : NULL;
}

static void release_parts(gpointer data) {
    const SlRecipe *recipe = data;
    for (int i = 0; i < recipe->part_count; i++)
        sl_recipe_unref(recipe->parts[i]);
}

void sl_recipe_unref(SlRecipe *recipe) {
    if (recipe)
        g_rc_box_release_full(recipe, release_parts);
}

GPtrArray *sl_recipe_array_new(void) {
    return g_ptr_array_new_with_free_func((GDestroyNotify)sl_recipe_unref);
}
