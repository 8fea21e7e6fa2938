#include "setcover/transcript.h"

SlTranscript *sl_transcript_new(int row_count) {
    SlTranscript *transcript = g_atomic_rc_box_new0(SlTranscript);
    transcript->row_count = row_count;
    return transcript;
}

SlTranscript *sl_transcript_ref(SlTranscript *transcript) {
    return transcript != NULL ? g_atomic_rc_box_acquire(transcript) : NULL;
}

static void clear_transcript(gpointer data) {
    SlTranscript *transcript = data;
    SL_VECTOR_CLEAR(transcript->words);
    SL_VECTOR_CLEAR(transcript->weights);
}

void sl_transcript_unref(SlTranscript *transcript) {
    if (transcript != NULL)
        g_atomic_rc_box_release_full(transcript, clear_transcript);
}

SlTranscript *sl_transcript_copy(const SlTranscript *transcript) {
    if (transcript == NULL)
        return NULL;
    SlTranscript *copy = sl_transcript_new(transcript->row_count);
    const int count = transcript->words.count;
    copy->words =
        (SlIntVector){g_memdup2(transcript->words.items, count * sizeof(int)), count, count};
    return copy;
}

int sl_transcript_add(SlTranscript *transcript, SlInferenceKind kind, const int *values,
                      int count) {
    if (transcript == NULL)
        return SL_NONE;
    const int number = transcript->row_count + transcript->words.count;
    SL_VECTOR_PUSH(transcript->words, kind);
    SL_VECTOR_PUSH(transcript->words, count);
    for (int i = 0; i < count; i++)
        SL_VECTOR_PUSH(transcript->words, values[i]);
    return number;
}

void sl_transcript_clear_weights(SlTranscript *transcript) {
    if (transcript != NULL)
        transcript->weights.count = 0;
}

void sl_transcript_weigh(SlTranscript *transcript, int number, gint64 weight) {
    if (transcript == NULL || weight == 0)
        return;
    g_assert(weight <= G_MAXINT);
    SL_VECTOR_PUSH(transcript->weights, number);
    SL_VECTOR_PUSH(transcript->weights, (int)weight);
}

void sl_transcript_add_weighted(SlTranscript *transcript, SlInferenceKind kind) {
    if (transcript != NULL)
        sl_transcript_add(transcript, kind, transcript->weights.items, transcript->weights.count);
}

int sl_transcript_mark(const SlTranscript *transcript) {
    return transcript != NULL ? transcript->words.count : 0;
}

void sl_transcript_rewind(SlTranscript *transcript, int mark) {
    if (transcript != NULL)
        transcript->words.count = mark;
}
