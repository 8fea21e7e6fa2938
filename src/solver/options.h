/* What a run can be asked for, and the one table of named choices that every front end reads. */
#pragma once

#include "problem/terms.h"

/* The first is the default. */
typedef enum {
    SL_METHOD_ITERATIVE,
    SL_METHOD_TEXTBOOK,
    SL_METHOD_LP,
    SL_METHOD_IP,
    SL_METHOD_GREEDY,
    SL_METHOD_FISK,
    SL_METHOD_COUNT,
} SlMethod;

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
    SL_STEERING_BOTH,
    SL_STEERING_PRIMAL,
    SL_STEERING_DUAL,
    SL_STEERING_STAY_PRIMAL,
    SL_STEERING_STAY_DUAL,
    SL_STEERING_PRIMAL_ONLY,
} SlSteering;

typedef enum {
    SL_SEPARATOR_BULK,
    SL_SEPARATOR_MAX_VIOLATED,
    SL_SEPARATOR_GREEDY,
    SL_SEPARATOR_EDGE_BULK, /* for witnesses only */
} SlSeparator;

typedef enum {
    SL_START_ALL,
    SL_START_OTHER,
    SL_START_ONE,
    SL_START_REFLEX, /* guards on reflex vertices, witnesses on the walls at them */
} SlStart;

typedef enum {
    SL_CUTS_NONE,
    SL_CUTS_SC3,
    SL_CUTS_SC4,
    SL_CUTS_EC,
    SL_CUTS_SC3_EC,
} SlCutChoice;

/* Heuristic Ak is the value k - 1. */
enum {
    SL_HEURISTIC_COUNT = 14
};

typedef enum {
    SL_INDEPENDENT_I1,
    SL_INDEPENDENT_I2,
    SL_INDEPENDENT_I3,
} SlIndependentChoice;

typedef enum {
    SL_CHOICE_METHOD,           /* SlMethod */
    SL_CHOICE_GUARDS,           /* SlGuardKind */
    SL_CHOICE_COVER,            /* SlTarget */
    SL_CHOICE_WITNESSES,        /* SlWitnessChoice */
    SL_CHOICE_CANDIDATES,       /* SlCandidateChoice */
    SL_CHOICE_LAGRANGIAN,       /* SlSwitch */
    SL_CHOICE_CUTS,             /* SlCutChoice */
    SL_CHOICE_STEERING,         /* SlSteering */
    SL_CHOICE_PRIMAL_SEPARATOR, /* SlSeparator */
    SL_CHOICE_DUAL_SEPARATOR,   /* SlSeparator */
    SL_CHOICE_START_GUARDS,     /* SlStart */
    SL_CHOICE_START_WITNESSES,  /* SlStart */
    SL_CHOICE_HEURISTIC,        /* below SL_HEURISTIC_COUNT */
    SL_CHOICE_INDEPENDENT,      /* SlIndependentChoice */
    SL_CHOICE_COUNT,
} SlChoice;

/* A plain value: copy it freely. */
typedef struct {
    int choices[SL_CHOICE_COUNT];
    double time_limit; /* seconds; 0 for none */
    double gap;  /* stop once (upper - lower) / upper is at most this many percent; below 100 */
    int threads; /* 0 for one per core */
    guint32 seed;
    int share;      /* the fewest guards that see so many billionths; 0, like the whole, for all */
    int max_guards; /* the most that so many new guards can see; 0 for no limit */
    /* `iterative` ends once neither bound has moved for this much work; 0 for never. */
    gint64 patience;
    bool wants_certificate; /* of the lower bound; it changes nothing else in the answer */
    /* For tests: the entries at which the pool of `iterative` is full; 0 for the usual many. */
    int full_entries;
    /* For tests: `iterative` uses at once the searches that it otherwise keeps for a long run. */
    bool is_eager;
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
/* Whether the chosen method goes on until the bounds meet. */
bool sl_options_are_exact(const SlOptions *options);
/* Whether these bounds meet, or are within the gap that the options allow. */
bool sl_options_accept_bounds(const SlOptions *options, int lower, int upper);
/* Whether a share or a budget lets guards see only a part. */
bool sl_options_accept_part(const SlOptions *options);
bool sl_options_are_primal_only(const SlOptions *options);
const char *sl_options_get_name(const SlOptions *options, SlChoice choice);
/* Fails with G_OPTION_ERROR_BAD_VALUE and a message that lists the valid names. */
bool sl_options_set_name(SlOptions *options, SlChoice choice, const char *name, GError **error);
/* Fails in the same way if the choices do not go together. */
bool sl_options_check(const SlOptions *options, GError **error);
/* The same for the options together with terms, which may be NULL. */
bool sl_options_check_terms(const SlOptions *options, const SlTerms *terms, GError **error);
