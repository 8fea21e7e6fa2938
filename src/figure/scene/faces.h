/* The faces of any problem's views: those of an arrangement if it is plain, else of a mosaic. */
#pragma once

#include "figure/scene/picture.h"

static inline SlPicture *sl_derive_faces(const SlDerivation *from, SlLayer who, GError **error) {
    return sl_problem_is_plain(from->content->problem) ? sl_derive_arrangement(from, who, error)
                                                       : sl_derive_mosaic(from, who, error);
}

static inline int sl_faces_get_count(const SlPicture *faces) {
    return faces->mosaic ? sl_mosaic_get_face_count(faces->mosaic)
                         : sl_arrangement_get_face_count(faces->arrangement);
}

static inline SlMosaicFace sl_faces_get(const SlPicture *faces, int index) {
    if (faces->mosaic)
        return sl_mosaic_get_face(faces->mosaic, index);
    const SlFace face = sl_arrangement_get_face(faces->arrangement, index);
    return (SlMosaicFace){face.depth, .is_in_domain = true, .is_light = face.is_light,
                          .is_shadow = face.is_shadow};
}

static inline int sl_faces_find(const SlPicture *faces, const SlPoint *point) {
    return faces->mosaic ? sl_mosaic_find_face(faces->mosaic, point)
                         : sl_arrangement_find_face(faces->arrangement, point);
}

static inline void sl_faces_trace(const SlPicture *faces, int index, SlOutline *outline) {
    if (faces->mosaic)
        sl_mosaic_trace_face(faces->mosaic, index, outline);
    else
        sl_arrangement_trace_face(faces->arrangement, index, &outline->shape);
}

static inline SlPoint *sl_faces_dup_inner_point(const SlPicture *faces, int index) {
    return faces->mosaic ? sl_mosaic_dup_inner_point(faces->mosaic, index)
                         : sl_arrangement_dup_inner_point(faces->arrangement, index);
}
