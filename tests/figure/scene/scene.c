/* Layers, contents, scenes and their cache. */
#include "figure/fixtures.h"

#include "figure/scene/picture.h"

static const char corner_room[] = "F 0 0 10 0 10 4 4 4 4 10 0 10";

static void test_layer_names(void) {
    SlLayerSet set = 0;
    g_assert_true(sl_layer_set_parse("guards, Light-Faces", &set, NULL));
    g_assert_cmpuint(set, ==, LAYER(GUARDS) | LAYER(LIGHT_FACES));
    g_assert_true(sl_layer_set_parse("all", &set, NULL));
    g_autofree char *names = sl_layer_set_to_string(set, ",");
    g_assert_cmpstr(
        names, ==,
        "gallery,coverage-depth,coverage-map,visibility,shadow-faces,light-faces,ignored,no-guards,"
        "unseen,range,cut,triangulation,arrangement,extensions,pieces,channels,colors,candidates,"
        "witnesses,proof,unseeable,installed,guards,fractional-witnesses,fractional-guards,"
        "area-curve,labels");
    g_autoptr(GError) error = NULL;
    g_assert_false(sl_layer_set_parse("guards,gards", &set, &error));
    g_assert_nonnull(strstr(error->message, "“gards”"));
    g_assert_nonnull(strstr(error->message, "witnesses, proof, unseeable, installed, guards"));
}

static void test_bare_gallery(void) {
    g_autoptr(SlGallery) gallery = example_gallery("fractional-triangle");
    g_autoptr(SlContent) content = sl_content_new_for_gallery(gallery);
    g_assert_cmpuint(content->explaining_layers, ==, LAYER(GALLERY));
    g_autoptr(SlScene) scene = scene_of(content, SL_ALL_LAYERS);
    g_assert_cmpint(count_inked(scene, SL_INK_FLOOR), ==, 2);
    g_assert_cmpint(count_inked(scene, SL_INK_HOLE), ==, 1);
    g_assert_cmpint(count_inked(scene, SL_INK_DIAGONAL), ==, 6); /* n + 3h - 3 */
    g_assert_cmpint(count_inked(scene, SL_INK_LABEL), ==, 6);
    g_assert_cmpint(count_inked(scene, SL_INK_UNSEEN), ==, 0);
}

static void test_own_guards(void) {
    g_autoptr(SlGallery) gallery = test_gallery(corner_room);
    g_autoptr(SlScene) scene = scene_of_guards(gallery, "10 0 9 9", SL_ALL_LAYERS);
    g_assert_cmpint(count_inked(scene, SL_INK_GUARD), ==, 1);
    g_assert_cmpint(count_inked(scene, SL_INK_STRAY), ==, 1);
    g_assert_cmpint(count_inked(scene, SL_INK_GUARD_VIEW), ==, 1);
    g_assert_cmpint(count_inked(scene, SL_INK_UNSEEN), ==, 1);
    g_assert_cmpint(count_inked(scene, SL_INK_LIGHT_FACE), ==, 1);
    g_assert_cmpint(count_inked(scene, SL_INK_SHADOW_FACE), ==, 1);
    g_assert_cmpint(count_inked(scene, SL_INK_DEPTH_1), ==, 1);
    g_assert_cmpint(count_inked(scene, SL_INK_DEPTH_2), ==, 0);
}

static void check_step(const SlGallery *gallery, const SlStep *step, const SlStep *previous) {
    g_autoptr(SlContent) content = sl_content_new_for_step(gallery, step, previous);
    g_assert_cmpuint(content->explaining_layers & ~LAYER(GALLERY), !=, 0);
    g_autoptr(SlScene) scene = scene_of(content, SL_ALL_LAYERS);
    const int new_witnesses = count_inked(scene, SL_INK_NEW_WITNESS);
    const int new_guards = count_inked(scene, SL_INK_NEW_GUARD);
    g_assert_cmpint(count_inked(scene, SL_INK_WITNESS) + new_witnesses, ==, step->witnesses->count);
    g_assert_cmpint(count_inked(scene, SL_INK_GUARD) + new_guards, ==, step->guards->count);
    g_assert_cmpint(count_inked(scene, SL_INK_HALO), ==, new_witnesses + new_guards);
    if (step->kind == SL_STEP_UNSEEN && step->unseen_count > 0)
        g_assert_cmpint(count_inked(scene, SL_INK_UNSEEN), >, 0);
    if (step->kind == SL_STEP_NEW_WITNESSES)
        g_assert_cmpint(new_witnesses, >, 0);
    if (step->kind == SL_STEP_CANDIDATES)
        g_assert_cmpint(count_inked(scene, SL_INK_CANDIDATE), >, 0);
    if (step->kind == SL_STEP_UPPER_BOUND || step->kind == SL_STEP_FINISHED)
        g_assert_cmpint(count_inked(scene, SL_INK_UNSEEN), ==, 0);
}

static void test_steps(void) {
    g_autoptr(SlGallery) gallery = example_gallery("first-steps");
    for (int method = 0; method < sl_choice_get_value_count(SL_CHOICE_METHOD); method++) {
        g_autoptr(GPtrArray) steps =
            run_steps(gallery, sl_choice_get_value(SL_CHOICE_METHOD, method)->name);
        for (guint i = 0; i < steps->len; i++)
            check_step(gallery, steps->pdata[i], i > 0 ? steps->pdata[i - 1] : NULL);
    }
}

static SlPicture *overlay_guard(const SlGallery *gallery, SlPictureCache *cache, int x) {
    g_autofree char *text = g_strdup_printf("%d 1", x);
    g_autoptr(SlPointList) guards = test_points(text);
    g_autoptr(SlContent) content =
        sl_content_new_for_points(gallery, guards, NULL, SL_LAYER_GUARDS);
    return sl_derive_arrangement(&(SlDerivation){content, cache, NULL}, SL_LAYER_GUARDS, NULL);
}

static void test_cache(void) {
    g_autoptr(SlGallery) gallery = test_gallery(corner_room);
    g_autoptr(SlPictureCache) roomy = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    g_autoptr(SlPicture) first = overlay_guard(gallery, roomy, 9);
    g_autoptr(SlPicture) again = overlay_guard(gallery, roomy, 9);
    g_assert_true(again == first);

    const gsize budget = 3 * sl_picture_cache_get_byte_size(roomy);
    g_autoptr(SlPictureCache) tight = sl_picture_cache_new(budget);
    g_autoptr(SlPicture) used = overlay_guard(gallery, tight, 10);
    g_autoptr(SlPicture) unused = overlay_guard(gallery, tight, 9);
    for (int x = 0; x < 9; x++) {
        g_autoptr(SlPicture) kept = overlay_guard(gallery, tight, 10);
        g_assert_true(kept == used);
        sl_picture_unref(overlay_guard(gallery, tight, x));
        g_assert_cmpuint(sl_picture_cache_get_byte_size(tight), <=, budget);
    }
    g_autoptr(SlPicture) remade = overlay_guard(gallery, tight, 9);
    g_assert_true(remade != unused);
}

typedef struct {
    const SlContent *content;
    SlPictureCache *cache;
    GCancellable *cancellable;
    GError *error;
} Request;

static gpointer build_scene(gpointer data) {
    Request *request = data;
    return sl_scene_new(request->content, LAYER(VISIBILITY) | LAYER(LIGHT_FACES), request->cache,
                        request->cancellable, &request->error);
}

static void test_threads(void) {
    g_autoptr(SlGallery) gallery = example_gallery("museum");
    g_autoptr(SlContent) content = sl_content_new_for_points(
        gallery, NULL, sl_gallery_get_vertices(gallery), SL_LAYER_WITNESSES);
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    Request requests[3];
    GThread *threads[3];
    for (int i = 0; i < 3; i++) {
        requests[i] = (Request){content, cache, i == 0 ? cancellable : NULL, NULL};
        threads[i] = g_thread_new("scene", build_scene, &requests[i]);
    }
    for (int i = 0; i < 3; i++) {
        g_autoptr(SlScene) scene = g_thread_join(threads[i]);
        g_autoptr(GError) error = requests[i].error;
        if (i == 0)
            g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
        else
            g_assert_cmpint(count_inked(scene, SL_INK_WITNESS_VIEW), ==, content->witnesses->count);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scene/layer-names", test_layer_names);
    g_test_add_func("/scene/bare-gallery", test_bare_gallery);
    g_test_add_func("/scene/own-guards", test_own_guards);
    g_test_add_func("/scene/steps", test_steps);
    g_test_add_func("/scene/cache", test_cache);
    g_test_add_func("/scene/threads", test_threads);
    return g_test_run();
}
