#include "figure/scene/picture-cache.h"

#include "figure/scene/picture.h"

/* Keeps the linear search short while a dragged vertex makes a new gallery for each frame. */
enum {
    MAX_PICTURES = 128
};

struct SlPictureCache {
    GMutex lock;
    GQueue pictures; /* the one used last comes first */
    gsize byte_size;
    gsize budget;
};

SlPicture *sl_picture_new(const SlPictureKey *key) {
    SlPicture *picture = g_atomic_rc_box_new0(SlPicture);
    picture->key = *key;
    sl_problem_ref(key->problem);
    sl_point_list_ref(key->points);
    return picture;
}

static void picture_clear(gpointer data) {
    SlPicture *picture = data;
    g_clear_pointer(&picture->views, sl_view_list_free);
    g_clear_pointer(&picture->arrangement, sl_arrangement_free);
    g_clear_pointer(&picture->mosaic, sl_mosaic_free);
    g_clear_pointer(&picture->candidates, sl_point_list_unref);
    g_clear_pointer(&picture->proof, sl_proof_unref);
    sl_point_list_unref((SlPointList *)picture->key.points);
    sl_problem_unref((SlProblem *)picture->key.problem);
}

void sl_picture_unref(SlPicture *picture) {
    g_atomic_rc_box_release_full(picture, picture_clear);
}

SlPictureCache *sl_picture_cache_new(gsize budget) {
    SlPictureCache *cache = g_atomic_rc_box_new0(SlPictureCache);
    g_mutex_init(&cache->lock);
    cache->budget = budget;
    return cache;
}

SlPictureCache *sl_picture_cache_ref(SlPictureCache *cache) {
    return g_atomic_rc_box_acquire(cache);
}

static void cache_clear(gpointer data) {
    SlPictureCache *cache = data;
    g_queue_clear_full(&cache->pictures, (GDestroyNotify)sl_picture_unref);
    g_mutex_clear(&cache->lock);
}

void sl_picture_cache_unref(SlPictureCache *cache) {
    g_atomic_rc_box_release_full(cache, cache_clear);
}

gsize sl_picture_cache_get_byte_size(SlPictureCache *cache) {
    g_mutex_lock(&cache->lock);
    const gsize byte_size = cache->byte_size;
    g_mutex_unlock(&cache->lock);
    return byte_size;
}

static bool problems_match(const SlProblem *a, const SlProblem *b) {
    return a->gallery == b->gallery && a->kind == b->kind && a->target == b->target &&
           sl_terms_equal(a->terms, b->terms);
}

static bool keys_match(const SlPictureKey *a, const SlPictureKey *b) {
    if (a->kind != b->kind || a->variant != b->variant || a->points->count != b->points->count ||
        !problems_match(a->problem, b->problem))
        return false;
    for (int i = 0; a->points != b->points && i < a->points->count; i++)
        if (!sl_point_equal(a->points->items[i], b->points->items[i]))
            return false;
    return true;
}

static GList *find_link(const SlPictureCache *cache, const SlPictureKey *key) {
    GList *link = cache->pictures.head;
    while (link && !keys_match(&((const SlPicture *)link->data)->key, key))
        link = link->next;
    return link;
}

SlPicture *sl_picture_cache_find(SlPictureCache *cache, const SlPictureKey *key) {
    SlPicture *picture = NULL;
    g_mutex_lock(&cache->lock);
    GList *link = find_link(cache, key);
    if (link) {
        g_queue_unlink(&cache->pictures, link);
        g_queue_push_head_link(&cache->pictures, link);
        picture = g_atomic_rc_box_acquire(link->data);
    }
    g_mutex_unlock(&cache->lock);
    return picture;
}

void sl_picture_cache_add(SlPictureCache *cache, SlPicture *picture) {
    /* Freeing an arrangement takes time, so it waits until the lock is released. */
    g_autoptr(GPtrArray) dropped = g_ptr_array_new_with_free_func((GDestroyNotify)sl_picture_unref);
    g_mutex_lock(&cache->lock);
    /* Another thread may have derived the same picture meanwhile. */
    if (picture->byte_size <= cache->budget && !find_link(cache, &picture->key)) {
        g_queue_push_head(&cache->pictures, g_atomic_rc_box_acquire(picture));
        cache->byte_size += picture->byte_size;
    }
    while (cache->byte_size > cache->budget || cache->pictures.length > MAX_PICTURES) {
        SlPicture *oldest = g_queue_pop_tail(&cache->pictures);
        cache->byte_size -= oldest->byte_size;
        g_ptr_array_add(dropped, oldest);
    }
    g_mutex_unlock(&cache->lock);
}
