/* A pen for the readers of drawings. All that it draws goes on the sheet. Besides, closed
 * paths become shapes, and open ones are joined up.
 * As in Cairo, an error sticks: later calls do nothing, and sl_sketch_end() reports it.
 *
 * A reader draws everything twice. The first pass is a rehearsal that builds nothing and only
 * counts, so that a few bytes of curves or transforms cannot fill the memory before a limit shows:
 *
 *     do {
 *         ... sl_sketch_begin(), paths and sl_sketch_end() for each shape ...
 *     } while (sl_sketch_end_pass(sketch));
 */
#pragma once

#include "formats/drawings/affine.h"
#include "formats/reader.h"

/* Walls stray from a curve by at most this share of the curve's size. */
#define SL_CURVE_TOLERANCE 0.0025

typedef struct SlSketch SlSketch;

/* Borrowed from sl_sketch_begin() to sl_sketch_end(). */
typedef struct {
    const SlAffine *transform;
    const char *layer; /* may be NULL, like the name */
    const char *name;
    int line; /* of the file */
    bool hidden;
    bool filled;       /* so open paths count as closed */
    bool is_infill;    /* a hatch or the like, which is a shape only if the file has no others */
    SlLook look;       /* its width is still to be transformed */
    SlMeaning meaning; /* if it has one apart from its layer */
} SlPen;

SlSketch *sl_sketch_new(SlReader *reader);
void sl_sketch_free(SlSketch *sketch);

void sl_sketch_begin(SlSketch *sketch, const SlPen *pen);
void sl_sketch_move_to(SlSketch *sketch, const SlPair *point);
/* Starts a path at the current position, where none is open. */
void sl_sketch_line_to(SlSketch *sketch, const SlPair *point);
/* Goes back to the path's start, from where a new path may go on. */
void sl_sketch_close(SlSketch *sketch);
bool sl_sketch_end(SlSketch *sketch, GError **error);
/* True after the rehearsal. After the second pass it joins the open paths and adds the notices. */
bool sl_sketch_end_pass(SlSketch *sketch);

/* Ends a shape that is broken, and keeps what was drawn of it, as browsers do. */
void sl_sketch_break_off(SlSketch *sketch);
/* Takes over the fault of an element. Fails with it if it is worse than a broken element. */
bool sl_sketch_excuse(SlSketch *sketch, GError *fault, GError **error);
/* After the last pass. Fails if all that was drawn is broken. */
bool sl_sketch_report_faults(SlSketch *sketch, GError **error);

bool sl_sketch_is_rehearsal(const SlSketch *sketch);
/* In the rehearsal, counts this many more vertices as long as `like`, and returns true. */
bool sl_sketch_foresee(SlSketch *sketch, int count, const SlPair *like);

/* Before the transform. */
const SlPair *sl_sketch_get_position(const SlSketch *sketch);
const SlAffine *sl_sketch_get_transform(const SlSketch *sketch);
bool sl_sketch_has_failed(const SlSketch *sketch);
void sl_sketch_count_curve(SlSketch *sketch);
/* Counts a transform against the limits, since products of numbers grow without end. */
bool sl_sketch_check_transform(SlSketch *sketch, SlAffine *transform, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlSketch, sl_sketch_free)
