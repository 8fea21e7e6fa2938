/* The random choices of A13, after Brönnimann and Goodrich (1995). */
#pragma once

#include "solver/greedy/field.h"

typedef struct SlSampler SlSampler;

/* Gives every candidate the same chance. It borrows the field. */
SlSampler *sl_sampler_new(SlField *field);
void sl_sampler_free(SlSampler *sampler);
/* A candidate that has not been drawn before. Something must still be unseen. */
int sl_sampler_draw(SlSampler *sampler);
/* Makes a random unseen point the run's one witness, doubles the chances of the candidates that
 * see it, and notes their number. Returns false if the gallery is covered. */
bool sl_sampler_favor_unseen(SlSampler *sampler);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlSampler, sl_sampler_free)
