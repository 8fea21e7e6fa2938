/* Decides what the user asks by pointing at a place, and puts it to the session's inspectors. */
#pragma once

#include "app/session/session.h"

/* What the pointer sees. */
void sl_query_hover(SlSession *session);
/* The mark at that place, or else the face around it. */
void sl_query_pixel(SlSession *session, SlXY pixel);
void sl_query_point(SlSession *session, const SlPoint *point);
/* A sentence on why no guard may stand at a point of the gallery. */
const char *sl_explain_forbidden(const SlProblem *problem, const SlPoint *point);
/* The index of the inspected point among the solver's guards on the canvas, or SL_NONE. */
int sl_query_find_offered(const SlSession *session);
