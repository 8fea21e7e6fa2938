/* All that one window shows, apart from its widgets. Changes flow one way:
 *
 *     editor -> validator (the gallery) -> poser (the problem) -> run or assessments
 *            -> scene builder (the scene) -> inspectors
 *
 * and each part forgets its result as soon as an input changes. Widgets read the parts and listen
 * to the "changed" signal, whose argument is a set of SlChange. */
#pragma once

#include "app/editing/editor.h"
#include "app/session/assessment.h"
#include "app/session/challenger.h"
#include "app/session/inspector.h"
#include "app/session/poser.h"
#include "app/session/run-archive.h"
#include "app/session/runner.h"
#include "app/session/scene-builder.h"
#include "app/session/validator.h"

#define SL_TYPE_SESSION (sl_session_get_type())
G_DECLARE_FINAL_TYPE(SlSession, sl_session, SL, SESSION, GObject)

/* Read the first group of fields freely. */
struct _SlSession {
    GObject parent;
    SlEditor *editor;
    SlValidator *validator;
    SlPoser poser;
    SlRunner *runner;
    SlAssessment *guard_assessment;
    SlAssessment *witness_assessment;
    SlSceneBuilder *scene_builder;
    SlInspector *inspector;
    SlInspector *hover;
    SlPictureCache *cache;
    SlOptions options;
    char *title; /* the document's own; may be NULL, like the description */
    char *description;
    bool is_example; /* then both are of its own walls, and go with the first change to them */
    bool solves_live;
    bool shows_hover;
    bool shows_rivals; /* the solver's guards are drawn beside the user's */
    bool prefers_own;  /* the user's points are shown although there is a run */
    SlLayer own_viewers;
    SlChallenger challenger;
    /* While solving live: the last cover, from which the next starts. May be NULL. */
    SlPointList *carried;

    bool wants_run;   /* once the gallery is known */
    SlAnswer *claim;  /* a stored answer that waits for the gallery */
    SlDrawing *shown; /* whose points the content has, if it has the user's */
    SlRunArchive archive;
    SlChange pending;
    SlChange withheld;
    bool is_propagating;
    guint hold_source;
};

SlSession *sl_session_new(void);
/* `drawing` is that of `document`, made beforehand since it can take long. */
void sl_session_load(SlSession *self, const SlDocument *document, const SlDrawing *drawing);
/* Loads an empty document, which ends all work on the last. */
void sl_session_close(SlSession *self);
/* Without a drag that is under way. The caller frees it. */
SlDocument *sl_session_dup_document(SlSession *self);
/* Tells the listeners of a change made from outside. */
void sl_session_notify(SlSession *self, SlChange change);

/* Now, or as soon as the drawing is checked. */
void sl_session_solve(SlSession *self);
/* Makes their number the budget, in place of any share, and finds guards that see no less. */
void sl_session_solve_for_budget(SlSession *self, const SlPointList *guards);
void sl_session_set_options(SlSession *self, const SlOptions *options);
void sl_session_set_solves_live(SlSession *self, bool live);
void sl_session_set_shows_hover(SlSession *self, bool shown);
void sl_session_set_tool(SlSession *self, SlTool tool);
void sl_session_set_prefers_own(SlSession *self, bool own);
/* Call it after the user changed the run's playback: it also brings the run onto the canvas. */
void sl_session_show_playback(SlSession *self);

/* Whether there is an answer whose witnesses prove a bound, as they do not for a share. */
bool sl_session_has_proof(SlSession *self);
/* Shows the answer's proof, or else the answer. It must have one. */
void sl_session_show_proof(SlSession *self, bool shown);
/* The proof of the answer, once it is on the canvas; else NULL. */
const SlProof *sl_session_get_proof(SlSession *self);
/* Beginning needs that proof. Any step, edit or tool ends the challenge too. */
void sl_session_set_challenge(SlSession *self, bool on);

/* What is wrong with the walls, a zone or an installed guard; or NULL. */
const SlComplaint *sl_session_get_complaint(SlSession *self);
/* Whether the user drags a wall or another part of the problem, and the answer follows. */
bool sl_session_follows_drag(SlSession *self);
bool sl_session_shows_run(SlSession *self);
bool sl_session_has_own_points(SlSession *self);
/* Whether no result is still on its way. */
bool sl_session_is_settled(SlSession *self);
/* After an edit, news of results is held back until they are all in or the grace is over. A drag
 * waits for that too, so that a quick answer moves with the walls and never blinks. */
bool sl_session_is_holding(SlSession *self);
