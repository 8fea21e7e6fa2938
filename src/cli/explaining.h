/* What `solve --explain` adds to an answer. */
#pragma once

#include "solver/proof/proof.h"

/* The argument, and then each witness with its label. */
void sl_cli_print_proof(const SlProof *proof);
/* As sl_answer_save(). JSON gets the proof too, unless that is NULL. */
bool sl_cli_save_explained(const SlAnswer *answer, const SlProof *proof, const char *path,
                           const char *gallery_name, GPtrArray *notices, GError **error);
