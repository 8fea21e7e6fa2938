/* The random choices of A13, after Brönnimann and Goodrich (1995). */
#pragma once

#include "solver/greedy/field.h"

typedef struct SlLottery SlLottery;

/* Gives every candidate the same chance. It borrows the field. */
SlLottery *sl_lottery_new(SlField *field);
void sl_lottery_free(SlLottery *lottery);
/* A candidate that has not been drawn before. Something must still be unseen. */
int sl_lottery_draw(SlLottery *lottery);
/* Makes a random unseen point the run's one witness, doubles the chances of the candidates that
 * see it, and notes their number. Returns false if the gallery is covered. */
bool sl_lottery_favor_unseen(SlLottery *lottery);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlLottery, sl_lottery_free)
