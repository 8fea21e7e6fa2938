/* Adds to a linework what a person reads into its gaps. */
#pragma once

#include "floor/tiling/linework.h"

/* Leads each loose end to the nearest wall within `hairline`. */
void sl_linework_seal_hairlines(SlLinework *linework, double hairline);
/* Closes double lines whose ends were left open: leads a wall from each loose end to a parallel
 * line within `widest`. An end with another line within `slack` is not loose. */
void sl_linework_cap_walls(SlLinework *linework, double widest, double slack);
/* Leads a gate from each end of a wall straight on to the next wall, if that is within `door`. The
 * end of a wall is loose, or has only lines no longer than `widest` at it. Ends within a third of
 * `hairline` meet. */
void sl_linework_add_gates(SlLinework *linework, double door, double widest, double hairline);
/* Adds a stop wherever a wall would meet another if it went on for `ahead`, or where it ends within
 * `aside` of one. The narrowest place of each gap then lies between two vertices. */
void sl_linework_mark_gaps(SlLinework *linework, double ahead, double aside);
