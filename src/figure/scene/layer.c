#include "figure/scene/layer.h"

#include "figure/scene/compose.h"
#include "solver/narration.h"

#include <glib/gi18n-lib.h>

typedef struct {
    SlLabel label;
    SlInk ink;
    SlComposeFunc compose;
} LayerRow;

static const LayerRow layers[SL_LAYER_COUNT] = {
    [SL_LAYER_GALLERY] = {{"gallery", N_("Gallery"), N_("The floor and its walls")},
                          SL_INK_FLOOR,
                          sl_compose_gallery},
    [SL_LAYER_DEPTH] = {{"coverage-depth", N_("Coverage depth"),
                         N_("How many guards or witnesses see each place")},
                        SL_INK_DEPTH_3,
                        sl_compose_depth},
    [SL_LAYER_VISIBILITY] = {{"visibility", N_("Visibility polygons"),
                              N_("What each guard or witness sees")},
                             SL_INK_GUARD_VIEW,
                             sl_compose_visibility},
    [SL_LAYER_SHADOW_FACES] = {{"shadow-faces", N_("Shadow faces"),
                                N_("Faces that are seen less than all their neighbours")},
                               SL_INK_SHADOW_FACE,
                               sl_compose_shadow_faces},
    [SL_LAYER_LIGHT_FACES] = {{"light-faces", N_("Light faces"),
                               N_("Faces that are seen more than all their neighbours")},
                              SL_INK_LIGHT_FACE,
                              sl_compose_light_faces},
    [SL_LAYER_UNSEEN] = {{"unseen", N_("Unseen regions"), N_("What no guard sees")},
                         SL_INK_UNSEEN,
                         sl_compose_unseen},
    [SL_LAYER_IGNORED] = {{"ignored", N_("Ignored zones"), N_("What need not be seen")},
                          SL_INK_IGNORED_ZONE,
                          sl_compose_ignored},
    [SL_LAYER_NO_GUARDS] = {{"no-guards", N_("No-guard zones"), N_("Where no new guard may stand")},
                            SL_INK_NO_GUARD_ZONE,
                            sl_compose_no_guards},
    [SL_LAYER_RANGE] = {{"range", N_("Range"), N_("How far each guard sees")},
                        SL_INK_RANGE,
                        sl_compose_range},
    [SL_LAYER_UNSEEABLE] = {{"unseeable", N_("Unseeable point"),
                             N_("A point that no allowed place sees")},
                            SL_INK_UNSEEABLE,
                            sl_compose_unseeable},
    [SL_LAYER_INSTALLED] = {{"installed", N_("Installed guards"),
                             N_("The guards that are there already")},
                            SL_INK_INSTALLED,
                            sl_compose_installed},
    [SL_LAYER_TRIANGULATION] = {{"triangulation", N_("Triangulation"),
                                 N_("The gallery cut into triangles")},
                                SL_INK_DIAGONAL,
                                sl_compose_triangulation},
    [SL_LAYER_ARRANGEMENT] = {{"arrangement", N_("Arrangement"),
                               N_("The faces into which the visibility polygons cut the gallery")},
                              SL_INK_WINDOW,
                              sl_compose_arrangement},
    [SL_LAYER_CANDIDATES] = {{"candidates", N_("Candidates"), N_("The places worth a guard")},
                             SL_INK_CANDIDATE,
                             sl_compose_candidates},
    [SL_LAYER_WITNESSES] = {{"witnesses", N_("Witnesses"),
                             N_("Points that stand in for the whole gallery")},
                            SL_INK_WITNESS,
                            sl_compose_witnesses},
    [SL_LAYER_PROOF] = {{"proof", N_("Proof"),
                         N_("A few witnesses whose views show why fewer guards cannot do")},
                        SL_INK_PROOF,
                        sl_compose_proof},
    [SL_LAYER_GUARDS] = {{"guards", N_("Guards"), N_("Where the guards stand")},
                         SL_INK_GUARD,
                         sl_compose_guards},
    [SL_LAYER_COVERAGE_MAP] =
        {{"coverage-map", N_("Coverage map"),
          N_("Where the fractional guards or witnesses weigh less than 1, 1, or more")},
         SL_INK_ANY_WEIGHT,
         sl_compose_coverage_map},
    [SL_LAYER_CUT] = {{"cut", N_("Cutting plane"),
                       N_("A cut’s witnesses, and the regions that see none, some or all of them")},
                      SL_INK_CUT_J2,
                      sl_compose_cut},
    [SL_LAYER_EXTENSIONS] = {{"extensions", N_("Extensions"),
                              N_("Walls or lines of sight, extended beyond reflex corners")},
                             SL_INK_EXTENSION,
                             sl_compose_extensions},
    [SL_LAYER_PIECES] = {{"pieces", N_("Pieces"), N_("The diagonals between star-shaped pieces")},
                         SL_INK_PIECE_EDGE,
                         sl_compose_pieces},
    [SL_LAYER_CHANNELS] = {{"channels", N_("Channels"),
                            N_("The diagonals that are cut open to reach the holes")},
                           SL_INK_CHANNEL,
                           sl_compose_channels},
    [SL_LAYER_COLORS] = {{"colors", N_("Colours"),
                          N_("The three colours of the triangles’ corners")},
                         SL_INK_COLOR_2,
                         sl_compose_colors},
    [SL_LAYER_FRACTIONAL_WITNESSES] =
        {{"fractional-witnesses", N_("Fractional witnesses"),
          N_("The witnesses of the dual solution, filled by their weight")},
         SL_INK_WITNESS_SHARE,
         sl_compose_fractional_witnesses},
    [SL_LAYER_FRACTIONAL_GUARDS] =
        {{"fractional-guards", N_("Fractional guards"),
          N_("The guards of the linear program, filled by their weight")},
         SL_INK_GUARD_SHARE,
         sl_compose_fractional_guards},
    [SL_LAYER_AREA_CURVE] = {{"area-curve", N_("Area curve"),
                              N_("How much the first 1, 2, … guards see")},
                             SL_INK_CURVE,
                             sl_compose_area_curve},
    [SL_LAYER_LABELS] = {{"labels", N_("Labels"), N_("The names of the points")},
                         SL_INK_LABEL,
                         sl_compose_labels},
};

const SlLabel *sl_layer_get_label(SlLayer layer) {
    return &layers[layer].label;
}

/* A layer that only some methods have, and the kind of step that brings it. */
static const struct {
    SlLayer layer;
    SlStepKind kind;
} method_layers[] = {
    {SL_LAYER_COVERAGE_MAP, SL_STEP_RELAXATION},
    {SL_LAYER_FRACTIONAL_GUARDS, SL_STEP_RELAXATION},
    {SL_LAYER_FRACTIONAL_WITNESSES, SL_STEP_RELAXATION},
    {SL_LAYER_CUT, SL_STEP_CUT},
    {SL_LAYER_EXTENSIONS, SL_STEP_EXTENSIONS},
    {SL_LAYER_PIECES, SL_STEP_PARTITION},
    {SL_LAYER_AREA_CURVE, SL_STEP_PRUNING},
    {SL_LAYER_CHANNELS, SL_STEP_CHANNELS},
    {SL_LAYER_COLORS, SL_STEP_COLORING},
};

#define LAYER(name) SL_LAYER_BIT(SL_LAYER_##name)

SlLayerSet sl_layer_set_for_terms(const SlTerms *terms) {
    if (!terms)
        return 0;
    return (terms->ignored->count > 0 ? LAYER(IGNORED) : 0) |
           (terms->no_guards->count > 0 ? LAYER(NO_GUARDS) : 0) |
           (terms->installed->count > 0 ? LAYER(INSTALLED) : 0) |
           (sl_terms_have_range(terms) ? LAYER(RANGE) : 0);
}

SlLayerSet sl_layer_set_for_run(const SlOptions *options, const SlTerms *terms) {
    const SlLayerSet of_terms = sl_layer_set_for_terms(terms);
    SlLayerSet set =
        of_terms |
        (SL_ALL_LAYERS & ~(LAYER(IGNORED) | LAYER(NO_GUARDS) | LAYER(INSTALLED) | LAYER(RANGE)));
    /* Without these terms, the vertices together see everything. */
    if ((of_terms & (LAYER(NO_GUARDS) | LAYER(RANGE))) == 0)
        set &= ~LAYER(UNSEEABLE);
    for (gsize i = 0; i < G_N_ELEMENTS(method_layers); i++)
        if (sl_pseudocode_find_line(options, method_layers[i].kind) == SL_NONE)
            set &= ~SL_LAYER_BIT(method_layers[i].layer);
    if (sl_options_accept_part(options) || of_terms != 0 ||
        options->choices[SL_CHOICE_COVER] == SL_TARGET_WALLS ||
        options->choices[SL_CHOICE_GUARDS] == SL_GUARDS_WALL)
        set |= LAYER(AREA_CURVE);
    return set;
}

SlInk sl_layer_get_ink(SlLayer layer) {
    return layers[layer].ink;
}

SlComposeFunc sl_layer_get_composer(SlLayer layer) {
    return layers[layer].compose;
}

/* The empty set for an unknown name. */
static SlLayerSet find_named(const char *name) {
    for (SlLayer layer = 0; layer < SL_LAYER_COUNT; layer++)
        if (g_ascii_strcasecmp(name, layers[layer].label.name) == 0)
            return SL_LAYER_BIT(layer);
    return g_ascii_strcasecmp(name, "all") == 0 ? SL_ALL_LAYERS : 0;
}

bool sl_layer_set_parse(const char *names, SlLayerSet *set, GError **error) {
    g_auto(GStrv) parts = g_strsplit(names, ",", -1);
    SlLayerSet result = 0;
    for (char **part = parts; *part; part++) {
        const char *name = g_strstrip(*part);
        const SlLayerSet named = find_named(name);
        if (named == 0 && *name) {
            g_autofree char *valid = sl_layer_set_to_string(SL_ALL_LAYERS, ", ");
            g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                        _("There is no layer “%s”; choose from %s"), name, valid);
            return false;
        }
        result |= named;
    }
    *set = result;
    return true;
}

char *sl_layer_set_to_string(SlLayerSet set, const char *separator) {
    GString *text = g_string_new(NULL);
    for (SlLayer layer = 0; layer < SL_LAYER_COUNT; layer++)
        if (sl_layer_set_has(set, layer))
            g_string_append_printf(text, "%s%s", text->len > 0 ? separator : "",
                                   layers[layer].label.name);
    return g_string_free(text, FALSE);
}
