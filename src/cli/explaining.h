/* What `solve` adds to an answer: the doubts about its floor, and with --explain its proof. */
#pragma once

#include "cli/gallery-input.h"
#include "solver/proof/proof.h"

/* The argument, and then each witness with its label. */
void sl_cli_print_proof(const SlProof *proof);
/* As sl_answer_save(). JSON gets the doubts too, and the proof unless that is NULL. */
bool sl_cli_save_explained(const SlInput *input, const SlAnswer *answer, const SlProof *proof,
                           const char *path, const char *gallery_name, GPtrArray *notices,
                           GError **error);
