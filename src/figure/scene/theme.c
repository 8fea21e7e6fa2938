#include "figure/scene/theme.h"

typedef struct {
    const char *name;
    /* 0xRRGGBBAA in the light, dark and print palettes. */
    guint32 fills[SL_PALETTE_COUNT];
    guint32 strokes[SL_PALETTE_COUNT];
    double line_width;
    double size;
    SlSymbol symbol;
    SlHatch hatch;
    bool is_bold;
} InkRow;

// clang-format off
#define NONE {0, 0, 0}
#define RIM  {0xffffffff, 0x1b1d23ff, 0xffffffff}
/* The view and the witness of a proof's hue, given as 0xRRGGBB in the light and dark palettes. */
#define TINTS(light, dark, alpha, print) {light##U << 8 | (alpha), dark##U << 8 | (alpha), print}
#define HUE(number, light, dark) \
    [SL_INK_PROOF_VIEW + (number) - 1]    = {"proof-view-" #number, TINTS(light, dark, 0x52, 0x0000002e), TINTS(light, dark, 0xe6, 0x000000cc), .line_width = 1.1}, \
    [SL_INK_PROOF_WITNESS + (number) - 1] = {"proof-witness-" #number, TINTS(light, dark, 0xff, 0x000000ff), RIM, .line_width = 1.4, .size = 8.5, .symbol = SL_SYMBOL_DIAMOND}

static const InkRow inks[SL_INK_COUNT] = {
    [SL_INK_HOLE]          = {"hole",          {0xc3c6cdff, 0x16171bff, 0x474747ff}},
    [SL_INK_WALL]          = {"wall",          NONE, {0x2e3340ff, 0xc4c9d6ff, 0x000000ff}, .line_width = 3.8},
    [SL_INK_FLOOR]         = {"floor",         {0xfcfaf4ff, 0x30343fff, 0xf6f6f6ff}},
    [SL_INK_WALL_EDGE]     = {"wall-edge",     NONE, {0x2e3340ff, 0xc4c9d6ff, 0x000000ff}, .line_width = 0.9},
    [SL_INK_DEPTH_1]       = {"depth-1",       {0xdcf1eaff, 0x2c4a4fff, 0xe4e4e4ff}},
    [SL_INK_DEPTH_2]       = {"depth-2",       {0xafdfd3ff, 0x2b6567ff, 0xcececeff}},
    [SL_INK_DEPTH_3]       = {"depth-3",       {0x7cc7bdff, 0x2f837fff, 0xb6b6b6ff}},
    [SL_INK_DEPTH_4]       = {"depth-4",       {0x4da8a8ff, 0x45a395ff, 0xa0a0a0ff}},
    [SL_INK_DEPTH_5]       = {"depth-5",       {0x2f8491ff, 0x72c3abff, 0x808080ff}},
    [SL_INK_GUARD_VIEW]    = {"guard-view",    {0xfbb91f47, 0xffb62e4a, 0x0000001c}, {0xd98a0080, 0xffd27066, 0x00000059}, .line_width = 0.7},
    [SL_INK_INSTALLED_VIEW] = {"installed-view", {0x5f7d9538, 0xa9bfd433, 0x00000010}, {0x4a627780, 0xc4d4e366, 0x00000040}, .line_width = 0.7},
    [SL_INK_WITNESS_VIEW]  = {"witness-view",  {0x56b4e93d, 0x56b4e938, 0x0000001c}, {0x2b8cc780, 0x8accf266, 0x00000059}, .line_width = 0.7},
    [SL_INK_NEW_VIEW]      = {"new-view",      {0x0072b247, 0x9ad7fa4d, 0x00000033}, {0x005a8fe6, 0xc2e7fcd9, 0x000000e6}, .line_width = 1.3},
    [SL_INK_SHADOW_FACE]   = {"shadow-face",   {0x57598f99, 0x7d80dba6, 0x666666b3}},
    [SL_INK_LIGHT_FACE]    = {"light-face",    {0xf7e44ad9, 0xf0e442a6, 0xd6d6d6e6}, {0xa8920099, 0xf7ef8acc, 0x000000cc}, .line_width = 0.9},
    [SL_INK_UNSEEN]        = {"unseen",        {0xcc79a773, 0xe07ab666, 0xffffffb3}, {0x9c2468ff, 0xf7a8d4ff, 0x000000ff}, .line_width = 1.1, .hatch = SL_HATCH_RISING},
    [SL_INK_IGNORED_ZONE]  = {"ignored-zone",  {0xf1f2f4cc, 0x272a33cc, 0xffffffcc}, {0x8a919fff, 0x737b8cff, 0x8c8c8cff}, .line_width = 0.8, .hatch = SL_HATCH_FALLING},
    [SL_INK_NO_GUARD_ZONE] = {"no-guard-zone", {0xc01c2814, 0xff7b631a, 0x0000000a}, {0xc01c2899, 0xff7b6399, 0x00000080}, .line_width = 0.8, .hatch = SL_HATCH_CROSSED},
    [SL_INK_RANGE]         = {"range",         NONE, {0xb34e0099, 0xff944099, 0x00000080}, .line_width = 0.9},
    [SL_INK_LIGHT_WALL]    = {"light-wall",    NONE, {0xe8c900ff, 0xf0e442ff, 0xa6a6a6ff}, .line_width = 7},
    [SL_INK_SHADOW_WALL]   = {"shadow-wall",   NONE, {0x57598fff, 0x7d80dbff, 0x666666ff}, .line_width = 7},
    [SL_INK_IGNORED_WALL]  = {"ignored-wall",  NONE, {0xb9bdc6ff, 0x596070ff, 0xc8c8c8ff}, .line_width = 4.4},
    [SL_INK_UNSEEN_WALL]   = {"unseen-wall",   NONE, {0xc2307fff, 0xf78cc6ff, 0x000000ff}, .line_width = 7},
    [SL_INK_DIAGONAL]      = {"diagonal",      NONE, {0x00835f99, 0x4fd1aa8c, 0x00000066}, .line_width = 0.9},
    [SL_INK_WINDOW]        = {"window",        NONE, {0x3d527399, 0xb3c6e68c, 0x00000099}, .line_width = 0.8},
    [SL_INK_HALO]          = {"halo",          {0xffffffb3, 0xffffff38, 0xffffffcc}, {0x2e3340cc, 0xffffffcc, 0x000000ff}, .line_width = 1, .size = 10, .symbol = SL_SYMBOL_DISC},
    [SL_INK_CANDIDATE_HALO] = {"new-candidate", {0x009e73ff, 0x3fd6a8ff, 0x666666ff}, RIM, .line_width = 1.2, .size = 8, .symbol = SL_SYMBOL_DISC},
    [SL_INK_CANDIDATE]     = {"candidate",     RIM, {0x008a64ff, 0x3fd6a8ff, 0x000000ff}, .line_width = 1.4, .size = 3.6, .symbol = SL_SYMBOL_SQUARE},
    [SL_INK_WITNESS]       = {"witness",       {0x0072b2ff, 0x6cc2f2ff, 0x333333ff}, RIM, .line_width = 1.1, .size = 5.8, .symbol = SL_SYMBOL_DIAMOND},
    [SL_INK_NEW_WITNESS]   = {"new-witness",   {0x004f80ff, 0xb5e3fcff, 0x000000ff}, RIM, .line_width = 1.1, .size = 6.6, .symbol = SL_SYMBOL_DIAMOND},
    [SL_INK_GUARD]         = {"guard",         {0xd55e00ff, 0xff9440ff, 0x000000ff}, RIM, .line_width = 1.7, .size = 7.2, .symbol = SL_SYMBOL_DISC},
    [SL_INK_NEW_GUARD]     = {"new-guard",     {0xd55e00ff, 0xff9440ff, 0x000000ff}, RIM, .line_width = 1.2, .size = 7.2, .symbol = SL_SYMBOL_DISC},
    [SL_INK_INSTALLED]     = {"installed",     {0x2e3340ff, 0xdde0e8ff, 0x595959ff}, RIM, .line_width = 1.7, .size = 6.4, .symbol = SL_SYMBOL_SQUARE},
    [SL_INK_UNSEEABLE]     = {"unseeable",     {0x9c2468ff, 0xf7a8d4ff, 0x000000ff}, RIM, .line_width = 1.4, .size = 11, .symbol = SL_SYMBOL_STAR},
    [SL_INK_STRAY]         = {"stray",         {0xc01c28ff, 0xff7b63ff, 0x000000ff}, RIM, .line_width = 1, .size = 7, .symbol = SL_SYMBOL_CROSS},
    [SL_INK_BELOW_ONE]     = {"below-one",     {0xf3d9a0ff, 0x7a5a24ff, 0xffffffff}},
    [SL_INK_AT_ONE]        = {"at-one",        {0xe3eee6ff, 0x44524fff, 0xdadadaff}},
    [SL_INK_ABOVE_ONE]     = {"above-one",     {0x9fc5e8ff, 0x2f5f8fff, 0xa6a6a6ff}},
    [SL_INK_ANY_WEIGHT]    = {"any-weight",    NONE},
    [SL_INK_CUT_J0]        = {"cut-j0",        {0xf0eee8ff, 0x2a2d36ff, 0xffffffff}},
    [SL_INK_CUT_J1]        = {"cut-j1",        {0xcdb9ecff, 0x5c4a8cff, 0xc4c4c4ff}, {0x6236c2b3, 0xcdb9ffb3, 0x000000b3}, .line_width = 0.8},
    [SL_INK_CUT_J2]        = {"cut-j2",        {0x7f5fc4ff, 0xa990e0ff, 0x5a5a5aff}},
    [SL_INK_CUT_WITNESS]   = {"cut-witness",   {0x004f80ff, 0xb5e3fcff, 0x000000ff}, RIM, .line_width = 1.4, .size = 8.5, .symbol = SL_SYMBOL_DIAMOND},
    [SL_INK_GUARD_RIM]     = {"guard-rim",     RIM, {0xb34e00ff, 0xff9440ff, 0x000000ff}, .line_width = 1.5, .size = 8, .symbol = SL_SYMBOL_DISC},
    [SL_INK_GUARD_SHARE]   = {"guard-share",   {0xd55e00ff, 0xff9440ff, 0x000000ff}, .size = 8, .symbol = SL_SYMBOL_DISC},
    [SL_INK_WITNESS_RIM]   = {"witness-rim",   RIM, {0x005a8fff, 0x6cc2f2ff, 0x555555ff}, .line_width = 1.3, .size = 6.2, .symbol = SL_SYMBOL_DISC},
    [SL_INK_WITNESS_SHARE] = {"witness-share", {0x0072b2ff, 0x6cc2f2ff, 0x777777ff}, .size = 6.2, .symbol = SL_SYMBOL_DISC},
    [SL_INK_EXTENSION]     = {"extension",     NONE, {0x6236c2b3, 0xcdb9ffa6, 0x000000a6}, .line_width = 1},
    [SL_INK_PIECE_EDGE]    = {"piece-edge",    NONE, {0x00664aff, 0x4fd1aaff, 0x000000ff}, .line_width = 2},
    [SL_INK_CHANNEL]       = {"channel",       NONE, {0x9c2468ff, 0xf7a8d4ff, 0x000000ff}, .line_width = 3.4},
    [SL_INK_COLOR_1]       = {"color-1",       {0xc2307fff, 0xf78cc6ff, 0x262626ff}, RIM, .line_width = 1.1, .size = 9.6, .symbol = SL_SYMBOL_STAR},
    [SL_INK_COLOR_2]       = {"color-2",       {0xb89400ff, 0xf0dc4aff, 0x8c8c8cff}, RIM, .line_width = 1.1, .size = 8.4, .symbol = SL_SYMBOL_TRIANGLE},
    [SL_INK_COLOR_3]       = {"color-3",       {0x4b3aa8ff, 0xa79bffff, 0x4d4d4dff}, RIM, .line_width = 1.1, .size = 8.4, .symbol = SL_SYMBOL_WEDGE},
    [SL_INK_COLORED_TRIANGLE] = {"colored-triangle", {0x009e731c, 0x3fd6a81f, 0x00000012}},
    [SL_INK_CURRENT_TRIANGLE] = {"current-triangle", {0x009e7366, 0x3fd6a866, 0x00000040}, {0x00664aff, 0x4fd1aaff, 0x000000ff}, .line_width = 1.8},
    [SL_INK_PROOF]         = {"proof",         NONE, .size = 8, .symbol = SL_SYMBOL_DIAMOND},
    HUE(1, 0x0072b2, 0x6cb8f5),
    HUE(2, 0xcc4f96, 0xf78cc6),
    HUE(3, 0x009e73, 0x3fd6a8),
    HUE(4, 0x7654c9, 0xb39cff),
    HUE(5, 0xe09400, 0xffc247), /* late, since it is near that of the guards' views */
    HUE(6, 0x14b4cf, 0x7ae6f2),
    HUE(7, 0x8a9a00, 0xcfdd4a),
    HUE(8, 0xb8402e, 0xff8a73),
    [SL_INK_PROOF_LABEL]   = {"proof-label",   {0x1f232cff, 0xf2f4f8ff, 0x000000ff}, {0xffffffd9, 0x1b1d23d9, 0xffffffff}, .line_width = 3, .size = 13, .is_bold = true},
    [SL_INK_SERVED_VIEW]   = {"served-view",   {0x2e334012, 0xc4c9d612, 0x00000008}, {0x2e334059, 0xc4c9d659, 0x00000040}, .line_width = 0.7},
    [SL_INK_MISSED_WITNESS] = {"missed-witness", {0xffe14dcc, 0xfff3b0d9, 0xffffffcc}, {0xc01c28ff, 0xff7b63ff, 0x000000ff}, .line_width = 2.4, .size = 14, .symbol = SL_SYMBOL_DISC},
    [SL_INK_CURVE_GRID]    = {"curve-grid",    NONE, {0x2e334033, 0xc4c9d63d, 0x00000033}, .line_width = 0.8},
    [SL_INK_CURVE]         = {"curve",         NONE, {0xd55e00ff, 0xff9440ff, 0x000000ff}, .line_width = 1.8},
    [SL_INK_CURVE_DOT]     = {"curve-dot",     {0xd55e00ff, 0xff9440ff, 0x000000ff}, .size = 2.6, .symbol = SL_SYMBOL_DISC},
    [SL_INK_LABEL]         = {"label",         {0x1f232cff, 0xf2f4f8ff, 0x000000ff}, {0xffffffd9, 0x1b1d23d9, 0xffffffff}, .line_width = 3, .size = 11},
    [SL_INK_PAPER]         = {"paper",         {0xffffffff, 0x202228ff, 0xffffffff}},
    [SL_INK_HEADING]       = {"heading",       {0x1f232cff, 0xf2f4f8ff, 0x000000ff}, .size = 16, .is_bold = true},
    [SL_INK_CAPTION]       = {"caption",       {0x2e3340ff, 0xdde0e8ff, 0x000000ff}, .size = 13},
    [SL_INK_NOTE]          = {"note",          {0x5c6370ff, 0xa9afbdff, 0x4d4d4dff}, .size = 12},
    [SL_INK_EMPHASIS]      = {"emphasis",      {0xb34e00ff, 0xff9440ff, 0x000000ff}, .size = 12, .is_bold = true},
    [SL_INK_LIST]          = {"list",          {0x2e3340ff, 0xdde0e8ff, 0x000000ff}, .size = 12},
    [SL_INK_LIST_HEAD]     = {"list-head",     {0x1f232cff, 0xf2f4f8ff, 0x000000ff}, .size = 12, .is_bold = true},
    [SL_INK_SCALE_BAR]     = {"scale-bar",     NONE, {0x2e3340ff, 0xc4c9d6ff, 0x000000ff}, .line_width = 1.5},
    [SL_INK_HOVER]         = {"hover",         {0x009e7329, 0x5fe0b82e, 0x0000001a}, {0x009e7399, 0x5fe0b899, 0x00000080}, .line_width = 1},
    [SL_INK_SELECTED_AREA] = {"selected-area", {0x7a4fd640, 0xb79cff47, 0x00000033}, {0x6236c2ff, 0xcdb9ffff, 0x000000ff}, .line_width = 1.8},
    [SL_INK_SELECTED_MARK] = {"selected-mark", NONE, {0x6236c2ff, 0xcdb9ffff, 0x000000ff}, .line_width = 2.4, .size = 11, .symbol = SL_SYMBOL_DISC},
    [SL_INK_RIVAL_GUARD]   = {"rival-guard",   RIM, {0xd55e00ff, 0xff9440ff, 0x000000ff}, .line_width = 2.2, .size = 5.4, .symbol = SL_SYMBOL_DISC},
};
// clang-format on

static const guint32 grounds[SL_PALETTE_COUNT] = {0xe9ebefff, 0x202228ff, 0xffffffff};

static SlColor unpack(guint32 rgba) {
    return (SlColor){(rgba >> 24) / 255.0, (rgba >> 16 & 0xff) / 255.0, (rgba >> 8 & 0xff) / 255.0,
                     (rgba & 0xff) / 255.0};
}

SlStyle sl_theme_get_style(const SlTheme *theme, SlInk ink) {
    const InkRow *row = &inks[ink];
    SlStyle style = {
        .fill = unpack(row->fills[theme->palette]),
        .stroke = unpack(row->strokes[theme->palette]),
        .line_width = row->line_width * theme->scale,
        .hatch = row->hatch,
        .symbol = row->symbol,
        .size = row->size * theme->scale,
        .is_bold = row->is_bold,
    };
    if (theme->see_through && (ink == SL_INK_FLOOR || ink == SL_INK_HOLE))
        style.fill.alpha *= 0.35;
    /* An opaque floor hides the inner half of the walls' line. */
    if (theme->see_through && ink == SL_INK_WALL)
        style.line_width /= 2;
    return style;
}

SlColor sl_theme_get_ground(const SlTheme *theme) {
    return unpack(grounds[theme->palette]);
}

const char *sl_ink_get_name(SlInk ink) {
    return inks[ink].name;
}
