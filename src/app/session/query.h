/* Decides what the user asks by pointing at a place, and puts it to the session's inspectors. */
#pragma once

#include "app/session/session.h"

/* What the pointer sees. */
void sl_query_hover(SlSession *session);
/* The mark at that place, or else the face around it. */
void sl_query_pixel(SlSession *session, SlXY pixel);
void sl_query_point(SlSession *session, const SlPoint *point);
