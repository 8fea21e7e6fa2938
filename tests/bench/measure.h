/* Runs the command line in a process of its own, and finds the benchmark's galleries. */
#pragma once

#include "geometry/gallery/gallery.h"

typedef struct {
    int lower_bound, upper_bound, iterations;
    double cpu_seconds, wall_seconds, megabytes; /* of the whole process */
    guint answer_hash;                           /* of the guards and witnesses */
} Measurement;

/* `sightline-cli solve`, whose path is in $SIGHTLINE_CLI. */
Measurement measure_solve(const char *path, int threads, int time_limit);
/* The same with one more flag, unless that is NULL. */
Measurement measure_solve_with(const char *path, int threads, int time_limit, const char *flag);
/* The run with the median CPU time. */
Measurement measure_solve_median(const char *path, int threads, int time_limit, int runs);

/* The path of a file under $SIGHTLINE_SHARED, or NULL if it is absent. */
char *find_shared(const char *name);
/* The benchmark's galleries, sorted by class and size. Empty if they are absent. */
GPtrArray *list_galleries(void);
/* "koch-500" for ".../koch-500-3.pol", and "named" for the rest. */
char *dup_group_name(const char *path);
SlGallery *read_gallery(const char *path);
