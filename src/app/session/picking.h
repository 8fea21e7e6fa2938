/* The picker's work: changes to the picks, their undo, and finding the floor after each. It knows
 * no widgets. Places are in the sheet's coordinates. */
#pragma once

#include "app/editing/change.h"
#include "app/session/picks.h"
#include "app/session/worker.h"
#include "figure/scene/viewport.h"

/* Read the first group of fields freely. */
typedef struct {
    SlPicks *picks;   /* borrowed from the history */
    SlPicked *picked; /* of earlier picks while the worker is busy */
    SlWorker *worker;
    SlWorker *page_reader;
    GError *page_error; /* why the page last asked for is not on show, or NULL */

    GPtrArray *history;
    guint position;
    SlListener listener;
} SlPicking;

/* It tells SL_CHANGE_SELECTION for new picks, and SL_CHANGE_GALLERY for their floor. */
SlPicking *sl_picking_new(const SlPicked *picked, SlListener listener);
void sl_picking_free(SlPicking *picking);

/* A copy of the picks to change, which keeps to the reading on show. */
SlPicks *sl_picking_begin(const SlPicking *picking);
/* Takes them over. */
void sl_picking_commit(SlPicking *picking, SlPicks *picks);
/* Finds the floor again, after the worker was cancelled. */
void sl_picking_refresh(SlPicking *picking);
bool sl_picking_can_step(const SlPicking *picking, int direction);
/* Undoes (-1) or redoes (+1). */
void sl_picking_step(SlPicking *picking, int direction);

typedef enum {
    SL_PICK_TARGET_NOTHING,
    SL_PICK_TARGET_CLOSING,
    SL_PICK_TARGET_ENTITY,
    SL_PICK_TARGET_REGION, /* its index is SL_NONE in outlines, which have no list of regions */
} SlTargetKind;

/* What a click would change. */
typedef struct {
    SlTargetKind kind;
    int index;
    SlXY place;
    bool is_on; /* the entity counts, or the region is floor */
} SlPickTarget;

SlPickTarget sl_picking_find_target(const SlPicking *picking, const SlViewport *viewport,
                                    SlXY pixel);
void sl_picking_toggle(SlPicking *picking, SlPickTarget target);
void sl_picking_close_opening(SlPicking *picking, SlClosing closing);
/* `layer` may be SL_NONE for all. */
void sl_picking_set_layer(SlPicking *picking, int layer, bool counts);
/* Both forget what was picked before. Pages count from 1. */
void sl_picking_set_page(SlPicking *picking, int page);
void sl_picking_set_level(SlPicking *picking, int level);
