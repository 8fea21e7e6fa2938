/* Gives each entity its role: by its meaning, or where that is unknown by how it looks. */
#pragma once

#include "floor/ink/draft.h"

typedef struct {
    double faint_width; /* of the widest strokes that were too thin to be walls */
    bool has_named_areas;
    bool has_named_walls;
    bool has_bare_lines; /* among its walls, and too fine to be seen as more than lines */
} SlLooks;

/* Strokes nearly as wide as `wall_width`, unless that is 0, are walls in any case. */
SlLooks sl_draft_assign_roles(SlDraft *draft, double wall_width);
