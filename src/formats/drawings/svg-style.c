#include "formats/drawings/svg.h"

#include "formats/drawings/colors.h"

#include <math.h>
#include <string.h>

static const char *const property_names[SL_SVG_PROPERTY_COUNT] = {
    [SL_SVG_FILL] = "fill",
    [SL_SVG_STROKE] = "stroke",
    [SL_SVG_STROKE_WIDTH] = "stroke-width",
    [SL_SVG_DASHES] = "stroke-dasharray",
    [SL_SVG_FILL_RULE] = "fill-rule",
    [SL_SVG_FILL_OPACITY] = "fill-opacity",
    [SL_SVG_STROKE_OPACITY] = "stroke-opacity",
    [SL_SVG_VECTOR_EFFECT] = "vector-effect",
    [SL_SVG_OPACITY] = "opacity",
    [SL_SVG_DISPLAY] = "display",
    [SL_SVG_VISIBILITY] = "visibility",
    [SL_SVG_CLIP_PATH] = "clip-path",
    [SL_SVG_CSS_TRANSFORM] = "transform",
};

static bool starts_with_word(const char *text, const char *word) {
    gsize length = strlen(word);
    return g_ascii_strncasecmp(text, word, length) == 0 && !g_ascii_isalpha(text[length]) &&
           text[length] != '-';
}

static double read_value(SlSvgProperty property, const char *text) {
    if (property == SL_SVG_FILL || property == SL_SVG_STROKE)
        return sl_color_parse(text);
    char *unit = NULL;
    const double number = fmin(fmax(g_ascii_strtod(text, &unit), 0), 1e100);
    /* A width that we cannot work out is that of a fine line. */
    if (property == SL_SVG_STROKE_WIDTH)
        return number > 0 ? fmax(number * sl_svg_measure_unit(unit), G_MINDOUBLE) : 0;
    return unit == text ? property != SL_SVG_DASHES : fmin(*unit == '%' ? number / 100 : number, 1);
}

static void set(SlSvgStyle *style, SlSvgProperty property, const char *value) {
    value = sl_text_skip_space(value);
    bool is_off = starts_with_word(value, "none") || starts_with_word(value, "hidden") ||
                  starts_with_word(value, "collapse") || starts_with_word(value, "nonzero");
    if (starts_with_word(value, "inherit"))
        return;
    style->settings[property] = is_off ? SL_SVG_OFF : SL_SVG_ON;
    style->values[property] = read_value(property, value);
}

/* "name: value; ..." up to the end of the text or a closing brace. */
static void read_declarations(SlSvgStyle *style, const char *at) {
    while (*at && *at != '}') {
        const char *name = sl_text_skip_space(at);
        const char *colon = name + strcspn(name, ":;}");
        for (SlSvgProperty i = 0; i < SL_SVG_PROPERTY_COUNT && *colon == ':'; i++)
            if (starts_with_word(name, property_names[i]))
                set(style, i, colon + 1);
        at = colon + strcspn(colon, ";}");
        at += *at == ';';
    }
}

static void override(SlSvgStyle *style, const SlSvgStyle *stronger) {
    for (SlSvgProperty i = 0; stronger && i < SL_SVG_PROPERTY_COUNT; i++) {
        if (stronger->settings[i] == SL_SVG_UNSET)
            continue;
        style->settings[i] = stronger->settings[i];
        style->values[i] = stronger->values[i];
    }
}

static void blank_comments(char *sheet) {
    for (char *start = sheet; (start = strstr(start, "/*"));) {
        const char *end = strstr(start + 2, "*/");
        gsize length = end ? (gsize)(end + 2 - start) : strlen(start);
        memset(start, ' ', length);
        start += length;
    }
}

static void add_rule(GHashTable *sheets, char *selectors, const char *declarations) {
    SlSvgStyle style = {0};
    read_declarations(&style, declarations);
    for (char *selector = NULL; (selector = strsep(&selectors, ","));) {
        SlSvgStyle *known = g_hash_table_lookup(sheets, g_strstrip(selector));
        if (known)
            override(known, &style);
        else if (g_hash_table_size(sheets) < SL_MAX_ELEMENTS)
            g_hash_table_insert(sheets, g_strdup(selector), g_memdup2(&style, sizeof style));
    }
}

static void read_sheet(GHashTable *sheets, char *at) {
    blank_comments(at);
    for (char *brace = NULL; (brace = strchr(at, '{'));) {
        *brace = '\0';
        add_rule(sheets, at, brace + 1);
        /* The rules within @media and the like are passed over with it. */
        at = brace + 1;
        for (int depth = 1; *at && depth > 0; at++)
            depth += (*at == '{') - (*at == '}');
    }
}

GHashTable *sl_svg_read_sheets(const SlXmlTree *tree) {
    GHashTable *sheets = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (guint i = 0; i < tree->elements->len; i++) {
        const SlXml *element = tree->elements->pdata[i];
        if (sl_text_is(element->name, "style") && element->text) {
            g_autofree char *sheet = g_strdup(element->text->str);
            read_sheet(sheets, sheet);
        }
    }
    return sheets;
}

static void apply_rules(SlSvgStyle *style, GHashTable *sheets, char sign, const char *names) {
    while (names && *(names = sl_text_skip_space(names))) {
        int length = (int)strcspn(names, " \t\n");
        g_autofree char *selector = g_strdup_printf("%c%.*s", sign, length, names);
        override(style, g_hash_table_lookup(sheets, selector));
        names += length;
    }
}

SlSvgStyle sl_svg_get_style(GHashTable *sheets, const SlXml *element) {
    SlSvgStyle style = {0};
    for (SlSvgProperty i = 0; i < SL_SVG_CSS_TRANSFORM; i++) {
        const char *value = sl_xml_get(element, property_names[i]);
        if (value)
            set(&style, i, value);
    }
    override(&style, g_hash_table_lookup(sheets, element->name));
    apply_rules(&style, sheets, '.', sl_xml_get(element, "class"));
    apply_rules(&style, sheets, '#', sl_xml_get(element, "id"));
    const char *declarations = sl_xml_get(element, "style");
    if (declarations)
        read_declarations(&style, declarations);
    return style;
}

SlSvgStyle sl_svg_get_initial_style(void) {
    return (SlSvgStyle){
        .settings[SL_SVG_FILL] = SL_SVG_ON,
        .values = {[SL_SVG_FILL] = SL_RGBA_BLACK,
                   [SL_SVG_STROKE_WIDTH] = 1,
                   [SL_SVG_FILL_OPACITY] = 1,
                   [SL_SVG_STROKE_OPACITY] = 1,
                   [SL_SVG_OPACITY] = 1},
    };
}

void sl_svg_inherit(SlSvgStyle *style, const SlSvgStyle *own) {
    const SlSvgStyle parent = *style;
    override(style, own);
    /* These two act on a group as a whole. */
    if (own->settings[SL_SVG_OPACITY] != SL_SVG_UNSET)
        style->values[SL_SVG_OPACITY] *= parent.values[SL_SVG_OPACITY];
    if (parent.settings[SL_SVG_DISPLAY] == SL_SVG_OFF)
        style->settings[SL_SVG_DISPLAY] = SL_SVG_OFF;
}

static SlRgba get_paint(const SlSvgStyle *style, SlSvgProperty paint, SlSvgProperty opacity) {
    const SlRgba color = style->settings[paint] == SL_SVG_ON ? (SlRgba)style->values[paint] : 0;
    const double alpha = (color & 0xFF) * style->values[opacity] * style->values[SL_SVG_OPACITY];
    return alpha >= 1 ? (color & ~0xFFU) | (SlRgba)lround(alpha) : 0;
}

SlLook sl_svg_get_look(const SlSvgStyle *style) {
    const double width = style->values[SL_SVG_STROKE_WIDTH];
    const SlRgba stroke = width > 0 ? get_paint(style, SL_SVG_STROKE, SL_SVG_STROKE_OPACITY) : 0;
    return (SlLook){
        .fill = get_paint(style, SL_SVG_FILL, SL_SVG_FILL_OPACITY),
        .stroke = stroke,
        /* A stroke that does not scale has no width on the floor. */
        .width = stroke && style->settings[SL_SVG_VECTOR_EFFECT] != SL_SVG_ON ? width : 0,
        .is_dashed = style->values[SL_SVG_DASHES] > 0,
        .fills_nonzero = style->settings[SL_SVG_FILL_RULE] != SL_SVG_ON,
    };
}
