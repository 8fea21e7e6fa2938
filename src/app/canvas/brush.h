/* Strokes for what the canvas paints itself. Positions are in the drawing's frame. */
#pragma once

#include "app/panels/panel.h"
#include "figure/paint/paint.h"

typedef struct {
    cairo_t *cr;
    GtkWidget *widget; /* whose style gives the colours that the theme lacks */
    SlSession *session;
    SlTheme theme;
} SlBrush;

const SlViewport *sl_brush_get_viewport(const SlBrush *brush);
SlXY sl_brush_project(const SlBrush *brush, const SlPoint *point);
/* False if it is out of view. */
bool sl_brush_find_pixel(const SlBrush *brush, SlXY position, SlXY *pixel);

/* These add to the path, and leave out what is too far away for Cairo. */
void sl_brush_add_line(const SlBrush *brush, SlXY a, SlXY b);
void sl_brush_add_ring(const SlBrush *brush, const SlPath *path);
void sl_brush_add_circle(const SlBrush *brush, SlXY position, double radius);

/* In pixels, for a length in units of the y axis; at least 1, and no more than Cairo can stroke. */
double sl_brush_get_width(const SlBrush *brush, double length);
void sl_brush_use_accent(const SlBrush *brush, double alpha);
void sl_brush_stroke(const SlBrush *brush, double width, bool dashed);
void sl_brush_paint_handle(const SlBrush *brush, SlXY position, double radius, bool filled);

static inline SlInk sl_zone_get_ink(SlZoneKind zone) {
    return zone == SL_ZONE_NO_GUARDS ? SL_INK_NO_GUARD_ZONE : SL_INK_IGNORED_ZONE;
}
