/* The last few finished runs with the drawings that they are of, so that undo brings an answer
 * back.
 */
#pragma once

#include "app/editing/drawing.h"
#include "solver/answer.h"

typedef struct {
    SlDrawing *drawing;
    SlAnswer *answer;
    GPtrArray *steps; /* of SlStep */
} SlArchivedRun;

/* Zero-initialise it. */
typedef struct {
    GQueue runs; /* newest first */
} SlRunArchive;

void sl_run_archive_clear(SlRunArchive *archive);
/* Takes references of its own, and replaces a run of the same problem and choices. */
void sl_run_archive_add(SlRunArchive *archive, const SlDrawing *drawing, const SlAnswer *answer,
                        const GPtrArray *steps);
/* NULL if there is none. */
const SlArchivedRun *sl_run_archive_find(const SlRunArchive *archive, const SlDrawing *drawing,
                                         const SlOptions *options);
