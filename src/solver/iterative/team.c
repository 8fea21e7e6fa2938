#include "solver/iterative/team.h"

SlTeam *sl_team_new(const SlScope *scope, bool is_on_vertices) {
    const SlMesh *mesh = scope->mesh;
    const int page_count = (mesh->triangle_count + mesh->vertex_count) / SL_PAGE_SIZE + 1;
    SlTeam *team = g_new(SlTeam, 1);
    *team = (SlTeam){.scope = scope,
                     .is_on_vertices = is_on_vertices || sl_scope_is_on_vertices(scope),
                     .set = sl_witness_set_new(mesh),
                     .unseen.pages = g_new0(SlPage, page_count),
                     .page_count = page_count};
    return team;
}

static void empty_charge(const SlTeam *team, SlCharge *charge) {
    for (int page = 0; page < team->page_count; page++) {
        g_free(charge->pages[page].tiles);
        charge->pages[page] = (SlPage){0};
    }
    charge->witnesses.count = 0;
    charge->weight = 0;
}

static void clear_charge(const SlTeam *team, SlCharge *charge) {
    empty_charge(team, charge);
    g_free(charge->pages);
    g_free(charge->witnesses.items);
}

void sl_team_free(SlTeam *team) {
    if (team == NULL)
        return;
    for (int slot = 0; slot < team->slots.count; slot++) {
        SlTeamGuard *guard = &team->slots.items[slot];
        g_clear_pointer(&guard->view, sl_view_unref);
        g_free(guard->seen.items);
        clear_charge(team, &guard->charge);
    }
    clear_charge(team, &team->unseen);
    sl_witness_set_free(team->set);
    g_free(team->witnesses.items);
    g_free(team->slots.items);
    g_free(team->scratch.items);
    g_free(team);
}

static void spread(SlTeam *team, SlCharge *charge, int number, int weight) {
    const SlFootprint *footprint = team->set->witnesses.items[number];
    const int first = team->is_on_vertices ? footprint->triangle_count : 0;
    const int *end = footprint->tiles + footprint->tile_count;
    for (const int *tile = footprint->tiles + first; tile < end;) {
        SlPage *page = &charge->pages[*tile / SL_PAGE_SIZE];
        if (G_UNLIKELY(page->tiles == NULL))
            page->tiles = g_new0(int, SL_PAGE_SIZE);
        page->ceiling += weight;
        team->work += 15;
        int *weights = page->tiles;
        for (const int start = *tile - *tile % SL_PAGE_SIZE;
             tile < end && *tile < start + SL_PAGE_SIZE; tile++)
            weights[*tile - start] += weight;
    }
    charge->weight += weight;
    team->work += 80 + (footprint->tile_count - first) * 3 / 2;
}

static SlCharge *find_charge(SlTeam *team, const SlTeamWitness *witness) {
    if (witness->depth > 1)
        return NULL;
    return witness->depth == 0 ? &team->unseen : &team->slots.items[witness->owner].charge;
}

static void enter_charge(SlTeam *team, int number) {
    SlTeamWitness *witness = &team->witnesses.items[number];
    SlCharge *charge = find_charge(team, witness);
    if (charge == NULL)
        return;
    if (witness->depth == 0)
        witness->missed_at = team->clock;
    witness->index = charge->witnesses.count;
    SL_VECTOR_PUSH(charge->witnesses, number);
    spread(team, charge, number, witness->weight);
}

static void leave_charge(SlTeam *team, int number) {
    const SlTeamWitness *witness = &team->witnesses.items[number];
    SlCharge *charge = find_charge(team, witness);
    if (charge == NULL)
        return;
    const int last = SL_VECTOR_POP(charge->witnesses);
    charge->witnesses.items[witness->index] = last;
    team->witnesses.items[last].index = witness->index;
    spread(team, charge, number, -witness->weight);
}

static void change_depth(SlTeam *team, int number, int slot, int change) {
    leave_charge(team, number);
    team->witnesses.items[number].depth += change;
    team->witnesses.items[number].owner ^= slot;
    enter_charge(team, number);
}

int sl_team_find_vacancy(SlTeam *team) {
    for (int slot = 0; slot < team->slots.count; slot++)
        if (team->slots.items[slot].view == NULL)
            return slot;
    SL_VECTOR_PUSH(team->slots, (SlTeamGuard){.charge.pages = g_new0(SlPage, team->page_count)});
    return team->slots.count - 1;
}

void sl_team_place(SlTeam *team, int slot, const SlView *guard) {
    SlTeamGuard *own = &team->slots.items[slot];
    SlIntVector seen = team->scratch;
    seen.count = 0;
    team->clock++;
    if (guard != NULL)
        team->work += sl_witness_set_find_seen(team->set, guard, &seen);

    /* What it sees from both places stays as it is. The search has just marked what it sees now. */
    guint *marks = team->set->marks.items;
    for (int i = 0; i < own->seen.count; i++) {
        const int number = own->seen.items[i];
        if (guard != NULL && marks[number] == team->set->mark)
            marks[number] = 0;
        else
            change_depth(team, number, slot, -1);
    }
    if (own->charge.witnesses.count == 0)
        empty_charge(team, &own->charge);
    for (int i = 0; i < seen.count; i++)
        if (marks[seen.items[i]] != 0)
            change_depth(team, seen.items[i], slot, 1);
    team->work += 5 * (gint64)(seen.count + own->seen.count);

    team->scratch = own->seen;
    own->seen = seen;
    team->guard_count += (guard != NULL) - (own->view != NULL);
    SlView *view = guard != NULL ? sl_view_ref(guard) : NULL;
    g_clear_pointer(&own->view, sl_view_unref);
    own->view = view;
}

void sl_team_add_seen_witness(SlTeam *team, const SlView *witness, int slot) {
    const int number = sl_witness_set_add(team->set, witness);
    team->work += 2 * sl_view_work(witness);
    if (number == SL_NONE)
        return;
    SlTeamWitness state = {.weight = 1, .missed_at = team->clock};
    if (slot != SL_NONE) {
        SL_VECTOR_PUSH(team->slots.items[slot].seen, number);
        state.depth = 1;
        state.owner = slot;
    }
    SL_VECTOR_PUSH(team->witnesses, state);
    enter_charge(team, number);
}

void sl_team_add_witness(SlTeam *team, const SlView *witness) {
    sl_team_add_seen_witness(team, witness, SL_NONE);
}

void sl_team_add_weight(SlTeam *team, int witness) {
    team->witnesses.items[witness].weight++;
    team->witnesses.items[witness].missed_at = team->clock;
    spread(team, &team->unseen, witness, 1);
}

static void refill_charges(SlTeam *team) {
    empty_charge(team, &team->unseen);
    for (int slot = 0; slot < team->slots.count; slot++)
        empty_charge(team, &team->slots.items[slot].charge);
    for (int number = 0; number < team->witnesses.count; number++)
        enter_charge(team, number);
}

void sl_team_leave_vertices(SlTeam *team) {
    team->is_on_vertices = sl_scope_is_on_vertices(team->scope);
    refill_charges(team);
}

void sl_team_keep_witnesses(SlTeam *team, const bool *is_kept) {
    g_autofree int *new_numbers = g_new0(int, team->witnesses.count + 1);
    int count = 0;
    for (int number = 0; number < team->witnesses.count; number++) {
        new_numbers[number] = is_kept[number] ? count : SL_NONE;
        if (is_kept[number])
            team->witnesses.items[count++] = team->witnesses.items[number];
    }
    team->work += 100 * (gint64)team->witnesses.count;
    team->witnesses.count = count;
    sl_witness_set_keep(team->set, is_kept);

    for (int slot = 0; slot < team->slots.count; slot++) {
        SlTeamGuard *guard = &team->slots.items[slot];
        int kept = 0;
        for (int i = 0; i < guard->seen.count; i++)
            if (is_kept[guard->seen.items[i]])
                guard->seen.items[kept++] = new_numbers[guard->seen.items[i]];
        guard->seen.count = kept;
    }
    for (int number = 0; number < count; number++)
        team->witnesses.items[number].weight = (team->witnesses.items[number].weight + 1) / 2;
    refill_charges(team);
}

SlPointList *sl_team_list_guards(const SlTeam *team) {
    SlPointList *guards = sl_point_list_new();
    for (int slot = 0; slot < team->slots.count; slot++)
        if (team->slots.items[slot].view != NULL)
            sl_point_list_add(guards, team->slots.items[slot].view->site.point);
    return guards;
}
