/* The checker's own candidates: the sets of eyes that one guard can see. */
#pragma once

#include "checker/ground.h"

/* Called with the numbers of at least one eye, in any order. */
typedef void (*SlSeenFunc)(const SlIntVector *eyes, gpointer user_data);

/* Some allowed place sees each set, and what any allowed place sees lies in one of them, also where
 * views only touch. Ranges are true circles. */
void sl_walk_seen_sets(SlGround *ground, const SlPointList *eyes, SlSeenFunc on_set,
                       gpointer user_data);
