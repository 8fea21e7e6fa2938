/* A small picture of an example with its guards, made off the main thread when it is first shown.
 */
#pragma once

#include <gtk/gtk.h>

#define SL_TYPE_THUMBNAIL (sl_thumbnail_get_type())
G_DECLARE_FINAL_TYPE(SlThumbnail, sl_thumbnail, SL, THUMBNAIL, GtkDrawingArea)

GtkWidget *sl_thumbnail_new(int example);
