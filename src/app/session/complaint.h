/* What is wrong with a drawing or its options, in words and as marks on the canvas. */
#pragma once

#include "app/editing/drawing.h"

/* Zero-initialise it. Any member may be NULL. */
typedef struct {
    char *text;     /* sentences; NULL if all is well */
    SlShape *walls; /* a ring of two positions each, in the drawing's frame */
    SlPoint *place;
} SlComplaint;

void sl_complaint_clear(SlComplaint *complaint);
/* Marks the walls that the fault names, or else all of its ring. The fault is in the drawing's
 * plan, or in its zones of one kind. */
void sl_complaint_mark_fault(SlComplaint *complaint, const SlDrawing *drawing, SlZoneKind zone,
                             const SlFault *fault);

/* Messages are made to follow a file's name. This lets one, which is not empty, stand alone. */
char *sl_text_dup_capitalised(const char *message);
