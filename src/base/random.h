/* Knuth's linear congruential generator, for searches that end before a GRand would be seeded. */
#pragma once

#include <glib.h>

/* Any value is a seed. */
typedef struct {
    guint64 state;
} SlRandom;

static inline int sl_random_below(SlRandom *random, int limit) {
    random->state = random->state * 6364136223846793005U + 1442695040888963407U;
    return (int)(((random->state >> 32) * (guint64)limit) >> 32);
}
