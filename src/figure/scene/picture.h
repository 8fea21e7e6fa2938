/* The heavy things that scenes derive from a list of points, as the cache holds them. */
#pragma once

#include "figure/scene/content.h"
#include "figure/scene/picture-cache.h"
#include "geometry/arrangement/arrangement.h"

typedef enum {
    SL_PICTURE_VIEWS,
    SL_PICTURE_ARRANGEMENT,
    SL_PICTURE_CANDIDATES,
    SL_PICTURE_PROOF,
} SlPictureKind;

typedef struct {
    SlPictureKind kind;
    const SlGallery *gallery;
    const SlPointList *points;
    int variant; /* whatever else the picture depends on */
} SlPictureKey;

/* Reference-counted, and immutable once it is in the cache. Only its kind's member is set. */
typedef struct {
    SlPictureKey key;
    gsize byte_size;
    SlViewList *views; /* of the points inside the gallery, in order */
    SlArrangement *arrangement;
    SlPointList *candidates;
    SlProof *proof;
} SlPicture;

/* Keeps references to the key's members. */
SlPicture *sl_picture_new(const SlPictureKey *key);
void sl_picture_unref(SlPicture *picture);

/* A new reference, or NULL. Keys match if they hold equal points, in whichever lists. */
SlPicture *sl_picture_cache_find(SlPictureCache *cache, const SlPictureKey *key);
void sl_picture_cache_add(SlPictureCache *cache, SlPicture *picture);

/* What deriving needs. It borrows its members. */
typedef struct {
    const SlContent *content;
    SlPictureCache *cache;
    GCancellable *cancellable;
} SlDerivation;

/* Each returns a new reference. `who` is the layer of some points, such as the guards. They
 * fail if cancelled, or with SL_GEOMETRY_ERROR_TOO_LARGE. */
SlPointList *sl_derive_points(const SlDerivation *from, SlLayer who, GError **error);
SlPicture *sl_derive_views(const SlDerivation *from, SlLayer who, GError **error);
SlPicture *sl_derive_arrangement(const SlDerivation *from, SlLayer who, GError **error);
SlProof *sl_derive_proof(const SlDerivation *from, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPicture, sl_picture_unref)
