#include "setcover/inequality.h"

static SlInequality *inequality_new(int number, int demand, int count) {
    SlInequality *inequality = g_malloc(sizeof(SlInequality) + count * sizeof(SlColumnTerm));
    inequality->derivation = NULL;
    inequality->number = number;
    inequality->demand = demand;
    inequality->count = count;
    return inequality;
}

SlInequality *sl_inequality_new_row(const int *columns, int count, int number) {
    SlInequality *inequality = inequality_new(number, 1, count);
    for (int i = 0; i < count; i++)
        inequality->terms[i] = (SlColumnTerm){columns[i], 1};
    return inequality;
}

static int note_cut(SlTranscript *transcript, const SlInequality *const *parts, int count) {
    g_auto(SlIntVector) numbers = {0};
    for (int i = 0; transcript != NULL && i < count; i++)
        SL_VECTOR_PUSH(numbers, parts[i]->number);
    return sl_transcript_add(transcript, SL_INFERENCE_CUT, numbers.items, numbers.count);
}

SlInequality *sl_inequality_new_cut(const SlInequality *const *parts, int count, int *totals,
                                    SlTranscript *transcript) {
    g_autofree SlDerivation **derivations = g_new(SlDerivation *, count);
    int demand = 0;
    int size = 0;
    int first = G_MAXINT;
    for (int i = 0; i < count; i++) {
        derivations[i] = parts[i]->derivation;
        demand += parts[i]->demand;
        for (int j = 0; j < parts[i]->count; j++) {
            const SlColumnTerm term = parts[i]->terms[j];
            size += totals[term.column] == 0;
            totals[term.column] += term.coefficient;
            first = MIN(first, term.column);
        }
    }
    SlInequality *cut = inequality_new(note_cut(transcript, parts, count), (demand + 1) / 2, size);
    cut->derivation = sl_derivation_new_cut(derivations, count);
    /* A column that meets the demand alone needs no larger coefficient. */
    for (int column = first, i = 0; i < size; column++) {
        cut->terms[i] = (SlColumnTerm){column, MIN((totals[column] + 1) / 2, cut->demand)};
        i += totals[column] > 0;
        totals[column] = 0;
    }
    return cut;
}

SlInequality *sl_inequality_new_renumbered(const SlInequality *source, const int *new_columns) {
    SlInequality *copy = inequality_new(source->number, source->demand, source->count);
    copy->derivation = sl_derivation_ref(source->derivation);
    int count = 0;
    for (int i = 0; i < source->count; i++) {
        copy->terms[count] =
            (SlColumnTerm){new_columns[source->terms[i].column], source->terms[i].coefficient};
        count += copy->terms[count].column >= 0;
    }
    copy->count = count;
    return g_realloc(copy, sizeof *copy + count * sizeof(SlColumnTerm));
}

void sl_inequality_free(SlInequality *inequality) {
    if (inequality)
        sl_derivation_unref(inequality->derivation);
    g_free(inequality);
}

double sl_inequality_find_slack(const SlInequality *inequality, const double *values) {
    double slack = -inequality->demand;
    for (int i = 0; i < inequality->count; i++)
        slack += inequality->terms[i].coefficient * values[inequality->terms[i].column];
    return slack;
}
