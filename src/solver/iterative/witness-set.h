/* Witnesses sorted by where they stand, so that a guard's view finds those that it holds. */
#pragma once

#include "geometry/visibility/footprint.h"

typedef struct {
    SlSite site;
    int number;
} SlSiteOfWitness;

typedef SL_VECTOR(SlSiteOfWitness) SlSitesOfWitnesses;

/* Read the fields freely. */
typedef struct {
    const SlMesh *mesh;
    SL_VECTOR(SlFootprint *) witnesses;
    gint64 beam_count;         /* of them all */
    SlSitesOfWitnesses *sites; /* per tile, of the witnesses that stand there */
    GHashTable *points;        /* as a set */
    SL_VECTOR(guint) marks;    /* `mark` for those that the last guard saw */
    guint mark;
} SlWitnessSet;

SlWitnessSet *sl_witness_set_new(const SlMesh *mesh);
void sl_witness_set_free(SlWitnessSet *set);
/* Returns the witness's number, or SL_NONE if its point is there already. */
int sl_witness_set_add(SlWitnessSet *set, const SlView *witness);
/* Drops the witnesses whose flag is false. The others keep their order, but not their numbers. */
void sl_witness_set_keep(SlWitnessSet *set, const bool *is_kept);
/* Replaces `seen` with the witnesses that the guard sees, in no order. Returns the work. */
gint64 sl_witness_set_find_seen(SlWitnessSet *set, const SlView *guard, SlIntVector *seen);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlWitnessSet, sl_witness_set_free)
