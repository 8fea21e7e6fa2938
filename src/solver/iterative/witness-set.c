#include "solver/iterative/witness-set.h"

static int count_tiles(const SlMesh *mesh) {
    return mesh->triangle_count + mesh->vertex_count;
}

SlWitnessSet *sl_witness_set_new(const SlMesh *mesh) {
    SlWitnessSet *set = g_new(SlWitnessSet, 1);
    *set = (SlWitnessSet){.mesh = mesh,
                          .sites = g_new0(SlSitesOfWitnesses, count_tiles(mesh)),
                          .points = sl_point_set_new()};
    return set;
}

void sl_witness_set_free(SlWitnessSet *set) {
    if (set == NULL)
        return;
    for (int i = 0; i < set->witnesses.count; i++)
        sl_footprint_free(set->witnesses.items[i]);
    for (int tile = 0; tile < count_tiles(set->mesh); tile++)
        g_free(set->sites[tile].items);
    g_hash_table_unref(set->points);
    g_free(set->witnesses.items);
    g_free(set->sites);
    g_free(set->marks.items);
    g_free(set);
}

/* On a diagonal either triangle will do, since grazes stand in for the beams of the other. */
static SlSitesOfWitnesses *find_home(const SlWitnessSet *set, const SlFootprint *witness) {
    const int half_edge = witness->place.half_edge;
    return &set->sites[witness->place.kind == SL_PLACE_VERTEX
                           ? set->mesh->triangle_count + set->mesh->origins[half_edge]
                           : half_edge / 3];
}

static int take_witness(SlWitnessSet *set, SlFootprint *witness) {
    const int number = set->witnesses.count;
    SlSitesOfWitnesses *home = find_home(set, witness);
    SL_VECTOR_PUSH(*home, (SlSiteOfWitness){witness->site, number});
    SL_VECTOR_PUSH(set->witnesses, witness);
    SL_VECTOR_PUSH(set->marks, 0);
    set->beam_count += sl_footprint_count_beams(witness);
    return number;
}

int sl_witness_set_add(SlWitnessSet *set, const SlView *witness) {
    return sl_point_set_add(set->points, witness->site.point)
               ? take_witness(set, sl_footprint_new(witness))
               : SL_NONE;
}

void sl_witness_set_keep(SlWitnessSet *set, const bool *is_kept) {
    const int count = set->witnesses.count;
    for (int i = 0; i < count; i++)
        find_home(set, set->witnesses.items[i])->count = 0;
    set->witnesses.count = set->marks.count = 0;
    set->beam_count = 0;
    for (int i = 0; i < count; i++) {
        SlFootprint *witness = set->witnesses.items[i];
        if (is_kept[i]) {
            take_witness(set, witness);
        } else {
            g_hash_table_remove(set->points, witness->site.point);
            sl_footprint_free(witness);
        }
    }
}

static void note_seen(SlWitnessSet *set, int number, SlIntVector *seen) {
    if (set->marks.items[number] != set->mark)
        SL_VECTOR_PUSH(*seen, number);
    set->marks.items[number] = set->mark;
}

gint64 sl_witness_set_find_seen(SlWitnessSet *set, const SlView *guard, SlIntVector *seen) {
    if (++set->mark == 0) {
        for (int i = 0; i < set->marks.count; i++)
            set->marks.items[i] = 0;
        set->mark = 1;
    }
    seen->count = 0;
    gint64 tests = 0;
    for (int b = 0; b < guard->beam_count; b++) {
        const SlBeam beam = guard->beams[b];
        const SlSitesOfWitnesses *sites = &set->sites[beam.triangle];
        for (int i = 0; i < sites->count; i++)
            if (sl_range_joins(guard->range, &guard->site, &sites->items[i].site) &&
                sl_beam_holds(set->mesh, &guard->site, beam.right, beam.left,
                              &sites->items[i].site))
                note_seen(set, sites->items[i].number, seen);
        tests += sites->count;
    }
    for (int v = 0; v < guard->vertex_count; v++) {
        const SlSitesOfWitnesses *sites =
            &set->sites[set->mesh->triangle_count + guard->vertices[v]];
        if (sites->count > 0)
            note_seen(set, sites->items[0].number, seen);
    }
    return 8 * (tests + guard->beam_count);
}
