/* A14: merges the triangles of the mesh into star-shaped pieces. */
#pragma once

#include "solver/run.h"

/* Makes the run's guards one point of each piece's kernel, and notes the diagonals that are left.
 * Cancellation only ends the merging. */
void sl_partition_into_stars(SlRun *run);
