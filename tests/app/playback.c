#include "app/session/playback.h"

static void append_all(SlPlayback *playback, const char *iterations) {
    for (const char *digit = iterations; *digit; digit++)
        sl_playback_append(playback, *digit - '0', false);
}

static void set_up(SlPlayback *playback, G_GNUC_UNUSED gconstpointer data) {
    sl_playback_reset(playback);
}

static void tear_down(SlPlayback *playback, G_GNUC_UNUSED gconstpointer data) {
    sl_playback_clear(playback);
}

static void test_empty(SlPlayback *playback, G_GNUC_UNUSED gconstpointer data) {
    sl_playback_step(playback, 1);
    sl_playback_step_iteration(playback, -1);
    sl_playback_set_playing(playback, true);
    sl_playback_tick(playback, playback->position + 1);
    g_assert_cmpint(playback->position, ==, SL_NONE);
    g_assert_false(playback->is_playing);
    g_assert_false(sl_playback_can_step(playback, 1));
}

static void test_following(SlPlayback *playback, G_GNUC_UNUSED gconstpointer data) {
    append_all(playback, "111");
    g_assert_cmpint(playback->position, ==, 2);
    sl_playback_step(playback, -1);
    append_all(playback, "22");
    g_assert_cmpint(playback->position, ==, 1);
    sl_playback_set_following(playback, true);
    g_assert_cmpint(playback->position, ==, 4);
    append_all(playback, "2");
    g_assert_cmpint(playback->position, ==, 5);

    sl_playback_reset(playback);
    sl_playback_set_following(playback, false);
    append_all(playback, "11");
    g_assert_cmpint(playback->position, ==, 0);
}

static void test_iterations(SlPlayback *playback, G_GNUC_UNUSED gconstpointer data) {
    append_all(playback, "11122333");
    const int back[] = {5, 3, 0, 0};
    for (gsize i = 0; i < G_N_ELEMENTS(back); i++) {
        sl_playback_step_iteration(playback, -1);
        g_assert_cmpint(playback->position, ==, back[i]);
    }
    const int forth[] = {3, 5, 7, 7};
    for (gsize i = 0; i < G_N_ELEMENTS(forth); i++) {
        sl_playback_step_iteration(playback, 1);
        g_assert_cmpint(playback->position, ==, forth[i]);
    }
}

static void test_playing(SlPlayback *playback, G_GNUC_UNUSED gconstpointer data) {
    append_all(playback, "11");
    sl_playback_set_playing(playback, true);
    g_assert_cmpint(playback->position, ==, 0);
    sl_playback_tick(playback, playback->position + 1);
    sl_playback_tick(playback, playback->position + 1);
    g_assert_cmpint(playback->position, ==, 1);
    g_assert_true(playback->is_playing);

    append_all(playback, "2");
    sl_playback_complete(playback);
    g_assert_cmpint(playback->position, ==, 1);
    sl_playback_tick(playback, playback->position + 1);
    g_assert_cmpint(playback->position, ==, 2);
    g_assert_false(playback->is_playing);

    sl_playback_set_playing(playback, true);
    sl_playback_seek(playback, 1);
    sl_playback_tick(playback, playback->position + 1);
    g_assert_cmpint(playback->position, ==, 1);
}

static void test_following_rests_on_the_best_cover(void) {
    SlPlayback playback = {0};
    sl_playback_reset(&playback);
    const int positions[] = {0, 1, 2, 2, 4, 4};
    for (int step = 0; step < 6; step++) {
        sl_playback_append(&playback, 1, step == 2 || step == 4);
        g_assert_cmpint(playback.position, ==, positions[step]);
    }
    sl_playback_complete(&playback);
    g_assert_cmpint(playback.position, ==, 5);
    sl_playback_clear(&playback);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add("/playback/empty", SlPlayback, NULL, set_up, test_empty, tear_down);
    g_test_add("/playback/following", SlPlayback, NULL, set_up, test_following, tear_down);
    g_test_add("/playback/iterations", SlPlayback, NULL, set_up, test_iterations, tear_down);
    g_test_add("/playback/playing", SlPlayback, NULL, set_up, test_playing, tear_down);
    g_test_add_func("/playback/following-rests-on-the-best-cover",
                    test_following_rests_on_the_best_cover);
    return g_test_run();
}
