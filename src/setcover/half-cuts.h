/* {0, 1/2} cuts: add up rows whose demands sum to an odd number, halve, and round up. They include
 * the odd cycles, the SC3 cuts and the edge-cover cuts of Fekete et al. (2015), and since they are
 * made in integers they hold whatever solution suggested them. */
#pragma once

#include "setcover/relaxation.h"

/* Adds cuts that the relaxation's solution violates, and returns whether there were any. */
bool sl_cuts_add(SlRelaxation *relaxation);
