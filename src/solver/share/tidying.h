/* Makes a search's last guards pleasant to read. */
#pragma once

#include "solver/share/crew.h"

/* Moves guards to nearby places with short coordinates, losing no more than this size in all. */
void sl_shorten_guards(SlCrew *crew, double spare);
/* Orders the guards so that each adds about the most to those before it. Returns the share that the
 * first 1, 2, ... see, as doubles. If the crew is stopped and that would take long, it returns
 * NULL, and the crew is of no more use. */
GArray *sl_order_guards(SlCrew *crew);
