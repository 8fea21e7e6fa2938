/* Keeps a proof's witnesses far enough apart to be counted in a picture. */
#pragma once

#include "solver/proof/supply.h"

/* Replaces a witness that crowds another by one of the supply that plays exactly the same part, so
 * all that the proof says stays true. The proof must not be shared yet. Returns whether a larger
 * supply might help, because some witness is still crowded. */
bool sl_proof_spread(SlProof *proof, const SlSupply *supply);
