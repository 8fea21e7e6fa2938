/* Galleries for tests: written out, or seeded and as degenerate as can be. */
#pragma once

#include "geometry/gallery/gallery.h"

/* From "x y", as fractions. */
SlPoint *test_point(const char *text);
/* From "x y x y ...". */
SlPointList *test_points(const char *text);
/* From rings such as "F 0 0 4 0 0 4; H 1 1 2 1 1 2", whose letters are the roles' initials. */
SlPlan *test_plan(const char *text);
SlGallery *test_gallery(const char *text);

/* Rectangles and triangles on a grid of `size` by `size`, added and cut away in turn. The result
 * has collinear vertices, rings that touch, and often several parts. */
SlPlan *test_random_plan(GRand *random, int size);
SlGallery *test_random_gallery(GRand *random, int size);
/* Distinct vertices and points of the half-integer grid, all in the gallery. */
SlPointList *test_random_points(GRand *random, const SlGallery *gallery, int size, int count);
/* The image of a gallery under a random invertible affine map, which may be huge, tiny or far. */
SlGallery *test_map_gallery(GRand *random, const SlGallery *gallery);

/* How many rounds a property test runs: `usual`, times $SIGHTLINE_TEST_SCALE if that is set. */
int test_rounds(int usual);
