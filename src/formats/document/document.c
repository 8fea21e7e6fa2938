#include "formats/document/document.h"

SlDocument *sl_document_new(void) {
    SlDocument *document = g_new(SlDocument, 1);
    *document = (SlDocument){
        .plan = sl_plan_new(),
        .partitions = sl_partition_array_new(),
        .axes = SL_AXES_DEFAULT,
        .open_ring = sl_point_list_new(),
        .open_ring_role = SL_RING_FLOOR,
        .guards = sl_point_list_new(),
        .witnesses = sl_point_list_new(),
        .underlay.opacity = 0.5,
        .options = sl_options_default(),
        .terms = sl_terms_new(),
    };
    return document;
}

SlDocument *sl_document_copy(const SlDocument *document) {
    SlDocument *copy = g_memdup2(document, sizeof *document);
    copy->title = g_strdup(document->title);
    copy->description = g_strdup(document->description);
    copy->plan = sl_plan_copy(document->plan);
    copy->partitions = g_array_ref(document->partitions);
    copy->open_ring = sl_point_list_ref(document->open_ring);
    copy->guards = sl_point_list_ref(document->guards);
    copy->witnesses = sl_point_list_ref(document->witnesses);
    copy->underlay = sl_underlay_copy(&document->underlay);
    copy->terms = sl_terms_ref(document->terms);
    copy->answer = document->answer ? sl_answer_ref(document->answer) : NULL;
    return copy;
}

void sl_document_free(SlDocument *document) {
    if (!document)
        return;
    g_free(document->title);
    g_free(document->description);
    sl_plan_free(document->plan);
    g_array_unref(document->partitions);
    sl_point_list_unref(document->open_ring);
    sl_point_list_unref(document->guards);
    sl_point_list_unref(document->witnesses);
    sl_underlay_clear(&document->underlay);
    sl_terms_unref(document->terms);
    g_clear_pointer(&document->answer, sl_answer_unref);
    g_free(document);
}

SlUnderlay sl_underlay_copy(const SlUnderlay *underlay) {
    if (!underlay->image)
        return (SlUnderlay){.opacity = underlay->opacity};
    return (SlUnderlay){g_bytes_ref(underlay->image), sl_point_ref(underlay->top_left),
                        sl_point_ref(underlay->bottom_right), underlay->opacity};
}

void sl_underlay_clear(SlUnderlay *underlay) {
    g_clear_pointer(&underlay->image, g_bytes_unref);
    g_clear_pointer(&underlay->top_left, sl_point_unref);
    g_clear_pointer(&underlay->bottom_right, sl_point_unref);
}
