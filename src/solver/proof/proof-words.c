#include "solver/proof/proof-words.h"

#include "solver/explain.h"

enum {
    LETTER_COUNT = 26,
    MOST_GROUPS_TOLD = 3,
};

const char *sl_argument_get_name(SlArgument argument) {
    static const char *const names[] = {[SL_ARGUMENT_ALONE] = "alone",
                                        [SL_ARGUMENT_COUNTING] = "counting",
                                        [SL_ARGUMENT_WEIGHTS] = "weights",
                                        [SL_ARGUMENT_SEARCH] = "search"};
    return names[argument];
}

char *sl_proof_dup_group_name(int group) {
    GString *name = g_string_new(NULL);
    for (int rest = group; rest >= 0; rest = rest / LETTER_COUNT - 1)
        g_string_prepend_c(name, (char)('A' + rest % LETTER_COUNT));
    return g_string_free(name, FALSE);
}

/* Exactly, as "2", "1/3" or "5 1/2". */
static char *dup_fraction(int numerator, int denominator) {
    int divisor = denominator;
    for (int rest = numerator % denominator; rest != 0;) {
        const int next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    const int whole = numerator / denominator;
    const int top = numerator % denominator / divisor;
    if (top == 0)
        return g_strdup_printf("%d", whole);
    if (whole == 0)
        return g_strdup_printf("%d/%d", top, denominator / divisor);
    return g_strdup_printf("%d\u00a0%d/%d", whole, top, denominator / divisor);
}

char *sl_proof_dup_label(const SlProof *proof, int group, int witness) {
    const SlProofGroup *own = &proof->groups.items[group];
    g_autofree char *name = proof->groups.count > 1 ? sl_proof_dup_group_name(group) : g_strdup("");
    if (own->argument != SL_ARGUMENT_WEIGHTS)
        return g_steal_pointer(&name);
    g_autofree char *weight = dup_fraction(proof->weights.items[witness], own->capacity);
    return g_strchug(g_strjoin(" ", name, weight, NULL));
}

/* The places that an argument ranges over. */
typedef enum {
    PLACES_ALL,
    PLACES_VERTICES,
    PLACES_ALLOWED,
} Places;

static Places places_of(const SlProof *proof) {
    if (proof->problem->no_guards != NULL || proof->kind == SL_GUARDS_WALL)
        return PLACES_ALLOWED;
    return proof->kind == SL_GUARDS_VERTEX ? PLACES_VERTICES : PLACES_ALL;
}

static void say_trivial(const SlProof *proof, GString *text) {
    if (sl_problem_is_plain(proof->problem))
        say(text, _("No gallery needs fewer than one guard."));
    else if (proof->bound == 0)
        say(text, _("There is no lower bound for witnesses to prove."));
    else
        say(text, _("The witness must be seen, and that takes a new guard."));
}

/* Such a group has at least two witnesses. */
static void say_reason(const SlProof *proof, const SlProofGroup *group, GString *text) {
    const Places places = places_of(proof);
    if (group->argument == SL_ARGUMENT_SEARCH) {
        say(text, _("No short reason was found: this rests on the computer’s search through "
                    "cases."));
    } else if (group->argument == SL_ARGUMENT_WEIGHTS) {
        g_autofree char *total = dup_fraction(group->total, group->capacity);
        say(text,
            places == PLACES_VERTICES
                ? _("Their weights add up to %s, and no vertex sees more than 1.")
            : places == PLACES_ALLOWED
                ? _("Their weights add up to %s, and no allowed place sees more than 1.")
                : _("Their weights add up to %s, and no point sees more than 1."),
            total);
    } else if (group->capacity == group->count - 1) {
        say(text, places == PLACES_VERTICES  ? _("No vertex sees all of them.")
                  : places == PLACES_ALLOWED ? _("No allowed place sees all of them.")
                                             : _("No point sees all of them."));
    } else {
        say(text,
            places == PLACES_VERTICES  ? _("No vertex sees more than %d of them.")
            : places == PLACES_ALLOWED ? _("No allowed place sees more than %d of them.")
                                       : _("No point sees more than %d of them."),
            group->capacity);
    }
}

static void say_group(const SlProof *proof, int index, GString *text) {
    const SlProofGroup *group = &proof->groups.items[index];
    g_autofree char *name = sl_proof_dup_group_name(index);
    if (group->argument == SL_ARGUMENT_ALONE) {
        if (proof->groups.count > 1)
            say(text, _("Witness %s needs a guard of its own."), name);
        else
            say_trivial(proof, text);
        return;
    }
    if (proof->groups.count == 1)
        SAY_COUNT(text, "The proof’s %2$d witnesses need %1$d guard.",
                  "The proof’s %2$d witnesses need %1$d guards.", group->guards, group->count);
    else
        SAY_COUNT(text, "The %2$d witnesses marked %3$s need %1$d guard.",
                  "The %2$d witnesses marked %3$s need %1$d guards.", group->guards, group->count,
                  name);
    say_reason(proof, group, text);
}

char *sl_proof_explain_group(const SlProof *proof, int group) {
    GString *text = g_string_new(NULL);
    say_group(proof, group, text);
    return g_string_free(text, FALSE);
}

/* The groups from `first` to before `end`, in brief. */
static void say_other_groups(const SlProof *proof, int first, int end, GString *text) {
    int guards = 0;
    int searches = 0;
    for (int i = first; i < end; i++) {
        guards += proof->groups.items[i].guards;
        searches += proof->groups.items[i].argument == SL_ARGUMENT_SEARCH;
    }
    SAY_COUNT(text, "%d more group needs %d guards.", "%d more groups need %d guards.", end - first,
              guards);
    if (searches > 0)
        SAY_COUNT(text, "Of these, %d rests on a search through cases.",
                  "Of these, %d rest on a search through cases.", searches);
}

static void say_groups(const SlProof *proof, GString *text) {
    const int count = proof->groups.count;
    int alone = 0;
    while (proof->groups.items[alone].argument == SL_ARGUMENT_ALONE)
        alone++;
    if (count > 1)
        say(text, places_of(proof) == PLACES_VERTICES
                      ? _("No vertex sees witnesses with different letters.")
                  : places_of(proof) == PLACES_ALLOWED
                      ? _("No allowed place sees witnesses with different letters.")
                      : _("No point sees witnesses with different letters."));
    g_autofree char *last = sl_proof_dup_group_name(MAX(alone - 1, 0));
    if (alone == 1)
        say_group(proof, 0, text);
    else if (alone == 2)
        say(text, _("A and B each need a guard of their own."));
    else if (alone > 2)
        SAY_COUNT(text, "The %d witness A to %s needs a guard of its own.",
                  "The %d witnesses A to %s each need a guard of their own.", alone, last);
    const int told = count - alone <= MOST_GROUPS_TOLD ? count : alone + MOST_GROUPS_TOLD - 1;
    for (int i = alone; i < told; i++)
        say_group(proof, i, text);
    if (told < count)
        say_other_groups(proof, told, count, text);
    if (count > 1)
        SAY_COUNT(text, "That makes %d guard.", "That makes %d guards.", proof->bound);
}

char *sl_proof_explain(const SlProof *proof) {
    GString *text = g_string_new(NULL);
    if (proof->bound <= 1) {
        say_trivial(proof, text);
    } else if (sl_proof_get_argument(proof) != SL_ARGUMENT_ALONE) {
        say_groups(proof, text);
    } else {
        say(text, _("A guard sees a witness only from within that witness’s view."));
        if (places_of(proof) == PLACES_ALLOWED)
            SAY_COUNT(
                text,
                "No allowed place lies in two of this %d view, so it needs a guard of its own.",
                "No allowed place lies in two of these %d views, so each needs a guard of its own.",
                proof->bound);
        else if (places_of(proof) == PLACES_VERTICES)
            SAY_COUNT(text,
                      "No vertex lies in two of this %d view, so it needs a guard of its own.",
                      "No vertex lies in two of these %d views, so each needs a guard of its own.",
                      proof->bound);
        else
            SAY_COUNT(text, "This %d view meets no other, so it needs a guard of its own.",
                      "These %d views do not meet, so each needs a guard of its own.",
                      proof->bound);
    }
    if (!proof->is_minimal)
        say(text, _("Fewer witnesses might do, but the search for them was cut short."));
    return g_string_free(text, FALSE);
}
