/* Brings back the steps of a stored answer, by running its method again. */
#pragma once

#include "solver/solve.h"

/* The steps that lead to `answer`, with its own as the last. Where the run goes another way than it
 * did then, they end before any bound that is better than the answer's. Can take long. The caller
 * owns the array of SlStep. */
GPtrArray *sl_replay_steps(const SlGallery *gallery, const SlAnswer *answer,
                           GCancellable *cancellable);
