/* What the exact and the rough search for peaks share. */
#pragma once

#include "geometry/visibility/peaks.h"

enum {
    BEAM_WORK = 23,
    CELL_WORK = 130,
};

typedef struct {
    bool is_seer; /* of the cell at hand */
    gint64 weight;
    const SlSite *site;
} WeightedView;

/* Ray 2b is beam b's right one and 2b + 1 its left one. */
typedef struct {
    int view;
    int beam;
    int rays[2]; /* those that the cell is not wholly left of, or SL_NONE */
} Beam;

typedef SL_VECTOR(Beam) Beams;

struct SlPeakFinder {
    const SlScope *scope;
    int triangle;
    const SlSite *near;
    SlLine edges[3];
    SL_VECTOR(WeightedView) views;
    SL_VECTOR(SlLine) rays;
    gint64 total;

    /* Stacks that follow the recursion. The triangle's own beams are the first undecided ones. */
    SlCellStack cells;
    Beams undecided;
    SlIntVector holders; /* beams that hold all of the cell, one for each view */

    gint64 best;
    SlIntVector best_holders;
    gint64 work;
};

static inline void sl_peak_finder_note_best(SlPeakFinder *self, gint64 weight) {
    self->best = weight;
    self->best_holders.count = 0;
    for (int i = 0; i < self->holders.count; i++)
        SL_VECTOR_PUSH(self->best_holders, self->holders.items[i]);
}

static inline void sl_peak_finder_drop_holders(SlPeakFinder *self, int count) {
    while (self->holders.count > count)
        self->views.items[self->undecided.items[SL_VECTOR_POP(self->holders)].view].is_seer = false;
}

/* Raises the finder's best and replaces its best holders, if a place in the cell seems better. */
void sl_peak_finder_climb_roughly(SlPeakFinder *finder, SlCell cell);
