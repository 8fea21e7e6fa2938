#include "setcover/cover-cache.h"

#include "setcover/derivation.h"

#include <string.h>

enum {
    GENERATION_BYTES = 16 << 20,
    MAX_DERIVATIONS = 20000,
    HASHED_NUMBERS = 256,
};

typedef struct {
    int bound;
    SlTranscript *transcript; /* may be NULL */
    guint spent_stages;
    int count;
    int cover[];
} Findings;

static void findings_free(gpointer data) {
    Findings *findings = data;
    sl_transcript_unref(findings->transcript);
    g_free(findings);
}

/* Both tables map a whole matrix, not a digest of it, to its Findings. When
 * `recent` is full it replaces `older`, which forgets what has been out of use the longest. */
struct SlCoverCache {
    GHashTable *recent;
    GHashTable *older;
    gsize recent_bytes;
    GPtrArray *derivations; /* oldest first */
};

/* A sample tells most matrices apart, and hashing all of one costs more than a small stage. */
static guint hash_key(gconstpointer key) {
    gsize size = 0;
    const guint *numbers = g_bytes_get_data((GBytes *)key, &size);
    const gsize count = size / sizeof *numbers;
    guint hash = (guint)count;
    for (gsize i = 0; i < count; i += 1 + count / HASHED_NUMBERS)
        hash = 33 * hash + numbers[i];
    return hash;
}

static GHashTable *table_new(void) {
    return g_hash_table_new_full(hash_key, g_bytes_equal, (GDestroyNotify)g_bytes_unref,
                                 findings_free);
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
    const Findings *found = g_hash_table_lookup(cache->recent, key);
    if (!found)
        found = g_hash_table_lookup(cache->older, key);
    if (!found || (component->transcript != NULL && found->transcript == NULL))
        return;
    sl_component_raise_bound(component, found->bound,
                             component->transcript != NULL ? found->transcript : NULL);
    component->spent_stages = found->spent_stages;
    sl_component_offer(component, found->cover, found->count);
}

void sl_cover_cache_store(SlCoverCache *cache, const SlComponent *component) {
    if (cache->recent_bytes > GENERATION_BYTES) {
        g_hash_table_unref(cache->older);
        *cache = (SlCoverCache){table_new(), cache->recent, 0, cache->derivations};
    }
    GBytes *key = key_new(component->matrix);
    const gsize size = g_bytes_get_size(key);
    const SlIntVector *cover = &component->cover;
    Findings *findings = g_malloc(sizeof *findings + cover->count * sizeof(int));
    *findings = (Findings){component->bound, sl_transcript_ref(component->transcript),
                           component->spent_stages, cover->count};
    memcpy(findings->cover, cover->items, cover->count * sizeof(int));
    if (g_hash_table_insert(cache->recent, key, findings))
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
