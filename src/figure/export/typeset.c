#include "figure/export/typeset.h"

#include "figure/paint/pen-cairo.h"
#include "figure/scene/scene-private.h"

SlColumn sl_column_begin(SlPage *page, double left, double width, double top) {
    return (SlColumn){page, sl_text_layout_new(), left, width, top};
}

void sl_column_clear(SlColumn *column) {
    g_clear_object(&column->layout);
}

char *sl_text_dup_printable(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    GString *printable = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        const bool ends_line = character == 0x2028 || character == 0x2029;
        const bool is_barred_from_xml = character == 0xfffe || character == 0xffff;
        g_string_append_unichar(
            printable,
            g_unichar_iscntrl(character) || ends_line || is_barred_from_xml ? ' ' : character);
    }
    return g_strstrip(g_string_free(printable, FALSE));
}

/* Takes over the item's text. */
static void add_item(SlColumn *column, SlPageItem item) {
    SL_VECTOR_PUSH(column->page->items, item);
}

void sl_column_add_text(SlColumn *column, SlInk ink, const char *text, double indent,
                        int most_lines) {
    const SlStyle style = sl_theme_get_style(&column->page->theme, ink);
    g_autofree char *printable = sl_text_dup_printable(text);
    if (!*printable)
        return;
    pango_layout_set_width(column->layout, pango_units_from_double(column->width - indent));
    pango_layout_set_wrap(column->layout, PANGO_WRAP_WORD_CHAR);
    sl_text_layout_set(column->layout, &style, printable);
    const int count = pango_layout_get_line_count(column->layout);
    for (int i = 0; i < MIN(count, most_lines); i++) {
        const PangoLayoutLine *line = pango_layout_get_line_readonly(column->layout, i);
        g_autofree char *words = g_strchomp(g_strndup(printable + line->start_index, line->length));
        const bool is_cut = i == most_lines - 1 && count > most_lines;
        add_item(column,
                 (SlPageItem){false, ink, (SlXY){column->left + indent, column->y + style.size},
                              g_strconcat(words, is_cut ? "…" : "", NULL)});
        column->y += 1.38 * style.size;
    }
}

void sl_column_add_task(SlColumn *column, SlAxes axes) {
    const SlContent *content = sl_scene_get_content(column->page->scene);
    g_autofree char *task =
        sl_content_has_plain_task(content) ? NULL : sl_content_dup_task(content, axes);
    sl_column_add_text(column, SL_INK_NOTE, task, 0, G_MAXINT);
}

void sl_column_add_legend(SlColumn *column) {
    const SlScene *scene = column->page->scene;
    const double scale = column->page->theme.scale;
    const SlStyle style = sl_theme_get_style(&column->page->theme, SL_INK_CAPTION);
    const SlXY swatch = {SL_SWATCH_SIZE.x * scale, SL_SWATCH_SIZE.y * scale};
    const double gap = 4 * scale;
    double x = 0;
    pango_layout_set_width(column->layout, -1);
    g_autoptr(GArray) key = sl_scene_list_key(scene);
    for (guint i = 0; i < key->len; i++) {
        const SlKeyEntry *entry = &g_array_index(key, SlKeyEntry, i);
        int text_width;
        sl_text_layout_set(column->layout, &style, entry->text);
        pango_layout_get_pixel_size(column->layout, &text_width, NULL);
        const double width = swatch.x + gap + text_width;
        if (x > 0 && x + width > column->width) {
            x = 0;
            column->y += swatch.y + gap;
        }
        const SlXY corner = {column->left + x, column->y};
        add_item(column, (SlPageItem){true, entry->ink, corner, NULL});
        add_item(column, (SlPageItem){true, SL_INK_CAPTION,
                                      (SlXY){corner.x + swatch.x + gap,
                                             corner.y + swatch.y / 2 + 0.35 * style.size},
                                      g_strdup(entry->text)});
        x += width + 3 * gap;
    }
    if (x > 0)
        column->y += swatch.y + gap;
}
