/* What the eyes leave unseen of the target. */
#pragma once

#include "checker/eyesight.h"

/* Called for a polygon, or a segment of a wall. No eye sees an inner point of it, except that
 * `nearest`, unless NULL, sees those in its range, which are not all. Returns whether to go on. */
typedef bool (*SlUnseenFunc)(const SlConvex *cell, const SlTriple *nearest, gpointer user_data);

/* The cells do not overlap, and the rest of the target is seen. */
void sl_walk_unseen(const SlEyesight *sight, SlUnseenFunc on_unseen, gpointer user_data);
/* A point of the target that no eye sees, or NULL. The caller owns it. */
SlPoint *sl_dup_unseen_point(const SlEyesight *sight);
