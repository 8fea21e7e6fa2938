/* What earlier calls found out about components that have not changed since. */
#pragma once

#include "setcover/component.h"
#include "setcover/cover.h"

/* Gives the component the remembered bound, and offers it the remembered cover. */
void sl_cover_cache_recall(SlCoverCache *cache, SlComponent *component);
void sl_cover_cache_store(SlCoverCache *cache, const SlComponent *component);
