/* The checker's own candidates: the sets of eyes that one guard can see. */
#pragma once

#include "checker/family.h"
#include "checker/ground.h"

/* Some allowed place sees each set, and what any allowed place sees lies in one of them, also where
 * views only touch. Ranges are true circles. No set is empty. The caller frees it. */
SlFamily *sl_list_seen_sets(SlGround *ground, const SlPointList *eyes);
