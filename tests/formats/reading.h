/* Reads texts as the product does, and spells out what came of them. */
#pragma once

#include "formats/floor-reading.h"
#include "geometry/gallery/gallery.h"

/* A text and what it must give. */
typedef struct {
    const char *text;
    const char *expected;
} Case;

SlImport *read_text(const char *text, GError **error);
/* "F 0 0 4 0 0 4; H ...", with the roles' initials, and decimals where they are exact. */
char *spell_plan(const SlPlan *plan);
/* Of the shapes that `names` selects, or the default ones if it is NULL. */
SlDocument *select_from(const SlImport *import, const char *names, GPtrArray *notices);
SlGallery *find_floor(const SlImport *import, const SlFloorChoices *choices, GError **error);
/* As outlines. */
SlGallery *read_gallery(const char *text);
double get_area(const SlGallery *gallery);
/* "FORMAT PARTS HOLES AREA", and then the option of each doubt. Takes over the import. */
char *spell_floor(SlImport *import);
void assert_contains(const char *text, const char *part);

/* Each text gives the expected plan, as spell_plan() writes it. */
void check_plans(const Case *cases, gsize count);
/* Each text is refused with a message, or read with notices, that contain the expected part. */
void check_errors(const Case *cases, gsize count);
void check_notices(const Case *cases, gsize count);

#define CHECK(check, ...)                                                                          \
    check((const Case[]){__VA_ARGS__}, sizeof((const Case[]){__VA_ARGS__}) / sizeof(Case))
