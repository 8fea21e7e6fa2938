/* The columns of a matrix that no other column contains. */
#pragma once

#include "setcover/matrix.h"

/* Appends their indices to `maximal`, ascending. Of equal columns the first counts, and an empty
 * column never does. */
void sl_matrix_find_maximal(const SlMatrix *matrix, SlIntVector *maximal);
