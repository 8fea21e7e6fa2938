/* A proof in words. All come translated, as plain text that the caller frees. */
#pragma once

#include "solver/proof/proof.h"

/* "A" to "Z", then "AA". */
char *sl_proof_dup_group_name(int group);
/* What stands beside a witness: its group's name, and its weight if it has one, as in "C 1/2".
 * A proof of one group needs no name, so this may be empty. */
char *sl_proof_dup_label(const SlProof *proof, int group, int witness);
/* Why one group needs its guards. */
char *sl_proof_explain_group(const SlProof *proof, int group);
/* The whole argument in a few sentences. Of many groups, it spells out only some. */
char *sl_proof_explain(const SlProof *proof);
/* For JSON: "alone", "counting", "weights" or "search". It is not to be freed. */
const char *sl_argument_get_name(SlArgument argument);
