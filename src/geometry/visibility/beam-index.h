/* Views sorted by triangle, so that a question about one place costs only the beams there. */
#pragma once

#include "geometry/visibility/beam.h"

typedef struct {
    int view;
    int right, left; /* as in SlBeam */
} SlIndexedBeam;

typedef SL_VECTOR(SlIndexedBeam) SlIndexedBeams;

/* Read the fields freely. */
typedef struct {
    SlGallery *gallery;
    const SlMesh *mesh;
    SL_VECTOR(SlView *) views; /* in the order added; NULL once removed */
    SlIndexedBeams *beams;     /* per triangle, by ascending view */
    SlIntVector *vertex_seers; /* per vertex, the views that hold it, ascending */
} SlBeamIndex;

SlBeamIndex *sl_beam_index_new(const SlGallery *gallery);
void sl_beam_index_free(SlBeamIndex *index);
/* Keeps a reference to the view, and returns its number. */
int sl_beam_index_add(SlBeamIndex *index, const SlView *view);
void sl_beam_index_remove(SlBeamIndex *index, int number);
/* Replaces `seers` with the numbers of the views that hold the site, ascending. */
void sl_beam_index_find_seers(const SlBeamIndex *index, const SlSite *site, SlPlace place,
                              SlIntVector *seers);

/* The line along a beam's ray, directed so that the beam is on its left. */
static inline SlLine sl_beam_index_ray(const SlBeamIndex *index, const SlIndexedBeam *beam,
                                       bool is_left) {
    const SlSite *viewpoint = &index->views.items[beam->view]->site;
    return is_left ? sl_line_through(&index->mesh->sites[beam->left], viewpoint)
                   : sl_line_through(viewpoint, &index->mesh->sites[beam->right]);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlBeamIndex, sl_beam_index_free)
