/* From the top: the task and the result in words, the plan with its scale bar and legend, and the
 * list. A long list gets smaller type and more blocks side by side, until it must be cut short. */
#include "figure/export/report.h"

#include "figure/export/guard-table.h"
#include "figure/export/typeset.h"
#include "figure/export/writers.h"
#include "figure/paint/pen-cairo.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define LAYER(name) SL_LAYER_BIT(SL_LAYER_##name)

static const SlXY a4 = {210 / 25.4 * SL_EXPORT_BASE_DPI, 297 / 25.4 * SL_EXPORT_BASE_DPI};
static const double page_margin = 52;
/* The list may take this share of the room that it has together with the plan. */
static const double list_share = 0.42;
static const double list_scales[] = {1, 0.85, 0.7};
/* In heights of the list's text. */
static const double row_pitch = 1.45;
static const double cell_gap = 1.1;
static const double block_gap = 2.4;

enum {
    COLUMN_COUNT = 6,
    MOST_LISTED = 300, /* more never fit */
    MOST_SURELY_NUMBERED = 30,
};

static const bool is_flush_right[COLUMN_COUNT] = {false, true, true, false, true, true};

typedef struct {
    GPtrArray *cells; /* row by row, the heads first */
    double *widths;   /* per cell, in heights of the text */
    double columns[COLUMN_COUNT];
    int count;     /* of rows below the heads */
    double height; /* of the text, at a scale of 1 */
} List;

static void clear_list(List *list) {
    g_ptr_array_unref(list->cells);
    g_free(list->widths);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(List, clear_list)

/* To about a ten-thousandth of the gallery's size. */
static int count_places(const SlGallery *gallery) {
    return CLAMP((int)ceil(4 - (double)sl_gallery_get_frame(gallery)->exponent * log10(2)), 0, 12);
}

static char *dup_coordinate(mpq_srcptr value, int places) {
    const double rough = mpq_get_d(value);
    if (fabs(rough) >= 1e13 || (places == 12 && fabs(rough) < 1e-6))
        return g_strdup_printf("%.8g", rough);
    return g_strdup_printf("%.*f", places, fabs(rough) < 0.5 * pow(10, -places) ? 0 : rough);
}

static char *dup_percent(double share, bool is_some) {
    if (is_some && share < 0.00005)
        return g_strdup_printf("<%.2f%%", 0.01);
    return g_strdup_printf("%.2f%%", is_some ? 100 * share : 0);
}

static List make_list(const SlPage *page, const GArray *guards) {
    const char *const heads[COLUMN_COUNT] = {_("No."), "x", "y", _("Kind"), _("Sees"), _("Alone")};
    const int places = count_places(sl_scene_get_content(page->scene)->gallery);
    List list = {g_ptr_array_new_with_free_func(g_free),
                 .count = MIN((int)guards->len, MOST_LISTED),
                 .height = sl_theme_get_style(&page->theme, SL_INK_LIST).size};
    for (int column = 0; column < COLUMN_COUNT; column++)
        g_ptr_array_add(list.cells, g_strdup(heads[column]));
    for (int row = 0; row < list.count; row++) {
        const SlListedGuard *guard = &g_array_index(guards, SlListedGuard, row);
        g_ptr_array_add(list.cells, sl_mark_dup_label(guard->mark.layer, guard->mark.index));
        g_ptr_array_add(list.cells, dup_coordinate(guard->mark.point->x, places));
        g_ptr_array_add(list.cells, dup_coordinate(guard->mark.point->y, places));
        g_ptr_array_add(list.cells, g_strdup(_(sl_listed_kind_get_name(guard->kind))));
        g_ptr_array_add(list.cells, dup_percent(guard->share.seen, guard->share.seen > 0));
        g_ptr_array_add(list.cells, dup_percent(guard->share.alone, guard->share.is_needed));
    }
    g_autoptr(PangoLayout) layout = sl_text_layout_new();
    list.widths = g_new0(double, list.cells->len);
    for (guint i = 0; i < list.cells->len; i++) {
        const SlStyle style =
            sl_theme_get_style(&page->theme, i < COLUMN_COUNT ? SL_INK_LIST_HEAD : SL_INK_LIST);
        int width = 0;
        sl_text_layout_set(layout, &style, list.cells->pdata[i]);
        pango_layout_get_size(layout, &width, NULL);
        list.widths[i] = pango_units_to_double(width) / style.size;
        list.columns[i % COLUMN_COUNT] = fmax(list.columns[i % COLUMN_COUNT], list.widths[i]);
    }
    return list;
}

typedef struct {
    double scale;
    int blocks, rows; /* the rows of a block, without its heads */
    double height;
} Layout;

/* In heights of the text, without the gaps between cells. */
static double measure_columns(const List *list) {
    double width = 0;
    for (int column = 0; column < COLUMN_COUNT; column++)
        width += list->columns[column];
    return width;
}

/* The largest type in which all fits the room, or else as much as fits in the smallest. */
static Layout lay_out(const List *list, SlXY room) {
    const int fewest_rows_to_split = 6;
    const double pitch = measure_columns(list) + (COLUMN_COUNT - 1) * cell_gap + block_gap;
    Layout layout = {0};
    for (gsize i = 0;
         i < G_N_ELEMENTS(list_scales) && (i == 0 || layout.blocks * layout.rows < list->count);
         i++) {
        const double height = list->height * list_scales[i];
        const int wanted = (list->count + fewest_rows_to_split - 1) / fewest_rows_to_split;
        const int blocks = MAX(1, MIN((int)((room.x / height + block_gap) / pitch), wanted));
        const int rows = CLAMP((int)(room.y / (row_pitch * height) - 1.3), 0,
                               (list->count + blocks - 1) / blocks);
        layout = (Layout){list_scales[i], blocks, rows, (rows + 1.3) * row_pitch * height};
    }
    return layout;
}

/* `row` is 0 for the heads. `origin` is the left end of its baseline. */
static void add_row(SlPage *page, const List *list, int row, SlXY origin, double gap) {
    const double height = list->height * page->list_scale;
    for (int column = 0; column < COLUMN_COUNT; column++) {
        const int cell = row * COLUMN_COUNT + column;
        const double indent =
            is_flush_right[column] ? list->columns[column] - list->widths[cell] : 0;
        SL_VECTOR_PUSH(page->items, (SlPageItem){false,
                                                 row == 0 ? SL_INK_LIST_HEAD : SL_INK_LIST,
                                                 {origin.x + indent * height, origin.y},
                                                 g_strdup(list->cells->pdata[cell])});
        origin.x += list->columns[column] * height + gap;
    }
}

static void add_list(SlColumn *column, const List *list, Layout layout) {
    SlPage *page = column->page;
    const double height = list->height * layout.scale;
    const double pitch = (column->width + block_gap * height) / layout.blocks;
    const double width = pitch - block_gap * height;
    const double gap = (width - measure_columns(list) * height) / (COLUMN_COUNT - 1);
    page->list_scale = layout.scale;
    for (int block = 0; block < layout.blocks && block * layout.rows < list->count; block++) {
        const int first = block * layout.rows;
        SlXY origin = {column->left + block * pitch, column->y + height};
        for (int row = 0; row <= MIN(layout.rows, list->count - first); row++) {
            const double below = origin.y + 0.38 * height;
            add_row(page, list, row == 0 ? 0 : first + row, origin, gap);
            sl_shape_add_line(&page->rules, (SlXY){origin.x, below},
                              (SlXY){origin.x + width, below});
            origin.y += row_pitch * height;
        }
    }
    column->y += layout.height;
}

static char *dup_footnote(const SlContent *content, int count, int listed) {
    GString *text = g_string_new(content->problem->target == SL_TARGET_WALLS
                                     ? _("Shares are of the length of wall that must be seen.")
                                     : _("Shares are of the floor that must be seen."));
    g_string_append_printf(text, " %s",
                           _("“Alone” is what no other guard sees. Coordinates are rounded."));
    if (count > MOST_SURELY_NUMBERED)
        g_string_append_printf(text, " %s",
                               _("Where the plan is crowded, a guard may lack its number."));
    if (listed < count)
        g_string_append_printf(
            g_string_append_c(text, ' '),
            _("Only the first %d of %d guards fit this page; the list in CSV has them all."),
            listed, count);
    return g_string_free(text, FALSE);
}

/* Of an answer what is proven, and of other guards what they are measured to see. */
static char *dup_result(const SlContent *content, SlPictureCache *cache, GCancellable *cancellable,
                        GError **error) {
    if (sl_content_is_answer(content))
        return sl_content_dup_result(content, false);
    SlCoverageReport coverage;
    if (!sl_content_measure_coverage(content, cache, &coverage, cancellable, error))
        return NULL;
    if (coverage.unseen_count == 0)
        return g_strdup(_("These guards see all that must be seen."));
    return g_strdup_printf(_("These guards see %.1f%% of what must be seen."), coverage.percent);
}

/* The legend and the longest footnote. */
static double measure_notes(SlPage *page, double width, int count) {
    const int first_item = page->items.count;
    g_auto(SlColumn) trial = sl_column_begin(page, 0, width, 0);
    g_autofree char *footnote = dup_footnote(sl_scene_get_content(page->scene), count,
                                             count > MOST_SURELY_NUMBERED ? count - 1 : count);
    sl_column_add_legend(&trial);
    sl_column_add_text(&trial, SL_INK_NOTE, footnote, 0, G_MAXINT);
    sl_page_drop_items(page, first_item);
    return trial.y;
}

static void add_plan_and_list(SlColumn *column, const SlExportOptions *options,
                              const GArray *guards) {
    const double space = 10;
    SlPage *page = column->page;
    const int count = (int)guards->len;
    const double bottom =
        a4.y - page_margin - measure_notes(page, column->width, count) - 3 * space;
    g_auto(List) list = make_list(page, guards);
    const double least_list =
        lay_out(&list, (SlXY){column->width, list_share * (bottom - column->y)}).height;
    const double top = column->y + space;
    const double plan_end = sl_page_fit_picture(
        page, options,
        (SlBox){{column->left, top}, {column->left + column->width, bottom + space - least_list}});
    /* A flat plan leaves the list more room. */
    const Layout layout =
        lay_out(&list, (SlXY){column->width, fmax(bottom + space - plan_end, least_list) + 0.01});
    column->y = plan_end + space / 2;
    sl_column_add_legend(column);
    column->y += space;
    if (count == 0)
        return;
    add_list(column, &list, layout);
    g_autofree char *footnote = dup_footnote(sl_scene_get_content(page->scene), count,
                                             MIN(layout.blocks * layout.rows, list.count));
    column->y += space / 2;
    sl_column_add_text(column, SL_INK_NOTE, footnote, 0, G_MAXINT);
}

static SlScene *make_scene(const SlContent *content, SlPictureCache *cache,
                           GCancellable *cancellable, GError **error) {
    SlLayerSet layers =
        LAYER(IGNORED) | LAYER(NO_GUARDS) | LAYER(INSTALLED) | LAYER(UNSEEABLE) | LAYER(GUARDS);
    if (content->viewers == SL_LAYER_GUARDS)
        layers |= LAYER(VISIBILITY);
    if (!sl_content_is_answer(content) || content->share < SL_WHOLE_SHARE)
        layers |= LAYER(UNSEEN);
    if (content->possible_layers & (LAYER(GUARDS) | LAYER(INSTALLED))) /* or they name vertices */
        layers |= LAYER(LABELS);
    return sl_scene_new(content, layers, cache, cancellable, error);
}

GBytes *sl_export_report(const SlContent *content, const SlExportOptions *options,
                         SlPictureCache *cache, GCancellable *cancellable, GError **error) {
    g_autoptr(GArray) guards = sl_list_guards(content, cache, cancellable, error);
    g_autofree char *result = guards ? dup_result(content, cache, cancellable, error) : NULL;
    g_autoptr(SlScene) scene = result ? make_scene(content, cache, cancellable, error) : NULL;
    if (!scene)
        return NULL;
    SlExportOptions own = *options;
    own.has_scale_bar = true;
    own.is_transparent = false;
    g_autoptr(SlPage) page = sl_page_new(scene, &own);
    page->size = a4;
    g_auto(SlColumn) column =
        sl_column_begin(page, page_margin, a4.x - 2 * page_margin, page_margin);
    g_autofree char *task = sl_content_dup_task(content, own.axes);
    sl_column_add_text(&column, SL_INK_HEADING, *page->title ? page->title : _("Guards"), 0, 2);
    column.y += 4;
    sl_column_add_text(&column, SL_INK_CAPTION, task, 0, G_MAXINT);
    column.y += 4;
    sl_column_add_text(&column, SL_INK_EMPHASIS, result, 0, G_MAXINT);
    sl_column_add_text(&column, SL_INK_NOTE, sl_scene_get_notice(scene), 0, G_MAXINT);
    add_plan_and_list(&column, &own, guards);
    return sl_write_pdf(page, &own, error);
}
