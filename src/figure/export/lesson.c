/* Each step is a <section> whose picture refers to shared drawings, one for each layer. Without
 * scripts, and on paper, the steps follow each other; lesson.js shows one at a time. */
#include "figure/export/lesson.h"

#include "figure/export/pen-html.h"
#include "figure/export/pen-text.h"
#include "figure/export/typeset.h"
#include "figure/export/writers.h"
#include "figure/paint/render.h"
#include "lesson-resources.h"
#include "solver/narration.h"

#include <glib/gi18n-lib.h>

static const SlXY curve_size = {440, 120};

struct SlLesson {
    char *title;
    SlScene *first_scene;
    SlPage *page; /* of that scene: every step is laid out alike */
    guint backdrop_id, scale_bar_id;
    SlOptions options; /* of the run, for its pseudo-code */
    bool has_code;
    SlLayerSet layers;       /* that some step has */
    GHashTable *drawing_ids; /* from markup to its number */
    GString *drawings, *sections;
    int step_count;
};

/* Escapes the strings among its arguments. */
G_GNUC_PRINTF(2, 3) static void add(GString *html, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *markup = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);
    g_string_append(html, markup);
}

/* The number of what the pen has drawn, which is stored once; or 0 if that is nothing. */
static guint store_drawing(SlLesson *self, SlHtmlPen *pen) {
    g_autofree char *markup = sl_html_pen_take(pen);
    guint id = GPOINTER_TO_UINT(g_hash_table_lookup(self->drawing_ids, markup));
    if (id > 0 || !*markup)
        return id;
    id = g_hash_table_size(self->drawing_ids) + 1;
    g_string_append_printf(self->drawings, "<g id=\"d%u\">%s</g>\n", id, markup);
    g_hash_table_insert(self->drawing_ids, g_steal_pointer(&markup), GUINT_TO_POINTER(id));
    return id;
}

SlLesson *sl_lesson_new(const SlScene *first_scene, const SlExportOptions *options) {
    SlLesson *lesson = g_new(SlLesson, 1);
    *lesson = (SlLesson){
        .title = sl_text_dup_printable(options->title ? options->title : _("Gallery")),
        .first_scene = sl_scene_ref(first_scene),
        .page = sl_page_new_for_lesson(first_scene, options),
        .drawing_ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .drawings = g_string_new(NULL),
        .sections = g_string_new(NULL),
    };
    g_auto(SlHtmlPen) pen;
    sl_html_pen_init(&pen, &lesson->page->theme);
    sl_page_draw_backdrop(lesson->page, &pen.pen);
    lesson->backdrop_id = store_drawing(lesson, &pen);
    sl_page_draw_scale_bar(lesson->page, &pen.pen);
    lesson->scale_bar_id = store_drawing(lesson, &pen);
    return lesson;
}

void sl_lesson_free(SlLesson *lesson) {
    g_free(lesson->title);
    sl_page_free(lesson->page);
    sl_scene_unref(lesson->first_scene);
    g_hash_table_unref(lesson->drawing_ids);
    g_string_free(lesson->drawings, TRUE);
    g_string_free(lesson->sections, TRUE);
    g_free(lesson);
}

static void add_swatch(SlLesson *self, GString *html, SlInk ink) {
    g_auto(SlHtmlPen) pen;
    sl_html_pen_init(&pen, &self->page->theme);
    sl_render_swatch(&pen.pen, ink, (SlBox){{0, 0}, SL_SWATCH_SIZE});
    add(html,
        "<svg class=\"swatch\" viewBox=\"0 0 %s %s\" aria-hidden=\"true\"><use "
        "href=\"#d%u\"/></svg>",
        SL_NUMBER(SL_SWATCH_SIZE.x), SL_NUMBER(SL_SWATCH_SIZE.y), store_drawing(self, &pen));
}

/* Opens an element that belongs to a layer, and leaves its tag open for more attributes. */
static void open_for_layer(GString *html, const char *tag, SlLayer layer, bool is_on) {
    add(html, "<%s data-layer=\"%s\"", tag, sl_layer_get_label(layer)->name);
    g_string_append(html, is_on ? " data-usual" : " class=\"off\"");
}

/* What goes below the picture: the curve, and the entries that a layer's switch does not show. */
static void add_key(SlLesson *self, GString *key, const SlScene *scene, SlLayer layer, bool is_on) {
    g_autoptr(GArray) entries = sl_scene_list_key(scene);
    for (guint i = 0; i < entries->len; i++) {
        const SlKeyEntry *entry = &g_array_index(entries, SlKeyEntry, i);
        if (entry->layer != layer || !entry->is_detail)
            continue;
        open_for_layer(key, "span", layer, is_on);
        add_swatch(self, g_string_append_c(key, '>'), entry->ink);
        add(key, "%s</span>", entry->text);
    }
}

static void add_layer(SlLesson *self, const SlScene *scene, SlLayer layer, bool is_on,
                      GString *key) {
    g_auto(SlHtmlPen) pen;
    sl_html_pen_init(&pen, &self->page->theme);
    sl_pen_suit_scene(&pen.pen, scene, &self->page->viewport);
    const bool is_curve = layer == SL_LAYER_AREA_CURVE && scene->area_curve;
    if (is_curve)
        sl_render_curve(&pen.pen, scene, (SlBox){{0, 0}, curve_size});
    else
        sl_render_layer(&pen.pen, scene, layer, &self->page->viewport, self->page->picture, NULL);
    const guint id = store_drawing(self, &pen);
    if (id == 0)
        return;
    self->layers |= SL_LAYER_BIT(layer);
    if (is_curve) {
        open_for_layer(key, "div", layer, is_on);
        add(key, "><svg viewBox=\"0 0 %s %s\"><use href=\"#d%u\"/></svg></div>",
            SL_NUMBER(curve_size.x), SL_NUMBER(curve_size.y), id);
        return;
    }
    open_for_layer(self->sections, "use", layer, is_on);
    add(self->sections, " href=\"#d%u\"/>", id);
    add_key(self, key, scene, layer, is_on);
}

static void add_use(GString *html, guint id) {
    if (id > 0)
        add(html, "<use href=\"#d%u\"/>", id);
}

static void add_figure(SlLesson *self, const SlScene *const *scenes, int count, const char *title) {
    add(self->sections,
        "<figure><svg class=\"picture\" viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s\">",
        SL_NUMBER(self->page->size.x), SL_NUMBER(self->page->size.y), title);
    add_use(self->sections, self->scale_bar_id);
    /* The inner picture keeps a cropped gallery off the scale bar. */
    add(self->sections, "<svg width=\"%s\" height=\"%s\"%s>", SL_NUMBER(self->page->picture.max.x),
        SL_NUMBER(self->page->picture.max.y), self->page->is_cropped ? "" : " overflow=visible");
    add_use(self->sections, self->backdrop_id);
    g_autoptr(GString) key = g_string_new(NULL);
    for (SlLayer layer = 0; layer < SL_LAYER_COUNT; layer++) {
        int source = 0;
        while (source < count && !sl_layer_set_has(scenes[source]->layers, layer))
            source++;
        if (source < count)
            add_layer(self, scenes[source], layer, source == 0, key);
    }
    g_string_append_printf(self->sections, "</svg></svg>\n<figcaption>%s</figcaption></figure>\n",
                           key->str);
}

static void add_narration(GString *html, const SlScene *scene, const char *title) {
    const SlContent *content = scene->content;
    g_autofree char *explanation = sl_scene_dup_explanation(scene);
    add(html, "<div class=\"words\"><h2>%s</h2>\n", title);
    if (content->step)
        add(html,
            "<dl><div><dt>%s</dt><dd>%d</dd></div><div class=\"lower\"><dt>%s</dt><dd>%d</dd></div>"
            "<div class=\"upper\"><dt>%s</dt><dd>%d</dd></div></dl>\n",
            _("Iteration"), content->step->iteration, _("Lower bound"), content->step->lower_bound,
            _("Upper bound"), content->step->upper_bound);
    if (content->preface)
        add(html, "<p class=\"passed\">%s</p>\n", content->preface);
    add(html, "<p>%s</p></div>\n", explanation);
}

void sl_lesson_add_step(SlLesson *lesson, const SlScene *const *scenes, int count) {
    const SlContent *content = scenes[0]->content;
    lesson->options = content->options;
    lesson->has_code |= content->step != NULL;
    lesson->step_count++;
    g_autofree char *title = sl_content_dup_title(content);
    add(lesson->sections, "<section data-line=\"%d\">\n",
        content->step ? content->step->line : SL_NONE);
    add_figure(lesson, scenes, count, title);
    add_narration(lesson->sections, scenes[0], title);
    g_string_append(lesson->sections, "</section>\n");
}

static void add_resource(GString *html, const char *tag, const char *name) {
    g_autofree char *path = g_strconcat("/io/github/sightline/Sightline/lesson/", name, NULL);
    g_autoptr(GBytes) text = g_resource_lookup_data(sl_lesson_get_resource(), path, 0, NULL);
    g_string_append_printf(html, "<%s>\n%s</%s>\n", tag, (const char *)g_bytes_get_data(text, NULL),
                           tag);
}

static void add_head(const SlLesson *self, GString *html) {
    add(html,
        "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
        "img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
        "<link rel=\"icon\" href=\"data:,\">\n<title>%s</title>\n",
        /* Translators: the tag of your language in HTML, such as "de" or "pt-BR". */
        C_("language tag", "en"), self->title);
    add_resource(html, "style", "lesson.css");
    g_string_append(html, "</head>\n");
}

static void add_switches(SlLesson *self, GString *html) {
    add(html, "<div id=\"switches\" role=\"group\" aria-label=\"%s\">\n", _("Layers"));
    for (int layer = SL_LAYER_COUNT - 1; layer > SL_LAYER_GALLERY; layer--) {
        if (!sl_layer_set_has(self->layers, layer))
            continue;
        const SlLabel *label = sl_layer_get_label(layer);
        add(html, "<button name=\"%s\" title=\"%s\" aria-pressed=\"false\">", label->name,
            _(label->summary));
        add_swatch(self, html,
                   layer == SL_LAYER_UNSEEN ? sl_scene_get_layer_ink(self->first_scene, layer)
                                            : sl_layer_get_ink(layer));
        add(html, "%s</button>\n", _(label->title));
    }
    add(html, "<button id=\"reset\">%s</button></div>\n", _("Reset layers"));
}

static void add_code(const SlLesson *self, GString *html) {
    add(html, "<ol id=\"code\" aria-label=\"%s\">\n", _("Pseudo-code"));
    for (int i = 0; i < sl_pseudocode_get_line_count(&self->options); i++) {
        const SlCodeLine line = sl_pseudocode_get_line(&self->options, i);
        add(html, "<li style=\"--indent: %d\">%s</li>\n", line.indent, line.text);
    }
    g_string_append(html, "</ol>\n");
}

static void add_controls(const SlLesson *self, GString *html) {
    add(html,
        "<nav%s><button id=\"previous\" aria-label=\"%s\">←</button>\n"
        "<input id=\"place\" type=\"range\" min=\"1\" max=\"%d\" value=\"1\" aria-label=\"%s\">\n"
        "<output id=\"count\"></output>\n<button id=\"next\" aria-label=\"%s\">→</button></nav>\n",
        self->step_count > 1 ? "" : " hidden", _("Previous step"), self->step_count, _("Step"),
        _("Next step"));
}

GBytes *sl_lesson_finish(SlLesson *lesson) {
    GString *html = g_string_new(NULL);
    add_head(lesson, html);
    add(html, "<body style=\"--paper: #%s\">\n<h1>%s</h1>\n",
        SL_HEX(sl_theme_get_style(&lesson->page->theme, SL_INK_PAPER).fill), lesson->title);
    const SlContent *content = sl_scene_get_content(lesson->first_scene);
    g_autofree char *task = sl_content_dup_task(content, lesson->page->viewport.axes);
    if (!sl_content_has_plain_task(content))
        add(html, "<p id=\"task\">%s</p>\n", task);
    g_string_append_printf(html, "<main>\n<div id=\"steps\" aria-live=\"polite\">\n%s</div>\n",
                           lesson->sections->str);
    add_switches(lesson, html);
    if (lesson->has_code)
        add_code(lesson, html);
    g_string_append(html, "</main>\n");
    add_controls(lesson, html);
    g_string_append_printf(html,
                           "<svg id=\"drawings\" aria-hidden=\"true\"><defs>\n%s</defs></svg>\n",
                           lesson->drawings->str);
    add_resource(html, "script", "lesson.js");
    return g_string_free_to_bytes(g_string_append(html, "</body>\n</html>\n"));
}

GBytes *sl_write_html(const SlPage *page, const SlExportOptions *options,
                      G_GNUC_UNUSED GError **error) {
    g_autoptr(SlLesson) lesson = sl_lesson_new(page->scene, options);
    sl_lesson_add_step(lesson, &page->scene, 1);
    return sl_lesson_finish(lesson);
}
