/* Runs a method on a gallery. */
#pragma once

#include "geometry/gallery/gallery.h"
#include "solver/answer.h"
#include "solver/step.h"

/* Called on the solving thread. Take a reference to keep the step. */
typedef void (*SlStepFunc)(const SlStep *step, gpointer user_data);

/* Cancellation, the time limit and the memory budget are no errors: within half a second the best
 * cover and both bounds come back. `on_step` and `cancellable` may be NULL. */
SlAnswer *sl_solve(const SlGallery *gallery, const SlOptions *options, SlStepFunc on_step,
                   gpointer user_data, GCancellable *cancellable, GError **error);
/* The same on terms, which may be NULL, and which fail as in sl_pose_problem(). After an edit it
 * starts from the guards of the last answer, which may be NULL. `iterative`
 * repairs them within milliseconds, and shows that checked cover as its first step, an upper bound.
 * Guards then move only for a smaller cover. The other methods start afresh. */
SlAnswer *sl_solve_from(const SlGallery *gallery, const SlTerms *terms, const SlOptions *options,
                        const SlPointList *old_guards, SlStepFunc on_step, gpointer user_data,
                        GCancellable *cancellable, GError **error);
