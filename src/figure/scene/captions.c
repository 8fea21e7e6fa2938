/* The words that go with a content or a scene. */
#include "figure/scene/scene-private.h"

#include "solver/explain.h"
#include "solver/narration.h"
#include "solver/proof/challenge.h"
#include "solver/proof/proof-words.h"

static bool is_optimal(const SlContent *content) {
    return content->lower_bound == content->guards->count && content->share == SL_WHOLE_SHARE;
}

char *sl_content_dup_title(const SlContent *content) {
    const int guards = content->guards->count;
    if (content->challenged)
        return g_strdup_printf(
            g_dngettext(GETTEXT_PACKAGE, "Try it with %d guard", "Try it with %d guards", guards),
            guards);
    if (content->is_proof)
        return is_optimal(content) ? g_strdup(_("Why not fewer?"))
                                   : g_strdup_printf(_("Why at least %d?"), content->lower_bound);
    if (content->step)
        return g_strdup(sl_step_get_title(content->step));
    if (guards == 0 && !content->answer)
        return g_strdup(_("Gallery"));
    if (content->problem->terms->installed->count > 0)
        return g_strdup_printf(ngettext("%d new guard", "%d new guards", guards), guards);
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d guard", "%d guards", guards), guards);
}

/* Takes over the sentences. */
static void say_taken(GString *text, char *sentences) {
    say(text, "%s", sentences);
    g_free(sentences);
}

static void explain_proof(const SlContent *content, const SlProof *proof, GString *text) {
    say_taken(text, sl_proof_explain(proof));
    if (content->unseeable)
        say(text,
            _("No guards can see everything, though: no allowed place sees the starred point."));
    else if (content->share < SL_WHOLE_SHARE)
        SAY_COUNT(text, "So it takes at least %d guard to see everything.",
                  "So it takes at least %d guards to see everything.", proof->bound);
    else if (proof->bound == content->guards->count)
        SAY_COUNT(text, "And %d guard is enough, so that is the optimum.",
                  "And %d guards are enough, so that is the optimum.", proof->bound);
    else
        say(text, _("The optimum lies between %d and %d."), proof->bound, content->guards->count);
}

/* `proof` may be NULL. */
static char *explain(const SlContent *content, const SlProof *proof) {
    GString *text = g_string_new(NULL);
    if (content->challenged)
        say_taken(text, sl_challenge_explain(content->challenged, content->guards));
    else if (content->is_proof && proof)
        explain_proof(content, proof, text);
    else if (content->step)
        say_taken(text, sl_step_explain(content->step));
    else if (content->answer)
        say_taken(text, sl_content_dup_result(content, true));
    else
        say(text, _("Vertices: %d. Holes: %d."), sl_gallery_get_vertices(content->gallery)->count,
            sl_gallery_get_hole_count(content->gallery));
    if (proof && proof->bound > 1 && !content->is_proof && !content->challenged) {
        if (proof->witnesses->count < content->witnesses->count)
            SAY_COUNT(text, "Just %d witness shows why.", "Just %d witnesses show why.",
                      proof->witnesses->count);
        say_taken(text, sl_proof_explain(proof));
    }
    return g_string_free(text, FALSE);
}

char *sl_content_dup_explanation(const SlContent *content) {
    return explain(content, NULL);
}

char *sl_scene_dup_explanation(const SlScene *scene) {
    return explain(scene->content, scene->proof);
}

GArray *sl_scene_list_key(const SlScene *scene) {
    GArray *key = g_array_new(FALSE, FALSE, sizeof(SlKeyEntry));
    for (int i = scene->drawings.count - 1; i >= 0; i--) {
        const SlSceneDrawing *drawing = scene->drawings.items[i];
        if (!drawing->legend || drawing->shape->positions.count == 0)
            continue;
        const char *title = _(sl_layer_get_label(drawing->layer)->title);
        /* The proof's first hue carries the entry for them all. */
        const SlInk ink = drawing->ink == SL_INK_PROOF_WITNESS ? SL_INK_PROOF : drawing->ink;
        const SlKeyEntry entry = {drawing->layer, ink, drawing->legend,
                                  !g_str_equal(drawing->legend, title)};
        g_array_append_val(key, entry);
    }
    return key;
}
