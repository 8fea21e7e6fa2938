/* Finds a first cover, where the vertices are none; or finds that there is no cover. */
#pragma once

#include "geometry/visibility/scope.h"

typedef struct {
    /* What is left to solve: the given scope, or one for the rest that can be seen. NULL if it was
     * cancelled before there was a cover. */
    SlScope *scope;
    SlPointList *guards; /* they cover that scope */
    SlPoint *unseeable;  /* a point that must be seen and cannot, or NULL */
} SlGroundwork;

void sl_groundwork_init(SlGroundwork *groundwork, const SlScope *scope, GCancellable *cancellable);
void sl_groundwork_clear(SlGroundwork *groundwork);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlGroundwork, sl_groundwork_clear)
