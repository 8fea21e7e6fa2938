/* Which procedure carries out which method. */
#pragma once

#include "solver/procedure.h"

const SlProcedure *sl_procedure_for(const SlOptions *options);
/* The last step of the run that gave this answer. */
SlStep *sl_step_new_from_answer(const SlAnswer *answer);
