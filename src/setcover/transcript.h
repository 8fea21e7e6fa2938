/* The inferences that prove a component's bound, noted as they are made. They speak only of the
 * component's own matrix, so they hold for any equal one. docs/certificates.md defines them. */
#pragma once

#include "base/vector.h"

/* An inequality's number is its row, or else the row count plus the place where it was noted. */
typedef enum {
    SL_INFERENCE_CUT,    /* the numbers of its parts */
    SL_INFERENCE_BRANCH, /* columns */
    SL_INFERENCE_BAN,    /* pairs of an inequality's number and its weight */
    SL_INFERENCE_CLOSE,  /* the same, or nothing among seats */
    SL_INFERENCE_SEATS,  /* their count */
    SL_INFERENCE_SPLIT,  /* a seat and a row */
} SlInferenceKind;

/* A weight is a multiplier in units of 1 / SL_UNIT, or this for a row that has no column left. */
enum {
    SL_WEIGHT_UNLIMITED = -1
};

/* Reference-counted. Every function that adds to one does nothing if it is NULL. */
typedef struct {
    int row_count;
    SlIntVector words;   /* for each inference its kind, the count of its values, and those */
    SlIntVector weights; /* for the next ban or close */
} SlTranscript;

SlTranscript *sl_transcript_new(int row_count);
/* All three accept NULL. */
SlTranscript *sl_transcript_ref(SlTranscript *transcript);
void sl_transcript_unref(SlTranscript *transcript);
SlTranscript *sl_transcript_copy(const SlTranscript *transcript);

/* Returns the number of the inequality, if the inference makes one. */
int sl_transcript_add(SlTranscript *transcript, SlInferenceKind kind, const int *values, int count);
void sl_transcript_clear_weights(SlTranscript *transcript);
void sl_transcript_weigh(SlTranscript *transcript, int number, gint64 weight);
/* Adds a ban or a close with the present weights. */
void sl_transcript_add_weighted(SlTranscript *transcript, SlInferenceKind kind);

/* Rewinding to a mark takes back all inferences since. */
int sl_transcript_mark(const SlTranscript *transcript);
void sl_transcript_rewind(SlTranscript *transcript, int mark);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlTranscript, sl_transcript_unref)
