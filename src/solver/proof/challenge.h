/* Trying to beat a proof: with one guard too few, some witness is always missed. */
#pragma once

#include "solver/proof/proof.h"

/* Guards to start from: one fewer than the proof's bound, chosen from `cover` so that they see many
 * of its witnesses. The caller owns them. */
SlPointList *sl_challenge_dup_guards(const SlProof *proof, const SlPointList *cover);
/* Appends the indices of the witnesses that no guard sees, exactly. A guard counts only on an
 * allowed place. */
void sl_challenge_find_missed(const SlProof *proof, const SlPointList *guards, SlIntVector *missed);
/* Sentences on what the guards miss, and why. The caller frees them. */
char *sl_challenge_explain(const SlProof *proof, const SlPointList *guards);
