#include "geometry/visibility/beam-index.h"

#include <string.h>

SlBeamIndex *sl_beam_index_new(const SlGallery *gallery) {
    SlBeamIndex *index = g_new0(SlBeamIndex, 1);
    index->gallery = sl_gallery_ref(gallery);
    index->mesh = sl_gallery_get_mesh(gallery);
    index->beams = g_new0(SlIndexedBeams, index->mesh->triangle_count);
    index->vertex_seers = g_new0(SlIntVector, index->mesh->vertex_count);
    return index;
}

void sl_beam_index_free(SlBeamIndex *index) {
    if (index == NULL)
        return;
    for (int t = 0; t < index->mesh->triangle_count; t++)
        g_free(index->beams[t].items);
    for (int v = 0; v < index->mesh->vertex_count; v++)
        g_free(index->vertex_seers[v].items);
    for (int i = 0; i < index->views.count; i++)
        g_clear_pointer(&index->views.items[i], sl_view_unref);
    g_free(index->views.items);
    g_free(index->beams);
    g_free(index->vertex_seers);
    sl_gallery_unref(index->gallery);
    g_free(index);
}

static void push_once(SlIntVector *ascending, int number) {
    if (ascending->count == 0 || SL_VECTOR_LAST(*ascending) != number)
        SL_VECTOR_PUSH(*ascending, number);
}

int sl_beam_index_add(SlBeamIndex *index, const SlView *view) {
    const int number = index->views.count;
    SL_VECTOR_PUSH(index->views, sl_view_ref(view));
    for (int i = 0; i < view->beam_count; i++) {
        const SlBeam beam = view->beams[i];
        SlIndexedBeams *beams = &index->beams[beam.triangle];
        SL_VECTOR_PUSH(*beams, (SlIndexedBeam){number, beam.right, beam.left});
    }
    for (int i = 0; i < view->vertex_count; i++)
        push_once(&index->vertex_seers[view->vertices[i]], number);
    return number;
}

/* Removes the items of a view from an array that is sorted by view. An item is `width` ints, the
 * first of them the view's number. Returns how many are left. */
static int remove_sorted(int *items, int count, int width, int number) {
    int first = 0;
    for (int beyond = count; first < beyond;) {
        const int middle = first + (beyond - first) / 2;
        if (items[middle * width] < number)
            first = middle + 1;
        else
            beyond = middle;
    }
    int end = first;
    while (end < count && items[end * width] == number)
        end++;
    if (end > first)
        memmove(items + first * width, items + end * width, (count - end) * width * sizeof(int));
    return count - (end - first);
}

void sl_beam_index_remove(SlBeamIndex *index, int number) {
    G_STATIC_ASSERT(offsetof(SlIndexedBeam, view) == 0);
    const int beam_width = sizeof(SlIndexedBeam) / sizeof(int);
    g_autoptr(SlView) view = g_steal_pointer(&index->views.items[number]);
    for (int i = 0; i < view->beam_count; i++) {
        SlIndexedBeams *beams = &index->beams[view->beams[i].triangle];
        beams->count = remove_sorted((int *)beams->items, beams->count, beam_width, number);
    }
    for (int i = 0; i < view->vertex_count; i++) {
        SlIntVector *seers = &index->vertex_seers[view->vertices[i]];
        seers->count = remove_sorted(seers->items, seers->count, 1, number);
    }
}

void sl_beam_index_find_seers(const SlBeamIndex *index, const SlSite *site, SlPlace place,
                              SlIntVector *seers) {
    seers->count = 0;
    if (place.kind == SL_PLACE_VERTEX) {
        const SlIntVector *known = &index->vertex_seers[index->mesh->origins[place.half_edge]];
        for (int i = 0; i < known->count; i++)
            SL_VECTOR_PUSH(*seers, known->items[i]);
        return;
    }
    /* On a diagonal, grazes stand in for the beams of the other triangle. */
    const SlIndexedBeams *beams = &index->beams[place.half_edge / 3];
    for (int i = 0; i < beams->count; i++) {
        const SlIndexedBeam *beam = &beams->items[i];
        const SlView *view = index->views.items[beam->view];
        if (sl_range_joins(view->range, &view->site, site) &&
            sl_beam_holds(index->mesh, &view->site, beam->right, beam->left, site))
            push_once(seers, beam->view);
    }
}
