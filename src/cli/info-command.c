/* sightline-cli info */
#include "cli/command.h"
#include "cli/wording.h"
#include "formats/document/problem-json.h"
#include "formats/storeys.h"
#include "formats/text/json.h"
#include "formats/text/number.h"
#include "formats/text/text.h"
#include "geometry/kernel/rational.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>

enum {
    SHAPES_LISTED_PER_LAYER = 20
};

/* A point where two rings touch is a vertex of each. */
static int count_vertices(const SlGallery *gallery) {
    int count = 0;
    for (int i = 0; i < sl_gallery_get_ring_count(gallery); i++)
        count += sl_gallery_get_ring(gallery, i)->count;
    return count;
}

static int count_shape_vertices(const SlImportShape *shape) {
    int count = 0;
    for (int i = 0; i < shape->rings->count; i++) {
        const SlPointList *ring = shape->rings->items[i].points;
        count += ring->count -
                 (ring->count > 1 && sl_point_equal(ring->items[0], ring->items[ring->count - 1]));
    }
    return count;
}

/* The shapes' indices layer by layer. The caller frees them. */
static int *sort_by_layer(const SlImport *import) {
    g_autofree int *next = g_new0(int, import->layers.count + 1);
    for (int i = 0; i < import->layers.count; i++)
        next[i + 1] = next[i] + import->layers.items[i].shape_count;
    int *order = g_new0(int, import->shapes.count + 1);
    for (int i = 0; i < import->shapes.count; i++)
        order[next[import->shapes.items[i].layer]++] = i;
    return order;
}

static bool is_plan(const SlInput *input) {
    return input->reading && input->reading->floor;
}

typedef struct {
    int all, selected;
} Count;

/* The entities of each layer. The caller frees them. */
static Count *count_entities(const SlInput *input) {
    const SlImport *import = input->import;
    Count *counts = g_new0(Count, import->layers.count + 1);
    for (int i = 0; i < import->sheet->entities.count; i++) {
        Count *count = &counts[import->sheet->entities.items[i].layer];
        count->all++;
        count->selected += input->selection[import->shapes.count + i];
    }
    return counts;
}

static void append_json_reading(GString *json, const SlInput *input) {
    const SlFloorReading *reading = input->reading;
    const SlSheet *sheet = input->import->sheet;
    const SlAxes axes = (reading ? reading->document : input->import->document)->axes;
    if (axes.metres_per_unit > 0)
        sl_json_append_double(g_string_append(json, ", \"metres_per_unit\": "),
                              axes.metres_per_unit);
    if (reading)
        g_string_append_printf(json, ", \"read_as\": \"%s\"", is_plan(input) ? "plan" : "outlines");
    if (is_plan(input)) {
        const double told = sl_axes_get_told_per_unit(axes);
        sl_json_append_double(g_string_append(json, ", \"wall_width\": "),
                              reading->floor->wall_width * told);
        sl_json_append_double(g_string_append(json, ", \"door_width\": "),
                              reading->floor->door_width * told);
    }
    if (reading && reading->level != SL_NONE)
        sl_json_append_string(g_string_append(json, ", \"level\": "),
                              sheet->levels.items[reading->level].name);
    g_auto(SlIntVector) levels = sl_import_sort_levels(input->import);
    g_string_append(json, ", \"levels\": [");
    for (int i = 0; i < levels.count; i++)
        sl_json_append_string(g_string_append(json, i > 0 ? ", " : ""),
                              sheet->levels.items[levels.items[i]].name);
    g_string_append_c(json, ']');
    sl_input_append_doubts(input, json);
}

static void append_json_gallery(GString *json, const SlGallery *gallery) {
    g_auto(SlNumber) area = sl_number_zero();
    sl_gallery_area(gallery, &area);
    g_string_append_printf(json, ", \"parts\": %d, \"holes\": %d, \"vertices\": %d, \"area\": \"",
                           sl_gallery_get_part_count(gallery), sl_gallery_get_hole_count(gallery),
                           count_vertices(gallery));
    sl_number_append_fraction(json, &area);
    g_string_append_c(json, '"');
}

static void append_json_layers(GString *json, const SlInput *input) {
    const SlImport *import = input->import;
    g_autofree int *order = sort_by_layer(import);
    const int *index = order;
    g_autofree Count *entities = count_entities(input);
    g_string_append(json, ", \"layers\": [");
    for (int i = 0; i < import->layers.count; i++) {
        const SlImportLayer *layer = &import->layers.items[i];
        sl_json_append_string(g_string_append(json, i > 0 ? ", {\"name\": " : "{\"name\": "),
                              layer->name);
        g_string_append(json, ", \"shapes\": [");
        for (int j = 0; j < layer->shape_count; j++, index++) {
            const SlImportShape *shape = &import->shapes.items[*index];
            sl_json_append_string(g_string_append(json, j > 0 ? ", {\"name\": " : "{\"name\": "),
                                  shape->name);
            g_string_append_printf(json, ", \"rings\": %d, \"vertices\": %d, \"selected\": %s}",
                                   shape->rings->count, count_shape_vertices(shape),
                                   input->selection[*index] ? "true" : "false");
        }
        g_string_append_printf(json, "], \"entities\": %d, \"selected_entities\": %d}",
                               entities[i].all, entities[i].selected);
    }
    g_string_append_c(json, ']');
}

static void print_json(const SlInput *input, const char *path, const GError *error) {
    const SlDocument *document = input->import->document;
    g_autoptr(GString) json = g_string_new("{\"file\": ");
    sl_json_append_string(json, path);
    g_string_append_printf(json, ", \"format\": \"%s\"", input->import->format->name);
    if (document->title)
        sl_json_append_string(g_string_append(json, ", \"title\": "), document->title);
    if (error)
        sl_json_append_string(g_string_append(json, ", \"error\": "), error->message);
    else
        append_json_gallery(json, input->gallery);
    sl_json_append_double(g_string_append(json, ", \"x_scale\": "), document->axes.x_scale);
    g_string_append_printf(json, ", \"y_down\": %s", document->axes.y_down ? "true" : "false");
    if (!sl_request_is_plain(&document->options, document->terms)) {
        g_string_append_printf(json, ", \"guard_kind\": \"%s\", \"problem\": ",
                               sl_options_get_name(&document->options, SL_CHOICE_GUARDS));
        sl_problem_json_append(json, &document->options, document->terms, SL_PROBLEM_IN_ANSWER);
    }
    append_json_layers(json, input);
    g_string_append(json, ", \"notices\": [");
    for (guint i = 0; i < input->notices->len; i++)
        sl_json_append_string(g_string_append(json, i > 0 ? ", " : ""), input->notices->pdata[i]);
    append_json_reading(g_string_append_c(json, ']'), input);
    printf("%s}\n", json->str);
}

static void print_gallery(const SlGallery *gallery, bool is_measured) {
    g_auto(SlNumber) area = sl_number_zero();
    sl_gallery_area(gallery, &area);
    char rounded[G_ASCII_DTOSTR_BUF_SIZE];
    g_autofree char *brief =
        is_measured ? g_strdup(g_ascii_formatd(rounded, sizeof rounded, "%.9g", mpq_get_d(&area)))
                    : sl_rational_to_brief_string(&area);
    printf(_("parts:    %d\nholes:    %d\nvertices: %d\narea:     %s\n"),
           sl_gallery_get_part_count(gallery), sl_gallery_get_hole_count(gallery),
           count_vertices(gallery), brief);
}

static void print_layer(const SlInput *input, const SlImportLayer *layer, const int *indices) {
    int selected = 0;
    for (int i = 0; i < layer->shape_count; i++)
        selected += input->selection[indices[i]];
    printf(_("  %s: %d of %d selected\n"), layer->name, selected, layer->shape_count);
    for (int i = 0; i < MIN(layer->shape_count, SHAPES_LISTED_PER_LAYER); i++) {
        const SlImportShape *shape = &input->import->shapes.items[indices[i]];
        int vertices = count_shape_vertices(shape);
        printf("    [%c] ", input->selection[indices[i]] ? 'x' : ' ');
        printf(ngettext("%s (%d vertex)\n", "%s (%d vertices)\n", vertices), shape->name, vertices);
    }
    if (layer->shape_count > SHAPES_LISTED_PER_LAYER)
        printf(_("    and %d more, which --json lists\n"),
               layer->shape_count - SHAPES_LISTED_PER_LAYER);
}

static void print_plan_layers(const SlInput *input) {
    g_autofree Count *entities = count_entities(input);
    puts(_("layers of the plan, for --select:"));
    for (int i = 0; i < input->import->layers.count; i++)
        printf(_("  %s: %d of %d selected\n"), input->import->layers.items[i].name,
               entities[i].selected, entities[i].all);
}

static void print_problem(const SlDocument *document) {
    if (sl_request_is_plain(&document->options, document->terms))
        return;
    g_autofree char *problem = sl_cli_describe_problem(&document->options, document->terms);
    printf(_("problem:  %s guards%s%s\n"),
           sl_options_get_name(&document->options, SL_CHOICE_GUARDS), *problem ? ", " : "",
           problem);
}

static void print_text(const SlInput *input) {
    const SlImport *import = input->import;
    printf(_("format:   %s\n"), _(import->format->title));
    if (import->document->title) {
        g_autofree char *title = sl_text_clean(import->document->title, -1);
        printf(_("title:    %s\n"), title);
    }
    if (input->gallery)
        print_gallery(input->gallery, is_plan(input));
    print_problem(import->document);
    g_autofree char *levels = sl_import_list_levels(import);
    if (*levels)
        printf(_("levels:   %s\n"), levels);
    if (is_plan(input) && import->sheet->entities.count > 0) {
        print_plan_layers(input);
        return;
    }
    if (!sl_import_has_choice(import) && import->layers.count < 2 && input->document)
        return;
    puts(_("layers and shapes, for --select:"));
    g_autofree int *order = sort_by_layer(import);
    for (int i = 0, first = 0; i < import->layers.count; i++) {
        print_layer(input, &import->layers.items[i], order + first);
        first += import->layers.items[i].shape_count;
    }
}

SlExit sl_command_info(GOptionContext *context, int argc, char **argv) {
    gboolean json = FALSE;
    g_auto(SlInputFlags) flags = {0};
    const GOptionEntry entries[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Print one line of JSON"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    sl_input_flags_add(&flags, context);
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) paths = sl_cli_parse(context, NULL, argc, argv, 1, 1, &error);
    if (!paths)
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);
    g_auto(SlInput) input = {0};
    bool is_valid = sl_input_load(&input, paths[0], &flags, &error);
    /* A drawing that makes no gallery as it stands is listed too, so that its walls can be chosen.
     */
    if (is_valid || (input.selection &&
                     (sl_import_has_choice(input.import) || !input.document || is_plan(&input)))) {
        if (json)
            print_json(&input, paths[0], error);
        else
            print_text(&input);
    }
    return is_valid ? SL_EXIT_DONE : sl_cli_fail(SL_EXIT_BAD_INPUT, error);
}
