#include "app/editing/camera.h"

static const double MARGIN = 26;
/* The hint floats over the bottom of the canvas. */
static const double HINT_HEIGHT = 20;
/* An empty page shows a grid of whole numbers, with the origin near its lower left. */
static const double BLANK_SCALE = 28;

static SlViewport fitted(const SlEditor *editor) {
    const SlViewport *now = &editor->viewport;
    /* A scan's or a map's wide margins matter only to whoever works on it. */
    SlDrawing framed = *editor->drawing;
    if (sl_drawing_has_rings(&framed) && !sl_tool_draws(editor->tool) &&
        editor->tool != SL_TOOL_UNDERLAY)
        framed.underlay.image = NULL;
    SlBox box;
    if (!sl_drawing_get_box(&framed, &box) || (box.min.x == box.max.x && box.min.y == box.max.y)) {
        const SlXY centre = {now->width / 2 / BLANK_SCALE - 4, now->height / 2 / BLANK_SCALE - 3};
        return (SlViewport){.center = box.min.x == box.max.x ? box.min : centre,
                            .scale = BLANK_SCALE,
                            .axes = now->axes};
    }
    SlViewport viewport = sl_viewport_fit(box, now->axes, MAX(now->width, 4 * MARGIN),
                                          MAX(now->height - HINT_HEIGHT, 4 * MARGIN), MARGIN);
    sl_viewport_pan(&viewport, 0, -HINT_HEIGHT / 2);
    return viewport;
}

void sl_camera_fit(SlEditor *editor) {
    SlViewport viewport = fitted(editor);
    viewport.width = editor->viewport.width;
    viewport.height = editor->viewport.height;
    editor->viewport = viewport;
    editor->keeps_fit = true;
    sl_listener_tell(editor->listener, SL_CHANGE_VIEW);
}

void sl_camera_resize(SlEditor *editor, double width, double height) {
    if (width == editor->viewport.width && height == editor->viewport.height)
        return;
    editor->viewport.width = width;
    editor->viewport.height = height;
    if (editor->keeps_fit)
        sl_camera_fit(editor);
}

static void moved_by_user(SlEditor *editor) {
    editor->keeps_fit = false;
    sl_listener_tell(editor->listener, SL_CHANGE_VIEW);
}

void sl_camera_pan(SlEditor *editor, double dx, double dy) {
    sl_viewport_pan(&editor->viewport, dx, dy);
    moved_by_user(editor);
}

void sl_camera_zoom(SlEditor *editor, double factor, const SlXY *pixel) {
    const SlXY middle = {editor->viewport.width / 2, editor->viewport.height / 2};
    sl_viewport_zoom(&editor->viewport, factor, pixel ? *pixel : middle);
    moved_by_user(editor);
}

void sl_camera_reveal(SlEditor *editor, SlXY position) {
    const SlXY pixel = sl_viewport_to_pixel(&editor->viewport, position);
    if (pixel.x >= 0 && pixel.x <= editor->viewport.width && pixel.y >= 0 &&
        pixel.y <= editor->viewport.height)
        return;
    editor->viewport.center = position;
    moved_by_user(editor);
}
