/* Proven estimates of the target's size, and of the share of it that the eyes see. */
#pragma once

#include "checker/eyesight.h"

/* Which way an estimate may be off. */
typedef enum {
    SL_ESTIMATE_LOW = -1,
    SL_ESTIMATE_HIGH = 1,
} SlEstimate;

/* The area or the length, in the unit of the range. */
void sl_estimate_target(mpq_ptr size, SlGround *ground, SlEstimate way);
/* In billionths. An empty target is wholly seen. */
void sl_estimate_seen_share(mpq_ptr share, const SlEyesight *sight, SlEstimate way);
