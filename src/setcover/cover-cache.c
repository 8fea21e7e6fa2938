#include "setcover/cover-cache.h"

#include "setcover/derivation.h"

enum {
    GENERATION_BYTES = 16 << 20,
    MAX_DERIVATIONS = 20000,
};

/* Both tables map a whole matrix, not a digest of it, to its bound, spent stages and cover. When
 * `recent` is full it replaces `older`, which forgets what has been out of use the longest. */
struct SlCoverCache {
    GHashTable *recent;
    GHashTable *older;
    gsize recent_bytes;
    GPtrArray *derivations; /* oldest first */
};

static GHashTable *table_new(void) {
    return g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref,
                                 (GDestroyNotify)g_array_unref);
}

static GBytes *key_new(const SlMatrix *matrix) {
    GArray *key = g_array_new(false, false, sizeof(int));
    g_array_append_val(key, matrix->column_count);
    g_array_append_vals(key, matrix->starts + 1, matrix->column_count);
    g_array_append_vals(key, matrix->entries, sl_matrix_entry_count(matrix));
    const gsize size = key->len * sizeof(int);
    return g_bytes_new_take(g_array_free(key, false), size);
}

SlCoverCache *sl_cover_cache_new(void) {
    SlCoverCache *cache = g_new(SlCoverCache, 1);
    *cache = (SlCoverCache){table_new(), table_new(), 0, sl_derivation_array_new()};
    return cache;
}

void sl_cover_cache_free(SlCoverCache *cache) {
    if (!cache)
        return;
    g_hash_table_unref(cache->recent);
    g_hash_table_unref(cache->older);
    g_ptr_array_unref(cache->derivations);
    g_free(cache);
}

void sl_cover_cache_recall(SlCoverCache *cache, SlComponent *component) {
    g_autoptr(GBytes) key = key_new(component->matrix);
    const GArray *found = g_hash_table_lookup(cache->recent, key);
    if (!found)
        found = g_hash_table_lookup(cache->older, key);
    if (!found)
        return;
    const int *values = &g_array_index(found, int, 0);
    component->bound = MAX(component->bound, values[0]);
    component->spent_stages = values[1];
    sl_component_offer(component, values + 2, (int)found->len - 2);
}

void sl_cover_cache_store(SlCoverCache *cache, const SlComponent *component) {
    if (cache->recent_bytes > GENERATION_BYTES) {
        g_hash_table_unref(cache->older);
        *cache = (SlCoverCache){table_new(), cache->recent, 0, cache->derivations};
    }
    GBytes *key = key_new(component->matrix);
    const gsize size = g_bytes_get_size(key);
    GArray *values = g_array_new(false, false, sizeof(int));
    g_array_append_val(values, component->bound);
    g_array_append_val(values, component->spent_stages);
    g_array_append_vals(values, component->cover.items, component->cover.count);
    if (g_hash_table_insert(cache->recent, key, values))
        cache->recent_bytes += size;
}

void sl_cover_cache_lend_derivations(SlCoverCache *cache, SlComponent *component) {
    g_autoptr(GPtrArray) all = cache->derivations;
    cache->derivations = sl_derivation_array_new();
    for (guint i = all->len > MAX_DERIVATIONS ? all->len - MAX_DERIVATIONS : 0; i < all->len; i++) {
        SlDerivation *derivation = all->pdata[i];
        const bool is_inside = sl_component_find_row(component, derivation->row) != SL_NONE;
        g_ptr_array_add(is_inside ? component->derivations : cache->derivations,
                        sl_derivation_ref(derivation));
    }
}

void sl_cover_cache_take_derivations(SlCoverCache *cache, SlComponent *component) {
    g_ptr_array_extend_and_steal(cache->derivations, component->derivations);
    component->derivations = sl_derivation_array_new();
}
