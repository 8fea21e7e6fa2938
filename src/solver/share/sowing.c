#include "solver/share/sowing.h"

/* Circles a step of sqrt(3) (1 + e) ranges apart leave about 4 e² of the plane unseen. Half of what
 * may be unseen is kept for the walls, and circles 2 ranges apart no longer overlap. */
static double choose_step(double share) {
    return MIN(sqrt(3) * (1 + sqrt((1 - share) / 8)), 2);
}

static void sow_at(SlCrew *crew, SlWish wish, double cell) {
    const double slack = crew->meter->radius / 2048;
    g_autoptr(SlView) view = sl_stands_view_near(crew->stands, wish, slack, slack);
    if (view == NULL)
        return;
    const double before = sl_crew_get_unseen(crew);
    sl_crew_add(crew, view);
    if (before - sl_crew_get_unseen(crew) < 0.9 * cell)
        sl_crew_remove(crew, crew->count - 1);
}

void sl_crew_sow(SlCrew *crew, double share, int most) {
    const SlShareMeter *meter = crew->meter;
    const double across = meter->radius * choose_step(share);
    const SlXY step = {across, across * sqrt(3) / 2};
    const double cell = step.x * step.y;
    /* With room to spare, circles need no order. */
    if (isinf(meter->radius) || sl_crew_get_unseen(crew) > 2 * cell * most || share < 0.5)
        return;
    for (int p = 0; p < meter->pieces.count && !sl_crew_is_stopped(crew); p++) {
        const SlMeterPiece *piece = &meter->pieces.items[p];
        const SlBox box = piece->box;
        for (int row = (int)ceil(box.min.y / step.y); piece->count > 2 && row * step.y <= box.max.y;
             row++) {
            const double shift = row % 2 != 0 ? 0.5 : 0;
            for (int column = (int)ceil(box.min.x / step.x - shift);
                 (column + shift) * step.x <= box.max.x && crew->count < most; column++)
                sow_at(crew, (SlWish){{(column + shift) * step.x, row * step.y}, piece->triangle},
                       cell);
        }
    }
}
