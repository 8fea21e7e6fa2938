#include "floor/ink/page-frame.h"

#include "floor/ink/islands.h"
#include "floor/ink/looks.h"

static SlPageFrame judge_shape(const SlDraft *draft, const SlIslands *islands, SlBox box) {
    const SlXY corners[] = {box.min, box.max, {box.min.x, box.max.y}, {box.max.x, box.min.y}};
    for (gsize i = 0; i < G_N_ELEMENTS(corners); i++)
        if (sl_line_index_find_nearest(islands->index, corners[i], sl_box_span(box) / 200).line ==
            SL_NONE)
            return SL_PAGE_FRAME_OF_ANY_SHAPE;
    /* ISO 216 has 1.41, and ANSI's sheets 1.29 and 1.55. Margins add a little. */
    const double aspect = sl_box_span(box) * sl_box_span(box) / sl_box_area(box);
    if (aspect < 1.27 || aspect > 1.62)
        return SL_PAGE_FRAME_OF_ANY_SHAPE;
    const double page = sl_box_area(draft->sheet->page);
    return page > 0 && sl_box_area(box) > 0.8 * page ? SL_PAGE_FRAME_ALONG_PAGE
                                                     : SL_PAGE_FRAME_LIKE_PAPER;
}

/* A frame may have a title block, but no paint of its own and no walls. */
static bool could_be_frame(const SlDraft *draft, const SlIslands *islands, const SlIsland *island) {
    for (int i = 0; i < island->segments.count; i++) {
        const int index = islands->segments.places.items[island->segments.items[i]].entity;
        const SlRole *role = &draft->roles[index];
        const SlLook *look = &draft->sheet->entities.items[index].look;
        const bool is_painted = role->fill != SL_FILL_NONE && look->fill != 0xFFFFFFFF;
        if ((is_painted || look->width > draft->size / 100) &&
            sl_box_span(role->box) > sl_box_span(island->box) / 2)
            return false;
    }
    return !island->is_named && island->length < 2.5 * sl_box_perimeter(island->box);
}

SlPageFrame sl_drop_page_frame(const SlSheet *sheet, bool *counts, double x_scale) {
    g_auto(SlDraft) draft = {0};
    sl_draft_init(&draft, sheet, counts, x_scale);
    sl_draft_assign_roles(&draft, 0);
    g_auto(SlIslands) islands = {0};
    sl_islands_init(&islands, &draft, SL_BARRIER_FAINT, draft.size / 2000);
    g_auto(SlIntVector) frames = {0};
    SlBox rest = SL_BOX_EMPTY;
    double rest_length = 0;
    g_auto(SlXYVector) rest_ends = {0};
    SlPageFrame frame = SL_PAGE_FRAME_ALONG_PAGE;
    for (int i = 0; i < islands.islands.count; i++) {
        const SlIsland *island = &islands.islands.items[i];
        if (sl_box_area(island->box) <= 0.8 * sl_box_area(draft.box)) {
            rest = sl_box_join(rest, island->box);
            rest_length += island->length;
            sl_islands_list_ends(&islands, island, &rest_ends);
        } else if (could_be_frame(&draft, &islands, island)) {
            SL_VECTOR_PUSH(frames, i);
            frame = MIN(frame, judge_shape(&draft, &islands, island->box));
        } else {
            return SL_PAGE_FRAME_NONE;
        }
    }
    /* Two lines may be the faces of an outer wall. */
    if (frames.count == 0 || (frames.count > 1 && frame == SL_PAGE_FRAME_OF_ANY_SHAPE) ||
        sl_box_area(rest) < sl_box_area(draft.box) / 50 ||
        sl_box_area(rest) > 0.85 * sl_box_area(draft.box) ||
        rest_length < 0.9 * sl_xy_vector_wrap_and_measure(&rest_ends))
        return SL_PAGE_FRAME_NONE;
    for (int i = 0; i < frames.count; i++) {
        const SlIntVector *segments = &islands.islands.items[frames.items[i]].segments;
        for (int j = 0; j < segments->count; j++)
            counts[draft.sources.items[islands.segments.places.items[segments->items[j]].entity]] =
                false;
    }
    return frame;
}
