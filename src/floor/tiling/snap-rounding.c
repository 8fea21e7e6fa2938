/* Each end and each crossing heats the square around its nearest grid point, with the left and the
 * lower side but not the others. Every line is then led through all hot squares that it passes. */
#include "floor/tiling/snap-rounding.h"

#include "floor/line-index.h"

#include <glib/gi18n-lib.h>

/* Pairs of lines that are looked at, for each vertex that there may be. */
static const gint64 WORK_PER_VERTEX = 20;

void sl_snapped_clear(SlSnapped *snapped) {
    SL_VECTOR_CLEAR(snapped->vertices);
    SL_VECTOR_CLEAR(snapped->pieces);
}

/* floor(start + length * part / whole + 1/2), for a positive `whole`. */
static double round_along(double start, double length, gint64 part, gint64 whole) {
    const __int128 twice = 2 * (__int128)(gint64)length * part + whole;
    const __int128 divisor = 2 * (__int128)whole;
    const gint64 steps = (gint64)(twice / divisor) - (twice % divisor < 0);
    return start + (double)steps;
}

static bool have_opposite_signs(gint64 a, gint64 b) {
    return (a < 0 && b > 0) || (a > 0 && b < 0);
}

static void add_crossing(SlXYLine a, SlXYLine b, SlXYVector *hot) {
    const gint64 from = sl_grid_turn(b.from, b.to, a.from);
    const gint64 to = sl_grid_turn(b.from, b.to, a.to);
    if (!have_opposite_signs(from, to) ||
        !have_opposite_signs(sl_grid_turn(a.from, a.to, b.from), sl_grid_turn(a.from, a.to, b.to)))
        return;
    const gint64 whole = ABS(from) + ABS(to);
    SL_VECTOR_PUSH(*hot, (SlXY){round_along(a.from.x, a.to.x - a.from.x, ABS(from), whole),
                                round_along(a.from.y, a.to.y - a.from.y, ABS(from), whole)});
}

static bool refuse(int limit, GError **error) {
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_NO_SPACE,
                _("the lines meet more often than the limit of %d times; select only the layers of "
                  "the walls"),
                limit);
    return false;
}

static bool check_budget(gint64 count, gint64 work, GCancellable *cancellable, GError **error) {
    if (count > SL_MAX_TILING_VERTICES || work > WORK_PER_VERTEX * SL_MAX_TILING_VERTICES)
        return refuse(SL_MAX_TILING_VERTICES, error);
    return !g_cancellable_set_error_if_cancelled(cancellable, error);
}

static bool find_hot_points(const SlLinework *linework, SlXYVector *hot, GCancellable *cancellable,
                            GError **error) {
    const SlLineVector *lines = &linework->lines;
    g_autoptr(SlLineIndex) index = sl_line_index_new(lines->items, lines->count);
    g_auto(SlIntVector) near = {0};
    for (int i = 0; i < linework->stops.count; i++)
        SL_VECTOR_PUSH(*hot, linework->stops.items[i]);
    gint64 work = 0;
    for (int i = 0; i < lines->count; i++) {
        SL_VECTOR_PUSH(*hot, lines->items[i].from);
        SL_VECTOR_PUSH(*hot, lines->items[i].to);
        sl_line_index_find_along(index, lines->items[i], 1, &near);
        for (int j = 0; j < near.count; j++)
            if (near.items[j] > i)
                add_crossing(lines->items[i], lines->items[near.items[j]], hot);
        work += near.count;
        const int crossings = hot->count - linework->stops.count - 2 * (i + 1);
        if (crossings > SL_MAX_CROSSINGS + 2 * lines->count)
            return refuse(SL_MAX_CROSSINGS + 2 * lines->count, error);
        if (!check_budget(hot->count, work, cancellable, error))
            return false;
    }
    return true;
}

/* For a grid point within the line's box. */
static bool passes(SlXYLine line, SlXY centre) {
    const gint64 dx = (gint64)(line.to.x - line.from.x);
    const gint64 dy = (gint64)(line.to.y - line.from.y);
    const gint64 offset = 2 * sl_grid_turn(line.from, line.to, centre);
    if (ABS(offset) != ABS(dx) + ABS(dy))
        return ABS(offset) < ABS(dx) + ABS(dy);
    /* It touches a corner, which counts if it is the lower left one. */
    return have_opposite_signs(dx, dy) && (offset > 0) == (dx > 0);
}

typedef struct {
    double along;
    int vertex;
} Stop;

static int compare_stops(const void *first, const void *second) {
    const Stop *a = first;
    const Stop *b = second;
    return (a->along > b->along) - (a->along < b->along);
}

bool sl_snap_round(const SlLinework *linework, SlSnapped *snapped, GCancellable *cancellable,
                   GError **error) {
    SlXYVector *vertices = &snapped->vertices;
    if (!find_hot_points(linework, vertices, cancellable, error))
        return false;
    sl_xy_vector_sort_distinct(vertices);
    g_autoptr(SlLineIndex) index = sl_line_index_new_for_points(vertices->items, vertices->count);
    g_auto(SlIntVector) near = {0};
    g_autofree Stop *stops = g_new(Stop, vertices->count + 1);
    for (int i = 0; i < linework->lines.count; i++) {
        const SlXYLine line = linework->lines.items[i];
        const SlXY along = sl_xy_minus(line.to, line.from);
        sl_line_index_find_along(index, line, 0.75, &near);
        int count = 0;
        for (int j = 0; j < near.count; j++) {
            const SlXY centre = vertices->items[near.items[j]];
            /* The way through the squares is monotone in x and in y. */
            const double progress =
                copysign(1, along.x) * centre.x + copysign(1, along.y) * centre.y;
            if (passes(line, centre))
                stops[count++] = (Stop){progress, near.items[j]};
        }
        qsort(stops, count, sizeof(Stop), compare_stops);
        for (int j = 1; j < count; j++)
            SL_VECTOR_PUSH(snapped->pieces, (SlPiece){stops[j - 1].vertex, stops[j].vertex, i});
        if (!check_budget(snapped->pieces.count / 3, 0, cancellable, error))
            return false;
    }
    return true;
}
