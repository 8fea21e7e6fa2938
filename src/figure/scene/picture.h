/* The heavy things that scenes derive from a list of points, as the cache holds them. */
#pragma once

#include "figure/mosaic/mosaic.h"
#include "figure/scene/content.h"
#include "figure/scene/picture-cache.h"
#include "geometry/arrangement/arrangement.h"

typedef enum {
    SL_PICTURE_VIEWS,
    SL_PICTURE_ARRANGEMENT,
    SL_PICTURE_MOSAIC,
    SL_PICTURE_ZONES, /* a mosaic too */
    SL_PICTURE_CANDIDATES,
    SL_PICTURE_PROOF,
} SlPictureKind;

typedef struct {
    SlPictureKind kind;
    const SlProblem *problem;
    const SlPointList *points;
    int variant; /* whatever else the picture depends on */
} SlPictureKey;

/* Reference-counted, and immutable once it is in the cache. Only its kind's member is set. */
typedef struct {
    SlPictureKey key;
    gsize byte_size;
    SlViewList *views; /* of the points inside the gallery, in order */
    SlArrangement *arrangement;
    SlMosaic *mosaic;
    SlPointList *candidates;
    SlProof *proof;
} SlPicture;

/* Keeps references to the key's members. */
SlPicture *sl_picture_new(const SlPictureKey *key);
void sl_picture_unref(SlPicture *picture);

/* A new reference, or NULL. Keys match if they hold equal problems and points. */
SlPicture *sl_picture_cache_find(SlPictureCache *cache, const SlPictureKey *key);
void sl_picture_cache_add(SlPictureCache *cache, SlPicture *picture);

/* What deriving needs. It borrows its members. */
typedef struct {
    const SlContent *content;
    SlPictureCache *cache;
    GCancellable *cancellable;
} SlDerivation;

/* Each returns a new reference. `who` is the layer of some points, such as the guards. They
 * fail if cancelled, or with SL_GEOMETRY_ERROR_TOO_LARGE. Unless the problem is plain, the
 * guards' points are those that count, and then the installed ones. */
SlPointList *sl_derive_points(const SlDerivation *from, SlLayer who, GError **error);
SlPicture *sl_derive_views(const SlDerivation *from, SlLayer who, GError **error);
SlPicture *sl_derive_arrangement(const SlDerivation *from, SlLayer who, GError **error);
/* What stands for the arrangement unless the problem is plain. Its domain is the allowed places for
 * witnesses, and else the target. */
SlPicture *sl_derive_mosaic(const SlDerivation *from, SlLayer who, GError **error);
/* A mosaic without views, whose domain is the floor or walls that are outside a layer of zones. */
SlPicture *sl_derive_zones(const SlDerivation *from, SlLayer zones, SlTarget part, GError **error);
SlProof *sl_derive_proof(const SlDerivation *from, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPicture, sl_picture_unref)
