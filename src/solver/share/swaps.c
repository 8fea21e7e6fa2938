#include "solver/share/swaps.h"

#include "base/work.h"

enum {
    SWAPS_PER_GUARD = 150, /* at full effort, unless they take over a millisecond */
    DRAWS = 6,
    MOST_NOISE = 6, /* in heats; one draw in 400 is larger */
};

struct SlSwaps {
    const SlBoard *board;
    SlCrew *crew;
    SlIntVector guards;
    double *gains;    /* per candidate, the weight of its unseen samples */
    double *losses;   /* per guard's candidate, the weight that only it sees */
    int *seer_counts; /* per sample */
    int *seer_sums;   /* per sample, the exclusive or of its guards' candidates */
    const double *weights;
    SlIntVector unseen;
    int *places; /* per unseen sample, in that list */
    double unseen_weight;
};

static void add_gain(SlSwaps *self, int sample, double weight) {
    const SlLists *seers = &self->board->seers;
    const int end = seers->starts.items[sample + 1];
    for (int i = seers->starts.items[sample]; i < end; i++)
        self->gains[seers->items.items[i]] += weight;
    self->crew->meter->work += 12 + end - seers->starts.items[sample];
}

static void lose_sample(SlSwaps *self, int sample) {
    add_gain(self, sample, self->weights[sample]);
    self->unseen_weight += self->weights[sample];
    self->places[sample] = self->unseen.count;
    SL_VECTOR_PUSH(self->unseen, sample);
}

static void win_sample(SlSwaps *self, int sample) {
    add_gain(self, sample, -self->weights[sample]);
    self->unseen_weight -= self->weights[sample];
    const int last = SL_VECTOR_POP(self->unseen);
    self->unseen.items[self->places[sample]] = last;
    self->places[last] = self->places[sample];
}

static void add_guard(SlSwaps *self, int candidate) {
    const SlLists *seen = &self->board->seen;
    for (int i = seen->starts.items[candidate]; i < seen->starts.items[candidate + 1]; i++) {
        const int sample = seen->items.items[i];
        const int count = self->seer_counts[sample]++;
        if (count == 0) {
            win_sample(self, sample);
            self->losses[candidate] += self->weights[sample];
        } else if (count == 1) {
            self->losses[self->seer_sums[sample]] -= self->weights[sample];
        }
        self->seer_sums[sample] ^= candidate;
    }
    self->crew->meter->work +=
        4 * (gint64)(seen->starts.items[candidate + 1] - seen->starts.items[candidate]);
    SL_VECTOR_PUSH(self->guards, candidate);
}

static void remove_guard(SlSwaps *self, int guard) {
    const SlLists *seen = &self->board->seen;
    const int candidate = self->guards.items[guard];
    self->guards.items[guard] = self->guards.items[--self->guards.count];
    for (int i = seen->starts.items[candidate]; i < seen->starts.items[candidate + 1]; i++) {
        const int sample = seen->items.items[i];
        const int count = --self->seer_counts[sample];
        self->seer_sums[sample] ^= candidate;
        if (count == 0)
            lose_sample(self, sample);
        else if (count == 1)
            self->losses[self->seer_sums[sample]] += self->weights[sample];
    }
    self->crew->meter->work +=
        4 * (gint64)(seen->starts.items[candidate + 1] - seen->starts.items[candidate]);
    self->losses[candidate] = 0;
}

SlSwaps *sl_swaps_new(const SlBoard *board, SlCrew *crew) {
    SlSwaps *self = g_new0(SlSwaps, 1);
    const int sample_count = board->samples->all.count;
    self->board = board;
    self->crew = crew;
    self->gains = g_new0(double, board->candidates.count);
    self->losses = g_new0(double, board->candidates.count);
    self->seer_counts = g_new0(int, sample_count);
    self->seer_sums = g_new0(int, sample_count);
    self->places = g_new0(int, sample_count);
    self->weights = board->weights.items;
    for (int s = 0; s < sample_count; s++)
        lose_sample(self, s);
    for (int i = 0; i < crew->count; i++)
        add_guard(self, i);
    return self;
}

void sl_swaps_free(SlSwaps *swaps) {
    g_free(swaps->guards.items);
    g_free(swaps->gains);
    g_free(swaps->losses);
    g_free(swaps->seer_counts);
    g_free(swaps->seer_sums);
    g_free(swaps->unseen.items);
    g_free(swaps->places);
    g_free(swaps);
}

static int find_best(const SlSwaps *self) {
    int best = 0;
    for (int c = 1; c < self->board->candidates.count; c++)
        if (self->gains[c] > self->gains[best])
            best = c;
    self->crew->meter->work += self->board->candidates.count;
    return best;
}

void sl_swaps_add_greedily(SlSwaps *swaps, int most, double allowed, double least_gain) {
    while (swaps->guards.count < most && swaps->unseen_weight > allowed &&
           swaps->board->candidates.count > 0 && !sl_crew_is_stopped(swaps->crew)) {
        const int best = find_best(swaps);
        if (swaps->gains[best] <= least_gain)
            return;
        add_guard(swaps, best);
    }
}

/* One of the unseen samples from `first` on, with a leaning to heavy ones. */
static int draw_unseen(SlSwaps *self, int first) {
    SlRandom *random = &self->crew->random;
    int chosen = 0;
    double total = 0;
    for (int i = 0; i < DRAWS; i++) {
        const int sample =
            self->unseen.items[first + sl_random_below(random, self->unseen.count - first)];
        total += self->weights[sample];
        if (sl_random_fraction(random) * total <= self->weights[sample])
            chosen = sample;
    }
    return chosen;
}

/* With Gumbel's noise, the largest value has a chance in proportion to exp(gain / heat). */
static SlRank rank_with_noise(SlSwaps *self, int candidate, double heat) {
    self->crew->meter->work += 30;
    return (SlRank){self->gains[candidate] -
                        heat * log(-log(sl_random_fraction(&self->crew->random))),
                    candidate};
}

static void try_seers(SlSwaps *self, int sample, double heat, int old, SlRank *best) {
    const SlLists *seers = &self->board->seers;
    const int end = seers->starts.items[sample + 1];
    for (int i = seers->starts.items[sample]; i < end; i++) {
        const int candidate = seers->items.items[i];
        if (self->gains[candidate] + MOST_NOISE * heat <= best->value || candidate == old)
            continue;
        const SlRank rank = rank_with_noise(self, candidate, heat);
        if (rank.value > best->value)
            *best = rank;
    }
    self->crew->meter->work += 100 + 2 * (gint64)(end - seers->starts.items[sample]);
}

/* Lifts the less useful of two guards, and sets it down where it sees a sample that it has just
 * lost, or any unseen one, or where it was. */
static void swap_one(SlSwaps *self, double heat) {
    const int one = sl_random_below(&self->crew->random, self->guards.count);
    const int other = sl_random_below(&self->crew->random, self->guards.count);
    const int *guards = self->guards.items;
    const int guard = self->losses[guards[one]] < self->losses[guards[other]] ? one : other;
    const int old = guards[guard];
    const int first_lost = self->unseen.count;
    remove_guard(self, guard);
    SlRank best = rank_with_noise(self, old, heat);
    if (self->unseen.count > first_lost)
        try_seers(self, draw_unseen(self, first_lost), heat, old, &best);
    if (first_lost > 0)
        try_seers(self, draw_unseen(self, 0), heat, old, &best);
    add_guard(self, best.guard);
}

void sl_swaps_anneal(SlSwaps *swaps, double effort, double heat) {
    const gint64 start = swaps->crew->meter->work;
    const double guards = effort * swaps->guards.count;
    for (int swap = 0; guards > 0 && !sl_crew_is_stopped(swaps->crew); swap++) {
        const double spent = (double)(swaps->crew->meter->work - start) / SL_WORK_MILLISECOND;
        const double left = 1 - MAX(spent, (double)swap / SWAPS_PER_GUARD) / guards;
        if (left <= 0)
            return;
        swap_one(swaps, heat * left * left);
    }
}

void sl_swaps_apply(const SlSwaps *swaps) {
    g_autoptr(SlViewList) guards = sl_view_list_new();
    for (int i = 0; i < swaps->guards.count; i++)
        sl_view_list_take(guards,
                          sl_view_ref(swaps->board->candidates.items[swaps->guards.items[i]].view));
    sl_crew_set(swaps->crew, guards);
}
