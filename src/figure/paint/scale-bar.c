/* A bar of a round length, which tells how large the gallery is. */
#include "figure/paint/render.h"
#include "figure/units.h"

#include <glib/gi18n-lib.h>
#include <math.h>

void sl_render_scale_bar(SlPen *pen, const SlViewport *viewport, const SlFrame *frame, SlXY origin,
                         double longest) {
    const SlAxes axes = viewport->axes;
    const double units_per_pixel = scalbln(1 / viewport->scale, frame->exponent);
    const double length = sl_length_round_down(axes, longest * units_per_pixel);
    if (!isnormal(length))
        return;
    const double end = origin.x + length / units_per_pixel;
    const double text_size = pen->styles[SL_INK_LABEL].size;
    const double tick = origin.y - 0.6 * text_size;
    g_autoptr(SlShape) bar = sl_shape_new();
    sl_shape_add(bar, (SlXY){origin.x, tick});
    sl_shape_add(bar, origin);
    sl_shape_add(bar, (SlXY){end, origin.y});
    sl_shape_add(bar, (SlXY){end, tick});
    sl_shape_close_ring(bar);
    sl_pen_draw_lines(pen, SL_INK_SCALE_BAR, bar);

    g_autofree char *amount = sl_length_to_string(axes, length);
    g_autofree char *text =
        axes.metres_per_unit > 0
            ? g_strdup(amount)
            : g_strdup_printf(ngettext("%s unit", "%s units", length == 1 ? 1 : 2), amount);
    pen->funcs->text(pen, SL_INK_LABEL, (SlXY){end + 0.6 * text_size, origin.y}, text);
}
