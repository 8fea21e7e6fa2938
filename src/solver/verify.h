/* Hands an answer to the checker, whoever made it. */
#pragma once

#include "checker/checker.h"
#include "solver/answer.h"

/* Checks the guards, what they see, and the bound, for the problem that the answer carries. Returns
 * false only if it reaches no verdict: as sl_check_statement() and sl_problem_new() do. */
bool sl_verify(const SlGallery *gallery, const SlAnswer *answer, SlVerdict *verdict,
               GCancellable *cancellable, GError **error);
/* The same with the text of a certificate, which may be NULL. */
bool sl_verify_by_certificate(const SlGallery *gallery, const SlAnswer *answer, GBytes *certificate,
                              SlVerdict *verdict, GCancellable *cancellable, GError **error);
