/* Which step of a run is shown, while the run grows and after. It has no clock of its own. */
#pragma once

#include "base/vector.h"

#include <stdbool.h>

/* Zero-initialise it, then reset it. Read the fields freely. */
typedef struct {
    SlIntVector iterations; /* of each step */
    int position;           /* SL_NONE while there is no step */
    bool is_complete;       /* no more steps will come */
    bool at_proof;          /* the last step's proof is shown in its place */
    bool is_playing;
    bool is_following; /* it jumps to each new step, or once there is a cover, to each better one */
    int best_cover;    /* the step that has it, or SL_NONE */
} SlPlayback;

/* For a new run, which it follows. */
void sl_playback_reset(SlPlayback *playback);
void sl_playback_clear(SlPlayback *playback);
void sl_playback_append(SlPlayback *playback, int iteration, bool has_best_cover);
void sl_playback_complete(SlPlayback *playback);

/* These stop playing and following, and stay within the run. */
void sl_playback_seek(SlPlayback *playback, int position);
void sl_playback_step(SlPlayback *playback, int direction);
/* To the proof, for which the run must be complete. */
void sl_playback_seek_proof(SlPlayback *playback);
/* To the nearest first step of an iteration in that direction, or else to the end. */
void sl_playback_step_iteration(SlPlayback *playback, int direction);

/* Playing from the last step starts again at the first. */
void sl_playback_set_playing(SlPlayback *playback, bool playing);
void sl_playback_set_following(SlPlayback *playback, bool following);
/* One beat of playing, which goes on to the step `next`. It waits for steps still to come, and
 * stops at the last of all. */
void sl_playback_tick(SlPlayback *playback, int next);

static inline bool sl_playback_can_step(const SlPlayback *playback, int direction) {
    const int target = playback->position + direction;
    return playback->position != SL_NONE && target >= 0 && target < playback->iterations.count;
}
