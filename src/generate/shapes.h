/* The generators behind the table of classes. Each may assume counts that its row allows. */
#pragma once

#include "generate/lattice.h"

/* These replace `ring` with a random polygon of `count` vertices in `box`. They fail if the box is
 * too tight for that, or by rare bad luck: try again. */
bool sl_ring_fill_simple(SlLatticeRing *ring, GRand *random, int count, SlLatticeBox box);
bool sl_ring_fill_orthogonal(SlLatticeRing *ring, GRand *random, int count, SlLatticeBox box);

/* These add the rings of a gallery to `plan`. */
void sl_plan_add_simple(SlPlan *plan, GRand *random, int vertices, int holes);
void sl_plan_add_orthogonal(SlPlan *plan, GRand *random, int vertices, int holes);
void sl_plan_add_koch(SlPlan *plan, GRand *random, int vertices, int holes);
void sl_plan_add_spikes(SlPlan *plan, GRand *random, int vertices, int holes);
void sl_plan_add_comb(SlPlan *plan, GRand *random, int vertices, int holes);
/* With no `random` the grid is regular. */
void sl_plan_add_pillars(SlPlan *plan, GRand *random, int vertices, int holes);
void sl_plan_add_cheese(SlPlan *plan, GRand *random, int vertices, int holes);
