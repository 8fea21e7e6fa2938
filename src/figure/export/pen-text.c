#include "figure/export/pen-text.h"

#include <math.h>

void sl_text_pen_draw(SlTextPen *pen, const SlPenFuncs *funcs, const SlPage *page) {
    *pen = (SlTextPen){
        .pen.funcs = funcs, .page = page, .body = g_string_new(NULL), .layers = g_ptr_array_new()};
    sl_page_draw(page, &pen->pen);
}

void sl_text_pen_clear(SlTextPen *pen) {
    g_string_free(pen->body, TRUE);
    g_ptr_array_unref(pen->layers);
}

GString *sl_text_pen_dip(SlPen *pen, SlInk ink) {
    SlTextPen *self = (SlTextPen *)pen;
    self->uses[ink] = true;
    return self->body;
}

SlNumberText sl_number_text(double value) {
    SlNumberText number;
    /* Adding zero turns a negative zero into a plain one. */
    g_ascii_formatd(number.text, sizeof number.text, "%.10g", round(value * 1000) / 1000 + 0.0);
    return number;
}

SlNumberText sl_color_text(SlColor color) {
    SlNumberText hex;
    g_snprintf(hex.text, sizeof hex.text, "%02lX%02lX%02lX", lround(color.red * 255),
               lround(color.green * 255), lround(color.blue * 255));
    return hex;
}

/* XeTeX and LuaTeX take any character. pdfTeX stops at one that it has no definition for, so that
 * one is printed as its code instead. */
const char sl_latex_definitions[] =
    "\\providecommand\\SightlineChar[2]{\\ifdefined\\Umathchar#2\\else"
    "\\ifcsname u8:\\detokenize{#2}\\endcsname{\\fontencoding{T1}\\selectfont#2}"
    "\\else[U+#1]\\fi\\fi}";

static const char *find_latex_name(gunichar character) {
    static const struct {
        gunichar character;
        const char *latex;
    } names[] = {
        {'\\', "\\textbackslash{}"},
        {'^', "\\textasciicircum{}"},
        {'~', "\\textasciitilde{}"},
        {'<', "\\textless{}"},
        {'>', "\\textgreater{}"},
        {'|', "\\textbar{}"},
        {'`', "\\textasciigrave{}"},
        {'\'', "\\textquotesingle{}"},
        {'"', "{\\fontencoding{T1}\\selectfont\\textquotedbl}"},
        /* These two would join with their like in a ligature. */
        {'-', "-\\kern0pt{}"},
        {',', ",\\kern0pt{}"},
        {0x00d7, "$\\times$"},
        {0x2190, "$\\leftarrow$"},
        {0x2212, "$-$"},
        {0x2248, "$\\approx$"},
        {0x2264, "$\\leq$"},
        {0x2265, "$\\geq$"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        if (names[i].character == character)
            return names[i].latex;
    return NULL;
}

char *sl_latex_dup_escaped(const char *text) {
    GString *latex = g_string_new(NULL);
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        const bool is_lone_stroke = (*at == '-' || *at == ',') && at[1] != *at;
        const char *name = is_lone_stroke ? NULL : find_latex_name(character);
        if (name)
            g_string_append(latex, name);
        else if (character >= 0x80)
            g_string_append_printf(latex, "\\SightlineChar{%04X}{%.*s}", character,
                                   (int)(g_utf8_next_char(at) - at), at);
        else
            g_string_append_printf(latex, "%s%c", strchr("#$%&_{}", *at) ? "\\" : "", *at);
    }
    return g_string_free(latex, FALSE);
}
