/* Keeps the ends of partitions on the walls that they touch, when either of them moves. */
#pragma once

#include "app/editing/handle-set.h"

/* Adds the points that must move with these: the ends that meet one of them, and the corners of a
 * ring whose wall runs inside a partition that moves. */
void sl_attachment_add_joined(const SlDrawing *drawing, SlHandleSet *points);
/* `edited` is a copy of `before` in which `moved` were moved. Lengthens or shortens its partitions
 * until they end on the same walls again. An end that was moved off its wall stays off. */
void sl_attachment_restore(const SlDrawing *before, const SlHandleSet *moved, SlDrawing *edited);
