/* What has changed in a window's state, so that each widget updates only when it must. */
#pragma once

#include <glib.h>

typedef enum {
    SL_CHANGE_DRAWING = 1 << 0,
    SL_CHANGE_SELECTION = 1 << 1,
    SL_CHANGE_TOOL = 1 << 2,
    SL_CHANGE_VIEW = 1 << 3,    /* the viewport, or what is painted over the scene */
    SL_CHANGE_POINTER = 1 << 4, /* its place, or the gesture */
    SL_CHANGE_GALLERY = 1 << 5, /* the drawing and its problem were checked, or await that */
    SL_CHANGE_OPTIONS = 1 << 6,
    SL_CHANGE_RUN = 1 << 7,
    SL_CHANGE_PLAYBACK = 1 << 8,
    SL_CHANGE_ASSESSMENT = 1 << 9,
    SL_CHANGE_CONTENT = 1 << 10,
    SL_CHANGE_SCENE = 1 << 11, /* or the layers that it is to have */
    SL_CHANGE_INSPECTION = 1 << 12,
    SL_CHANGE_FILE = 1 << 13,
    SL_CHANGE_ALL = (1 << 14) - 1,
} SlChange;

typedef struct {
    void (*changed)(SlChange change, gpointer user_data); /* may be NULL */
    gpointer user_data;
} SlListener;

static inline void sl_listener_tell(SlListener listener, SlChange change) {
    if (listener.changed)
        listener.changed(change, listener.user_data);
}
