/* A local search for covers. Guards move anywhere in the gallery to see weighted witnesses, and
 * whenever they see them all, an exact check either confirms a cover or gives new witnesses. */
#pragma once

#include "geometry/visibility/beam-index.h"
#include "solver/first-witnesses.h"

#include <gio/gio.h>

typedef struct SlGuardSearch SlGuardSearch;

/* Borrows the scope. It starts with no guards and no witnesses. */
SlGuardSearch *sl_guard_search_new(const SlScope *scope, bool is_on_vertices, guint32 seed);
void sl_guard_search_free(SlGuardSearch *search);
/* All that it has done so far. */
gint64 sl_guard_search_get_work(const SlGuardSearch *search);

/* Lets a search that began on vertices move guards anywhere, with all that it has learnt. */
void sl_guard_search_leave_vertices(SlGuardSearch *search);
/* Replaces the guards with these, which must stand where guards may. */
void sl_guard_search_set_guards(SlGuardSearch *search, const SlPointList *guards,
                                GCancellable *cancellable);
/* Goes on looking for covers of fewer than `limit` guards, until all its work so far reaches
 * `until` or it has one of at most `enough`. Returns the smallest that it found, which the caller
 * owns, or NULL. */
SlPointList *sl_guard_search_descend(SlGuardSearch *search, int limit, int enough, gint64 until,
                                     GCancellable *cancellable);
/* Makes a cover of the guards by moving few of them a short way. Returns NULL if it has found none
 * after so much work. */
SlPointList *sl_guard_search_mend(SlGuardSearch *search, gint64 work, GCancellable *cancellable);
/* For a new search. It moves the guards to see `witnesses`, and then in turn adds a few witnesses
 * where they miss and moves them again, until it has `most` new ones or has done so much work. It
 * appends the new ones to `found`. Returns the guards if they come to cover, and else NULL. */
SlPointList *sl_guard_search_scout(SlGuardSearch *search, const SlBeamIndex *witnesses,
                                   const SlPointList *guards, int most, gint64 work,
                                   GCancellable *cancellable, SlPlacedPoints *found);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlGuardSearch, sl_guard_search_free)
