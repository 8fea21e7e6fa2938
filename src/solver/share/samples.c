/* Even samples alone would miss the slivers that decide the last thousandth. So each era adds
 * samples of just what its crew left unseen, and a sample weighs the inverse of the summed
 * densities at its place: the balance heuristic of Veach and Guibas (1995). */
#include "solver/share/samples.h"

#include "problem/share-plane.h"

enum {
    MOST_DRAWS = 50 /* for a point of a patch that is out of range */
};

typedef struct {
    int piece;
    int first, count;
    bool has_eye;
    SlXY eye;
    double size;
} Patch;

typedef struct SlPatches {
    SL_VECTOR(Patch) all;
    SL_VECTOR(SlXY) corners;
    double size;
} Patches;

static void keep_patch(const SlPatch *patch, gpointer data) {
    Patches *patches = data;
    SL_VECTOR_PUSH(patches->all,
                   (Patch){patch->piece, patches->corners.count, patch->count, patch->eye != NULL,
                           patch->eye != NULL ? *patch->eye : (SlXY){0, 0}, patch->size});
    for (int i = 0; i < patch->count; i++)
        SL_VECTOR_PUSH(patches->corners, patch->corners[i]);
    patches->size += patch->size;
}

static Patches *find_patches(SlShareMeter *meter) {
    Patches *patches = g_new0(Patches, 1);
    sl_share_meter_touch_unseen(meter);
    sl_share_meter_measure(meter, &(SlProbe){.on_patch = keep_patch, .data = patches});
    return patches;
}

static void free_patches(Patches *patches) {
    g_free(patches->all.items);
    g_free(patches->corners.items);
    g_free(patches);
}

SlSamples *sl_samples_new(SlCrew *crew) {
    SlSamples *self = g_new0(SlSamples, 1);
    self->starts = g_new0(int, crew->meter->pieces.count + 1);
    self->even_densities = g_new0(double, crew->meter->pieces.count + 1);
    self->needed = find_patches(crew->meter);
    return self;
}

void sl_samples_free(SlSamples *samples) {
    free_patches(samples->needed);
    g_free(samples->all.items);
    g_free(samples->starts);
    g_free(samples->even_densities);
    g_free(samples);
}

static SlXY draw_from(SlCrew *crew, const Patches *patches, const Patch *patch) {
    const double square = crew->meter->radius * crew->meter->radius;
    for (int draw = 1;; draw++) {
        const SlXY at =
            sl_draw_position(&crew->random, patches->corners.items + patch->first, patch->count);
        crew->meter->work += 60;
        if (!patch->has_eye || draw == MOST_DRAWS || sl_xy_square_between(at, patch->eye) > square)
            return at;
    }
}

/* One sample for each unit of density times size, so that none bunch up by chance. */
static void spread(SlSamples *self, SlCrew *crew, const Patches *patches, int era) {
    double due = sl_random_fraction(&crew->random);
    for (int p = 0; p < patches->all.count; p++) {
        const Patch *patch = &patches->all.items[p];
        due += patch->size *
               (era == SL_NONE ? self->even_densities[patch->piece] : self->era_densities[era]);
        const int count = (int)due;
        due -= count;
        for (int i = 0; i < count; i++)
            SL_VECTOR_PUSH(self->all,
                           (SlSample){draw_from(crew, patches, patch), patch->piece, era});
    }
}

/* Small pieces lie in nooks, so half of the samples go by the root of a piece's size. */
static void choose_even_densities(SlSamples *self, const SlShareMeter *meter, int count) {
    double roots = 0;
    for (int p = 0; p < self->needed->all.count; p++) {
        const Patch *patch = &self->needed->all.items[p];
        roots += patch->size / sqrt(MAX(meter->pieces.items[patch->piece].size, patch->size));
    }
    for (int p = 0; p < self->needed->all.count; p++) {
        const Patch *patch = &self->needed->all.items[p];
        const double size = MAX(meter->pieces.items[patch->piece].size, patch->size);
        self->even_densities[patch->piece] =
            count / 2.0 * (1 / self->needed->size + 1 / (sqrt(size) * roots));
    }
}

static void sort_by_piece(SlSamples *self, int piece_count) {
    g_autofree SlSample *unsorted = g_memdup2(self->all.items, self->all.count * sizeof(SlSample));
    for (int p = 0; p <= piece_count; p++)
        self->starts[p] = 0;
    for (int s = 0; s < self->all.count; s++)
        self->starts[unsorted[s].piece]++;
    for (int p = 0; p < piece_count; p++)
        self->starts[p + 1] += self->starts[p];
    for (int s = self->all.count - 1; s >= 0; s--)
        self->all.items[--self->starts[unsorted[s].piece]] = unsorted[s];
}

void sl_samples_renew(SlSamples *samples, SlCrew *crew, int even_count, int era, int era_count) {
    int kept = 0;
    for (int s = 0; s < samples->all.count; s++)
        if (samples->all.items[s].era != SL_NONE && samples->all.items[s].era != era)
            samples->all.items[kept++] = samples->all.items[s];
    samples->all.count = kept;
    choose_even_densities(samples, crew->meter, even_count);
    spread(samples, crew, samples->needed, SL_NONE);
    Patches *unseen = find_patches(crew->meter);
    samples->era_densities[era] = unseen->size > 0x1p-200 ? era_count / unseen->size : 0;
    spread(samples, crew, unseen, era);
    free_patches(unseen);
    sort_by_piece(samples, crew->meter->pieces.count);
}

double sl_samples_weigh(const SlSamples *samples, int sample, guint32 seen) {
    const SlSample *item = &samples->all.items[sample];
    double density = samples->even_densities[item->piece];
    for (int era = 0; era < SL_ERA_COUNT; era++)
        if (era == item->era || (seen >> era & 1) == 0)
            density += samples->era_densities[era];
    return 1 / density;
}

/* The direction of a beam's ray, or none. */
static SlXY aim(const SlShareMeter *meter, SlXY eye, int vertex) {
    if (vertex == SL_NONE)
        return (SlXY){0, 0};
    return sl_xy_minus(sl_share_meter_locate(meter, &meter->scope->mesh->sites[vertex]), eye);
}

void sl_samples_find_seen(const SlSamples *samples, SlShareMeter *meter, const SlView *view,
                          SlIntVector *seen) {
    const SlXY eye = sl_share_meter_locate(meter, &view->site);
    const double square = meter->radius * meter->radius;
    for (int b = 0; b < view->beam_count; b++) {
        const SlBeam beam = view->beams[b];
        if (sl_beam_is_graze(beam.right, beam.left))
            continue;
        const SlXY right = aim(meter, eye, beam.right);
        const SlXY left = aim(meter, eye, beam.left);
        for (int p = meter->starts[beam.triangle]; p < meter->starts[beam.triangle + 1]; p++) {
            meter->work += 15;
            if (sl_xy_square_to_box(eye, meter->pieces.items[p].box) > square)
                continue;
            const int first = samples->starts[p];
            const int end = samples->starts[p + 1];
            SL_VECTOR_RESERVE(*seen, seen->count + end - first);
            int *next = seen->items + seen->count;
            for (int s = first; s < end; s++) {
                const SlXY step = sl_xy_minus(samples->all.items[s].at, eye);
                *next = s;
                next += (sl_xy_cross(right, step) >= 0) & (sl_xy_cross(left, step) <= 0) &
                        (sl_xy_dot(step, step) <= square);
            }
            seen->count = (int)(next - seen->items);
            meter->work += 3 * (gint64)(end - first);
        }
    }
}
