/* What a run with a share or a budget is after, and the best that it has found. */
#pragma once

#include "solver/run.h"
#include "solver/share/crew.h"

typedef struct {
    SlRun *run; /* its cover and share are the best guards' */
    SlCrew crew;
    int wanted;     /* in billionths; the whole with only a budget */
    int most;       /* new guards */
    double allowed; /* the unseen size at which `wanted` can just be proven; 0 if it never can */
    int bound;      /* no fewer guards see what is wanted */
    SlViewList *best;
    double best_unseen;
    SlPoint *unseeable; /* as the exact solver found it, or NULL */
    bool is_referred;   /* to the exact solver */
    bool is_settled;    /* by the exact solver, whose guards are then the best */
} SlQuest;

/* With no guards, which are also the best so far. */
void sl_quest_init(SlQuest *quest, SlRun *run);
void sl_quest_clear(SlQuest *quest);

/* Makes the crew the best guards if it is better, and says whether it was. Of those that see what
 * is wanted the fewer are better, and otherwise those that see more. */
bool sl_quest_offer(SlQuest *quest);
/* Makes the crew the best guards, with a share that is proven. */
void sl_quest_keep(SlQuest *quest, int share);

static inline bool sl_quest_is_met(const SlQuest *quest) {
    return quest->run->share >= quest->wanted;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlQuest, sl_quest_clear)
