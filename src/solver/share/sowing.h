/* Starts a crew from the honeycomb, whose circles cover open floor more thinly than any other. */
#pragma once

#include "solver/share/crew.h"

/* Adds those of its guards that each see nearly a whole cell more, up to `most`. `share`, from 0 to
 * 1, is what is wanted. */
void sl_crew_sow(SlCrew *crew, double share, int most);
