/* The steps follow Adam (Kingma and Ba 2015), with one scale for each guard: a guard beside a
 * corner swings a long ray, so its gradient may be a thousand times its neighbour's. */
#include "solver/share/slides.h"

#include "problem/share-plane.h"

/* What is kept at each step of the mean gradient, and of its mean square. */
static const double MOMENTUM = 0.8;
static const double SCALE_MEMORY = 0.95;
static const double LAST_STRIDE = 0.004;

typedef struct {
    SlXY drift;    /* the mean gradient */
    double square; /* its mean square */
} Motion;

static void step_guard(SlCrew *crew, int guard, SlXY step, double slack) {
    SlShareMeter *meter = crew->meter;
    SlWish wish = sl_wish_for(meter, sl_crew_get(crew, guard));
    const double length = sl_xy_length(step);
    if (!(length > slack))
        return;
    wish.at = sl_xy_along(wish.at, step, 1);
    g_autoptr(SlView) view = sl_stands_view_near(crew->stands, wish, length, slack);
    if (view != NULL)
        sl_share_meter_put(meter, guard, view);
}

void sl_slide_guards(SlCrew *crew, int step_count, double stride) {
    if (sl_scope_is_on_vertices(crew->meter->scope) || crew->count == 0)
        return;
    const double reach = sl_crew_get_reach(crew, crew->count);
    g_autofree Motion *motions = g_new0(Motion, crew->count);
    g_autofree SlXY *slopes = g_new0(SlXY, crew->count);
    g_autoptr(SlViewList) best = NULL;
    double least = HUGE_VAL;
    for (int step = 0;; step++) {
        sl_share_meter_touch_unseen(crew->meter);
        const double unseen = sl_share_meter_measure(crew->meter, &(SlProbe){.slopes = slopes});
        if (unseen < least) {
            least = unseen;
            sl_view_list_free(best);
            best = sl_crew_dup_views(crew);
        }
        if (step == step_count || sl_crew_is_stopped(crew))
            break;
        const double left = 1 - (double)step / step_count;
        const double length = reach * (LAST_STRIDE + stride * left * left);
        const double warmth = 1 - pow(SCALE_MEMORY, step + 1);
        for (int i = 0; i < crew->count; i++) {
            Motion *motion = &motions[i];
            motion->drift =
                sl_xy_along(sl_xy_times(motion->drift, MOMENTUM), slopes[i], 1 - MOMENTUM);
            motion->square = SCALE_MEMORY * motion->square +
                             (1 - SCALE_MEMORY) * sl_xy_dot(slopes[i], slopes[i]);
            slopes[i] = (SlXY){0, 0};
            if (motion->square > 0)
                step_guard(crew, i,
                           sl_xy_times(motion->drift, length / sqrt(motion->square / warmth)),
                           MIN(length / 32, reach / 2048));
        }
    }
    if (best != NULL)
        sl_crew_set(crew, best);
}
