/* Loading galleries, and solving them with every answer checked. */
#pragma once

#include "solver/solve.h"

SlGallery *load_gallery(const char *path);
SlGallery *load_edge_case(const char *name);
SlGallery *generate_gallery(const char *class_name, int vertices, guint32 seed);

/* From "choice=value ...", where "eager=on" is one too, on one thread and with no time limit. */
SlOptions parse_options(const char *text);
void assert_verified(const SlGallery *gallery, const SlAnswer *answer);
/* A verified answer. The run is stopped when it begins iteration `iteration_limit`. */
SlAnswer *solve_checked(const SlGallery *gallery, const char *options, int iteration_limit);
/* The same, for a run that must end optimal. */
int find_optimum(const SlGallery *gallery, const char *options);
