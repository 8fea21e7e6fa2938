/* Decides by exhaustive search whether a few columns cover. Where each column holds much of the
 * matrix the relaxation is too weak for that. */
#pragma once

#include "base/work.h"
#include "setcover/matrix.h"
#include "setcover/transcript.h"

#include <gio/gio.h>

enum {
    SL_FEW = 4 /* with more, branch and cut is faster */
};

typedef enum {
    SL_FEW_COVER,
    SL_FEW_NO_COVER,
    SL_FEW_UNDECIDED, /* it was cancelled, or looked set to exceed its allowance of work */
} SlFewOutcome;

/* `count` is from 1 to SL_FEW. If so many columns cover, they replace `cover`, perhaps with
 * repeats. If none do, the proof is added to `transcript`, which may be NULL. */
SlFewOutcome sl_find_few_columns(const SlMatrix *matrix, int count, gint64 allowance,
                                 SlWorkMeter meter, GCancellable *cancellable, SlIntVector *cover,
                                 SlTranscript *transcript);
