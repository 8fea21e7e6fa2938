#include "floor/vocabulary.h"

#include <string.h>

/* Words are in lower case and without accents. "word" also matches its plural in -s or -es, "word*"
 * whatever starts so, "*word" whatever ends so, and "*word*" whatever holds it. */
typedef struct {
    SlMeaning meaning;
    const char *words;
} Entry;

/* The first entry with a word of the name decides: "wall text" is text, and "door to hall" a door.
 */
static const Entry ENTRIES[] = {
    {SL_MEANING_ANNOTATION,
     /* Lettering and dimensions. */
     "text* txt anntext anno* label* letter* glyph* name nombre nome note iden dim dimension* "
     "tag title* ttlb legend* logo caption* defpoints viewport* vport nplt symb* beschrift* "
     "bemass* masslinie* masskette* cota cote cotation* acot* quote rotulo* tekst* maatvoering "
     "scalebar compass north northarrow cartouche cajetin plankopf leader* arrow* revcloud "
     "*текст* *размер* *标注* *文字* *尺寸* *寸法* "
     /* Axes, and what lies above or below the cut. */
     "grid* axis axe achse* eje eixo assi dote *оси* *轴线* *通り芯* centerline* cntr projection* "
     "proyecc* projec* overhead ovhd head header* roof* dach* techo cubierta telhado toit* tetto "
     "ceiling* clng decke beam viga joist* jois truss* footer* footing* foundation* fndn fnd stem "
     "slab footprint demo* demolish* hidden elevation* "
     /* The site. */
     "topo* contour* terrain terreno tree arbol* arvore* baum* plant plnt vegeta* "
     "landscap* garden jardi* road street grass "
     /* Services, finishes and markings. */
     "electr* elec elektr* lighting lite powr hvac duct plumb* pipe switch* sensor* "
     "paving "
     "route paths journey* waypoint* distribution* exits portal* parameter*"},
    {SL_MEANING_DOOR,
     "*door* puerta* porta portas porte portes tur turen tuer* *tur deur* dorr* drzwi dvere "
     "ovi ovet kapi opening* oeffnung* offnung* abertura* ouverture* entrance* swing* gate "
     "carpinteria* menuiserie* esquadria* infiss* serrament* *двер* *проем* *门* *扉* *ドア* "
     "*建具* "
     "*문"},
    {SL_MEANING_WINDOW,
     "*window* win glaz* glass glas glazing curtain* curt cwmg mullion* crystal cristal* vidrio* "
     "vidro* vetro vetrat* vitrage* ventana* janela* fenetre* *fenster* finestr* raam ramen "
     "fonster vindu* okno okna ikkuna* pencere* *окн* *窗* *窓* *창"},
    {SL_MEANING_FURNITURE,
     "furn* moebel* mobel* mobili* mueble* meuble* moveis arred* meubel* meubilair equip* eqpm "
     "fixt* pfix appliance* appl case casework cabinet* millwork wdwk sanit* toilet sink "
     "bathtub sofa couch chair table desk bed shelf shelves mesa silla cama tisch stuhl bett "
     "car vehicle* people stair* strs hral rail railing* treppe* escal* scala scale trap "
     "einrichtung* *мебел* *лестн* *家具* *楼梯* *階段*"},
    {SL_MEANING_OBSTACLE,
     "obstacle* obstacul* obstruct* hindernis* column* cols col pillar* pilar* pilier* pilastr* "
     "poteau* coluna* colonn* stuetze* stutze* saeule* saule* kolom* hole void shaft* *колон* "
     "*柱*"},
    {SL_MEANING_WALL,
     "wall* *wall *walls wand *wand *wande *waende wanden mauer* mur muro muri murature muur "
     "muren pared parede parete pareti tabique* tabiqueria cloison* partition* prht divisori* "
     "alvenaria* masonry brick* vagg* vegg* vaeg* sciana sciany stena steny seina* duvar* "
     "*стен* *перегород* *墙* *牆* *壁* *벽*"},
    /* These may only say what kind of wall it is. */
    {SL_MEANING_ANNOTATION, "temp section* sect detail* detl site light flooring tile* texture* "
                            "pattern* finish* piso* pavimento*"},
    {SL_MEANING_FLOOR,
     "walkable* floor flor boden suelo chao sol corridor* hallway* flur pasillo* corredor* "
     "couloir* corridoio"},
    {SL_MEANING_ROOM,
     "room *room *rooms space raum raume raeume zimmer habitacion* sala comodo* piece stanz* "
     "kamer* ruimte* *помещ* *комнат* *房间* *部屋*"},
};

/* Splits at all but letters and digits, between those two kinds, and in camelCase. */
static GStrv split_words(const char *name) {
    g_autofree char *bare = g_utf8_normalize(name, -1, G_NORMALIZE_ALL);
    g_autoptr(GString) text = g_string_new(NULL);
    gunichar last = ' ';
    for (const char *at = bare; at && *at; at = g_utf8_next_char(at)) {
        const gunichar next = g_utf8_get_char(at);
        if (g_unichar_ismark(next) && last < 0x250)
            continue;
        const bool is_minus = next == '-' && g_ascii_isdigit(at[1]) && !g_unichar_isalnum(last);
        const bool is_word = g_unichar_isalnum(next) || g_unichar_ismark(next) || is_minus;
        if (!is_word || (g_unichar_isdigit(next) != g_unichar_isdigit(last) && last != '-') ||
            (last == '-' && at - bare > 1 && g_ascii_isalnum(at[-2])) ||
            (g_unichar_isupper(next) && g_unichar_islower(last)))
            g_string_append_c(text, ' ');
        if (is_word)
            g_string_append_unichar(text, next);
        last = next;
    }
    g_autofree char *folded = g_utf8_casefold(text->str, -1);
    g_autofree char *composed = g_utf8_normalize(folded, -1, G_NORMALIZE_ALL_COMPOSE);
    GStrv words = g_strsplit(composed, " ", -1);
    int count = 0;
    for (int i = 0; words[i]; i++) {
        char *word = g_steal_pointer(&words[i]);
        if (*word)
            words[count++] = word;
        else
            g_free(word);
    }
    return words;
}

static bool matches(const char *word, const char *pattern, gsize length) {
    const bool is_open_before = *pattern == '*';
    const bool is_open_after = pattern[length - 1] == '*';
    pattern += is_open_before;
    length -= is_open_before + is_open_after;
    for (const char *at = word; *at && (at == word || is_open_before); at++) {
        if (*at != *pattern || strncmp(at, pattern, length) != 0)
            continue;
        const char *rest = at + length;
        if (is_open_after || !*rest ||
            (!is_open_before && (g_str_equal(rest, "s") || g_str_equal(rest, "es"))))
            return true;
    }
    return false;
}

static bool is_among(const char *word, const char *patterns) {
    for (gsize length = 0; (length = strcspn(patterns, " ")) > 0;) {
        if (matches(word, patterns, length))
            return true;
        patterns += length + (patterns[length] == ' ');
    }
    return false;
}

static bool has_any(GStrv words, const char *patterns) {
    for (; *words; words++)
        if (is_among(*words, patterns))
            return true;
    return false;
}

/* ISO 13567: two places for the agent, six for the element, and two for the presentation, of which
 * the first tells elements (E, M) from text, dimensions and the like. Elements are coded in SfB. */
static SlMeaning read_iso_code(const char *name) {
    if (!g_regex_match_simple("^[A-Z][-_A-Z0-9][0-9]{2}[-_0-9A-Z]{4}[A-Z][-_0-9A-Z]", name, 0, 0))
        return SL_MEANING_UNKNOWN;
    if (!strchr("EM", name[8]))
        return SL_MEANING_ANNOTATION;
    switch (10 * g_ascii_digit_value(name[2]) + g_ascii_digit_value(name[3])) {
    case 20: /* primary elements */
    case 21: /* outer walls */
    case 22: /* inner walls */
        return SL_MEANING_WALL;
    case 28: /* frames and columns */
        return SL_MEANING_OBSTACLE;
    case 31: /* openings in outer walls */
    case 32: /* and in inner ones */
        return SL_MEANING_DOOR;
    default:
        return name[2] >= '7' ? SL_MEANING_FURNITURE : SL_MEANING_ANNOTATION;
    }
}

/* AIA: a discipline of one or two letters, then a major group of four. */
static bool is_aia_code(const char *name) {
    return g_regex_match_simple("^[A-Z]{1,2}-[A-Z]{4}(-|$)", name, 0, 0);
}

static SlMeaning read_name(const char *name) {
    /* The layers of a referenced drawing have its name in front. */
    const char *own = name + strlen(name);
    while (own > name && !strchr("|$", own[-1]))
        own--;
    g_auto(GStrv) words = split_words(own);
    /* A-FLOR holds level changes, tiles and the like. A-WALL-PATT is the walls' own hatching. */
    if (is_aia_code(own) && (strchr("CELMPTV", *own) || has_any(words, "area") ||
                             (has_any(words, "flor") && !has_any(words, "otln"))))
        return SL_MEANING_ANNOTATION;
    const bool is_outdoors = has_any(words, "outdoor* indoor*");
    for (gsize i = 0; i < G_N_ELEMENTS(ENTRIES); i++) {
        const SlMeaning meaning = ENTRIES[i].meaning;
        int ordinal = 0;
        if (!has_any(words, ENTRIES[i].words) || (meaning == SL_MEANING_DOOR && is_outdoors))
            continue;
        /* "Bed room" and "entrance hall" are rooms. */
        if ((meaning == SL_MEANING_FURNITURE || meaning == SL_MEANING_DOOR) &&
            has_any(words, "room hall lobby") && !has_any(words, "*door* furn*"))
            return SL_MEANING_ROOM;
        /* "Floor plan" and "Floor 2" hold everything. */
        if (meaning == SL_MEANING_FLOOR &&
            (has_any(words, "plan map") || sl_storey_from_name(own, &ordinal)))
            return SL_MEANING_UNKNOWN;
        return meaning;
    }
    return read_iso_code(own);
}

SlMeaning sl_meaning_from_name(const char *name) {
    g_auto(GStrv) parts = g_strsplit(name ? name : "", "/", -1);
    for (guint i = g_strv_length(parts); i-- > 0;) {
        const SlMeaning meaning = read_name(parts[i]);
        if (meaning != SL_MEANING_UNKNOWN)
            return meaning;
    }
    return SL_MEANING_UNKNOWN;
}

GHashTable *sl_meaning_cache_new(void) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

SlMeaning sl_meaning_cache_find(GHashTable *cache, const char *name) {
    if (!name)
        return SL_MEANING_UNKNOWN;
    g_autofree char *key = g_strdelimit(g_strdup(name), "0123456789", '1');
    int known = GPOINTER_TO_INT(g_hash_table_lookup(cache, key));
    if (known == 0) {
        known = 1 + (int)sl_meaning_from_name(key);
        g_hash_table_insert(cache, g_steal_pointer(&key), GINT_TO_POINTER(known));
    }
    return known - 1;
}

static bool read_ordinal(const char *word, int *ordinal) {
    static const char *const ORDINALS[] = {
        "ground baja terreo terra", "first primera primeiro premier primo erste*",
        "second segunda segundo deuxieme secondo zweite*", "third tercera terceiro dritte*"};
    gint64 number = 0;
    if (word && g_ascii_string_to_signed(word, 10, -20, 200, &number, NULL)) {
        *ordinal = (int)number;
        return true;
    }
    for (gsize i = 0; word && i < G_N_ELEMENTS(ORDINALS); i++) {
        if (is_among(word, ORDINALS[i])) {
            *ordinal = (int)i;
            return true;
        }
    }
    return false;
}

bool sl_storey_from_name(const char *name, int *ordinal) {
    g_auto(GStrv) words = split_words(name);
    for (int i = 0; words[i]; i++) {
        const bool is_below = is_among(words[i], "basement cellar keller* untergeschoss ug sotano");
        const bool is_above = is_among(words[i], "og obergeschoss upstairs");
        if (is_among(words[i], "eg erdgeschoss rdc downstairs groundfloor")) {
            *ordinal = 0;
            return true;
        }
        if (!is_below && !is_above &&
            !is_among(words[i], "floor level lvl storey story etage stock geschoss ebene planta "
                                "nivel andar piano niveau verdieping этаж"))
            continue;
        /* As in "2nd floor". */
        const int before = i - 1 - (i > 1 && is_among(words[i - 1], "st nd rd th er e"));
        *ordinal = 1;
        if ((before >= 0 && read_ordinal(words[before], ordinal)) ||
            read_ordinal(words[i + 1], ordinal) || is_below || is_above) {
            *ordinal = is_below ? -abs(*ordinal) : *ordinal;
            return true;
        }
    }
    return false;
}

bool sl_name_is_of_page(const char *name) {
    g_auto(GStrv) words = split_words(name ? name : "");
    return has_any(words, "page background bg backdrop canvas paper hintergrund fondo fundo fond");
}
