/* What a method provides: a function, and its pseudo-code. */
#pragma once

#include "solver/step.h"

typedef struct SlRun SlRun;

/* A line of pseudo-code, and the kind of step that shows it. */
typedef struct {
    int indent;
    const char *text; /* untranslated */
    SlStepKind kind;
} SlScriptLine;

/* A function and its pseudo-code, whose last line is the one that gives the answer. */
typedef struct {
    /* Returns when the bounds meet or the run is cancelled; a cancellation error is no failure. */
    bool (*solve)(SlRun *run, GError **error);
    const SlScriptLine *lines;
    int line_count;
} SlProcedure;

/* The first line that a step of this kind carries out, or SL_NONE. */
static inline int sl_procedure_find_line(const SlProcedure *procedure, SlStepKind kind) {
    for (int line = 0; line < procedure->line_count; line++)
        if (procedure->lines[line].kind == kind)
            return line;
    return SL_NONE;
}

extern const SlProcedure sl_iterative_procedure;
extern const SlProcedure sl_textbook_procedure;
extern const SlProcedure sl_lp_procedure;
extern const SlProcedure sl_ip_procedure;
extern const SlProcedure sl_share_procedure;
extern const SlProcedure sl_fisk_procedure;
extern const SlProcedure sl_vertex_procedure;
extern const SlProcedure sl_one_shot_procedure;
const SlProcedure *sl_greedy_procedure_for(int heuristic);
