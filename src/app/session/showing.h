/* Decides what the canvas shows: a step, the proof, the challenge or the user's own points. */
#pragma once

#include "app/session/session.h"

/* Gives the scene builder that content, and tells the editor what can be taken hold of. */
void sl_showing_update(SlSession *session);
