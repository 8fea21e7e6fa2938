/* sightline-cli generate */
#include "cli/command.h"
#include "formats/format.h"
#include "generate/generate.h"

#include <glib/gi18n-lib.h>

typedef struct {
    char *vertices;
    char *holes;
    char *seed;
} Flags;

static void clear_flags(Flags *flags) {
    g_free(flags->vertices);
    g_free(flags->holes);
    g_free(flags->seed);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Flags, clear_flags)

static void describe_classes(GOptionContext *context) {
    g_autoptr(GString) text = g_string_new(_("Classes:"));
    for (int i = 0; i < sl_gallery_class_get_count(); i++) {
        const SlGalleryClass *kind = sl_gallery_class_get(i);
        g_string_append_printf(text, "\n  %-14s%s", kind->name, _(kind->summary));
    }
    g_option_context_set_description(context, text->str);
}

static SlGallery *generate(const SlGalleryClass *kind, const Flags *flags, GError **error) {
    guint32 vertices = 0;
    if (!sl_cli_parse_count("--vertices", flags->vertices, 0, SL_GENERATE_MAX_VERTICES, &vertices,
                            error))
        return NULL;
    guint32 holes = sl_gallery_class_get_usual_holes(kind, (int)vertices);
    guint32 seed = 0;
    if (!sl_cli_parse_count("--holes", flags->holes, 0, SL_GENERATE_MAX_VERTICES, &holes, error) ||
        !sl_cli_parse_count("--seed", flags->seed, 0, G_MAXUINT32, &seed, error))
        return NULL;
    return sl_generate(kind, (int)vertices, (int)holes, seed, error);
}

static SlExit save(const SlGallery *gallery, const SlFormat *format, const char *path) {
    g_autoptr(SlDocument) document = sl_document_new();
    sl_plan_free(document->plan);
    document->plan = sl_gallery_to_plan(gallery);
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    if (!sl_format_save(format, document, path, notices, &error))
        return sl_cli_fail(SL_EXIT_FAILURE, error);
    sl_cli_print_notices(path, notices);
    return SL_EXIT_DONE;
}

SlExit sl_command_generate(GOptionContext *context, int argc, char **argv) {
    g_auto(Flags) flags = {0};
    g_autofree char *output = NULL;
    g_autofree char *format_name = NULL;
    const GOptionEntry entries[] = {
        {"vertices", 0, 0, G_OPTION_ARG_STRING, &flags.vertices,
         N_("How many vertices, or as near to that as the class allows"), "N"},
        {"holes", 0, 0, G_OPTION_ARG_STRING, &flags.holes,
         N_("How many holes, in the classes with holes (default: one to ten vertices)"), "N"},
        {"seed", 0, 0, G_OPTION_ARG_STRING, &flags.seed, N_("The seed of all random choices"), "N"},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
         N_("The file to write, or - for standard output"), N_("OUT")},
        {"format", 0, 0, G_OPTION_ARG_STRING, &format_name,
         N_("The format, if not that of OUT's extension (pol on standard output)"), N_("NAME")},
        G_OPTION_ENTRY_NULL,
    };
    describe_classes(context);
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) names = sl_cli_parse(context, entries, argc, argv, 1, 1, &error);
    const SlGalleryClass *kind = names ? sl_gallery_class_find(names[0], &error) : NULL;
    if (!kind)
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);
    if (!flags.vertices || !output) {
        sl_cli_complain(_("give the size with --vertices, and the file to write with -o"));
        return SL_EXIT_BAD_INPUT;
    }
    const char *implied_format = g_str_equal(output, "-") ? "pol" : output;
    const SlFormat *format =
        sl_format_find_writable(format_name ? format_name : implied_format, &error);
    g_autoptr(SlGallery) gallery = format ? generate(kind, &flags, &error) : NULL;
    return gallery ? save(gallery, format, output) : sl_cli_fail(SL_EXIT_BAD_INPUT, error);
}
