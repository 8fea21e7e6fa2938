/* The pattern is stretched to fit the target's box, which suits a rectangular hall and does no harm
 * to another. Lengths are in ranges, with x along the rows. */
#include "solver/honeycomb.h"

/* Circles are taken this much smaller, which leaves room to round their centres. */
static const double ROOM = 1.0 / 1024;
/* Beyond these distances within a row, circles overlap too much. */
static const double LEAST_SPACING = 1.4;
static const double MOST_SPACING = 1.95;

typedef struct {
    bool is_upright; /* its rows run along the frame's y */
    SlXY first;      /* the first guard of the first row; odd rows are shifted by half a step */
    SlXY step;
    double count;
} Pattern;

static SlXY turn(SlXY position, bool is_upright) {
    return is_upright ? (SlXY){position.y, position.x} : position;
}

/* Two neighbours' circles cross `depth` from their row, so a row covers that far towards a wall,
 * and the next row may stand one radius beyond. */
static Pattern fit_rows(SlXY size, bool is_upright) {
    const double radius = 1 - ROOM;
    Pattern best = {.count = INFINITY};
    for (int halves = MAX(1, (int)ceil(2 * size.x / MOST_SPACING));
         isinf(best.count) || 2 * size.x / halves >= LEAST_SPACING; halves++) {
        const double spacing = 2 * size.x / halves;
        const double depth = sqrt(radius * radius - spacing * spacing / 4);
        const double rows = 1 + MAX(0, ceil((size.y - 2 * depth) / (radius + depth)));
        const double count = rows * (halves + 1) / 2;
        const double margin = (size.y - (rows - 1) * (radius + depth)) / 2;
        const double first = MAX(margin, MIN(size.y / rows, depth) / 2);
        if (count < best.count)
            best =
                (Pattern){is_upright,
                          {spacing / 2, first},
                          {spacing, rows > 1 ? (size.y - 2 * first) / (rows - 1) : 2 * size.y + 1},
                          count};
    }
    return best;
}

typedef struct {
    SlCoverage *coverage;
    const SlScope *scope;
    SlBox box; /* of the target, in the frame */
    Pattern pattern;
    GHashTable *sown;
} Sowing;

static SlXY to_pattern(const Sowing *self, SlXY position) {
    const SlXY k = self->scope->range->stretch;
    return turn((SlXY){(position.x - self->box.min.x) * k.x, (position.y - self->box.min.y) * k.y},
                self->pattern.is_upright);
}

/* The ends of rows are on the box's edge, and rounding must not take them out of it. */
static void sow(const Sowing *self, SlXY place, int triangle) {
    const SlScope *scope = self->scope;
    const SlXY k = scope->range->stretch;
    const double slack = ROOM / 8 / MAX(k.x, k.y);
    const SlXY offset = turn(place, self->pattern.is_upright);
    const SlXY position = {
        CLAMP(self->box.min.x + offset.x / k.x, self->box.min.x + slack, self->box.max.x - slack),
        CLAMP(self->box.min.y + offset.y / k.y, self->box.min.y + slack, self->box.max.y - slack)};
    g_autoptr(SlPoint) point = sl_frame_simple_point(scope->mesh->frame, position, slack);
    if (!sl_point_set_add(self->sown, point))
        return;
    g_autoptr(SlView) view = sl_scope_view_near(scope, point, triangle);
    if (view != NULL && sl_scope_allows(scope, &view->site, view->place) &&
        sl_scope_needs(scope, &view->site, view->place))
        sl_coverage_add(self->coverage, view);
}

static void sow_piece(const Sowing *self, const SlPiece *piece) {
    const Pattern *pattern = &self->pattern;
    const SlXY low = to_pattern(self, piece->box.min);
    const SlXY high = to_pattern(self, piece->box.max);
    for (int row = (int)ceil((low.y - pattern->first.y) / pattern->step.y);
         pattern->first.y + row * pattern->step.y <= high.y; row++) {
        const double start = row % 2 != 0 ? 0 : pattern->first.x;
        for (int column = (int)ceil((low.x - ROOM - start) / pattern->step.x);
             start + column * pattern->step.x <= high.x + ROOM; column++)
            sow(self,
                (SlXY){start + column * pattern->step.x, pattern->first.y + row * pattern->step.y},
                piece->triangle);
    }
}

void sl_sow_honeycomb(SlCoverage *coverage, GCancellable *cancellable) {
    g_autoptr(GHashTable) sown = sl_point_set_new();
    Sowing self = {coverage, sl_coverage_get_scope(coverage), SL_BOX_EMPTY, .sown = sown};
    const SlPieces *targets = self.scope->targets;
    for (int p = 0; p < targets->all.count; p++) {
        if (targets->all.items[p].count <= 2) /* walls are no open floor */
            return;
        sl_box_include(&self.box, targets->all.items[p].box.min);
        sl_box_include(&self.box, targets->all.items[p].box.max);
    }
    const SlXY size = to_pattern(&self, self.box.max);
    if (!(MIN(size.x, size.y) > ROOM))
        return;
    const Pattern level = fit_rows(size, false);
    const Pattern upright = fit_rows(turn(size, true), true);
    self.pattern = upright.count < level.count ? upright : level;
    for (int p = 0; p < targets->all.count && !g_cancellable_is_cancelled(cancellable); p++)
        sow_piece(&self, &targets->all.items[p]);
}
