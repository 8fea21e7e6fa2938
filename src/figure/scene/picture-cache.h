/* Keeps the heavy pictures of recent scenes within a memory budget. */
#pragma once

#include <glib.h>

/* Reference-counted, and safe to use from several threads. One serves any number of galleries. */
typedef struct SlPictureCache SlPictureCache;

#define SL_PICTURE_CACHE_BUDGET ((gsize)256 << 20)

/* Beyond `budget` bytes, the pictures that were used longest ago are dropped. */
SlPictureCache *sl_picture_cache_new(gsize budget);
SlPictureCache *sl_picture_cache_ref(SlPictureCache *cache);
void sl_picture_cache_unref(SlPictureCache *cache);
gsize sl_picture_cache_get_byte_size(SlPictureCache *cache);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPictureCache, sl_picture_cache_unref)
