/* Guards that keep their places from round to round, unless the set cover moves them. */
#pragma once

#include "geometry/visibility/coverage.h"
#include "setcover/cover.h"
#include "solver/pool.h"

typedef struct {
    SlCoverage *coverage;
    SlIntVector numbers; /* of the guards in the coverage */
} SlPosts;

void sl_posts_clear(SlPosts *posts);
/* A column for each guard, then the pool's columns. */
SlMatrix *sl_posts_build_matrix(const SlPosts *posts, const SlPool *pool);
/* Makes the guards those of a cover of that matrix, and lists them. If cancelled it returns NULL,
 * and the posts are fit only to be cleared. */
SlPointList *sl_posts_move(SlPosts *posts, const SlPool *pool, const SlCover *cover,
                           SlStance stance, int threads, GCancellable *cancellable);
