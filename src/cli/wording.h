/* Problems and answers in words, for the terminal. */
#pragma once

#include "solver/answer.h"

/* What is asked beyond the kind of guard, such as "walls only, range 5, 2 installed guards"; or "".
 * The caller frees it. */
char *sl_cli_describe_problem(const SlOptions *options, const SlTerms *terms);
/* The status and what it rests on, the problem, the run, and the new guards. */
void sl_cli_print_answer(const SlAnswer *answer);
