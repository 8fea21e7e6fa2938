/* The one table of layers, which the window, the command line and the exports all read. */
#pragma once

#include "figure/scene/theme.h"
#include "solver/options.h"

/* In painting order, lowest first. Store names, not numbers: new layers may come in between. */
typedef enum {
    SL_LAYER_GALLERY, /* floor and walls; every scene has it */
    SL_LAYER_DEPTH,
    SL_LAYER_COVERAGE_MAP,
    SL_LAYER_VISIBILITY,
    SL_LAYER_SHADOW_FACES,
    SL_LAYER_LIGHT_FACES,
    SL_LAYER_IGNORED,
    SL_LAYER_NO_GUARDS,
    SL_LAYER_UNSEEN,
    SL_LAYER_RANGE,
    SL_LAYER_CUT,
    SL_LAYER_TRIANGULATION,
    SL_LAYER_ARRANGEMENT,
    SL_LAYER_EXTENSIONS,
    SL_LAYER_PIECES,
    SL_LAYER_CHANNELS,
    SL_LAYER_COLORS,
    SL_LAYER_CANDIDATES,
    SL_LAYER_WITNESSES,
    SL_LAYER_PROOF,
    SL_LAYER_UNSEEABLE,
    SL_LAYER_INSTALLED,
    SL_LAYER_GUARDS,
    SL_LAYER_FRACTIONAL_WITNESSES,
    SL_LAYER_FRACTIONAL_GUARDS,
    SL_LAYER_AREA_CURVE,
    SL_LAYER_LABELS,
    SL_LAYER_COUNT,
} SlLayer;

typedef guint32 SlLayerSet;

#define SL_LAYER_BIT(layer) ((SlLayerSet)1 << (layer))
#define SL_ALL_LAYERS (SL_LAYER_BIT(SL_LAYER_COUNT) - 1)

static inline bool sl_layer_set_has(SlLayerSet set, SlLayer layer) {
    return (set & SL_LAYER_BIT(layer)) != 0;
}

/* `name` is what --layers takes and the id in an SVG. Pass the title and summary to _(). */
const SlLabel *sl_layer_get_label(SlLayer layer);
/* The layers that a run with these options and terms may have. The others belong to other methods
 * or problems. `terms` may be NULL. */
SlLayerSet sl_layer_set_for_run(const SlOptions *options, const SlTerms *terms);

static inline SlLayerSet sl_layer_set_for_options(const SlOptions *options) {
    return sl_layer_set_for_run(options, NULL);
}

/* Those that show the terms themselves: zones, installed guards and the range. */
SlLayerSet sl_layer_set_for_terms(const SlTerms *terms);
/* The ink that stands for the layer in a legend. */
SlInk sl_layer_get_ink(SlLayer layer);

/* Reads "guards,unseen" or "all". Fails with G_OPTION_ERROR_BAD_VALUE and lists the valid names. */
bool sl_layer_set_parse(const char *names, SlLayerSet *set, GError **error);
/* The names, joined by `separator`. The caller frees it. */
char *sl_layer_set_to_string(SlLayerSet set, const char *separator);
