/* Words for a run: its pseudo-code, and what each step means. All come translated. */
#pragma once

#include "solver/step.h"

typedef struct {
    int indent;
    const char *text;
} SlCodeLine;

bool sl_pseudocode_is_same(const SlOptions *a, const SlOptions *b);
int sl_pseudocode_get_line_count(const SlOptions *options);
SlCodeLine sl_pseudocode_get_line(const SlOptions *options, int index);
/* The first line that a step of this kind carries out, or SL_NONE. */
int sl_pseudocode_find_line(const SlOptions *options, SlStepKind kind);

/* A few words, such as "Lower bound". */
const char *sl_step_get_title(const SlStep *step);
/* Two or three sentences of plain text with the step's numbers. The caller frees it. */
char *sl_step_explain(const SlStep *step);
