/* A changing set of columns, with what it leaves uncovered and what each member alone covers. */
#pragma once

#include "setcover/matrix.h"

/* Indices with removal in constant time. */
typedef struct {
    int *items;
    int count;
    int *places; /* SL_NONE for those not in the set */
} SlIndexSet;

typedef struct {
    int depth;  /* how many chosen columns hold the row */
    int owner;  /* the XOR of those columns, which at depth 1 is the column itself */
    int weight; /* 1 at first; change it only at depth 0 */
} SlRowState;

typedef struct {
    const SlMatrix *matrix;
    SlRowState *rows;
    gint64 *losses; /* of a chosen column: the weight of the rows that only it holds */
    SlIndexSet chosen;
    SlIndexSet uncovered;
} SlChosenColumns;

/* Borrows `matrix`. `columns` may repeat. */
void sl_chosen_columns_init(SlChosenColumns *selection, const SlMatrix *matrix, const int *columns,
                            int count);
void sl_chosen_columns_clear(SlChosenColumns *selection);
void sl_chosen_columns_add(SlChosenColumns *selection, int column);
void sl_chosen_columns_remove(SlChosenColumns *selection, int column);
/* Adds columns greedily until they cover. Fails if some row is in no column. */
bool sl_chosen_columns_complete(SlChosenColumns *selection, const SlMatrix *transpose);
/* Removes the columns that are not needed, the latest first. */
void sl_chosen_columns_prune(SlChosenColumns *selection);
/* Brings as many of `start` back into a cover as it can without growing it, and prunes it. */
void sl_chosen_columns_restore(SlChosenColumns *selection, const int *start, int start_count);
/* Replaces the contents of `columns` with the chosen columns, ascending. */
void sl_chosen_columns_list(const SlChosenColumns *selection, SlIntVector *columns);

static inline bool sl_chosen_columns_has(const SlChosenColumns *selection, int column) {
    return selection->chosen.places[column] != SL_NONE;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlChosenColumns, sl_chosen_columns_clear)
