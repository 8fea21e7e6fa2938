/* Places labels greedily, each at the first free one of some places around its mark. Lengths are
 * pixels from the frame's origin, so panning moves no label. */
#include "figure/paint/render.h"

#include <math.h>

/* In heights of the text: from the middle of a mark to its label. Only vital labels go beyond the
 * first two, or the reader could not tell whose they are. */
static const double gaps[] = {0.75, 1.05, 1.4};
enum {
    USUAL_GAP_COUNT = 2
};

/* Upwards and to the right first, as on a map. */
static const SlXY directions[] = {{1, -1}, {-1, -1}, {1, 1},  {-1, 1},
                                  {1, 0},  {-1, 0},  {0, -1}, {0, 1}};

/* A mark, which is a point with a radius, or a label, which is a box. */
typedef struct {
    SlBox box;
    double radius;
    bool is_firm; /* not even a vital label may cover it */
} Obstacle;

typedef struct {
    GHashTable *cells; /* from a cell to a GArray of the obstacles that reach into it */
    double cell_size;
} Grid;

/* Distinct within 65,536 cells either way, which is far more than a screen. */
static gpointer cell_key(gint64 column, gint64 row) {
    return GUINT_TO_POINTER((guint)((guint64)column << 16 | ((guint64)row & 0xffff)));
}

static gint64 cell_of(const Grid *grid, double pixels) {
    return (gint64)floor(CLAMP(pixels / grid->cell_size, -1e17, 1e17));
}

static void add_obstacle(Grid *grid, SlBox box, double radius, bool is_firm) {
    const SlBox reach = sl_box_grow(box, radius);
    for (gint64 x = cell_of(grid, reach.min.x); x <= cell_of(grid, reach.max.x); x++) {
        for (gint64 y = cell_of(grid, reach.min.y); y <= cell_of(grid, reach.max.y); y++) {
            GArray *cell = g_hash_table_lookup(grid->cells, cell_key(x, y));
            if (!cell) {
                cell = g_array_new(FALSE, FALSE, sizeof(Obstacle));
                g_hash_table_insert(grid->cells, cell_key(x, y), cell);
            }
            g_array_append_vals(cell, &(Obstacle){box, radius, is_firm}, 1);
        }
    }
}

static bool touches(const Obstacle *obstacle, SlBox box) {
    const double dx =
        fmax(0, fmax(obstacle->box.min.x - box.max.x, box.min.x - obstacle->box.max.x));
    const double dy =
        fmax(0, fmax(obstacle->box.min.y - box.max.y, box.min.y - obstacle->box.max.y));
    return dx * dx + dy * dy < obstacle->radius * obstacle->radius;
}

static bool is_free(const Grid *grid, SlBox box, bool only_firm) {
    for (gint64 x = cell_of(grid, box.min.x); x <= cell_of(grid, box.max.x); x++) {
        for (gint64 y = cell_of(grid, box.min.y); y <= cell_of(grid, box.max.y); y++) {
            const GArray *cell = g_hash_table_lookup(grid->cells, cell_key(x, y));
            for (guint i = 0; cell && i < cell->len; i++) {
                const Obstacle *obstacle = &g_array_index(cell, Obstacle, i);
                if ((obstacle->is_firm || !only_firm) && touches(obstacle, box))
                    return false;
            }
        }
    }
    return true;
}

typedef struct {
    SlXY mark, size;
    double height;
} Label;

static bool find_room(const Grid *grid, Label label, int gap_count, bool only_firm, SlBox *room) {
    for (int gap = 0; gap < gap_count; gap++) {
        for (gsize i = 0; i < G_N_ELEMENTS(directions); i++) {
            const SlXY way = directions[i];
            const double reach = gaps[gap] * label.height / hypot(way.x, way.y);
            const SlXY least = {label.mark.x + way.x * reach + (way.x - 1) * label.size.x / 2,
                                label.mark.y + way.y * reach + (way.y - 1) * label.size.y / 2};
            *room = (SlBox){least, {least.x + label.size.x, least.y + label.size.y}};
            if (is_free(grid, *room, only_firm))
                return true;
        }
    }
    return false;
}

static bool place(Grid *grid, Label label, bool is_vital, SlBox *room) {
    const int gap_count = is_vital ? (int)G_N_ELEMENTS(gaps) : USUAL_GAP_COUNT;
    if (!find_room(grid, label, gap_count, false, room) &&
        !(is_vital && find_room(grid, label, gap_count, true, room)))
        return false;
    add_obstacle(grid, *room, 0.15 * label.height, true);
    return true;
}

static SlXY scale_position(const SlSceneDrawing *drawing, int index, SlXY factors) {
    const SlXY position = drawing->shape->positions.items[index];
    return (SlXY){position.x * factors.x, position.y * factors.y};
}

/* A label also keeps clear of what other labels name, since that may have no mark. */
static void add_marks(Grid *grid, const SlPen *pen, const SlScene *scene, SlXY factors) {
    for (int d = 0; d < scene->drawings.count; d++) {
        const SlSceneDrawing *drawing = scene->drawings.items[d];
        if (drawing->form != SL_FORM_MARKS && drawing->form != SL_FORM_LABELS)
            continue;
        const bool is_mark = drawing->form == SL_FORM_MARKS;
        for (int i = 0; i < drawing->shape->positions.count; i++) {
            const SlXY at = scale_position(drawing, i, factors);
            add_obstacle(grid, (SlBox){at, at}, is_mark ? pen->styles[drawing->ink].size : 1,
                         is_mark && (drawing->layer == SL_LAYER_GUARDS ||
                                     drawing->layer == SL_LAYER_INSTALLED));
        }
    }
}

static double measure_width(const char *text, double height) {
    return 0.66 * height * (double)g_utf8_strlen(text, -1);
}

double sl_labels_measure_reach(const SlSceneDrawing *labels, double height) {
    double widest = 0;
    for (guint i = 0; i < labels->texts->len; i++)
        widest = fmax(widest, measure_width(labels->texts->pdata[i], height));
    return gaps[G_N_ELEMENTS(gaps) - 1] * height + fmax(widest, height);
}

void sl_render_labels(SlPen *pen, const SlScene *scene, const SlSceneDrawing *labels,
                      const SlViewport *viewport, SlBox window) {
    const SlXY factors = sl_viewport_get_factors(viewport);
    const SlXY origin = sl_viewport_to_pixel(viewport, (SlXY){0, 0});
    g_autoptr(GHashTable) cells =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
    Grid grid = {cells, 2 * pen->styles[labels->ink].size};
    add_marks(&grid, pen, scene, factors);
    /* The labels of lower layers are placed again, but not drawn. */
    for (int d = 0; d == 0 || scene->drawings.items[d - 1] != labels; d++) {
        const SlSceneDrawing *drawing = scene->drawings.items[d];
        const double height = pen->styles[drawing->ink].size;
        for (int i = 0; drawing->form == SL_FORM_LABELS && i < (int)drawing->texts->len; i++) {
            const char *text = drawing->texts->pdata[i];
            const Label label = {scale_position(drawing, i, factors),
                                 {measure_width(text, height), 0.9 * height},
                                 height};
            SlBox room;
            if (!place(&grid, label, i < drawing->vital_count, &room) || drawing != labels)
                continue;
            const SlXY start = {room.min.x + origin.x, room.max.y - 0.18 * height + origin.y};
            if (sl_box_contains(sl_box_grow(window, label.size.x + height), start))
                pen->funcs->text(pen, labels->ink, start, text);
        }
    }
}
