/* Places labels greedily on a grid of taken cells. The grid is fixed to the frame's origin, so
 * panning moves no label. */
#include "figure/paint/render.h"

#include <math.h>

typedef struct {
    GHashTable *taken;
    double cell_size;
} Grid;

/* Distinct within 65,536 cells either way, which is far more than a screen. */
static gpointer cell_key(gint64 column, gint64 row) {
    return GUINT_TO_POINTER((guint)((guint64)column << 16 | ((guint64)row & 0xffff)));
}

static gint64 cell_of(const Grid *grid, double pixels) {
    return (gint64)floor(CLAMP(pixels / grid->cell_size, -1e17, 1e17));
}

/* Tells whether all the cells under `box` were free, and takes them if `take` is set. */
static bool visit_cells(Grid *grid, SlBox box, bool take) {
    for (gint64 x = cell_of(grid, box.min.x); x <= cell_of(grid, box.max.x); x++) {
        for (gint64 y = cell_of(grid, box.min.y); y <= cell_of(grid, box.max.y); y++) {
            if (take)
                g_hash_table_add(grid->taken, cell_key(x, y));
            else if (g_hash_table_contains(grid->taken, cell_key(x, y)))
                return false;
        }
    }
    return true;
}

/* Tries the four corners around `mark`, the upper right first. */
static bool find_room(Grid *grid, SlXY mark, SlXY size, double gap, SlBox *room) {
    for (int corner = 0; corner < 4; corner++) {
        const SlXY least = {corner & 1 ? mark.x - gap - size.x : mark.x + gap,
                            corner & 2 ? mark.y + gap : mark.y - gap - size.y};
        *room = (SlBox){least, {least.x + size.x, least.y + size.y}};
        if (visit_cells(grid, *room, false))
            return visit_cells(grid, *room, true);
    }
    return false;
}

void sl_render_labels(SlPen *pen, const SlSceneDrawing *labels, const SlViewport *viewport,
                      SlBox window) {
    const double height = pen->styles[labels->ink].size;
    const SlXY factors = sl_viewport_get_factors(viewport);
    const SlXY origin = sl_viewport_to_pixel(viewport, (SlXY){0, 0});
    const SlXY *positions = labels->shape->positions.items;
    const int count = labels->shape->positions.count;
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    Grid grid = {taken, height / 2};

    for (int i = 0; i < count; i++) {
        const SlXY mark = {positions[i].x * factors.x, positions[i].y * factors.y};
        visit_cells(&grid, (SlBox){mark, mark}, true);
    }
    for (int i = 0; i < count; i++) {
        const char *text = labels->texts->pdata[i];
        const SlXY mark = {positions[i].x * factors.x, positions[i].y * factors.y};
        const SlXY size = {0.66 * height * (double)g_utf8_strlen(text, -1), 0.8 * height};
        SlBox room;
        if (!find_room(&grid, mark, size, 0.55 * height, &room))
            continue;
        const SlXY start = {room.min.x + origin.x, room.max.y - 0.1 * height + origin.y};
        if (sl_box_contains(sl_box_grow(window, size.x + height), start))
            pen->funcs->text(pen, labels->ink, start, text);
    }
}
