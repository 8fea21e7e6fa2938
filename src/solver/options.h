/* What a run can be asked for, and the one table of named choices that every front end reads. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    SL_GUARDS_POINT,
    SL_GUARDS_VERTEX,
} SlGuardKind;

typedef enum {
    SL_WITNESSES_ALL_VERTICES,
    SL_WITNESSES_CONVEX_VERTICES,
    SL_WITNESSES_CHWA,
    SL_WITNESSES_CHWA_EXTENDED,
    SL_WITNESSES_SHADOW_FACES, /* vertex guards in one shot */
} SlWitnessChoice;

typedef enum {
    SL_CANDIDATES_BOUNDARY,
    SL_CANDIDATES_CENTER,
} SlCandidateChoice;

typedef enum {
    SL_SWITCH_OFF,
    SL_SWITCH_ON,
} SlSwitch;

typedef enum {
    SL_CHOICE_METHOD,     /* an index into the methods */
    SL_CHOICE_GUARDS,     /* SlGuardKind */
    SL_CHOICE_WITNESSES,  /* SlWitnessChoice */
    SL_CHOICE_CANDIDATES, /* SlCandidateChoice */
    SL_CHOICE_LAGRANGIAN, /* SlSwitch */
    SL_CHOICE_COUNT,
} SlChoice;

/* A plain value: copy it freely. */
typedef struct {
    int choices[SL_CHOICE_COUNT];
    double time_limit; /* seconds; 0 for none */
    int threads;       /* 0 for one per core */
    guint32 seed;
} SlOptions;

SlOptions sl_options_default(void);

/* `name` is the flag or its value on the command line and in files. Pass the others to _(). */
typedef struct {
    const char *name;
    const char *title;
    const char *summary;
} SlLabel;

const SlLabel *sl_choice_get_label(SlChoice choice);
int sl_choice_get_value_count(SlChoice choice);
const SlLabel *sl_choice_get_value(SlChoice choice, int value);

/* Whether the chosen method reads this choice. */
bool sl_options_uses(const SlOptions *options, SlChoice choice);
const char *sl_options_get_name(const SlOptions *options, SlChoice choice);
/* Fails with G_OPTION_ERROR_BAD_VALUE and a message that lists the valid names. */
bool sl_options_set_name(SlOptions *options, SlChoice choice, const char *name, GError **error);
/* Fails in the same way if the choices do not go together. */
bool sl_options_check(const SlOptions *options, GError **error);
