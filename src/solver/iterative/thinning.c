#include "solver/iterative/thinning.h"

#include "base/parallel.h"

enum {
    MOST_LOAD = 4, /* how many chosen views may, on average, share the triangles of the next */
    FEW_FIRST_WITNESSES = 40, /* so few cost nothing, and a lesson expects to see them all */
    VIEWS_PER_JOB = 256,
    MOST_BEAMS = 3000000, /* of the views that are compared: about 70 MB */
    SAMPLE_SIZE = 8,
};

typedef struct {
    SlView *view;
    bool is_seen;
} Offer;

typedef struct {
    const SlPlacedPoints *points;
    int stride, count; /* of the points that are looked at */
    const SlScope *scope;
    const SlBeamIndex *guards;
    GCancellable *cancellable;
    Offer *offers;
} Appraisal;

static void appraise(int job, G_GNUC_UNUSED int worker, gpointer data) {
    const Appraisal *self = data;
    g_auto(SlIntVector) seers = {0};
    const int end = MIN((job + 1) * VIEWS_PER_JOB, self->count);
    for (int i = job * VIEWS_PER_JOB; i < end && !g_cancellable_is_cancelled(self->cancellable);
         i++) {
        const SlPlacedPoint *point = &self->points->items[(gsize)i * self->stride];
        sl_beam_index_find_seers(self->guards, &point->site, point->place, &seers);
        self->offers[i] =
            (Offer){sl_scope_view_at(self->scope, &point->site, point->place), seers.count > 0};
    }
}

static int compare_offers(gconstpointer first, gconstpointer second, G_GNUC_UNUSED gpointer data) {
    const Offer *a = first;
    const Offer *b = second;
    return a->is_seen != b->is_seen ? a->is_seen - b->is_seen
                                    : a->view->beam_count - b->view->beam_count;
}

/* Loads are per triangle, or with a range per piece of the target. */
static bool take_on(const SlScope *scope, int *loads, const SlView *view, SlIntVector *met) {
    const SlPieces *pieces = scope->range != NULL ? scope->targets : NULL;
    gint64 total = 0;
    met->count = 0;
    for (int b = 0; b < view->beam_count; b++) {
        const int end = sl_pieces_end(pieces, view->beams[b].triangle);
        for (int piece = sl_pieces_first(pieces, view->beams[b].triangle); piece < end; piece++) {
            if (!sl_piece_may_meet(pieces, piece, view))
                continue;
            SL_VECTOR_PUSH(*met, piece);
            total += loads[piece];
        }
    }
    if (total > (gint64)MOST_LOAD * met->count)
        return false;
    for (int i = 0; i < met->count; i++)
        loads[met->items[i]]++;
    return true;
}

/* In a huge hall the views of all offers would not fit in memory, and few are taken anyway. */
static int choose_stride(const SlPlacedPoints *offered, const SlScope *scope) {
    if ((gint64)offered->count * scope->mesh->triangle_count <= MOST_BEAMS)
        return 1;
    gint64 beams = 0;
    for (gint64 i = 0; i < SAMPLE_SIZE; i++) {
        const SlPlacedPoint *point =
            &offered->items[(2 * i + 1) * offered->count / SAMPLE_SIZE / 2];
        g_autoptr(SlView) view = sl_scope_view_at(scope, &point->site, point->place);
        beams += view->beam_count;
    }
    return 1 + (int)(beams * offered->count / SAMPLE_SIZE / MOST_BEAMS);
}

SlViewList *sl_thin_witnesses(const SlPlacedPoints *offered, const SlCoverage *guards, int threads,
                              bool is_first, SlWorkMeter meter, GCancellable *cancellable) {
    const SlScope *scope = sl_coverage_get_scope(guards);
    const int stride = choose_stride(offered, scope);
    const int count = (offered->count + stride - 1) / stride;
    g_autofree Offer *offers = g_new0(Offer, count);
    Appraisal appraisal = {offered,     stride, count, scope, sl_coverage_get_guards(guards),
                           cancellable, offers};
    sl_parallel_for((count + VIEWS_PER_JOB - 1) / VIEWS_PER_JOB, threads, appraise, &appraisal);

    gint64 work = 0;
    SlViewList *chosen = sl_view_list_new();
    if (!g_cancellable_is_cancelled(cancellable)) {
        g_qsort_with_data(offers, count, sizeof *offers, compare_offers, NULL);
        g_autofree int *loads =
            g_new0(int, MAX(scope->mesh->triangle_count, sl_scope_count_targets(scope)));
        g_auto(SlIntVector) met = {0};
        const bool takes_all = is_first && offered->count <= FEW_FIRST_WITNESSES;
        for (int i = 0; i < count; i++) {
            work += sl_view_work(offers[i].view);
            if (takes_all || take_on(scope, loads, offers[i].view, &met))
                sl_view_list_take(chosen, g_steal_pointer(&offers[i].view));
        }
    }
    for (int i = 0; i < count; i++)
        g_clear_pointer(&offers[i].view, sl_view_unref);
    sl_work_report(meter, work);
    return chosen;
}
