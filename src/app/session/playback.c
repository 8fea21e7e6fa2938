#include "app/session/playback.h"

static int last_step(const SlPlayback *playback) {
    return playback->iterations.count - 1;
}

void sl_playback_reset(SlPlayback *playback) {
    sl_playback_clear(playback);
    *playback = (SlPlayback){.position = SL_NONE, .is_following = true, .best_cover = SL_NONE};
}

void sl_playback_clear(SlPlayback *playback) {
    SL_VECTOR_CLEAR(playback->iterations);
}

static int step_to_follow(const SlPlayback *playback) {
    return playback->is_complete || playback->best_cover == SL_NONE ? last_step(playback)
                                                                    : playback->best_cover;
}

void sl_playback_append(SlPlayback *playback, int iteration, bool has_best_cover) {
    SL_VECTOR_PUSH(playback->iterations, iteration);
    if (has_best_cover)
        playback->best_cover = last_step(playback);
    if (playback->is_following || playback->position == SL_NONE)
        playback->position = step_to_follow(playback);
}

static void stop_at_end(SlPlayback *playback) {
    if (playback->is_complete && playback->position == last_step(playback))
        playback->is_playing = false;
}

void sl_playback_complete(SlPlayback *playback) {
    playback->is_complete = true;
    if (playback->is_following)
        playback->position = last_step(playback);
    stop_at_end(playback);
}

void sl_playback_seek(SlPlayback *playback, int position) {
    if (playback->position == SL_NONE)
        return;
    playback->position = CLAMP(position, 0, last_step(playback));
    playback->at_proof = false;
    playback->is_playing = false;
    playback->is_following = false;
}

void sl_playback_seek_proof(SlPlayback *playback) {
    sl_playback_seek(playback, G_MAXINT);
    playback->at_proof = true;
}

void sl_playback_step(SlPlayback *playback, int direction) {
    sl_playback_seek(playback, playback->position + direction);
}

void sl_playback_step_iteration(SlPlayback *playback, int direction) {
    const int *iterations = playback->iterations.items;
    int target = playback->position + direction;
    while (target > 0 && target < last_step(playback) &&
           iterations[target] == iterations[target - 1])
        target += direction;
    sl_playback_seek(playback, target);
}

void sl_playback_set_playing(SlPlayback *playback, bool playing) {
    const bool starts_again = playing && playback->position == last_step(playback);
    sl_playback_seek(playback, starts_again ? 0 : playback->position);
    playback->is_playing = playing && playback->position != SL_NONE;
    stop_at_end(playback);
}

void sl_playback_set_following(SlPlayback *playback, bool following) {
    if (following)
        sl_playback_seek(playback, step_to_follow(playback));
    playback->is_following = following;
}

void sl_playback_tick(SlPlayback *playback, int next) {
    if (playback->is_playing && sl_playback_can_step(playback, 1))
        playback->position = next;
    stop_at_end(playback);
}
