#include "geometry/visibility/coverage.h"

#include "base/disjoint-sets.h"

typedef SL_VECTOR(SlCell) Cells;

/* What is unseen of one triangle. */
typedef struct {
    SL_VECTOR(SlLine) lines; /* the triangle's edges, then rays */
    SlCellStack corners;
    Cells cells;
    int first_gap;
} Remains;

typedef struct {
    Remains *remains; /* NULL if all is seen */
    bool is_stale;
    bool is_watched;
} TriangleState;

struct SlCoverage {
    SlBeamIndex *guards;
    TriangleState *triangles;
    SlIntVector watched; /* holds every triangle that is stale or has remains */
    SL_VECTOR(Remains *) spare;
    Cells next_cells;
    SlGaps gaps;
    gint64 work;
};

static void mark_stale(SlCoverage *self, int triangle) {
    TriangleState *state = &self->triangles[triangle];
    state->is_stale = true;
    if (!state->is_watched)
        SL_VECTOR_PUSH(self->watched, triangle);
    state->is_watched = true;
}

SlCoverage *sl_coverage_new(const SlGallery *gallery) {
    SlCoverage *self = g_new0(SlCoverage, 1);
    self->guards = sl_beam_index_new(gallery);
    self->triangles = g_new0(TriangleState, self->guards->mesh->triangle_count);
    for (int t = 0; t < self->guards->mesh->triangle_count; t++)
        mark_stale(self, t);
    return self;
}

static void drop_remains(SlCoverage *self, TriangleState *state) {
    if (state->remains != NULL)
        SL_VECTOR_PUSH(self->spare, state->remains);
    state->remains = NULL;
}

void sl_coverage_free(SlCoverage *coverage) {
    if (coverage == NULL)
        return;
    for (int i = 0; i < coverage->watched.count; i++)
        drop_remains(coverage, &coverage->triangles[coverage->watched.items[i]]);
    for (int i = 0; i < coverage->spare.count; i++) {
        Remains *remains = coverage->spare.items[i];
        g_free(remains->lines.items);
        g_free(remains->corners.items);
        g_free(remains->cells.items);
        g_free(remains);
    }
    sl_beam_index_free(coverage->guards);
    g_free(coverage->triangles);
    g_free(coverage->watched.items);
    g_free(coverage->spare.items);
    g_free(coverage->next_cells.items);
    g_free(coverage->gaps.items);
    g_free(coverage);
}

const SlBeamIndex *sl_coverage_get_guards(const SlCoverage *coverage) {
    return coverage->guards;
}

int sl_coverage_add(SlCoverage *coverage, const SlView *guard) {
    for (int i = 0; i < guard->beam_count; i++) {
        const SlBeam beam = guard->beams[i];
        TriangleState *state = &coverage->triangles[beam.triangle];
        if (sl_beam_is_whole(beam.right, beam.left)) {
            drop_remains(coverage, state);
            state->is_stale = false;
        } else if (state->remains != NULL) {
            mark_stale(coverage, beam.triangle);
        }
    }
    coverage->work += 12 * (gint64)guard->beam_count;
    return sl_beam_index_add(coverage->guards, guard);
}

void sl_coverage_add_points(SlCoverage *coverage, const SlPointList *guards, SlIntVector *numbers,
                            GCancellable *cancellable) {
    const SlGallery *gallery = sl_coverage_get_guards(coverage)->gallery;
    for (int i = numbers->count; i < guards->count && !g_cancellable_is_cancelled(cancellable);
         i++) {
        g_autoptr(SlView) view = sl_view_new(gallery, guards->items[i]);
        SL_VECTOR_PUSH(*numbers, sl_coverage_add(coverage, view));
    }
}

void sl_coverage_remove(SlCoverage *coverage, int number) {
    const SlView *guard = coverage->guards->views.items[number];
    for (int i = 0; i < guard->beam_count; i++)
        mark_stale(coverage, guard->beams[i].triangle);
    coverage->work += 25 * (gint64)guard->beam_count;
    sl_beam_index_remove(coverage->guards, number);
}

/* A beam's rays do not cross inside its triangle, so the parts outside each are disjoint. */
static void cut_out(SlCoverage *self, Remains *remains, const SlLine *rays, int ray_count) {
    self->next_cells.count = 0;
    self->work += 20 + 50 * (gint64)remains->cells.count;
    for (int c = 0; c < remains->cells.count; c++) {
        const SlCell cell = remains->cells.items[c];
        for (int r = 0; r < ray_count; r++) {
            const SlCellSides sides = sl_cell_measure(&remains->corners, cell, &rays[r]);
            if (sides.left == 0) {
                SL_VECTOR_PUSH(self->next_cells, cell);
                break;
            }
            if (sides.right > 0)
                SL_VECTOR_PUSH(self->next_cells,
                               sl_cell_push_part(&remains->corners, cell, &rays[r], SL_KEEP_RIGHT));
        }
    }
    const Cells swapped = remains->cells;
    remains->cells = self->next_cells;
    self->next_cells = swapped;
}

static void refresh(SlCoverage *self, int triangle) {
    TriangleState *state = &self->triangles[triangle];
    const SlIndexedBeams *beams = &self->guards->beams[triangle];
    state->is_stale = false;
    self->work += 30;
    drop_remains(self, state);
    for (int b = 0; b < beams->count; b++)
        if (sl_beam_is_whole(beams->items[b].right, beams->items[b].left))
            return;

    Remains *remains = self->spare.count > 0 ? SL_VECTOR_POP(self->spare) : g_new0(Remains, 1);
    state->remains = remains;
    remains->corners.count = remains->cells.count = 0;
    SL_VECTOR_RESERVE(remains->lines, 3 + 2 * beams->count);
    SL_VECTOR_PUSH(remains->cells, sl_cell_push_triangle(&remains->corners, self->guards->mesh,
                                                         triangle, remains->lines.items));
    SlLine *rays = remains->lines.items + 3;
    for (int b = 0; b < beams->count && remains->cells.count > 0; b++) {
        const SlIndexedBeam *beam = &beams->items[b];
        if (sl_beam_is_graze(beam->right, beam->left))
            continue;
        int count = 0;
        if (beam->right != SL_NONE)
            rays[count++] = sl_beam_index_ray(self->guards, beam, false);
        if (beam->left != SL_NONE)
            rays[count++] = sl_beam_index_ray(self->guards, beam, true);
        cut_out(self, remains, rays, count);
        rays += count;
    }
    if (remains->cells.count == 0)
        drop_remains(self, state);
}

bool sl_coverage_is_triangle_seen(SlCoverage *coverage, int triangle) {
    if (coverage->triangles[triangle].is_stale)
        refresh(coverage, triangle);
    return coverage->triangles[triangle].remains == NULL;
}

bool sl_coverage_is_known_seen(const SlCoverage *coverage, int triangle) {
    return !coverage->triangles[triangle].is_stale && coverage->triangles[triangle].remains == NULL;
}

bool sl_coverage_update(SlCoverage *coverage, GCancellable *cancellable, GError **error) {
    for (int i = 0; i < coverage->watched.count; i++) {
        if (i % 16 == 0 && g_cancellable_set_error_if_cancelled(cancellable, error))
            return false;
        sl_coverage_is_triangle_seen(coverage, coverage->watched.items[i]);
    }
    return true;
}

/* Finds the ends of the gap's edge on a half-edge of the mesh, the lesser first. */
static bool find_edge(const SlGap *gap, int half_edge, const SlCorner *ends[2]) {
    for (int i = 0; i < gap->corner_count; i++) {
        if (sl_gap_half_edge(gap, i) != half_edge)
            continue;
        const SlCorner *from = &gap->corners[i].corner;
        const SlCorner *to = &gap->corners[(i + 1) % gap->corner_count].corner;
        const bool is_ascending = sl_corner_compare(from, to) < 0;
        ends[0] = is_ascending ? from : to;
        ends[1] = is_ascending ? to : from;
        return true;
    }
    return false;
}

/* Gaps of one region meet along diagonals, unless a guard's ray runs along one. Then it sees one
 * side, so only the other has a gap there. */
static void join_across(const SlCoverage *self, SlIntVector *regions, int gap, int half_edge) {
    const int twin = self->guards->mesh->twins[half_edge];
    const Remains *beyond = twin > half_edge ? self->triangles[twin / 3].remains : NULL;
    const SlCorner *own[2];
    if (beyond == NULL || !find_edge(&self->gaps.items[gap], half_edge, own))
        return;
    for (int other = beyond->first_gap; other < beyond->first_gap + beyond->cells.count; other++) {
        const SlCorner *ends[2];
        if (find_edge(&self->gaps.items[other], twin, ends) &&
            sl_corner_compare(own[0], ends[1]) < 0 && sl_corner_compare(ends[0], own[1]) < 0)
            sl_sets_join(regions, gap, other);
    }
}

static void number_regions(SlCoverage *self) {
    SlGaps *gaps = &self->gaps;
    gaps->region_count = 0;
    if (gaps->count <= 0)
        return;
    g_auto(SlIntVector) regions = {0};
    SL_VECTOR_RESERVE(regions, gaps->count);
    for (int gap = 0; gap < gaps->count; gap++)
        sl_sets_add(&regions);
    for (int gap = 0; gap < gaps->count; gap++)
        for (int side = 0; side < 3; side++)
            join_across(self, &regions, gap, 3 * gaps->items[gap].triangle + side);
    for (int gap = 0; gap < gaps->count; gap++) {
        const int first = sl_sets_find(&regions, gap);
        gaps->items[gap].region = first == gap ? gaps->region_count++ : gaps->items[first].region;
    }
}

const SlGaps *sl_coverage_get_gaps(SlCoverage *coverage) {
    int kept = 0;
    coverage->gaps.count = 0;
    for (int i = 0; i < coverage->watched.count; i++) {
        const int triangle = coverage->watched.items[i];
        TriangleState *state = &coverage->triangles[triangle];
        state->is_watched = !sl_coverage_is_triangle_seen(coverage, triangle);
        if (!state->is_watched)
            continue;
        coverage->watched.items[kept++] = triangle;
        Remains *remains = state->remains;
        remains->first_gap = coverage->gaps.count;
        for (int c = 0; c < remains->cells.count; c++) {
            const SlCell cell = remains->cells.items[c];
            SL_VECTOR_PUSH(coverage->gaps,
                           (SlGap){triangle, SL_NONE, remains->corners.items + cell.start,
                                   cell.count, remains->lines.items});
        }
    }
    coverage->watched.count = kept;
    coverage->work += 100 * (gint64)coverage->gaps.count;
    number_regions(coverage);
    return &coverage->gaps;
}

gint64 sl_coverage_take_work(SlCoverage *coverage) {
    const gint64 work = coverage->work;
    coverage->work = 0;
    return work;
}
