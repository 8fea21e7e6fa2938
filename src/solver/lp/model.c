#include "solver/lp/model.h"

#include "base/parallel.h"

SlModel *sl_model_new(SlRun *run) {
    SlModel *self = g_new(SlModel, 1);
    *self = (SlModel){
        .run = run,
        .program = sl_program_new(),
        .candidate_points = sl_point_list_new(),
        .candidates = sl_beam_index_new(run->gallery),
        .pool = sl_pool_new(run->scope),
        .known_candidates = sl_point_set_new(),
        .known_witnesses = sl_point_set_new(),
    };
    sl_pool_set_threads(self->pool, sl_parallel_get_thread_count(run->options.threads));
    return self;
}

void sl_model_free(SlModel *self) {
    for (int w = 0; w < self->witnesses.count; w++) {
        g_free(self->witnesses.items[w].candidates.items);
        g_free(self->witnesses.items[w].cuts.items);
    }
    sl_program_free(self->program);
    sl_point_list_unref(self->candidate_points);
    sl_beam_index_free(self->candidates);
    sl_pool_free(self->pool);
    g_hash_table_unref(self->known_candidates);
    g_hash_table_unref(self->known_witnesses);
    g_free(self->witnesses.items);
    g_free(self->cuts.items);
    g_free(self->cut_rows.items);
    g_free(self->support.items);
    g_free(self->seen_counts.items);
    g_free(self);
}

void sl_model_list_terms(SlModel *self, SlIndices seen, SlLinearSum *terms) {
    int *seen_counts = self->seen_counts.items;
    terms->count = 0;
    for (int i = 0; i < seen.count; i++) {
        const SlIntVector *cuts = &self->witnesses.items[seen.items[i]].cuts;
        for (int k = 0; k < cuts->count; k++)
            if (seen_counts[cuts->items[k]]++ == 0)
                SL_VECTOR_PUSH(*terms, (SlTerm){cuts->items[k], 0});
    }
    for (int i = 0; i < terms->count; i++) {
        const int cut = terms->items[i].index;
        terms->items[i] = (SlTerm){self->cut_rows.items[cut],
                                   sl_cut_coefficient(&self->cuts.items[cut], seen_counts[cut])};
        seen_counts[cut] = 0;
    }
    for (int i = 0; i < seen.count; i++)
        SL_VECTOR_PUSH(*terms, (SlTerm){self->witnesses.items[seen.items[i]].row, 1});
}

bool sl_model_add_candidate(SlModel *self, const SlView *view) {
    if (!sl_point_set_add(self->known_candidates, view->site.point))
        return false;
    const int candidate = sl_beam_index_add(self->candidates, view);
    sl_point_list_add(self->candidate_points, view->site.point);

    g_auto(SlIntVector) seen = {0};
    sl_beam_index_find_seers(sl_pool_get_witnesses(self->pool), &view->site, view->place, &seen);
    for (int i = 0; i < seen.count; i++)
        SL_VECTOR_PUSH(self->witnesses.items[seen.items[i]].candidates, candidate);
    SlLinearSum terms = {0};
    sl_model_list_terms(self, (SlIndices){seen.items, seen.count}, &terms);
    sl_program_add_column(self->program, &terms);
    g_free(terms.items);
    return true;
}

bool sl_model_add_witness(SlModel *self, const SlView *view) {
    if (!sl_point_set_add(self->known_witnesses, view->site.point))
        return false;
    SlLpWitness witness = {0};
    sl_beam_index_find_seers(self->candidates, &view->site, view->place, &witness.candidates);
    if (witness.candidates.count == 0) {
        const int corner = view->place.half_edge;
        g_autoptr(SlView) vertex = sl_view_new_at(view->gallery, sl_mesh_origin(view->mesh, corner),
                                                  (SlPlace){SL_PLACE_VERTEX, corner});
        SL_VECTOR_PUSH(witness.candidates, self->candidate_points->count);
        sl_model_add_candidate(self, vertex);
    }
    SlLinearSum terms = {0};
    for (int i = 0; i < witness.candidates.count; i++)
        SL_VECTOR_PUSH(terms, (SlTerm){witness.candidates.items[i], 1});
    witness.row = sl_program_add_row(self->program, &terms, 1);
    g_free(terms.items);

    SL_VECTOR_PUSH(self->witnesses, witness);
    sl_pool_add_witness(self->pool, view);
    sl_point_list_add(self->run->witnesses, view->site.point);
    return true;
}

void sl_model_add_cut(SlModel *self, const SlCut *cut) {
    g_autofree int *seen_counts = g_new0(int, self->candidate_points->count);
    for (int i = 0; i < cut->size; i++) {
        SlLpWitness *witness = &self->witnesses.items[cut->witnesses[i]];
        SL_VECTOR_PUSH(witness->cuts, self->cuts.count);
        for (int k = 0; k < witness->candidates.count; k++)
            seen_counts[witness->candidates.items[k]]++;
    }
    SlLinearSum terms = {0};
    for (int c = 0; c < self->candidate_points->count; c++)
        if (seen_counts[c] > 0)
            SL_VECTOR_PUSH(terms, (SlTerm){c, sl_cut_coefficient(cut, seen_counts[c])});
    SL_VECTOR_PUSH(self->cut_rows, sl_program_add_row(self->program, &terms, sl_cut_demand(cut)));
    SL_VECTOR_PUSH(self->cuts, *cut);
    SL_VECTOR_PUSH(self->seen_counts, 0);
    g_free(terms.items);
}

static void forget_solution(SlModel *self) {
    sl_notes_clear(&self->run->notes);
    self->run->notes.cover = sl_weights_new();
    sl_run_replace(&self->run->guards, sl_point_list_ref(self->run->notes.cover->points));
    self->support.count = 0;
}

static void add_to_support(SlModel *self, int candidate, gint64 units) {
    SL_VECTOR_PUSH(self->support, candidate);
    sl_weights_add(self->run->notes.cover, self->candidate_points->items[candidate], units);
}

static SlWeights *read_packing(const SlModel *self) {
    SlWeights *packing = sl_weights_new();
    SlPoint *const *points = self->run->witnesses->items;
    g_autofree int *indices = g_new(int, self->witnesses.count);
    for (int w = 0; w < self->witnesses.count; w++) {
        const gint64 units = sl_model_row_weight(self, self->witnesses.items[w].row);
        indices[w] = units > 0 ? sl_weights_add(packing, points[w], units) : SL_NONE;
    }
    for (int c = 0; c < self->cuts.count; c++) {
        SlCut cut = self->cuts.items[c];
        cut.weight = sl_model_row_weight(self, self->cut_rows.items[c]);
        if (cut.weight == 0)
            continue;
        for (int *w = cut.witnesses; w < cut.witnesses + cut.size; w++) {
            if (indices[*w] == SL_NONE)
                indices[*w] = sl_weights_add(packing, points[*w], 0);
            *w = indices[*w];
        }
        SL_VECTOR_PUSH(packing->cuts, cut);
    }
    return packing;
}

bool sl_model_solve(SlModel *self, GError **error) {
    SlRun *run = self->run;
    sl_run_enter(run, SL_PHASE_SET_COVER);
    if (g_cancellable_set_error_if_cancelled(run->cancellable, error) ||
        !sl_program_solve(self->program, run->cancellable, error))
        return false;
    forget_solution(self);
    for (int c = 0; c < self->candidate_points->count; c++) {
        const gint64 units = sl_units_from_multiplier(sl_program_get_primal(self->program, c));
        if (units > SL_WEIGHT_SLACK / 100)
            add_to_support(self, c, units);
    }
    run->notes.packing = read_packing(self);
    run->notes.value = run->relaxation = sl_program_get_objective(self->program);
    return true;
}

SlMatrix *sl_model_dup_matrix(const SlModel *self) {
    g_autoptr(SlMatrix) by_witness = sl_matrix_new(self->candidate_points->count);
    for (int w = 0; w < self->witnesses.count; w++) {
        const SlIntVector *seers = &self->witnesses.items[w].candidates;
        sl_matrix_add_column(by_witness, seers->items, seers->count);
    }
    return sl_matrix_transpose(by_witness);
}

bool sl_model_solve_whole(SlModel *self, GError **error) {
    SlRun *run = self->run;
    sl_run_enter(run, SL_PHASE_SET_COVER);
    g_autoptr(SlMatrix) matrix = sl_model_dup_matrix(self);
    SlCoverOptions options = sl_run_cover_options(run);
    options.known_bound = run->lower_bound;
    options.enough_bound = run->cover->count;
    options.start = self->support.items;
    options.start_count = self->support.count;
    g_autoptr(SlCover) cover = sl_cover_solve(matrix, &options, run->cancellable, error);
    if (cover == NULL)
        return false;
    forget_solution(self);
    for (int i = 0; i < cover->count; i++)
        add_to_support(self, cover->columns[i], SL_UNIT);
    return !g_cancellable_set_error_if_cancelled(run->cancellable, error);
}

void sl_model_show(const SlModel *self, int line) {
    sl_run_replace(&self->run->candidates, sl_point_list_snapshot(self->candidate_points));
    sl_run_show(self->run, line);
}
