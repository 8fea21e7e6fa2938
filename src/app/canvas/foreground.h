/* What the canvas paints in place of a scene, and over it. */
#pragma once

#include "app/canvas/brush.h"

/* The drawing's rings and points as they are, for when there is no scene of them. */
void sl_foreground_paint_plan(const SlBrush *brush);
/* What the pointer sees, what is inspected, and the solver's guards beside the user's. */
void sl_foreground_paint_findings(const SlBrush *brush);

/* The editor's viewport, for positions in the gallery's frame. */
SlViewport sl_foreground_get_viewport(const SlSession *session, const SlGallery *gallery);
