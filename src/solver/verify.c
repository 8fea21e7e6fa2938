#include "solver/verify.h"

#include "setcover/cover.h"

/* About a tenth of a second. */
static const gint64 UNAIDED_WORK = 50000000;

/* Set cover is far stronger than the checker's search, and can write its proof down. */
static SlAdvice advise(const SlFamily *sets, int bound, GCancellable *cancellable) {
    g_autoptr(SlMatrix) matrix = sl_matrix_new(sets->limit);
    for (int s = 0; s < sets->count; s++) {
        const SlMembers set = sl_family_get(sets, s);
        g_auto(SlIntVector) rows = {g_memdup2(set.items, set.count * sizeof(int)), set.count,
                                    set.count};
        sl_int_vector_sort(&rows);
        sl_matrix_add_column(matrix, rows.items, rows.count);
    }
    SlCoverOptions options = sl_cover_options_default();
    options.enough_bound = bound;
    options.wants_certificate = true;
    g_autoptr(SlCover) cover = sl_cover_solve(matrix, &options, cancellable, NULL);
    if (cover == NULL || g_cancellable_is_cancelled(cancellable))
        return (SlAdvice){0};
    return (SlAdvice){
        sl_cover_certificate_write(cover->certificate, sets->limit),
        {g_memdup2(cover->columns, cover->count * sizeof(int)), cover->count, cover->count}};
}

bool sl_verify_by_certificate(const SlGallery *gallery, const SlAnswer *answer, GBytes *certificate,
                              SlVerdict *verdict, GCancellable *cancellable, GError **error) {
    const SlOptions *options = &answer->options;
    *verdict = (SlVerdict){0};
    g_autoptr(SlProblem) problem =
        sl_problem_new(gallery, options->choices[SL_CHOICE_GUARDS],
                       options->choices[SL_CHOICE_COVER], answer->terms, error);
    const SlStatement statement = {
        .problem = problem,
        .guards = answer->guards,
        .share = answer->share,
        .unseeable = answer->unseeable,
        .wanted_share = options->share > 0 ? options->share : SL_WHOLE_SHARE,
        .lower_bound = answer->lower_bound,
        .witnesses = answer->witnesses,
        .certificate = certificate,
        .advise = advise,
        .unaided_work = UNAIDED_WORK,
    };
    return problem != NULL && sl_check_statement(&statement, verdict, cancellable, error);
}

bool sl_verify(const SlGallery *gallery, const SlAnswer *answer, SlVerdict *verdict,
               GCancellable *cancellable, GError **error) {
    return sl_verify_by_certificate(gallery, answer, NULL, verdict, cancellable, error);
}
