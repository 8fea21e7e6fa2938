/* The certificate of an answer's lower bound, in the format of docs/certificates.md. */
#pragma once

#include "solver/answer.h"

/* For an answer whose options wanted one. It proves what the witnesses do, which for a share is
 * nothing. The caller frees it. */
GString *sl_answer_write_certificate(const SlAnswer *answer);
