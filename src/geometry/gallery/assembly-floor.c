/* Decides which faces between a plan's rings are floor, and reports the repairs that this means. */
#include "geometry/gallery/assembly.h"

#include <glib/gi18n-lib.h>

enum {
    NESTING_LIMIT = 256,
    NOTICE_LIMIT = 8
};

/* For each face, the rings around it in ascending order. */
typedef struct {
    SlIntVector rings;
    int *starts, *counts;
} Enclosures;

static void clear_enclosures(Enclosures *enclosures) {
    SL_VECTOR_CLEAR(enclosures->rings);
    g_free(enclosures->starts);
    g_free(enclosures->counts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Enclosures, clear_enclosures)

static SlIndices rings_around(const Enclosures *enclosures, int face) {
    return (SlIndices){enclosures->rings.items + enclosures->starts[face],
                       enclosures->counts[face]};
}

static bool holds(SlIndices rings, int ring) {
    for (int i = 0; i < rings.count; i++)
        if (rings.items[i] == ring)
            return true;
    return false;
}

/* Adds the ring to the sorted run at the vector's end, or removes it from there. */
static void toggle(SlIntVector *rings, int start, int ring) {
    int slot = start;
    while (slot < rings->count && rings->items[slot] < ring)
        slot++;
    if (slot < rings->count && rings->items[slot] == ring) {
        rings->count--;
        for (; slot < rings->count; slot++)
            rings->items[slot] = rings->items[slot + 1];
        return;
    }
    SL_VECTOR_PUSH(*rings, ring);
    for (int i = rings->count - 1; i > slot; i--)
        rings->items[i] = rings->items[i - 1];
    rings->items[slot] = ring;
}

/* Derives the rings around the face right of a half-edge from those on its left. */
static bool enclose_neighbour(SlAssembly *assembly, Enclosures *enclosures, int h, GError **error) {
    const SlOverlay *overlay = assembly->overlay;
    SlIntVector *rings = &enclosures->rings;
    const int start = rings->count;
    const int known = sl_overlay_face(overlay, h);
    for (int i = 0; i < enclosures->counts[known]; i++) {
        const int ring = rings->items[enclosures->starts[known] + i];
        SL_VECTOR_PUSH(*rings, ring);
    }
    const SlIndices members = sl_overlay_members(overlay, h);
    for (int m = 0; m < members.count && rings->count - start <= 2 * NESTING_LIMIT; m++)
        toggle(rings, start, sl_assembly_ring_of(assembly, members.items[m]));

    const int face = sl_overlay_face(overlay, h ^ 1);
    enclosures->starts[face] = start;
    enclosures->counts[face] = rings->count - start;
    if (enclosures->counts[face] <= NESTING_LIMIT)
        return true;
    assembly->fault->place = sl_corner_dup_point(sl_overlay_origin(overlay, h));
    g_autofree char *where = sl_point_to_brief_string(assembly->fault->place);
    g_set_error(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_TOO_LARGE,
                _("more than %d rings lie on top of each other at %s; remove some"), NESTING_LIMIT,
                where);
    return false;
}

static bool find_enclosures(SlAssembly *assembly, Enclosures *enclosures, GError **error) {
    const SlOverlay *overlay = assembly->overlay;
    enclosures->starts = g_new0(int, overlay->face_count);
    enclosures->counts = g_new0(int, overlay->face_count);
    SL_VECTOR_RESERVE(enclosures->rings, overlay->face_count);
    g_autofree bool *is_known = g_new0(bool, overlay->face_count);
    g_auto(SlIntVector) open = {0};
    SL_VECTOR_PUSH(open, SL_OUTER_FACE);
    is_known[SL_OUTER_FACE] = true;

    while (open.count > 0) {
        const SlIndices border = sl_overlay_border(overlay, SL_VECTOR_POP(open));
        for (int i = 0; i < border.count; i++) {
            const int face = sl_overlay_face(overlay, border.items[i] ^ 1);
            if (is_known[face])
                continue;
            if (!enclose_neighbour(assembly, enclosures, border.items[i], error))
                return false;
            is_known[face] = true;
            SL_VECTOR_PUSH(open, face);
        }
    }
    return true;
}

/* For each ring, how many others contain it without being the same shape. */
static int *measure_nesting(const SlAssembly *assembly, const Enclosures *enclosures) {
    const int ring_count = assembly->plan->count;
    g_autofree SlIntVector *containers = g_new0(SlIntVector, ring_count);
    g_autofree int *face_counts = g_new0(int, ring_count);
    for (int face = 0; face < assembly->overlay->face_count; face++) {
        const SlIndices around = rings_around(enclosures, face);
        for (int i = 0; i < around.count; i++) {
            SlIntVector *common = &containers[around.items[i]];
            if (face_counts[around.items[i]]++ == 0) {
                common->items = g_memdup2(around.items, around.count * sizeof(int));
                common->count = around.count;
            }
            int kept = 0;
            for (int c = 0, a = 0; c < common->count; c++) {
                while (a < around.count && around.items[a] < common->items[c])
                    a++;
                if (a < around.count && around.items[a] == common->items[c])
                    common->items[kept++] = common->items[c];
            }
            common->count = kept;
        }
    }
    int *depths = g_new0(int, ring_count);
    for (int ring = 0; ring < ring_count; ring++) {
        for (int c = 0; c < containers[ring].count; c++)
            depths[ring] += face_counts[containers[ring].items[c]] > face_counts[ring];
        g_free(containers[ring].items);
    }
    return depths;
}

static bool is_floor_by_nesting(SlIndices around, const int *depths) {
    int deepest = -1;
    for (int i = 0; i < around.count; i++)
        deepest = MAX(deepest, depths[around.items[i]]);
    return deepest >= 0 && deepest % 2 == 0;
}

/* The last ring that has a say decides. */
static bool is_floor_by_role(const SlPlan *plan, SlIndices around, const int *floor_of) {
    int pierced = SL_NONE;
    for (int i = around.count - 1; i >= 0; i--) {
        const int ring = around.items[i];
        if (plan->items[ring].role == SL_RING_CUT)
            return false;
        if (plan->items[ring].role == SL_RING_HOLE)
            pierced = floor_of[ring];
        else if (ring != pierced)
            return true;
    }
    return false;
}

static bool check_holes(SlAssembly *assembly, const Enclosures *enclosures, const int *floor_of,
                        GError **error) {
    const SlPlan *plan = assembly->plan;
    g_autofree bool *meets_floor = g_new0(bool, plan->count);
    for (int face = 0; face < assembly->overlay->face_count; face++) {
        const SlIndices around = rings_around(enclosures, face);
        for (int i = 0; i < around.count; i++)
            meets_floor[around.items[i]] |= holds(around, floor_of[around.items[i]]);
    }
    for (int ring = 0; ring < plan->count; ring++) {
        if (plan->items[ring].role != SL_RING_HOLE || meets_floor[ring])
            continue;
        assembly->fault->ring = ring;
        assembly->fault->place = sl_point_ref(plan->items[ring].points->items[0]);
        g_autofree char *name = sl_assembly_dup_ring_name(assembly, ring);
        g_autofree char *where = sl_point_to_brief_string(assembly->fault->place);
        g_set_error(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_HOLE_OUTSIDE,
                    _("%s at %s lies outside the gallery; move it inside or remove it"), name,
                    where);
        return false;
    }
    return true;
}

/* The ring that spoils a piece of `ring`: one along the same edge, or else around it. */
static int find_culprit(const SlAssembly *assembly, const Enclosures *enclosures,
                        const int *floor_of, int h, int ring) {
    const SlIndices members = sl_overlay_members(assembly->overlay, h);
    for (int m = 0; m < members.count; m++)
        if (sl_assembly_ring_of(assembly, members.items[m]) != ring)
            return sl_assembly_ring_of(assembly, members.items[m]);
    const SlIndices around = rings_around(enclosures, sl_overlay_face(assembly->overlay, h));
    if (assembly->plan->items[ring].role == SL_RING_HOLE && !holds(around, floor_of[ring]))
        return floor_of[ring];
    for (int i = around.count - 1; i >= 0; i--)
        if (around.items[i] != ring && around.items[i] != floor_of[ring])
            return around.items[i];
    return SL_NONE;
}

static void add_notice(SlAssembly *assembly, int first, int second, const SlCorner *place) {
    const SlPlanRing *rings = assembly->plan->items;
    const bool is_cut = rings[first].role == SL_RING_FLOOR && rings[second].role == SL_RING_HOLE;
    g_autofree char *first_name = sl_assembly_dup_ring_name(assembly, first);
    g_autofree char *second_name = sl_assembly_dup_ring_name(assembly, second);
    g_autoptr(SlPoint) point = sl_corner_dup_point(place);
    g_autofree char *where = sl_point_to_brief_string(point);
    g_ptr_array_add(assembly->notices,
                    is_cut
                        ? g_strdup_printf(_("%s overlaps a wall of %s at %s and was cut out of it"),
                                          second_name, first_name, where)
                        : g_strdup_printf(_("%s and %s overlap at %s and were merged"), first_name,
                                          second_name, where));
}

/* Cutting is what a CUT ring is for, so that needs no notice. */
static void report_repairs(SlAssembly *assembly, const Enclosures *enclosures,
                           const int *floor_of) {
    const SlOverlay *overlay = assembly->overlay;
    const SlPlanRing *rings = assembly->plan->items;
    g_autofree bool *is_reported = g_new0(bool, assembly->plan->count);
    int count = 0;
    for (int h = 0; h < overlay->half_edges.count; h += 2) {
        const SlIndices members = sl_overlay_members(overlay, h);
        if (members.count == 1 &&
            (sl_assembly_is_wall(assembly, h) || sl_assembly_is_wall(assembly, h ^ 1)))
            continue;
        const int ring = sl_assembly_ring_of(assembly, members.items[0]);
        const int culprit = find_culprit(assembly, enclosures, floor_of, h, ring);
        const int later = MAX(ring, culprit);
        if (culprit == SL_NONE || is_reported[later] || rings[ring].role == SL_RING_CUT ||
            rings[culprit].role == SL_RING_CUT)
            continue;
        is_reported[later] = true;
        if (count++ < NOTICE_LIMIT)
            add_notice(assembly, MIN(ring, culprit), later, sl_overlay_origin(overlay, h));
    }
    if (count > NOTICE_LIMIT)
        g_ptr_array_add(assembly->notices,
                        g_strdup_printf(ngettext("%d more ring overlaps another and was merged",
                                                 "%d more rings overlap others and were merged",
                                                 count - NOTICE_LIMIT),
                                        count - NOTICE_LIMIT));
}

bool sl_assembly_find_floor(SlAssembly *assembly, GError **error) {
    const SlPlan *plan = assembly->plan;
    g_autofree int *floor_of = g_new0(int, plan->count); /* the latest FLOOR ring, per ring */
    for (int ring = 0, latest = SL_NONE; ring < plan->count; ring++) {
        if (plan->items[ring].role == SL_RING_FLOOR)
            latest = ring;
        floor_of[ring] = latest;
    }
    g_auto(Enclosures) enclosures = {0};
    if (!find_enclosures(assembly, &enclosures, error) ||
        !check_holes(assembly, &enclosures, floor_of, error))
        return false;

    const bool is_nested = plan->count > 0 && plan->items[0].role == SL_RING_NESTED;
    g_autofree int *depths = is_nested ? measure_nesting(assembly, &enclosures) : NULL;
    assembly->is_floor = g_new0(bool, assembly->overlay->face_count);
    bool has_floor = false;
    for (int face = 0; face < assembly->overlay->face_count; face++) {
        const SlIndices around = rings_around(&enclosures, face);
        assembly->is_floor[face] = is_nested ? is_floor_by_nesting(around, depths)
                                             : is_floor_by_role(plan, around, floor_of);
        has_floor |= assembly->is_floor[face];
    }
    if (!has_floor) {
        g_set_error_literal(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_NO_FLOOR,
                            plan->count == 0
                                ? _("the gallery has no floor; add an outer ring")
                                : _("the holes leave no floor; shrink or remove one of them"));
        return false;
    }
    report_repairs(assembly, &enclosures, floor_of);
    return true;
}
