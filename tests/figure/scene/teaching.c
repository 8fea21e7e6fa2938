/* What a class is shown: proofs, challenges, highlights, labels, keys and shares. */
#include "../fixtures.h"
#include "figure/examples.h"
#include "figure/export/export.h"
#include "figure/paint/render.h"
#include "figure/scene/cover-table.h"
#include "figure/scene/guard-shares.h"

#include <math.h>

static SlScene *scene_of_highlight(const SlGallery *gallery, const GPtrArray *steps,
                                   SlHighlight highlight, SlLayerSet more) {
    g_autoptr(SlContent) content = sl_content_new_for_highlight(gallery, steps, highlight);
    return scene_of(content, content->explaining_layers | more);
}

static SlScene *scene_of_proof(const SlGallery *gallery) {
    g_autoptr(GPtrArray) steps = run_steps(gallery, "iterative");
    return scene_of_highlight(gallery, steps, (SlHighlight){(int)steps->len - 1, 0, true}, 0);
}

static int find_step(const GPtrArray *steps, SlStepKind kind) {
    int index = 0;
    while (((const SlStep *)steps->pdata[index])->kind != kind)
        g_assert_cmpint(++index, <, steps->len);
    return index;
}

static int count_proof_views(const SlScene *scene) {
    int count = 0;
    for (int hue = 0; hue < SL_PROOF_HUE_COUNT; hue++)
        count += count_inked(scene, SL_INK_PROOF_VIEW + hue);
    return count;
}

static void assert_explains(const SlScene *scene, const char *words) {
    g_autofree char *text = sl_scene_dup_explanation(scene);
    if (strstr(text, words) == NULL)
        g_error("“%s” lacks “%s”", text, words);
}

static void test_distinct_colors(void) {
    g_autoptr(SlGallery) gallery = example_gallery("comb");
    g_autoptr(SlScene) scene = scene_of_proof(gallery);
    for (int hue = 0; hue < SL_PROOF_HUE_COUNT; hue++) {
        g_assert_cmpint(count_inked(scene, SL_INK_PROOF_VIEW + hue), ==, hue < 5);
        g_assert_cmpint(count_inked(scene, SL_INK_PROOF_WITNESS + hue), ==, hue < 5);
    }
    assert_explains(scene, "These 5 views do not meet");
}

static void test_witnesses_stand_apart(gconstpointer example) {
    g_autoptr(SlGallery) gallery = example_gallery(example);
    g_autoptr(SlScene) scene = scene_of_proof(gallery);
    const SlPointList *witnesses = sl_scene_get_proof(scene)->witnesses;
    const SlFrame *frame = sl_gallery_get_frame(gallery);
    const SlViewport view =
        sl_viewport_fit(sl_gallery_get_box(gallery), SL_AXES_DEFAULT, 800, 800, 0);
    for (int i = 0; i < witnesses->count; i++) {
        for (int k = 0; k < i; k++) {
            const SlXY a =
                sl_viewport_to_pixel(&view, sl_frame_project(frame, witnesses->items[i]));
            const SlXY b =
                sl_viewport_to_pixel(&view, sl_frame_project(frame, witnesses->items[k]));
            g_assert_cmpfloat(hypot(a.x - b.x, a.y - b.y), >, 20);
        }
    }
}

static void test_challenge(void) {
    g_autoptr(SlGallery) gallery = example_gallery("comb");
    g_autoptr(SlScene) why = scene_of_proof(gallery);
    static const struct {
        const char *guards;
        int missed;
    } cases[] = {
        {"2 1 8 1 14 1 20 1", 1}, {"2 1 5 1 14 1 99 99", 3}, {"2 1 8 1 14 1 20 1 26 1", 0}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SlPointList) guards = test_points(cases[i].guards);
        g_autoptr(SlContent) content =
            sl_content_new_for_challenge(gallery, sl_scene_get_proof(why), guards);
        g_autoptr(SlScene) scene = scene_of(content, content->explaining_layers);
        g_assert_cmpint(count_inked(scene, SL_INK_MISSED_WITNESS), ==, cases[i].missed);
        g_assert_cmpint(count_proof_views(scene), ==, cases[i].missed);
        g_assert_cmpint(count_inked(scene, SL_INK_SERVED_VIEW), ==, 5 - cases[i].missed);
        assert_explains(scene, cases[i].missed > 0 ? "needs a guard of its own" : "every witness");
    }
}

static void test_lower_bound_steps(gconstpointer method) {
    g_autoptr(SlGallery) gallery = example_gallery("first-steps");
    g_autoptr(GPtrArray) steps = run_steps(gallery, method);
    for (int i = find_step(steps, SL_STEP_LOWER_BOUND); i < (int)steps->len; i++) {
        const SlStep *step = steps->pdata[i];
        if (step->kind != SL_STEP_LOWER_BOUND)
            continue;
        g_autoptr(SlScene) scene = scene_of_highlight(gallery, steps, (SlHighlight){.step = i}, 0);
        const SlProof *proof = sl_scene_get_proof(scene);
        g_assert_cmpint(proof->bound, ==, step->lower_bound);
        g_assert_cmpint(count_proof_views(scene), ==, proof->witnesses->count);
        g_assert_cmpint(count_inked(scene, SL_INK_GUARD_VIEW), ==, 0);
        g_autoptr(GHashTable) known = sl_point_set_new();
        for (int w = 0; w < step->witnesses->count; w++)
            sl_point_set_add(known, step->witnesses->items[w]);
        for (int w = 0; w < proof->witnesses->count; w++)
            g_assert_true(g_hash_table_contains(known, proof->witnesses->items[w]));
    }
}

static void test_museum_highlights(void) {
    g_autoptr(SlGallery) gallery = example_gallery("museum");
    g_autoptr(GPtrArray) steps = run_steps(gallery, "iterative");
    g_autoptr(GArray) highlights = sl_highlights_new(steps);
    g_assert_cmpuint(highlights->len, <=, 25);
    int prefaces = 0;
    for (guint i = 0; i < highlights->len; i++) {
        const SlHighlight highlight = g_array_index(highlights, SlHighlight, i);
        if (highlight.passed == 0)
            continue;
        g_autoptr(SlScene) scene = scene_of_highlight(gallery, steps, highlight, 0);
        g_assert_true(g_str_has_prefix(scene->content->preface, "Passed over"));
        prefaces++;
    }
    g_assert_cmpint(prefaces, >, 0);
}

/* A pen that checks each label against the guards, and counts theirs. */
typedef struct {
    SlPen pen;
    const SlScene *scene;
    const SlViewport *viewport;
    int guard_labels;
} LabelPen;

static void check_label(SlPen *pen, SlInk ink, SlXY origin, const char *text) {
    LabelPen *self = (LabelPen *)pen;
    const SlContent *content = self->scene->content;
    const double height = pen->styles[ink].size;
    const SlBox box = {{origin.x, origin.y - 0.7 * height},
                       {origin.x + 0.62 * height * (double)strlen(text), origin.y}};
    self->guard_labels += text[0] == 'g';
    for (int i = 0; i < content->guards->count; i++) {
        const SlXY at = sl_viewport_to_pixel(
            self->viewport,
            sl_frame_project(sl_gallery_get_frame(content->gallery), content->guards->items[i]));
        const double distance = hypot(at.x - CLAMP(at.x, box.min.x, box.max.x),
                                      at.y - CLAMP(at.y, box.min.y, box.max.y));
        g_assert_cmpfloat(distance, >=, pen->styles[SL_INK_GUARD].size - 0.01);
    }
}

static void check_labels(const SlScene *scene, double side) {
    static const SlPenFuncs funcs = {.text = check_label};
    const SlTheme theme = sl_theme_default(SL_PALETTE_LIGHT);
    const SlViewport viewport = sl_viewport_fit(sl_gallery_get_box(scene->content->gallery),
                                                SL_AXES_DEFAULT, side, side, 40);
    LabelPen pen = {{.funcs = &funcs}, scene, &viewport, 0};
    sl_pen_use_theme(&pen.pen, &theme);
    sl_pen_suit_scene(&pen.pen, scene, &viewport);
    sl_render_layer(&pen.pen, scene, SL_LAYER_LABELS, &viewport, (SlBox){{0, 0}, {side, side}},
                    NULL);
    g_assert_cmpint(pen.guard_labels, ==, scene->content->guards->count);
}

static void test_labels_spare_guards(void) {
    for (int i = 0; i < sl_example_get_count(); i++) {
        if (g_str_equal(sl_example_get(i)->name, "irrational-guards")) /* its run never ends */
            continue;
        g_autoptr(SlGallery) gallery = example_gallery(sl_example_get(i)->name);
        g_autoptr(GPtrArray) steps = run_steps(gallery, "iterative");
        g_autoptr(SlScene) scene =
            scene_of_highlight(gallery, steps, (SlHighlight){.step = (int)steps->len - 1},
                               LAYER(LABELS) | LAYER(CANDIDATES));
        check_labels(scene, 400);
        check_labels(scene, 800);
    }
}

static void test_piles_are_counted(void) {
    g_autoptr(SlGallery) gallery = test_gallery("F 0 0 100 0 100 100 0 100");
    g_autoptr(SlPointList) witnesses = test_points("9 9 50 50 91/10 9 9 91/10 60 50");
    g_autoptr(SlContent) content =
        sl_content_new_for_points(gallery, NULL, witnesses, SL_LAYER_WITNESSES);
    g_autoptr(SlScene) scene = scene_of(content, LAYER(WITNESSES));
    const SlExportOptions options = sl_export_options_default();
    g_autoptr(GBytes) svg = sl_export_figure(scene, &options, NULL);
    g_autofree char *text = g_strndup(g_bytes_get_data(svg, NULL), g_bytes_get_size(svg));
    g_assert_nonnull(strstr(text, ">×3</text>"));
    g_assert_true(strstr(text, "×") == g_strrstr(text, "×"));
}

static void test_floor_in_a_hole_is_no_hole(void) {
    g_autoptr(SlGallery) gallery =
        test_gallery("F 0 0 9 0 9 9 0 9; C 2 2 7 2 7 7 2 7; F 4 4 5 4 5 5 4 5");
    g_autoptr(SlContent) content = sl_content_new_for_gallery(gallery);
    g_autoptr(SlScene) scene = scene_of(content, 0);
    const SlSceneDrawing *holes = scene->drawings.items[0];
    g_assert_cmpint(holes->ink, ==, SL_INK_HOLE);
    g_assert_cmpfloat_with_epsilon(-holes->area / scene->floor_area, 24.0 / 57, 1e-9);
}

static void test_coverage_map_key(void) {
    g_autoptr(SlGallery) gallery = example_gallery("first-steps");
    g_autoptr(GPtrArray) steps = run_steps(gallery, "lp");
    g_autoptr(SlScene) scene = scene_of_highlight(
        gallery, steps, (SlHighlight){.step = find_step(steps, SL_STEP_RELAXATION)}, 0);
    g_autoptr(GArray) key = sl_scene_list_key(scene);
    for (SlInk ink = SL_INK_BELOW_ONE; ink <= SL_INK_ABOVE_ONE; ink++) {
        bool is_listed = false;
        for (guint i = 0; i < key->len; i++) {
            const SlKeyEntry *entry = &g_array_index(key, SlKeyEntry, i);
            is_listed |= entry->ink == ink && entry->is_detail && strstr(entry->text, "1 guard");
        }
        g_assert_true(is_listed == (count_inked(scene, ink) > 0));
    }
    g_assert_cmpint(count_inked(scene, SL_INK_AT_ONE), >, 0);
}

static void test_coloring(void) {
    const SlTheme theme = sl_theme_default(SL_PALETTE_PRINT);
    const SlInk marks[] = {SL_INK_COLOR_1, SL_INK_COLOR_2,   SL_INK_COLOR_3,
                           SL_INK_GUARD,   SL_INK_CANDIDATE, SL_INK_WITNESS};
    for (gsize a = 0; a < G_N_ELEMENTS(marks); a++)
        for (gsize b = 0; b < a; b++)
            g_assert_cmpint(sl_theme_get_style(&theme, marks[a]).symbol, !=,
                            sl_theme_get_style(&theme, marks[b]).symbol);
    g_autoptr(SlGallery) gallery = example_gallery("comb");
    g_autoptr(GPtrArray) steps = run_steps(gallery, "fisk");
    for (int done = 0; done < 13; done++) {
        g_autoptr(SlScene) scene = scene_of_highlight(
            gallery, steps, (SlHighlight){.step = find_step(steps, SL_STEP_COLORING) + done}, 0);
        g_assert_cmpint(count_inked(scene, SL_INK_CURRENT_TRIANGLE), ==, 1);
        g_assert_cmpint(count_inked(scene, SL_INK_COLORED_TRIANGLE), ==, done);
    }
}

static void test_matrix_names_guards(void) {
    g_autoptr(SlGallery) gallery = example_gallery("first-steps");
    g_autoptr(GPtrArray) steps = run_steps(gallery, "textbook");
    g_autoptr(SlContent) content =
        sl_content_new_for_step(gallery, steps->pdata[find_step(steps, SL_STEP_LOWER_BOUND)], NULL);
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    g_autoptr(SlCoverTable) table = sl_cover_table_new(content, cache, NULL, NULL);
    int guards = 0;
    for (const SlTableLine *line = table->columns; line < table->columns + table->column_count;
         line++) {
        g_assert_cmpint(line->label[0], ==, line->is_guard ? 'g' : 'c');
        if (line->is_guard)
            g_assert_true(
                sl_point_equal(line->point, content->guards->items[line->label[1] - '1']));
        guards += line->is_guard;
    }
    g_assert_cmpint(guards, ==, content->guards->count);
}

/* An L of three unit squares. A guard in the far corner of one arm misses half of the other. */
static void test_guard_shares(void) {
    g_autoptr(SlGallery) gallery = test_gallery("F 0 0 2 0 2 1 1 1 1 2 0 2");
    g_autoptr(SlPointList) guards = test_points("9 9 2 0 0 0");
    g_autoptr(SlContent) content =
        sl_content_new_for_points(gallery, guards, NULL, SL_LAYER_GUARDS);
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    g_autoptr(GArray) shares = sl_content_measure_guards(content, cache, NULL, NULL);
    const SlGuardShare expected[] = {{0, 0, false}, {5.0 / 6, 0, false}, {1, 1.0 / 6, true}};
    for (gsize i = 0; i < G_N_ELEMENTS(expected); i++) {
        const SlGuardShare share = g_array_index(shares, SlGuardShare, i);
        g_assert_cmpfloat_with_epsilon(share.seen, expected[i].seen, 1e-12);
        g_assert_cmpfloat_with_epsilon(share.alone, expected[i].alone, 1e-12);
        g_assert_true(share.is_needed == expected[i].is_needed);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/teaching/distinct-colors", test_distinct_colors);
    g_test_add_data_func("/teaching/apart/flat", "flat", test_witnesses_stand_apart);
    g_test_add_data_func("/teaching/apart/first-steps", "first-steps", test_witnesses_stand_apart);
    g_test_add_func("/teaching/challenge", test_challenge);
    g_test_add_data_func("/teaching/lower-bound/iterative", "iterative", test_lower_bound_steps);
    g_test_add_data_func("/teaching/lower-bound/textbook", "textbook", test_lower_bound_steps);
    g_test_add_func("/teaching/museum-highlights", test_museum_highlights);
    g_test_add_func("/teaching/labels-spare-guards", test_labels_spare_guards);
    g_test_add_func("/teaching/coverage-map-key", test_coverage_map_key);
    g_test_add_func("/teaching/piles-are-counted", test_piles_are_counted);
    g_test_add_func("/teaching/floor-in-a-hole-is-no-hole", test_floor_in_a_hole_is_no_hole);
    g_test_add_func("/teaching/coloring", test_coloring);
    g_test_add_func("/teaching/matrix-names-guards", test_matrix_names_guards);
    g_test_add_func("/teaching/guard-shares", test_guard_shares);
    return g_test_run();
}
