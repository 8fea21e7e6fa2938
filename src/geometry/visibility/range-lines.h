/* Lines that stand in for circles: tangents, chords, and the border between two guards. */
#pragma once

#include "base/vector.h"
#include "geometry/visibility/range.h"

/* It owns its lines and their points, which stay where they are. Zero-initialise it. */
typedef SL_VECTOR(SlLine *) SlLineStore;

/* Frees all but the first so many. */
void sl_line_store_truncate(SlLineStore *store, int count);
void sl_line_store_clear(SlLineStore *store);

/* Roughly the line that crosses the way from `center` to `toward` squarely, `distance` ranges from
 * the centre, which is on its left. It is off by about 2^-25 ranges. NULL if it misses the frame.
 */
const SlLine *sl_range_add_crossline(const SlRange *range, const SlFrame *frame,
                                     const SlSite *center, SlXY toward, double distance,
                                     SlLineStore *store);
/* Whether it is proven that all that is in range lies strictly left of the line. */
bool sl_range_is_left_of(const SlRange *range, const SlSite *center, const SlLine *line);
/* The exact line of the points that are as far from `a`, on its left, as from `b`. They differ. */
const SlLine *sl_range_add_bisector(const SlRange *range, const SlFrame *frame, const SlSite *a,
                                    const SlSite *b, SlLineStore *store);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlLineStore, sl_line_store_clear)
