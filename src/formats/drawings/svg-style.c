#include "formats/drawings/svg.h"

#include <string.h>

static const char *const property_names[SL_SVG_PROPERTY_COUNT] = {
    [SL_SVG_FILL] = "fill",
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

static void set(SlSvgStyle *style, SlSvgProperty property, const char *value) {
    value = sl_text_skip_space(value);
    bool is_off = starts_with_word(value, "none") || starts_with_word(value, "hidden") ||
                  starts_with_word(value, "collapse");
    if (!starts_with_word(value, "inherit"))
        style->settings[property] = is_off ? SL_SVG_OFF : SL_SVG_ON;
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
    for (SlSvgProperty i = 0; stronger && i < SL_SVG_PROPERTY_COUNT; i++)
        if (stronger->settings[i] != SL_SVG_UNSET)
            style->settings[i] = stronger->settings[i];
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
