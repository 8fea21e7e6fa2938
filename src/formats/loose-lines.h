/* Makes shapes of the lines of a file: rings as they are, and open paths where their ends meet. */
#pragma once

#include "formats/reader.h"

typedef struct SlLooseLines SlLooseLines;

SlLooseLines *sl_loose_lines_new(SlReader *reader);
void sl_loose_lines_free(SlLooseLines *lines);

/* Untangles the ring into `plan`. Returns false if it has no area. */
bool sl_loose_lines_add_ring(SlLooseLines *lines, const SlPointList *ring, SlPlan *plan);
/* Keeps an open path of the entity that the sheet gets next. `layer` may be NULL. */
void sl_loose_lines_add_path(SlLooseLines *lines, const SlPointList *path, const char *layer,
                             bool hidden);
/* Joins the paths of each layer, and adds the shapes and notices to the import. */
void sl_loose_lines_finish(SlLooseLines *lines);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlLooseLines, sl_loose_lines_free)
