/* Weighted samples that stand for the target, and lie densest where guards tend to miss it. */
#pragma once

#include "solver/share/crew.h"

/* An era is one round's crew. So many are remembered, each under one bit of a mask. */
enum {
    SL_ERA_COUNT = 16
};

typedef struct {
    SlXY at;
    int piece; /* of the meter */
    int era;   /* SL_NONE for an even one */
} SlSample;

/* Read the fields freely. */
typedef struct {
    SL_VECTOR(SlSample) all; /* by ascending piece */
    int *starts;             /* per piece its first sample, and one more */
    double *even_densities;  /* per piece, in samples per unit of size */
    double era_densities[SL_ERA_COUNT];
    struct SlPatches *needed; /* what the installed guards leave */
} SlSamples;

/* For a crew that has no guards yet. */
SlSamples *sl_samples_new(SlCrew *crew);
void sl_samples_free(SlSamples *samples);

/* Replaces the even samples, and those of an era by samples of what the crew leaves unseen. */
void sl_samples_renew(SlSamples *samples, SlCrew *crew, int even_count, int era, int era_count);
/* The size that a sample stands for. The crews of the eras in `seen` see it. */
double sl_samples_weigh(const SlSamples *samples, int sample, guint32 seen);
/* Appends the numbers of the samples that a view holds, as far as doubles tell. */
void sl_samples_find_seen(const SlSamples *samples, SlShareMeter *meter, const SlView *view,
                          SlIntVector *seen);
