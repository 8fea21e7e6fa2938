/* A small picture of an example, made off the main thread once it is on show. */
#pragma once

#include "figure/scene/scene.h"

#include <gtk/gtk.h>

typedef enum {
    SL_MOTIF_COVER, /* the example's own guards, if it has any */
    SL_MOTIF_ONE_GUARD,
    SL_MOTIF_PART, /* two thirds of the cover */
    SL_MOTIF_PROOF,
    SL_MOTIF_CHALLENGE,
    SL_MOTIF_CANDIDATES,
    SL_MOTIF_NEW_WITNESSES,
} SlMotif;

#define SL_TYPE_THUMBNAIL (sl_thumbnail_get_type())
G_DECLARE_FINAL_TYPE(SlThumbnail, sl_thumbnail, SL, THUMBNAIL, GtkDrawingArea)

/* `example` is a name from the table of examples. */
GtkWidget *sl_thumbnail_new(const char *example, SlMotif motif, int height);
/* NULL until it is made. */
const SlScene *sl_thumbnail_get_scene(SlThumbnail *self);
