#include "formats/writer.h"

#include "formats/text/number.h"

#include <math.h>

enum {
    DOUBLE_DIGITS = 17
};

SlRounding sl_rounding_for(const SlPointList *points) {
    g_autoptr(SlFrame) frame = sl_frame_new(points);
    int leading_zeros = (int)ceil((double)-frame->exponent * log10(2));
    return (SlRounding){.places = DOUBLE_DIGITS + MAX(0, leading_zeros)};
}

void sl_rounding_append_point(SlRounding *rounding, GString *text, const SlPoint *point,
                              const char *separator) {
    rounding->rounded_count += !sl_number_append_decimal(text, point->x, rounding->places);
    g_string_append(text, separator);
    rounding->rounded_count += !sl_number_append_decimal(text, point->y, rounding->places);
}

void sl_rounding_report(const SlRounding *rounding, GPtrArray *notices) {
    if (rounding->rounded_count > 0)
        sl_notice_add(
            notices,
            ngettext("%d coordinate has no exact decimal and was rounded to %d places.",
                     "%d coordinates have no exact decimal and were rounded to %d places.",
                     rounding->rounded_count),
            rounding->rounded_count, rounding->places);
}

const SlPoint *sl_writer_get_vertex(const SlWriter *writer, const SlRing *ring, int index) {
    int vertex = ring->vertices[index < ring->count ? index : 0];
    return sl_gallery_get_vertices(writer->gallery)->items[vertex];
}

static void append_ring(SlWriter *writer, const SlRing *ring, const SlBrackets *brackets) {
    GString *text = g_string_append(writer->text, brackets->open);
    for (int i = 0; i <= ring->count; i++) {
        /* The closing vertex is not rounded a second time. */
        SlRounding uncounted = writer->rounding;
        g_string_append(g_string_append(text, i > 0 ? ", " : ""), brackets->open_point);
        sl_rounding_append_point(i < ring->count ? &writer->rounding : &uncounted, text,
                                 sl_writer_get_vertex(writer, ring, i), brackets->within_point);
        g_string_append(text, brackets->close_point);
    }
    g_string_append(text, brackets->close);
}

void sl_writer_append_polygons(SlWriter *writer, const SlBrackets *brackets) {
    GString *text = writer->text;
    bool has_parts = sl_gallery_get_part_count(writer->gallery) > 1;
    g_string_append_printf(text, "%s%s", has_parts ? brackets->open : "", brackets->open);
    for (int i = 0; i < sl_gallery_get_ring_count(writer->gallery); i++) {
        const SlRing *ring = sl_gallery_get_ring(writer->gallery, i);
        if (ring->is_hole)
            g_string_append(text, ", ");
        else if (i > 0)
            g_string_append_printf(text, "%s, %s", brackets->close, brackets->open);
        append_ring(writer, ring, brackets);
    }
    g_string_append_printf(text, "%s%s", brackets->close, has_parts ? brackets->close : "");
}
