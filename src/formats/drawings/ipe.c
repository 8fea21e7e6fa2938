/* Ipe drawings. Each page after the first is a hidden group of layers, "page-2/alpha". */
#include "formats/codecs.h"
#include "formats/drawings/colors.h"
#include "formats/drawings/curves.h"
#include "formats/text/xml.h"

#include <math.h>
#include <string.h>

static const char spaces[] = " \t\n\r";

/* Ipe's paths are written operands first, like PostScript. */
typedef struct {
    SlSketch *sketch;
    SL_VECTOR(SlPair) points; /* the current position, then the operands */
    int operand_count;
} Stack;

static void drop_points(Stack *stack) {
    for (; stack->points.count > 0; stack->points.count--)
        sl_pair_clear(&SL_VECTOR_LAST(stack->points));
    stack->operand_count = 0;
}

static void clear_stack(Stack *stack) {
    drop_points(stack);
    SL_VECTOR_CLEAR(stack->points);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Stack, clear_stack)

bool sl_ipe_recognise(const SlReader *reader) {
    return sl_xml_has_root(reader->text, "ipe");
}

static void push_copy(Stack *stack, const SlPair *point) {
    SlPair copy = sl_pair_zero();
    sl_pair_set(&copy, point);
    SL_VECTOR_PUSH(stack->points, copy);
}

/* The words up to the next operator. */
static gint64 count_operands(const char *at) {
    gint64 count = 0;
    for (; *at && !g_ascii_isalpha(*at); at += strspn(at, spaces), count++)
        at += strcspn(at, spaces);
    return count;
}

static bool push_number(Stack *stack, const char *word, gsize length, GError **error) {
    if (stack->points.count == 0) {
        if (!sl_capacity_check_spline(count_operands(word) / 2, error))
            return false;
        push_copy(stack, sl_sketch_get_position(stack->sketch));
    }
    if (stack->operand_count % 2 == 0)
        SL_VECTOR_PUSH(stack->points, sl_pair_zero());
    SlPair *point = &SL_VECTOR_LAST(stack->points);
    return sl_number_parse(stack->operand_count++ % 2 ? point->y : point->x, word, (gssize)length,
                           error);
}

/* A uniform B-spline. A clamped one starts and ends at its outer control points. */
static void draw_spline(SlSketch *sketch, const SlPair *points, int count, bool is_clamped) {
    int degree = MIN(3, count - 1);
    g_autofree SlNumber *knots = g_new(SlNumber, count + degree + 1);
    for (int i = 0; i <= count + degree; i++) {
        knots[i] = sl_number_zero();
        mpq_set_si(&knots[i], is_clamped ? CLAMP(i, degree, count) : i, 1);
    }
    sl_curve_spline(sketch, points, count, knots, degree);
    for (int i = 0; i <= count + degree; i++)
        mpq_clear(&knots[i]);
}

/* Ipe 6's spline reaches its ends by having each three times. */
static void draw_old_spline(Stack *stack) {
    g_auto(Stack) padded = {0};
    for (int i = -2; i < stack->points.count + 2; i++)
        push_copy(&padded, &stack->points.items[CLAMP(i, 0, stack->points.count - 1)]);
    draw_spline(stack->sketch, padded.points.items, padded.points.count, false);
}

static void draw_closed_spline(Stack *stack) {
    sl_sketch_move_to(stack->sketch, &stack->points.items[1]);
    for (int i = 1; i <= 3; i++)
        push_copy(stack, &stack->points.items[i]);
    draw_spline(stack->sketch, stack->points.items + 1, stack->points.count - 1, false);
    sl_sketch_close(stack->sketch);
}

/* The angle on the unit circle that the ellipse maps to the point. */
static double find_angle(const SlAffine *ellipse, const SlPair *point) {
    g_auto(SlPair) offset = sl_pair_zero();
    sl_pair_subtract(&offset, point, &ellipse->origin);
    double a = mpq_get_d(ellipse->x_axis.x);
    double b = mpq_get_d(ellipse->x_axis.y);
    double c = mpq_get_d(ellipse->y_axis.x);
    double d = mpq_get_d(ellipse->y_axis.y);
    double x = mpq_get_d(offset.x);
    double y = mpq_get_d(offset.y);
    double determinant = a * d - b * c;
    return atan2((a * y - b * x) / determinant, (d * x - c * y) / determinant);
}

static void draw_ellipse(Stack *stack, bool is_arc) {
    const SlPair *points = stack->points.items;
    const SlAffine ellipse = {points[1], points[2], points[3]}; /* borrows them */
    if (!is_arc) {
        sl_curve_ellipse(stack->sketch, &ellipse);
        return;
    }
    double start = find_angle(&ellipse, &points[0]);
    double sweep = sl_curve_sweep_between(start, find_angle(&ellipse, &points[4]));
    sl_curve_ellipse_arc_to(stack->sketch, &ellipse, start, sweep, &points[4]);
}

/* Returns false if there is no such operator for this many operands. */
static bool operate(Stack *stack, char name) {
    int count = stack->operand_count % 2 == 0 ? stack->operand_count / 2 : -1;
    if (name == 'h' && count == 0)
        sl_sketch_close(stack->sketch);
    else if (name == 'm' && count == 1)
        sl_sketch_move_to(stack->sketch, &stack->points.items[1]);
    else if (name == 'l' && count == 1)
        sl_sketch_line_to(stack->sketch, &stack->points.items[1]);
    else if ((name == 'c' || name == 'q') && count >= 1)
        draw_spline(stack->sketch, stack->points.items, stack->points.count, true);
    else if (name == 's' && count >= 1)
        draw_old_spline(stack);
    else if (name == 'u' && count >= 3)
        draw_closed_spline(stack);
    else if ((name == 'e' && count == 3) || (name == 'a' && count == 4))
        draw_ellipse(stack, name == 'a');
    else
        return false;
    drop_points(stack);
    return true;
}

static bool draw_path(SlSketch *sketch, const char *at, GError **error) {
    g_auto(Stack) stack = {.sketch = sketch};
    for (gsize length = 0; *(at += strspn(at, spaces)) && !sl_sketch_has_failed(sketch);
         at += length) {
        length = strcspn(at, spaces);
        if (length > 1 || !g_ascii_isalpha(*at)) {
            if (!push_number(&stack, at, length, error))
                return false;
        } else if (!operate(&stack, g_ascii_tolower(*at))) {
            return sl_format_fail(
                error, SL_FORMAT_ERROR_BROKEN,
                _("the path has “%c” after %d numbers, which is no operator of Ipe"), *at,
                stack.operand_count);
        }
    }
    return stack.operand_count == 0 ||
           sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("the path ends without an operator"));
}

static bool apply_matrix(SlSketch *sketch, const char *at, SlAffine *map, GError **error) {
    g_auto(SlAffine) step = sl_affine_identity();
    for (int i = 0; i < 6; i++) {
        at += strspn(at, spaces);
        gsize length = strcspn(at, spaces);
        if (length == 0)
            return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("a matrix needs six numbers"));
        if (!sl_number_parse(sl_affine_get_entry(&step, i), at, (gssize)length, error))
            return false;
        at += length;
    }
    sl_affine_prepend(map, &step);
    return sl_sketch_check_transform(sketch, map, error);
}

/* A name, a shade of grey, or red, green and blue from 0 to 1. */
static SlRgba read_color(const char *text) {
    if (!text || sl_number_span(text) == 0)
        return text ? sl_color_parse(text) : 0;
    SlRgba color = 0;
    double channel = 0;
    for (int i = 0; i < 3; i++) {
        char *end = NULL;
        const double value = g_ascii_strtod(text, &end);
        channel = end > text ? fmin(fmax(value, 0), 1) : channel;
        color = (color | (SlRgba)(255 * channel)) << 8;
        text = end;
    }
    return color | SL_RGBA_BLACK;
}

static bool read_object(SlReader *reader, SlSketch *sketch, const SlXml *object, SlPen pen,
                        GError **error) {
    const char *matrix = sl_xml_get(object, "matrix");
    g_auto(SlAffine) map = sl_affine_copy(pen.transform);
    pen.transform = &map;
    if (matrix && !apply_matrix(sketch, matrix, &map, error))
        return sl_text_number_error(object->line, error);
    if (sl_text_is(object->name, "group")) {
        for (const SlXml *member = object->first_child; member; member = member->next)
            if (!read_object(reader, sketch, member, pen, error))
                return false;
        return true;
    }
    if (!sl_text_is(object->name, "path") || !object->text) {
        sl_reader_skip(reader, sl_text_is(object->name, "use") ? _("mark") : object->name);
        return true;
    }
    if (strpbrk(object->text->str, "CL*")) {
        sl_reader_skip(reader, _("path with a cardinal or spiro spline"));
        return true;
    }
    pen.filled = sl_xml_get(object, "fill") != NULL;
    pen.look = (SlLook){
        .fill = read_color(sl_xml_get(object, "fill")),
        .stroke = pen.filled ? read_color(sl_xml_get(object, "stroke")) : SL_RGBA_BLACK,
        .is_dashed =
            sl_xml_get(object, "dash") && !sl_text_is(sl_xml_get(object, "dash"), "normal"),
    };
    pen.line = object->line;
    sl_sketch_begin(sketch, &pen);
    return (draw_path(sketch, object->text->str, error) && sl_sketch_end(sketch, error)) ||
           sl_text_number_error(object->line, error);
}

/* The names of the layers that some view shows. Empty if the page has no views. */
static GHashTable *find_shown_layers(const SlXml *page) {
    GHashTable *shown = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (const SlXml *child = page->first_child; child; child = child->next) {
        const char *at = sl_text_is(child->name, "view") ? sl_xml_get(child, "layers") : NULL;
        for (; at && *(at += strspn(at, spaces)); at += strcspn(at, spaces))
            g_hash_table_add(shown, g_strndup(at, strcspn(at, spaces)));
    }
    return shown;
}

/* `number` is 0 for the only page of a file. */
static bool read_page(SlReader *reader, SlSketch *sketch, const SlXml *page, int number,
                      GError **error) {
    static const char *const no_objects[] = {"layer", "view", "notes", NULL};
    g_autoptr(GHashTable) shown = find_shown_layers(page);
    g_auto(SlAffine) identity = sl_affine_identity();
    g_autofree char *path = NULL;
    SlPen pen = {.transform = &identity, .hidden = number > 1};
    for (const SlXml *child = page->first_child; child; child = child->next) {
        /* An object is in the layer of the one before, and at first in the first layer. */
        bool is_first_layer = !path && sl_text_is(child->name, "layer");
        const char *layer = sl_xml_get(child, is_first_layer ? "name" : "layer");
        if (layer) {
            g_autofree char *name = sl_text_clean(layer, -1);
            g_free(path);
            pen.layer = path =
                number ? g_strdup_printf("page-%d/%s", number, name) : g_strdup(name);
            pen.hidden = number > 1 ||
                         (g_hash_table_size(shown) > 0 && !g_hash_table_contains(shown, layer));
        }
        if (!sl_text_is_among(child->name, no_objects) &&
            !read_object(reader, sketch, child, pen, error))
            return false;
    }
    return true;
}

bool sl_ipe_read(SlReader *reader, GError **error) {
    g_autoptr(SlXmlTree) tree = sl_xml_parse(reader->text, error);
    if (!tree)
        return false;
    const SlXml *root = tree->elements->pdata[0];
    int page_count = 0;
    for (const SlXml *child = root->first_child; child; child = child->next)
        page_count += sl_text_is(child->name, "page");

    g_autoptr(SlSketch) sketch = sl_sketch_new(reader);
    SlDocument *document = reader->import->document;
    do {
        int number = 0;
        for (const SlXml *child = root->first_child; child; child = child->next) {
            if (sl_text_is(child->name, "info") && !document->title)
                document->title = g_strdup(sl_xml_get(child, "title"));
            if (sl_text_is(child->name, "page") &&
                !read_page(reader, sketch, child, page_count > 1 ? ++number : 0, error))
                return false;
        }
    } while (sl_sketch_end_pass(sketch));
    return true;
}
