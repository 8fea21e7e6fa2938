/* The parts of the SVG reader. Their messages have no place yet: svg.c adds the element's line. */
#pragma once

#include "formats/drawings/curves.h"
#include "formats/text/xml.h"

/* svg-values.c: the small languages of attributes. */

/* Moves past spaces and commas, and returns whether a number follows. */
bool sl_svg_has_number(const char **at);
bool sl_svg_take_number(const char **at, mpq_ptr value, GError **error);
bool sl_svg_take_pair(const char **at, SlPair *pair, GError **error);
/* In user units, with `whole` as 100%. Leaves `length` alone if there is no such attribute. */
bool sl_svg_read_length(const SlXml *element, const char *name, mpq_srcptr whole, mpq_ptr length,
                        GError **error);
/* Two of those, across and down the viewport. */
bool sl_svg_read_lengths(const SlXml *element, const char *x_name, const char *y_name,
                         const SlPair *viewport, SlPair *lengths, GError **error);
/* The user units of the unit that `text` starts with, or 0 if it is none. */
double sl_svg_measure_unit(const char *text);
bool sl_svg_apply_transform(SlSketch *sketch, const SlXml *element, SlAffine *map, GError **error);
/* Fits the element's viewBox, if it has one, into `viewport`, which then becomes its size. */
bool sl_svg_apply_view_box(const SlXml *element, SlPair *viewport, SlAffine *map, GError **error);

/* svg-path.c and svg-shapes.c */

bool sl_svg_draw_path(SlSketch *sketch, const char *data, GError **error);

typedef bool (*SlSvgDraw)(SlSketch *sketch, const SlXml *element, const SlPair *viewport,
                          GError **error);
/* NULL unless the element is a path or a basic shape. */
SlSvgDraw sl_svg_find_shape(const SlXml *element);

/* svg-style.c: the few properties that decide what is a wall. */

typedef enum {
    SL_SVG_FILL,
    SL_SVG_STROKE,
    SL_SVG_STROKE_WIDTH,
    SL_SVG_DASHES,
    SL_SVG_FILL_RULE, /* on for the even-odd rule */
    SL_SVG_FILL_OPACITY,
    SL_SVG_STROKE_OPACITY,
    SL_SVG_VECTOR_EFFECT,
    SL_SVG_OPACITY,
    SL_SVG_DISPLAY,
    SL_SVG_VISIBILITY,
    SL_SVG_CLIP_PATH,
    SL_SVG_CSS_TRANSFORM,
    SL_SVG_PROPERTY_COUNT,
} SlSvgProperty;

typedef enum {
    SL_SVG_UNSET,
    SL_SVG_OFF, /* none, hidden or collapse */
    SL_SVG_ON,
} SlSvgSetting;

typedef struct {
    SlSvgSetting settings[SL_SVG_PROPERTY_COUNT];
    double values[SL_SVG_PROPERTY_COUNT]; /* a number, or an SlRgba */
} SlSvgStyle;

/* The rules of the <style> elements for a single tag, .class or #id, by that selector. */
GHashTable *sl_svg_read_sheets(const SlXmlTree *tree);
/* What is set on the element itself, not what it inherits. */
SlSvgStyle sl_svg_get_style(GHashTable *sheets, const SlXml *element);
/* The style of the root's parent. */
SlSvgStyle sl_svg_get_initial_style(void);
/* Makes `style` that of a child with its `own` style. */
void sl_svg_inherit(SlSvgStyle *style, const SlSvgStyle *own);
SlLook sl_svg_get_look(const SlSvgStyle *style);
