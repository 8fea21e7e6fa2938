/* A view as triangular expansion finds it: wedges of sight through the triangles of the mesh. */
#pragma once

#include "geometry/gallery/mesh.h"
#include "geometry/kernel/overlay.h"
#include "geometry/visibility/range.h"
#include "geometry/visibility/view.h"

/* The part of a closed triangle between the rays from the viewpoint through two vertices. A ray
 * that cuts nothing off is SL_NONE. A beam whose rays are the same vertex is a graze: it has no
 * area, and says that the view touches the triangle along an edge. */
typedef struct {
    int triangle;
    int right, left;
} SlBeam;

/* The part of a wall, given as a half-edge of the mesh, between two such rays. A ray through an
 * end of the wall is named by that end. A `wall` of SL_NONE stands for the viewpoint itself, where
 * that is on the boundary. */
typedef struct {
    int wall;
    int right, left;
} SlStretch;

struct SlView {
    SlGallery *gallery;
    const SlMesh *mesh;
    /* NULL, or the view holds only what is in range. Its beams then go on until they leave a
     * triangle out of range, and that edge stands for a wall in the stretches. */
    SlRange *range;
    SlSite site; /* it owns the point, which at a vertex is the gallery's own */
    SlPlace place;
    const SlBeam *beams;
    const SlStretch *stretches; /* counter-clockwise */
    const int *vertices;        /* those seen, perhaps with repeats */
    int beam_count, stretch_count, vertex_count;
};

/* As sl_view_new(), for a site whose place inside the gallery is known. */
SlView *sl_view_new_at(const SlGallery *gallery, const SlSite *site, SlPlace place);
/* The same for a range, which may be NULL. */
SlView *sl_view_new_within(const SlGallery *gallery, const SlRange *range, const SlSite *site,
                           SlPlace place);
/* As sl_view_new(), for a point that is probably in this triangle. */
SlView *sl_view_new_near(const SlGallery *gallery, const SlPoint *point, int triangle);
/* Whether the view holds a site, which is at `place`. */
bool sl_view_holds(const SlView *view, const SlSite *site, SlPlace place);
/* Appends the edges between the stretches, each with the view on its left. */
void sl_view_list_windows(const SlView *view, int owner, SlSegmentVector *windows);

/* What it took to make the view, in the unit of base/work.h. */
static inline gint64 sl_view_work(const SlView *view) {
    return 1500 + 25 * (gint64)view->beam_count;
}

static inline bool sl_beam_is_whole(int right, int left) {
    return right == SL_NONE && left == SL_NONE;
}

static inline bool sl_beam_is_graze(int right, int left) {
    return right == left && right != SL_NONE;
}

/* Whether a site of the beam's triangle lies between its rays. */
static inline bool sl_beam_holds(const SlMesh *mesh, const SlSite *viewpoint, int right, int left,
                                 const SlSite *site) {
    return (right == SL_NONE || sl_orientation(viewpoint, &mesh->sites[right], site) >= 0) &&
           (left == SL_NONE || sl_orientation(viewpoint, &mesh->sites[left], site) <= 0);
}
