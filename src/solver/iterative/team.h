/* Guards and weighted witnesses, with the accounts that tell quickly what moving a guard would win
 * and lose: who sees each witness, and where else a guard would keep those that only it sees. */
#pragma once

#include "solver/iterative/witness-set.h"

enum {
    SL_PAGE_SIZE = 64
};

/* Consecutive tiles. Per tile, the weight of a charge's witnesses whose views meet it. */
typedef struct {
    int *tiles;  /* NULL until needed */
    int ceiling; /* the weight of those that meet any of them */
} SlPage;

/* The witnesses that only one guard sees, or that none does. */
typedef struct {
    SlIntVector witnesses;
    gint64 weight;
    SlPage *pages;
} SlCharge;

typedef struct {
    SlView *view; /* NULL in a vacant slot */
    SlIntVector seen;
    SlCharge charge;
    gint64 moved_at; /* for the caller */
} SlTeamGuard;

typedef struct {
    int depth; /* how many guards see it */
    int owner; /* the XOR of their slots, which at depth 1 is the slot itself */
    int weight;
    int index;        /* in its charge, if it has one */
    gint64 missed_at; /* the team's clock when it was last unseen */
} SlTeamWitness;

/* Read the fields freely. */
typedef struct {
    const SlScope *scope;
    bool is_on_vertices; /* guards move only to vertices */
    SlWitnessSet *set;
    SL_VECTOR(SlTeamWitness) witnesses; /* numbered as in the set */
    SL_VECTOR(SlTeamGuard) slots;
    int guard_count;
    SlCharge unseen;
    int page_count;
    SlIntVector scratch;
    gint64 clock; /* counts the changes of guards */
    gint64 work;
} SlTeam;

SlTeam *sl_team_new(const SlScope *scope, bool is_on_vertices);
void sl_team_free(SlTeam *team);

/* From now on guards move to wherever the scope allows. */
void sl_team_leave_vertices(SlTeam *team);
/* A slot with no guard in it. */
int sl_team_find_vacancy(SlTeam *team);
/* Puts a guard in the slot, in place of the one that is there. NULL leaves it vacant. */
void sl_team_place(SlTeam *team, int slot, const SlView *guard);
/* Both do nothing if the point is a witness already. No guard must see the first, and only the
 * guard in `slot` the second. */
void sl_team_add_witness(SlTeam *team, const SlView *witness);
void sl_team_add_seen_witness(SlTeam *team, const SlView *witness, int slot);
/* Makes an unseen witness heavier by 1. */
void sl_team_add_weight(SlTeam *team, int witness);
/* Drops the witnesses whose flag is false, and halves the weights of the others. */
void sl_team_keep_witnesses(SlTeam *team, const bool *is_kept);
/* The guards' points. The caller owns the list. */
SlPointList *sl_team_list_guards(const SlTeam *team);

static inline int sl_charge_get(const SlCharge *charge, int tile) {
    const int *page = charge->pages[tile / SL_PAGE_SIZE].tiles;
    return page != NULL ? page[tile % SL_PAGE_SIZE] : 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlTeam, sl_team_free)
