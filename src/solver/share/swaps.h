/* Chooses guards among a board's candidates, for the weight of the samples that they see. */
#pragma once

#include "solver/share/board.h"

typedef struct SlSwaps SlSwaps;

/* Starts from the crew for which the board was renewed. Both must outlive it. */
SlSwaps *sl_swaps_new(const SlBoard *board, SlCrew *crew);
void sl_swaps_free(SlSwaps *swaps);

/* Adds the candidate that sees most, until there are `most` guards, no more than `allowed` is
 * unseen, or none sees over `least_gain`. */
void sl_swaps_add_greedily(SlSwaps *swaps, int most, double allowed, double least_gain);
/* Simulated annealing. `heat` is a size that the first swaps may lose, and `effort` is up to 1. */
void sl_swaps_anneal(SlSwaps *swaps, double effort, double heat);
/* Gives the crew the chosen guards. Until annealing, they are in the order of their coming. */
void sl_swaps_apply(const SlSwaps *swaps);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlSwaps, sl_swaps_free)
