#include "solver/greedy/sampler.h"

struct SlSampler {
    SlField *field;
    GRand *random;
    double *chances; /* per candidate; 0 once drawn */
    SL_VECTOR(double) areas;
};

SlSampler *sl_sampler_new(SlField *field) {
    SlSampler *self = g_new0(SlSampler, 1);
    self->field = field;
    self->random = g_rand_new_with_seed(field->run->options.seed);
    self->chances = g_new(double, field->candidates.count);
    for (int i = 0; i < field->candidates.count; i++)
        self->chances[i] = 1;
    return self;
}

void sl_sampler_free(SlSampler *sampler) {
    g_rand_free(sampler->random);
    g_free(sampler->chances);
    g_free(sampler->areas.items);
    g_free(sampler);
}

/* An index of positive weight, with a chance in proportion to it. */
static int draw(GRand *random, const double *weights, int count) {
    double total = 0;
    for (int i = 0; i < count; i++)
        total += weights[i];
    double rest = g_rand_double(random) * total;
    int drawn = 0;
    for (int i = 0; i < count && rest >= 0; i++) {
        drawn = weights[i] > 0 ? i : drawn;
        rest -= weights[i];
    }
    return drawn;
}

int sl_sampler_draw(SlSampler *sampler) {
    sl_run_enter(sampler->field->run, SL_PHASE_SET_COVER);
    const int candidate = draw(sampler->random, sampler->chances, sampler->field->candidates.count);
    sampler->chances[candidate] = 0;
    return candidate;
}

static SlView *draw_unseen_point(SlSampler *self, const SlGaps *gaps) {
    self->areas.count = 0;
    for (int g = 0; g < gaps->count; g++)
        SL_VECTOR_PUSH(self->areas,
                       fmax(sl_cell_area(gaps->items[g].corners, gaps->items[g].corner_count), 0));
    const SlGap *gap = &gaps->items[draw(self->random, self->areas.items, gaps->count)];
    const SlGallery *gallery = self->field->run->gallery;
    g_autoptr(SlPoint) point =
        sl_cell_dup_inner_point(gap->corners, gap->corner_count, sl_gallery_get_frame(gallery));
    return sl_view_new(gallery, point);
}

bool sl_sampler_favor_unseen(SlSampler *sampler) {
    const SlField *field = sampler->field;
    SlRun *run = field->run;
    const SlGaps *gaps = sl_coverage_get_gaps(field->coverage);
    if (gaps->count == 0)
        return false;
    g_autoptr(SlView) view = draw_unseen_point(sampler, gaps);
    sl_run_replace(&run->witnesses, sl_point_list_new());
    sl_point_list_add(run->witnesses, view->site.point);

    g_autofree bool *is_reached = g_new0(bool, view->mesh->triangle_count);
    for (int b = 0; b < view->beam_count; b++)
        is_reached[view->beams[b].triangle] = true;
    run->notes.count = 0;
    for (int i = 0; i < field->candidates.count; i++) {
        const SlPlacedPoint *point = &field->candidates.items[i].point;
        if ((point->place.kind == SL_PLACE_VERTEX || is_reached[point->place.half_edge / 3]) &&
            sl_view_holds(view, &point->site, point->place)) {
            sampler->chances[i] *= 2;
            run->notes.count++;
        }
    }
    return true;
}
