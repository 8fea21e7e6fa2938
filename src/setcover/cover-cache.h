/* What earlier calls found out about components. */
#pragma once

#include "setcover/component.h"
#include "setcover/cover.h"

/* Gives the component the remembered bound, and offers it the remembered cover. */
void sl_cover_cache_recall(SlCoverCache *cache, SlComponent *component);
void sl_cover_cache_store(SlCoverCache *cache, const SlComponent *component);
/* Moves the derivations that begin in the component over to it, and back. Changed components too.
 */
void sl_cover_cache_lend_derivations(SlCoverCache *cache, SlComponent *component);
void sl_cover_cache_take_derivations(SlCoverCache *cache, SlComponent *component);
