#include "solver/verify.h"

#include "checker/certificate/certificate.h"
#include "solver/certificate-search.h"

/* A certificate that the user never saw is not the thing to complain of. */
static void restate_search_failure(SlVerdict *verdict, GError **failure) {
    if (g_error_matches(*failure, SL_CERTIFICATE_ERROR, SL_CERTIFICATE_ERROR_INVALID) ||
        g_error_matches(*failure, SL_CERTIFICATE_ERROR, SL_CERTIFICATE_ERROR_MALFORMED) ||
        (*failure == NULL && verdict->kind == SL_VERDICT_CERTIFICATE_INCOMPLETE)) {
        g_clear_error(failure);
        verdict->kind = SL_VERDICT_SEARCH_FAULTY;
    } else if (verdict->kind == SL_VERDICT_CERTIFICATE_WEAK) {
        verdict->kind = SL_VERDICT_BOUND_UNPROVEN;
    }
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
        .search = sl_search_certificate,
    };
    if (problem == NULL)
        return false;
    GError *failure = NULL;
    sl_check_statement(&statement, verdict, cancellable, &failure);
    if (verdict->has_searched)
        restate_search_failure(verdict, &failure);
    if (failure != NULL)
        g_propagate_error(error, failure);
    return failure == NULL;
}

bool sl_verify(const SlGallery *gallery, const SlAnswer *answer, SlVerdict *verdict,
               GCancellable *cancellable, GError **error) {
    return sl_verify_by_certificate(gallery, answer, NULL, verdict, cancellable, error);
}
