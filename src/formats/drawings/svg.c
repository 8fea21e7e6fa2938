/* SVG drawings: the walk through groups and copies. Coordinates are the root's user units. */
#include "formats/drawings/svg.h"

#include "floor/vocabulary.h"
#include "formats/codecs.h"
#include "formats/drawings/copy-tally.h"

#include <string.h>

static const char *const groups[] = {"svg", "g", "a", "switch", NULL};
/* Unlike definitions and metadata, these would show. */
static const char *const skipped_elements[] = {"text", "flowRoot", "image", "foreignObject", NULL};

typedef struct {
    SlReader *reader;
    SlSketch *sketch;
    GHashTable *sheets;
    GHashTable *elements_by_id;
    SlCopyTally *tallies; /* by element */
    GHashTable *meanings;
    GRegex *glyph_names;
    bool has_clip, has_css_transform;
} Svg;

/* What an element inherits. */
typedef struct {
    SlPen pen;
    const SlPair *viewport;
    SlSvgStyle style;
    bool is_copy;
    const SlXml *sizer; /* the `use` directly above, or NULL */
} Scope;

bool sl_svg_recognise(const SlReader *reader) {
    return sl_xml_has_root(reader->text, "svg");
}

static const SlXml *find_target(const Svg *svg, const SlXml *use) {
    const char *link = sl_xml_get(use, "href");
    if (!link)
        link = sl_xml_get(use, "xlink:href");
    return link && *link == '#' ? g_hash_table_lookup(svg->elements_by_id, link + 1) : NULL;
}

static bool has_contents(const SlXml *element) {
    return sl_text_is_among(element->name, groups) || sl_text_is(element->name, "symbol");
}

static int count_numbers(const char *at) {
    int count = 0;
    while (at && *at) {
        gsize length = sl_number_span(at);
        count += length > 0;
        at += MAX(length, 1);
    }
    return count;
}

static SlCopyTally measure_alone(const SlXml *element) {
    SlCopyTally alone = {.state = SL_COPY_TALLY_COUNTING};
    for (const char *const *text = element->attributes; *text; text++)
        alone.bytes += (double)strlen(*text);
    const char *data = sl_xml_get(element, "d");
    /* An arc takes seven numbers and a curve six, and either may be a single wall. */
    double numbers_per_vertex = data && strpbrk(data, "AaCcSsQq") ? 7 : 2;
    alone.vertices =
        count_numbers(data ? data : sl_xml_get(element, "points")) / numbers_per_vertex;
    if (sl_text_is(element->name, "rect"))
        alone.vertices = 4;
    else if (sl_text_is(element->name, "circle") || sl_text_is(element->name, "ellipse"))
        alone.vertices = SL_CIRCLE_VERTICES;
    return alone;
}

static bool measure(Svg *svg, const SlXml *element, int depth, GError **error) {
    SlCopyTally *whole = &svg->tallies[element->index];
    if (whole->state == SL_COPY_TALLY_COUNTING) {
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("this element holds a copy of itself"));
        return sl_text_number_error(element->line, error);
    }
    if (whole->state == SL_COPY_TALLY_UNKNOWN && depth <= SL_MAX_DEPTH) {
        *whole = measure_alone(element);
        bool is_use = sl_text_is(element->name, "use");
        const SlXml *part = has_contents(element) ? element->first_child : NULL;
        for (part = is_use ? find_target(svg, element) : part; part;
             part = is_use ? NULL : part->next) {
            if (!measure(svg, part, depth + 1, error))
                return false;
            sl_copy_tally_add(whole, &svg->tallies[part->index], 1);
        }
        whole->state = SL_COPY_TALLY_KNOWN;
    }
    return sl_copy_tally_check(whole, depth, error) || sl_text_number_error(element->line, error);
}

static const char *get_name(const SlXml *element) {
    const char *label = sl_xml_get(element, "inkscape:label");
    return label && *label ? label : sl_xml_get(element, "id");
}

/* "outer/inner" for a group with a name of its own, rather than one like g123; else NULL. */
static char *name_layer(const SlXml *element, const Scope *scope) {
    const char *name = get_name(element);
    if (scope->is_copy || !sl_text_is(element->name, "g") || !name || !*name ||
        (name[0] == 'g' && name[1 + strspn(name + 1, "0123456789-")] == '\0'))
        return NULL;
    g_autofree char *path =
        scope->pen.layer ? g_strconcat(scope->pen.layer, "/", name, NULL) : g_strdup(name);
    return sl_text_clean(path, -1);
}

/* Converters place each letter as a copy of "glyph0-1" (Cairo), "font_0_1" (MuPDF), "g0-1"
 * (dvisvgm) or "DejaVuSans-41" (Matplotlib). Inkscape keeps the words as a label. */
static bool is_lettering(const Svg *svg, const SlXml *element) {
    const SlXml *target = sl_text_is(element->name, "use") ? find_target(svg, element) : NULL;
    const char *id = sl_xml_get(target ? target : element, "id");
    if (!id || !target)
        return id && g_str_has_prefix(id, "text") && sl_xml_get(element, "aria-label");
    return g_regex_match(svg->glyph_names, id, 0, NULL);
}

/* The name of a layer is read later. */
static SlMeaning find_meaning(const Svg *svg, const SlXml *element, bool is_layer,
                              SlMeaning outer) {
    if (sl_sketch_is_rehearsal(svg->sketch) || outer == SL_MEANING_ANNOTATION)
        return outer;
    if (is_lettering(svg, element))
        return SL_MEANING_ANNOTATION;
    const char *names[] = {sl_xml_get(element, "class"),
                           is_layer || element->index == 0 ? NULL : get_name(element)};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        const SlMeaning meaning = sl_meaning_cache_find(svg->meanings, names[i]);
        if (meaning != SL_MEANING_UNKNOWN)
            return meaning;
    }
    return outer;
}

static void inherit_style(Svg *svg, const SlXml *element, Scope *scope) {
    SlSvgStyle style = sl_svg_get_style(svg->sheets, element);
    sl_svg_inherit(&scope->style, &style);
    const SlSvgSetting *settings = scope->style.settings;
    scope->pen.filled = settings[SL_SVG_FILL] == SL_SVG_ON;
    scope->pen.hidden =
        settings[SL_SVG_DISPLAY] == SL_SVG_OFF || settings[SL_SVG_VISIBILITY] == SL_SVG_OFF;
    scope->pen.look = sl_svg_get_look(&scope->style);
    svg->has_clip |= style.settings[SL_SVG_CLIP_PATH] == SL_SVG_ON;
    svg->has_css_transform |= style.settings[SL_SVG_CSS_TRANSFORM] == SL_SVG_ON;
}

/* Moves to the x and y of a `use`, and into the viewport of a symbol or an inner <svg>. */
static bool enter_viewport(Svg *svg, const SlXml *element, const Scope *scope, SlPair *viewport,
                           SlAffine *map, GError **error) {
    bool is_use = sl_text_is(element->name, "use");
    if (element->index == 0 ||
        !(is_use || sl_text_is(element->name, "svg") || sl_text_is(element->name, "symbol")))
        return true;
    g_auto(SlPair) offset = sl_pair_zero();
    if (!sl_svg_read_lengths(element, "x", "y", scope->viewport, &offset, error))
        return false;
    sl_affine_translate(map, &offset);
    bool is_entered =
        is_use ||
        (sl_svg_read_lengths(element, "width", "height", scope->viewport, viewport, error) &&
         (!scope->sizer ||
          sl_svg_read_lengths(scope->sizer, "width", "height", scope->viewport, viewport, error)) &&
         sl_svg_apply_view_box(element, viewport, map, error));
    return is_entered && sl_sketch_check_transform(svg->sketch, map, error);
}

static bool visit(Svg *svg, const SlXml *element, const Scope *outer, GError **error);

static bool visit_contents(Svg *svg, const SlXml *element, Scope *scope, GError **error) {
    if (sl_text_is(element->name, "use")) {
        const SlXml *target = find_target(svg, element);
        if (!target)
            sl_reader_skip(svg->reader, _("copy of something outside this file"));
        scope->sizer = element;
        scope->is_copy = true;
        return !target || visit(svg, target, scope, error);
    }
    bool is_switch = sl_text_is(element->name, "switch");
    scope->sizer = NULL;
    for (const SlXml *child = element->first_child; child; child = child->next) {
        if (is_switch && (sl_xml_get(child, "requiredExtensions") ||
                          !(has_contents(child) || sl_svg_find_shape(child) ||
                            sl_text_is(child->name, "use") || sl_text_is(child->name, "text"))))
            continue;
        GError *fault = NULL;
        if (!visit(svg, child, scope, &fault) && !sl_sketch_excuse(svg->sketch, fault, error))
            return false;
        if (is_switch)
            break;
    }
    return true;
}

static bool locate_error(const SlXml *element, GError **error) {
    g_prefix_error(error, "<%s>: ", element->name);
    return sl_text_number_error(element->line, error);
}

static bool visit(Svg *svg, const SlXml *element, const Scope *outer, GError **error) {
    SlSvgDraw draw = sl_svg_find_shape(element);
    bool holds_others = sl_text_is_among(element->name, groups) ||
                        sl_text_is(element->name, "use") ||
                        (outer->sizer && sl_text_is(element->name, "symbol"));
    if (sl_text_is_among(element->name, skipped_elements))
        sl_reader_skip(svg->reader, element->name);
    if (!draw && !holds_others)
        return true;

    g_auto(SlAffine) map = sl_affine_copy(outer->pen.transform);
    g_auto(SlPair) viewport = sl_pair_zero();
    sl_pair_set(&viewport, outer->viewport);
    if (!sl_svg_apply_transform(svg->sketch, element, &map, error) ||
        !enter_viewport(svg, element, outer, &viewport, &map, error))
        return locate_error(element, error);
    Scope scope = *outer;
    scope.pen.transform = &map;
    scope.pen.line = element->line;
    scope.viewport = &viewport;
    inherit_style(svg, element, &scope);
    g_autofree char *layer = name_layer(element, outer);
    scope.pen.layer = layer ? layer : scope.pen.layer;
    scope.pen.meaning = find_meaning(svg, element, layer != NULL, outer->pen.meaning);
    /* A copy goes by the name of its `use`, and a shape without a name by that of its link. */
    bool lends_name = draw || sl_text_is(element->name, "use") || sl_text_is(element->name, "a");
    if (lends_name && get_name(element) && !(scope.is_copy && scope.pen.name))
        scope.pen.name = get_name(element);
    if (!draw)
        return visit_contents(svg, element, &scope, error);

    sl_sketch_begin(svg->sketch, &scope.pen);
    if (draw(svg->sketch, element, &viewport, error))
        return sl_sketch_end(svg->sketch, error) || locate_error(element, error);
    sl_sketch_break_off(svg->sketch);
    return locate_error(element, error);
}

/* Only percentages depend on the root's size, so a size that makes no sense is no error. */
static void read_root_size(const SlXml *root, SlPair *size) {
    g_auto(SlPair) usual = sl_pair_zero();
    g_auto(SlAffine) unused = sl_affine_identity();
    sl_pair_set_rounded(&usual, 300, 150, 0);
    sl_pair_set(size, &usual);
    sl_svg_read_lengths(root, "width", "height", &usual, size, NULL);
    sl_svg_apply_view_box(root, size, &unused, NULL);
}

static SlBox find_page(const SlXml *root, const SlPair *size) {
    const char *box = sl_xml_get(root, "viewBox");
    g_auto(SlPair) corner = sl_pair_zero();
    if (box ? !sl_svg_take_pair(&box, &corner, NULL) : !sl_xml_get(root, "width"))
        return SL_BOX_EMPTY;
    const SlXY low = {mpq_get_d(corner.x), mpq_get_d(corner.y)};
    return (SlBox){low, {low.x + mpq_get_d(size->x), low.y + mpq_get_d(size->y)}};
}

static GHashTable *index_by_id(const SlXmlTree *tree) {
    GHashTable *elements = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    /* Backwards, so that the first element with an id keeps it. */
    for (guint i = tree->elements->len; i-- > 0;) {
        const char *id = sl_xml_get(tree->elements->pdata[i], "id");
        if (id)
            g_hash_table_insert(elements, g_strdup(id), tree->elements->pdata[i]);
    }
    return elements;
}

bool sl_svg_read(SlReader *reader, GError **error) {
    g_autoptr(SlXmlTree) tree = sl_xml_parse(reader->text, error);
    if (!tree)
        return false;
    const SlXml *root = tree->elements->pdata[0];
    g_autoptr(SlSketch) sketch = sl_sketch_new(reader);
    g_autoptr(GHashTable) sheets = sl_svg_read_sheets(tree);
    g_autoptr(GHashTable) elements_by_id = index_by_id(tree);
    g_autofree SlCopyTally *tallies = g_new0(SlCopyTally, tree->elements->len);
    g_autoptr(GHashTable) meanings = sl_meaning_cache_new();
    g_autoptr(GRegex) glyph_names =
        g_regex_new("^(glyph|font_|g[0-9]+-[0-9]+$|[A-Z][-A-Za-z]{5,}-[0-9a-f]{2}$)", 0, 0, NULL);
    Svg svg = {reader,   sketch,      sheets, elements_by_id, tallies,
               meanings, glyph_names, false,  false};

    g_auto(SlAffine) identity = sl_affine_identity();
    g_auto(SlPair) size = sl_pair_zero();
    read_root_size(root, &size);
    Scope scope = {
        .pen = {.transform = &identity}, .viewport = &size, .style = sl_svg_get_initial_style()};
    if (!measure(&svg, root, 0, error))
        return false;
    do {
        if (!visit(&svg, root, &scope, error))
            return false;
    } while (sl_sketch_end_pass(sketch));
    if (!sl_sketch_report_faults(sketch, error))
        return false;

    SlImport *import = reader->import;
    import->document->axes.y_down = true;
    import->sheet->page = find_page(root, &size);
    for (const SlXml *child = root->first_child; child; child = child->next)
        if (sl_text_is(child->name, "title") && child->text && !import->document->title)
            import->document->title = sl_text_clean(child->text->str, -1);
    if (svg.has_clip)
        sl_notice_add(import->notices, _("Clipping was ignored: shapes were read whole."));
    if (svg.has_css_transform)
        sl_notice_add(
            import->notices,
            _("Transforms given as CSS were ignored; only the “transform” attribute counts."));
    return true;
}
