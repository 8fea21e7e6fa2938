#include "figure/scene/sight.h"

#include "geometry/visibility/range.h"
#include "geometry/visibility/view.h"

#include <math.h>

enum {
    CHORDS_PER_TURN = 96
};

SlXY sl_measure_range(const SlProblem *problem) {
    const SlTerms *terms = problem->terms;
    if (!sl_terms_have_range(terms))
        return (SlXY){0, 0};
    g_autoptr(SlRange) range =
        sl_range_new(sl_gallery_get_frame(problem->gallery), terms->range, terms->scale);
    return (SlXY){1 / range->stretch.x, 1 / range->stretch.y};
}

void sl_trace_range(const SlProblem *problem, SlXY center, SlShape *shape) {
    const SlXY radii = sl_measure_range(problem);
    if (radii.x == 0)
        return;
    for (int i = 0; i < CHORDS_PER_TURN; i++) {
        const double angle = 2 * G_PI * i / CHORDS_PER_TURN;
        sl_shape_add(shape,
                     (SlXY){center.x + radii.x * cos(angle), center.y + radii.y * sin(angle)});
    }
    sl_shape_close_ring(shape);
}

bool sl_trace_sight(const SlProblem *problem, const SlPoint *point, SlShape *shape) {
    g_autoptr(SlView) view = sl_view_new(problem->gallery, point);
    if (view)
        sl_view_trace(view, shape);
    return view != NULL;
}
