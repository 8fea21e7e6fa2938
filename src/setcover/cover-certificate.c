#include "setcover/cover-certificate.h"

#include "setcover/bounds.h"

typedef struct {
    int *rows;
    SlMatrix *matrix;
    int bound;
    SlTranscript *transcript;
} Part;

struct SlCoverCertificate {
    SlIntVector single_rows;
    SL_VECTOR(Part) parts;
};

SlCoverCertificate *sl_cover_certificate_new(void) {
    return g_atomic_rc_box_new0(SlCoverCertificate);
}

SlCoverCertificate *sl_cover_certificate_ref(SlCoverCertificate *certificate) {
    return certificate != NULL ? g_atomic_rc_box_acquire(certificate) : NULL;
}

static void clear_certificate(gpointer data) {
    SlCoverCertificate *certificate = data;
    for (int i = 0; i < certificate->parts.count; i++) {
        const Part *part = &certificate->parts.items[i];
        g_free(part->rows);
        sl_matrix_free(part->matrix);
        sl_transcript_unref(part->transcript);
    }
    SL_VECTOR_CLEAR(certificate->parts);
    SL_VECTOR_CLEAR(certificate->single_rows);
}

void sl_cover_certificate_unref(SlCoverCertificate *certificate) {
    if (certificate != NULL)
        g_atomic_rc_box_release_full(certificate, clear_certificate);
}

void sl_cover_certificate_add_row(SlCoverCertificate *certificate, int row) {
    SL_VECTOR_PUSH(certificate->single_rows, row);
}

void sl_cover_certificate_add_part(SlCoverCertificate *certificate, const int *rows,
                                   SlMatrix *matrix, int bound, SlTranscript *transcript) {
    SL_VECTOR_PUSH(certificate->parts, (Part){g_memdup2(rows, matrix->row_count * sizeof *rows),
                                              matrix, bound, sl_transcript_ref(transcript)});
}

typedef struct {
    SlInferenceKind kind;
    int count;
    const int *values;
    int number; /* of the inequality, if it makes one */
    int stride; /* of the values that are inequalities; 0 if none are */
} Inference;

/* Most rows and cuts are of no use to the proof in the end. The text leaves them out. */
typedef struct {
    const Part *part;
    GString *text;
    SL_VECTOR(Inference) inferences;
    int *last_uses; /* per inequality: the last inference that needs it, plus 1; or 0 */
    int *names;     /* per inequality: its number in the text, or 0 */
    int name_count;
} Writer;

static void list_inferences(Writer *self) {
    const SlTranscript *transcript = self->part->transcript;
    for (int at = 0; at < transcript->words.count; at += 2 + transcript->words.items[at + 1]) {
        const int *words = transcript->words.items + at;
        const SlInferenceKind kind = words[0];
        const bool has_weights = kind == SL_INFERENCE_BAN || kind == SL_INFERENCE_CLOSE;
        SL_VECTOR_PUSH(self->inferences,
                       (Inference){kind, words[1], words + 2, transcript->row_count + at,
                                   has_weights ? 2 : kind == SL_INFERENCE_CUT});
    }
}

static bool is_needed(const Writer *self, const Inference *inference) {
    return inference->kind != SL_INFERENCE_CUT || self->last_uses[inference->number] > 0;
}

static void find_last_uses(Writer *self) {
    for (int at = self->inferences.count - 1; at >= 0; at--) {
        const Inference *inference = &self->inferences.items[at];
        if (inference->stride == 0 || !is_needed(self, inference))
            continue;
        for (int i = 0; i < inference->count; i += inference->stride)
            if (self->last_uses[inference->values[i]] == 0)
                self->last_uses[inference->values[i]] = at + 1;
    }
}

/* A certificate can have tens of millions, for which printf takes seconds. */
static void write_number(GString *text, gint64 number) {
    char digits[24];
    char *first = digits + sizeof digits;
    do
        *--first = (char)('0' + number % 10);
    while ((number /= 10) > 0);
    *--first = ' ';
    g_string_append_len(text, first, digits + sizeof digits - first);
}

static void write_sets(Writer *self) {
    const SlMatrix *matrix = self->part->matrix;
    const bool needs_all_rows = self->inferences.items[0].kind == SL_INFERENCE_SEATS;
    g_string_append(self->text, "part");
    for (int row = 0; row < matrix->row_count; row++) {
        if (!needs_all_rows && self->last_uses[row] == 0)
            continue;
        self->names[row] = ++self->name_count;
        write_number(self->text, self->part->rows[row] + 1);
    }
    for (int column = 0; column < matrix->column_count; column++) {
        g_string_append(self->text, "\nset");
        SL_FOR_ENTRIES (row, matrix, column)
            if (self->names[*row] > 0)
                write_number(self->text, self->names[*row]);
    }
    g_string_append_printf(self->text, "\nclaim %d\n", self->part->bound);
}

/* In lowest terms, so that rows that share no column each have a multiplier of 1. */
static void write_weights(const Writer *self, const Inference *inference) {
    gint64 bits = SL_UNIT;
    for (int i = 1; i < inference->count; i += 2)
        bits |= MAX(inference->values[i], 0);
    const gint64 divisor = bits & -bits;
    write_number(self->text, SL_UNIT / divisor);
    for (int i = 0; i < inference->count; i += 2) {
        const int weight = inference->values[i + 1];
        write_number(self->text, self->names[inference->values[i]]);
        write_number(self->text,
                     (weight == SL_WEIGHT_UNLIMITED ? self->part->bound * SL_UNIT : weight) /
                         divisor);
    }
}

static void write_inference(Writer *self, const Inference *inference) {
    static const char *const keywords[] = {
        [SL_INFERENCE_CUT] = "cut",     [SL_INFERENCE_BRANCH] = "branch",
        [SL_INFERENCE_BAN] = "ban",     [SL_INFERENCE_CLOSE] = "close",
        [SL_INFERENCE_SEATS] = "seats", [SL_INFERENCE_SPLIT] = "split",
    };
    const SlInferenceKind kind = inference->kind;
    g_string_append(self->text, keywords[kind]);
    if (kind == SL_INFERENCE_SEATS)
        write_number(self->text, inference->values[0]);
    else if (inference->stride == 2 && self->inferences.items[0].kind != SL_INFERENCE_SEATS)
        write_weights(self, inference);
    else
        for (int i = 0; i < inference->count; i++)
            write_number(self->text, kind == SL_INFERENCE_CUT ? self->names[inference->values[i]]
                                                              : inference->values[i] + 1);
    g_string_append_c(self->text, '\n');
    if (kind == SL_INFERENCE_CUT || kind == SL_INFERENCE_BRANCH)
        self->names[inference->number] = ++self->name_count;
}

/* Lets the checker free the inequalities that this inference was the last to need. */
static void write_forgotten(const Writer *self, int at) {
    const Inference *inference = &self->inferences.items[at];
    int count = 0;
    for (int i = 0; inference->stride > 0 && i < inference->count; i += inference->stride) {
        if (self->last_uses[inference->values[i]] != at + 1)
            continue;
        g_string_append(self->text, count++ == 0 ? "forget" : "");
        write_number(self->text, self->names[inference->values[i]]);
    }
    if (count > 0)
        g_string_append_c(self->text, '\n');
}

static void write_part(const Part *part, GString *text) {
    const int numbers = part->transcript->row_count + part->transcript->words.count;
    g_autofree int *last_uses = g_new0(int, numbers);
    g_autofree int *names = g_new0(int, numbers);
    Writer writer = {part, text, .last_uses = last_uses, .names = names};
    list_inferences(&writer);
    g_assert(writer.inferences.count > 0);
    find_last_uses(&writer);
    write_sets(&writer);
    for (int at = 0; at < writer.inferences.count; at++) {
        if (!is_needed(&writer, &writer.inferences.items[at]))
            continue;
        write_inference(&writer, &writer.inferences.items[at]);
        if (at + 1 < writer.inferences.count)
            write_forgotten(&writer, at);
    }
    SL_VECTOR_CLEAR(writer.inferences);
}

GString *sl_cover_certificate_write(const SlCoverCertificate *certificate, int witness_count) {
    const SlCoverCertificate *self = certificate != NULL ? certificate : &(SlCoverCertificate){0};
    GString *text = g_string_new("sightline-certificate 1\n");
    g_string_append_printf(text, "witnesses %d\n", witness_count);
    int total = self->single_rows.count;
    for (int i = 0; i < self->single_rows.count; i++)
        g_string_append_printf(text, "part %d\nset 1\nclaim 1\nclose 1 1 1\n",
                               self->single_rows.items[i] + 1);
    for (int i = 0; i < self->parts.count; i++) {
        write_part(&self->parts.items[i], text);
        total += self->parts.items[i].bound;
    }
    g_string_append_printf(text, "total %d\n", total);
    return text;
}
