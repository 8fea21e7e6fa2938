/* The search for a peak among circles, in doubles. It weighs the middle of a lens, and splits along
 * the ray or tangent that keeps the heaviest view from seeing that middle. */
#include "geometry/visibility/peaks-private.h"

/* Each cut to the left takes a fair part away, so after so many a lens is too small to matter. */
enum {
    MOST_DEPTH = 14
};

/* A ray along a wall must not cut that wall off by rounding. */
static const double RAY_SLACK = 0x1p-44;

typedef struct {
    int start, count; /* of its undecided beams */
    int lost;         /* a beam among them that misses it, or SL_NONE */
    gint64 sure;
    int depth;
} Branch;

typedef enum {
    HOLDS_NONE,
    HOLDS_PART,
    HOLDS_ALL,
} Hold;

static Hold test_circle(const SlRange *range, const SlSite *center, const SlLens *lens,
                        SlXY middle) {
    int inside = 0;
    for (int i = 0; i < lens->count; i++)
        inside += sl_range_square(range, lens->corners[i].x - center->x,
                                  lens->corners[i].y - center->y) <= 1;
    if (inside > 0)
        return inside == lens->count ? HOLDS_ALL : HOLDS_PART;
    const SlHalfPlane half = sl_half_plane_around(range, center, middle, 1);
    for (int i = 0; i < lens->count; i++)
        if (!(sl_half_plane_excess(half, lens->corners[i]) > 0))
            return HOLDS_PART;
    return HOLDS_NONE;
}

/* Leaves the beam only the rays that cross the lens. */
static Hold test_beam(const SlPeakFinder *self, const SlLens *lens, SlXY middle, Beam *beam) {
    const int rays[2] = {beam->rays[0], beam->rays[1]};
    beam->rays[0] = beam->rays[1] = SL_NONE;
    for (int r = 0, crossing = 0; r < 2 && rays[r] != SL_NONE; r++) {
        int right = 0;
        for (int i = 0; i < lens->count; i++)
            right += sl_line_value(&self->rays.items[rays[r]], lens->corners[i].x,
                                   lens->corners[i].y) < -RAY_SLACK;
        if (right == lens->count)
            return HOLDS_NONE;
        if (right > 0)
            beam->rays[crossing++] = rays[r];
    }
    const Hold hold =
        test_circle(self->scope->range, self->views.items[beam->view].site, lens, middle);
    return hold == HOLDS_ALL && beam->rays[0] != SL_NONE ? HOLDS_PART : hold;
}

/* Whether the beam misses the position. If so, `half` holds the beam and not the position. */
static bool find_cut(const SlPeakFinder *self, const Beam *beam, SlXY position, SlHalfPlane *half) {
    for (int r = 0; r < 2 && beam->rays[r] != SL_NONE; r++) {
        *half = sl_half_plane_left_of(&self->rays.items[beam->rays[r]]);
        if (sl_half_plane_excess(*half, position) > RAY_SLACK)
            return true;
    }
    const SlRange *range = self->scope->range;
    const SlSite *center = self->views.items[beam->view].site;
    if (sl_range_square(range, position.x - center->x, position.y - center->y) <= 1)
        return false;
    *half = sl_half_plane_around(range, center, position, 1);
    return true;
}

/* Sorts the parent's undecided beams for the lens, and returns the weight of those that are left. A
 * view's beams stand together, and it counts once. */
static gint64 sort_beams(SlPeakFinder *self, const SlLens *lens, SlXY middle, Branch *branch) {
    const Branch parent = *branch;
    SL_VECTOR_RESERVE(self->undecided, self->undecided.count + parent.count);
    *branch = (Branch){self->undecided.count, 0, SL_NONE, parent.sure, parent.depth};
    Beam *beams = self->undecided.items;
    gint64 possible = 0;
    for (int i = parent.start; i < parent.start + parent.count; i++) {
        Beam beam = beams[i];
        WeightedView *view = &self->views.items[beam.view];
        const Hold hold = beam.beam == parent.lost || view->is_seer
                              ? HOLDS_NONE
                              : test_beam(self, lens, middle, &beam);
        if (hold == HOLDS_ALL) {
            view->is_seer = true;
            branch->sure += view->weight;
            SL_VECTOR_PUSH(self->holders, beam.beam);
        } else if (hold == HOLDS_PART) {
            const int at = branch->start + branch->count++;
            possible += at > branch->start && beams[at - 1].view == beam.view ? 0 : view->weight;
            beams[at] = beam;
        }
    }
    self->undecided.count += branch->count;
    self->work += CELL_WORK + 2 * (gint64)BEAM_WORK * parent.count;
    return possible;
}

/* Weighs the middle. Returns the heaviest beam that misses it, with its cut, or SL_NONE. */
static int weigh_middle(SlPeakFinder *self, const Branch *branch, SlXY middle, SlHalfPlane *cut) {
    const int holder_mark = self->holders.count;
    gint64 weight = branch->sure;
    gint64 heaviest = 0;
    int missing = SL_NONE;
    int counted = SL_NONE;
    for (int i = branch->start; i < branch->start + branch->count; i++) {
        const Beam *beam = &self->undecided.items[i];
        const WeightedView *view = &self->views.items[beam->view];
        SlHalfPlane half;
        if (!find_cut(self, beam, middle, &half)) {
            if (beam->view == counted || view->is_seer)
                continue;
            counted = beam->view;
            weight += view->weight;
            SL_VECTOR_PUSH(self->holders, beam->beam);
        } else if (view->weight > heaviest) {
            heaviest = view->weight;
            missing = beam->beam;
            *cut = half;
        }
    }
    if (weight > self->best)
        sl_peak_finder_note_best(self, weight);
    self->holders.count = holder_mark;
    return missing;
}

static void climb(SlPeakFinder *self, SlLens *lens, Branch branch) {
    const int undecided_mark = self->undecided.count;
    const int holder_mark = self->holders.count;
    while (lens->count > 0) {
        const SlXY middle = sl_lens_middle(lens);
        const gint64 possible = sort_beams(self, lens, middle, &branch);
        if (branch.sure + possible <= self->best)
            break;
        SlHalfPlane cut;
        const int missing = weigh_middle(self, &branch, middle, &cut);
        if (missing == SL_NONE || branch.sure + possible <= self->best)
            break;
        SlLens part;
        sl_lens_clip(lens, cut, &part);
        if (branch.depth < MOST_DEPTH)
            climb(self, &part,
                  (Branch){branch.start, branch.count, SL_NONE, branch.sure, branch.depth + 1});
        sl_lens_clip(lens, sl_half_plane_opposite(cut), &part);
        *lens = part;
        branch.lost = missing;
    }
    sl_peak_finder_drop_holders(self, holder_mark);
    self->undecided.count = undecided_mark;
}

void sl_peak_finder_climb_roughly(SlPeakFinder *finder, SlCell cell) {
    SlLens lens;
    sl_lens_init(&lens, finder->cells.items + cell.start, cell.count);
    climb(finder, &lens, (Branch){0, finder->undecided.count, SL_NONE, 0, 0});
}
