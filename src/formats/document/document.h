/* All that a .sightline file holds. The format is described in docs/document-format.md. */
#pragma once

#include "formats/axes.h"
#include "formats/document/partition-wall.h"
#include "solver/answer.h"

enum {
    SL_DOCUMENT_VERSION = 2 /* the latest; a document is written in the oldest that holds it */
};

/* A picture to trace. The points are where the picture's own corners lie in the plan. */
typedef struct {
    GBytes *image; /* a PNG or JPEG file; NULL, like both points, if there is no underlay */
    SlPoint *top_left;
    SlPoint *bottom_right;
    double opacity; /* 0 to 1 */
} SlUnderlay;

/* A plain record that owns its members: replace one by releasing it and storing another. */
typedef struct {
    char *title;        /* may be NULL */
    char *description;  /* may be NULL */
    SlPlan *plan;       /* may be empty or invalid */
    GArray *partitions; /* of SlPartition. The plan has their rings already */
    SlAxes axes;
    SlPointList *open_ring; /* the ring still being drawn; usually empty */
    SlRingRole open_ring_role;
    SlPointList *guards; /* the user's own */
    SlPointList *witnesses;
    SlUnderlay underlay;
    SlOptions options;
    SlTerms *terms;   /* never NULL; its scale follows from the axes: see sl_terms_set_axes() */
    SlAnswer *answer; /* the last one, or NULL. From a file it is a claim: see sl_verify() */
} SlDocument;

/* An empty plan, empty lists, plain terms, default axes and options. */
SlDocument *sl_document_new(void);
/* Shares the point lists, the partitions, the image, the terms and the answer. */
SlDocument *sl_document_copy(const SlDocument *document);
void sl_document_free(SlDocument *document);
/* Shares the image and the points. */
SlUnderlay sl_underlay_copy(const SlUnderlay *underlay);
void sl_underlay_clear(SlUnderlay *underlay);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlDocument, sl_document_free)
