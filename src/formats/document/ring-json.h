/* Rings with their roles in JSON, as a document's gallery and a problem's zones have them. */
#pragma once

#include "formats/reader.h"

void sl_ring_json_append(GString *json, const SlPlanRing *ring);
/* An array. With an `indent`, each ring has a line of its own; 0 keeps all on one. */
void sl_plan_json_append(GString *json, const SlPlan *plan, int indent);

bool sl_ring_json_read(SlReader *reader, const SlJson *ring, SlRingRole *role, SlPointList *points,
                       GError **error);
bool sl_plan_json_read(SlReader *reader, const SlJson *rings, SlPlan *plan, GError **error);
