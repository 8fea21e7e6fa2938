/* Asks the exact solver for guards that see everything, which may be as few as any for the share.
 */
#pragma once

#include "solver/share/quest.h"

/* If there are too many, the quest learns nothing. Otherwise a cover becomes the best guards, and
 * settles the quest if no less will do; guards for all that can be seen are offered, and the quest
 * gets their unseeable point. Returns whether the best guards changed. */
bool sl_refer_quest(SlQuest *quest);
