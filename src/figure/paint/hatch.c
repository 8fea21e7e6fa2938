/* Hatching as plain lines, which need no pattern support and stay editable in every format. */
#include "figure/paint/render.h"

#include <math.h>
#include <stdlib.h>

/* Hatch line k is lean * x + y = phase + k * spacing. */
typedef struct {
    int line;
    double x;
} Crossing;

typedef struct {
    double lean, phase, spacing;
    SL_VECTOR(Crossing) crossings;
} Hatching;

static int compare_crossings(const void *first, const void *second) {
    const Crossing *a = first;
    const Crossing *b = second;
    return a->line != b->line ? a->line - b->line : (a->x > b->x) - (a->x < b->x);
}

/* An edge counts at its lower end only, so each line crosses a ring an even number of times. */
static void cross_edge(Hatching *hatching, SlXY a, SlXY b) {
    const double from = (hatching->lean * a.x + a.y - hatching->phase) / hatching->spacing;
    const double to = (hatching->lean * b.x + b.y - hatching->phase) / hatching->spacing;
    for (int line = (int)ceil(fmin(from, to)); line < fmax(from, to); line++)
        SL_VECTOR_PUSH(hatching->crossings,
                       (Crossing){line, a.x + (b.x - a.x) * (line - from) / (to - from)});
}

static void hatch(SlPen *pen, SlInk ink, const SlShape *rings, SlXY anchor, Hatching hatching) {
    hatching.phase = fmod(hatching.lean * anchor.x + anchor.y, hatching.spacing);
    for (int ring = 0; ring < rings->ring_ends.count; ring++) {
        const SlXY *corners = sl_shape_ring(rings, ring);
        const int count = sl_shape_ring_size(rings, ring);
        for (int i = 0; i < count; i++)
            cross_edge(&hatching, corners[i], corners[(i + 1) % count]);
    }
    if (hatching.crossings.count == 0)
        return;
    qsort(hatching.crossings.items, hatching.crossings.count, sizeof(Crossing), compare_crossings);
    g_autoptr(SlShape) lines = sl_shape_new();
    for (int i = 0; i + 1 < hatching.crossings.count; i += 2) {
        const Crossing *ends = &hatching.crossings.items[i];
        const double sum = hatching.phase + ends[0].line * hatching.spacing;
        sl_shape_add_line(lines, (SlXY){ends[0].x, sum - hatching.lean * ends[0].x},
                          (SlXY){ends[1].x, sum - hatching.lean * ends[1].x});
    }
    sl_pen_draw_lines(pen, ink, lines);
    SL_VECTOR_CLEAR(hatching.crossings);
}

void sl_render_hatching(SlPen *pen, SlInk ink, const SlOutline *rings, SlXY anchor) {
    const SlStyle *style = &pen->styles[ink];
    const double spacing = (style->hatch == SL_HATCH_RISING ? 7 : 16) * style->line_width;
    g_autoptr(SlShape) flat = sl_shape_new();
    sl_outline_flatten(rings, 0.1, flat);
    if (style->hatch != SL_HATCH_FALLING)
        hatch(pen, ink, flat, anchor, (Hatching){.lean = 1, .spacing = spacing});
    if (style->hatch != SL_HATCH_RISING)
        hatch(pen, ink, flat, anchor, (Hatching){.lean = -1, .spacing = spacing});
}
