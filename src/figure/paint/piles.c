/* Witnesses that hide each other get their number, so that a class can still count them. */
#include "figure/paint/render.h"

#include <math.h>

enum {
    MOST_COUNTED_ON_ANSWER = 20,
    MOST_COUNTED = 100 /* nobody counts more, and the numbers would only add to the crowd */
};

/* An answer is about its guards, unless its witnesses are few or its labels are asked for. */
static bool is_for_counting(const SlScene *scene) {
    const SlContent *content = scene->content;
    return !sl_content_is_answer(content) || content->witnesses->count <= MOST_COUNTED_ON_ANSWER ||
           sl_layer_set_has(scene->layers, SL_LAYER_LABELS);
}

void sl_render_piles(SlPen *pen, const SlScene *scene, const SlViewport *viewport, SlBox window) {
    const SlPointList *witnesses = scene->points[SL_LAYER_WITNESSES];
    if (!witnesses || witnesses->count > MOST_COUNTED || !is_for_counting(scene))
        return;
    const SlFrame *frame = sl_gallery_get_frame(scene->content->gallery);
    SlXY places[MOST_COUNTED] = {0};
    for (int i = 0; i < witnesses->count; i++)
        places[i] = sl_viewport_to_pixel(viewport, sl_frame_project(frame, witnesses->items[i]));
    const double radius = pen->styles[SL_INK_WITNESS].size;
    const double height = pen->styles[SL_INK_LABEL].size;
    const SlBox box = sl_gallery_get_box(scene->content->gallery);
    const double middle = sl_viewport_to_pixel(viewport, (SlXY){0, (box.min.y + box.max.y) / 2}).y;
    bool is_counted[MOST_COUNTED] = {false};
    for (int i = 0; i < witnesses->count; i++) {
        int count = 1;
        for (int k = i + 1; k < witnesses->count && !is_counted[i]; k++) {
            if (!is_counted[k] &&
                hypot(places[k].x - places[i].x, places[k].y - places[i].y) < radius) {
                is_counted[k] = true;
                count++;
            }
        }
        if (count == 1 || !sl_box_contains(sl_box_grow(window, 4 * height), places[i]))
            continue;
        /* Towards the gallery's middle, since a figure has no margin for it. */
        const double offset = places[i].y < middle ? radius + height : -radius - 0.3 * height;
        g_autofree char *text = g_strdup_printf("×%d", count);
        pen->funcs->text(pen, SL_INK_LABEL,
                         (SlXY){places[i].x - 0.7 * height, places[i].y + offset}, text);
    }
}
