/* The table of methods. A new method is a file that defines an SlMethod, and a row in method.c. */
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

typedef struct {
    SlLabel label;
    const SlProcedure *point_guards;
    const SlProcedure *vertex_guards;
    unsigned choices; /* a bit for each SlChoice that it reads */
    bool is_exact;    /* it goes on until the bounds meet */
} SlMethod;

extern const SlMethod sl_iterative_method;
extern const SlMethod sl_textbook_method;
extern const SlMethod sl_lp_method;
extern const SlMethod sl_ip_method;
extern const SlMethod sl_greedy_method;
extern const SlMethod sl_fisk_method;
extern const SlProcedure sl_vertex_procedure;
extern const SlProcedure sl_one_shot_procedure;
const SlProcedure *sl_greedy_procedure_for(int heuristic);

int sl_method_get_count(void);
const SlMethod *sl_method_get(int index);
const SlProcedure *sl_procedure_for(const SlOptions *options);
