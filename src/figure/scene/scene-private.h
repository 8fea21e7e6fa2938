/* The inside of a scene, for the code that fills, paints and inspects one. */
#pragma once

#include "figure/mosaic/arc-outline.h"
#include "figure/scene/scene.h"

typedef enum {
    SL_FORM_AREA,     /* the rings together bound one region */
    SL_FORM_POLYGONS, /* each ring is painted by itself, so overlaps deepen */
    SL_FORM_LINES,    /* each ring is an open line */
    SL_FORM_MARKS,    /* a symbol at each position */
    SL_FORM_LABELS,   /* a text beside each position */
} SlForm;

/* Things of one form and one ink. */
typedef struct {
    SlLayer layer;
    SlInk ink;
    SlForm form;
    SlOutline outline;
    SlShape *shape;   /* the outline's */
    GPtrArray *texts; /* for labels, one per position */
    int vital_count;  /* the first so many labels may cover marks other than guards to get room */
    double *shares;   /* for discs that are partly filled, one per position; else NULL */
    char *legend;     /* its entry in a legend, or NULL for none */
    double length;    /* of all its edges, in units of the frame */
    double area;      /* inside its rings, overlaps counted each time */
} SlSceneDrawing;

struct SlScene {
    SlContent *content;
    SlLayerSet layers;
    SL_VECTOR(SlSceneDrawing *) drawings; /* in painting order */
    SlPointList *points[SL_LAYER_COUNT];  /* what a shown layer of marks stands for, else NULL */
    double floor_area;                    /* in units of the frame */
    GArray *area_curve;                   /* doubles, if that layer is shown; else NULL */
    double installed_share;               /* where that curve starts */
    SlProof *proof;                       /* if that layer is shown; else NULL */
    char *notice;
};

/* A new, empty drawing on top of the others. The scene owns it, and copies `legend`. */
SlSceneDrawing *sl_scene_add_drawing(SlScene *scene, SlLayer layer, SlInk ink, SlForm form,
                                     const char *legend);
