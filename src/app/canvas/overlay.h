/* What the canvas paints itself, under and over the scene. */
#pragma once

#include "app/session/session.h"

#include <gtk/gtk.h>

typedef struct {
    cairo_t *cr;
    GtkWidget *widget; /* whose style gives the colours that the theme lacks */
    SlSession *session;
    SlTheme theme;
} SlBrush;

/* The drawing's rings and points as they are, for when there is no scene of them. */
void sl_overlay_paint_plan(const SlBrush *brush);
/* What the pointer sees, what is inspected, and the solver's guards beside the user's. */
void sl_overlay_paint_findings(const SlBrush *brush);
/* The grid, handles, the selection, the ring being drawn, and what is wrong. */
void sl_overlay_paint_editing(const SlBrush *brush);

/* The editor's viewport, for positions in the gallery's frame. */
SlViewport sl_overlay_get_viewport(const SlSession *session, const SlGallery *gallery);
