#include "solver/proof/challenge.h"

#include "geometry/visibility/beam-index.h"
#include "setcover/matrix.h"
#include "solver/explain.h"
#include "solver/proof/proof-words.h"

/* A row for each witness, and a column for each guard. */
static SlMatrix *list_seen(const SlProof *proof, const SlPointList *guards) {
    SlMatrix *seen = sl_matrix_new(proof->views->count);
    if (proof->views->count == 0)
        return seen;
    g_autoptr(SlBeamIndex) index = sl_beam_index_new(proof->views->items[0]->gallery);
    for (int i = 0; i < proof->views->count; i++)
        sl_beam_index_add(index, proof->views->items[i]);
    g_auto(SlIntVector) seers = {0};
    for (int i = 0; i < guards->count; i++) {
        const SlSite site = sl_site_make(index->mesh->frame, guards->items[i]);
        const SlPlace place = sl_mesh_locate(index->mesh, &site, SL_NONE);
        seers.count = 0;
        if (sl_problem_allows(proof->problem, site.point))
            sl_beam_index_find_seers(index, &site, place, &seers);
        sl_matrix_add_column(seen, seers.items, seers.count);
    }
    return seen;
}

SlPointList *sl_challenge_dup_guards(const SlProof *proof, const SlPointList *cover) {
    g_autoptr(SlMatrix) seen = list_seen(proof, cover);
    g_autofree bool *is_seen = g_new0(bool, seen->row_count);
    g_autofree bool *is_chosen = g_new0(bool, cover->count);
    for (int round = 0; round < MIN(proof->bound - 1, cover->count); round++) {
        int best = 0;
        int best_gain = -1;
        for (int guard = 0; guard < cover->count; guard++) {
            int gain = 0;
            SL_FOR_ENTRIES (row, seen, guard)
                gain += !is_seen[*row];
            if (!is_chosen[guard] && gain > best_gain) {
                best = guard;
                best_gain = gain;
            }
        }
        is_chosen[best] = true;
        SL_FOR_ENTRIES (row, seen, best)
            is_seen[*row] = true;
    }
    SlPointList *guards = sl_point_list_new();
    for (int guard = 0; guard < cover->count; guard++)
        if (is_chosen[guard])
            sl_point_list_add(guards, cover->items[guard]);
    return guards;
}

void sl_challenge_find_missed(const SlProof *proof, const SlPointList *guards,
                              SlIntVector *missed) {
    g_autoptr(SlMatrix) seen = list_seen(proof, guards);
    g_autofree bool *is_seen = g_new0(bool, seen->row_count);
    for (int i = 0; i < sl_matrix_entry_count(seen); i++)
        is_seen[seen->entries[i]] = true;
    for (int witness = 0; witness < seen->row_count; witness++)
        if (!is_seen[witness])
            SL_VECTOR_PUSH(*missed, witness);
}

char *sl_challenge_explain(const SlProof *proof, const SlPointList *guards) {
    g_auto(SlIntVector) missed = {0};
    sl_challenge_find_missed(proof, guards, &missed);
    GString *text = g_string_new(NULL);
    if (missed.count == 0) {
        SAY_COUNT(text, "The %d guard sees every witness.", "The %d guards see every witness.",
                  guards->count);
        return g_string_free(text, FALSE);
    }
    SAY_COUNT(text, "The guards miss %d witness, which is lit.",
              "The guards miss %d witnesses, which are lit.", missed.count);
    int group = 0;
    while (proof->groups.items[group].first + proof->groups.items[group].count <= missed.items[0])
        group++;
    g_autofree char *reason = sl_proof_explain_group(proof, group);
    say(text, "%s", reason);
    if (guards->count < proof->bound)
        SAY_COUNT(text, "Wherever %d guard stands, a witness is missed.",
                  "Wherever %d guards stand, a witness is missed.", guards->count);
    if (proof->problem->no_guards != NULL)
        say(text, _("A guard counts only where guards are allowed."));
    else if (proof->kind == SL_GUARDS_VERTEX)
        say(text, _("A guard counts only on a vertex."));
    else if (proof->kind == SL_GUARDS_WALL)
        say(text, _("A guard counts only on a wall."));
    return g_string_free(text, FALSE);
}
