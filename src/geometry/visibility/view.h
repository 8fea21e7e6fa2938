/* Visibility polygons. They are closed, so sight may graze walls, and have no zero-width needles.
 * With that definition p sees q exactly if q sees p. */
#pragma once

#include "geometry/gallery/gallery.h"

/* What one point sees. Immutable and reference-counted; it keeps its gallery alive. */
typedef struct SlView SlView;

/* NULL if the point is outside the gallery. Takes microseconds once the gallery is triangulated,
 * which the first use does. */
SlView *sl_view_new(const SlGallery *gallery, const SlPoint *point);
SlView *sl_view_ref(const SlView *view);
void sl_view_unref(SlView *view);

const SlPoint *sl_view_get_point(const SlView *view);
bool sl_view_contains(const SlView *view, const SlPoint *point);
/* This and the two below are of the polygon alone, which a range has yet to cut. */
void sl_view_area(const SlView *view, mpq_ptr area);
/* Appends the polygon as one ring. */
void sl_view_trace(const SlView *view, SlShape *shape);
/* Appends a ring of two positions for each window: an edge of the polygon along a line of sight. */
void sl_view_trace_windows(const SlView *view, SlShape *shape);

void sl_set_outside_error(GError **error, const SlPoint *point);

typedef struct {
    SlView **items;
    int count;
    int capacity;
} SlViewList;

SlViewList *sl_view_list_new(void);
/* A view for each point, in order. Fails if one is outside the gallery. */
SlViewList *sl_view_list_new_from_points(const SlGallery *gallery, const SlPointList *points,
                                         GCancellable *cancellable, GError **error);
void sl_view_list_free(SlViewList *list);
/* Takes over the caller's reference. */
void sl_view_list_take(SlViewList *list, SlView *view);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlView, sl_view_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlViewList, sl_view_list_free)
