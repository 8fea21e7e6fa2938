#include "app/editing/drawing.h"

#include <math.h>

/* Most edits keep most points at their index, so `before` lends their positions. It also says what
 * kind of path this is. */
static SlPath *path_new(const SlFrame *frame, SlRingRole role, const SlPointList *points,
                        const SlPath *before) {
    SlPath *path = g_atomic_rc_box_new(SlPath);
    *path = (SlPath){.role = role,
                     .zone = before ? before->zone : SL_ZONE_NONE,
                     .points = sl_point_list_ref(points),
                     .positions = g_new(SlXY, points->count)};
    if (before && before->doorways) {
        path->thickness = before->thickness;
        path->doorways = g_array_ref(before->doorways);
    }
    for (int i = 0; i < points->count; i++) {
        const bool kept =
            before && i < before->points->count && before->points->items[i] == points->items[i];
        path->positions[i] =
            kept ? before->positions[i] : sl_frame_project(frame, points->items[i]);
    }
    return path;
}

static void path_clear(gpointer data) {
    const SlPath *path = data;
    sl_point_list_unref(path->points);
    g_free(path->positions);
    if (path->doorways)
        g_array_unref(path->doorways);
}

static void path_unref(SlPath *path) {
    g_atomic_rc_box_release_full(path, path_clear);
}

static bool path_contains(const SlPath *path, SlXY position) {
    return !path->doorways && sl_positions_enclose(path->positions, path->points->count, position);
}

static double path_area(const SlPath *path) {
    return fabs(sl_positions_area(path->positions, path->points->count));
}

static int compare_larger_first(const void *a, const void *b) {
    const double difference = path_area(*(SlPath *const *)b) - path_area(*(SlPath *const *)a);
    return (difference > 0) - (difference < 0);
}

static int find_last_around(const SlDrawing *drawing, int end, SlZoneKind zone, SlXY position) {
    for (int i = end - 1; i >= SL_PATH_FIRST_RING; i--)
        if (drawing->paths.items[i]->zone == zone &&
            path_contains(drawing->paths.items[i], position))
            return i;
    return SL_NONE;
}

/* An invalid plan has no exact nesting. A fair guess is enough to show it and mend it. */
static void guess_roles(SlDrawing *drawing, int first) {
    SlPath **paths = drawing->paths.items;
    qsort(paths + first, drawing->paths.count - first, sizeof(SlPath *), compare_larger_first);
    for (int i = first; i < drawing->paths.count; i++) {
        const int around = find_last_around(drawing, i, paths[i]->zone, paths[i]->positions[0]);
        paths[i]->role =
            around >= first && paths[around]->role == SL_RING_FLOOR ? SL_RING_CUT : SL_RING_FLOOR;
    }
}

static bool is_nested(const SlPlan *plan) {
    return plan->count > 0 && plan->items[0].role == SL_RING_NESTED;
}

static void push_ring(SlDrawing *drawing, SlZoneKind zone, SlRingRole role,
                      const SlPointList *points) {
    SlPath *ring = path_new(drawing->frame, role, points, NULL);
    ring->zone = zone;
    SL_VECTOR_PUSH(drawing->paths, ring);
}

SlTerms *sl_drawing_unshare_terms(SlDrawing *drawing) {
    g_autoptr(SlTerms) shared = drawing->terms;
    drawing->terms = sl_terms_copy(shared);
    return drawing->terms;
}

/* Call it after a path of this kind has changed. */
static void follow_zones(SlDrawing *drawing, SlZoneKind zone) {
    if (zone == SL_ZONE_NONE)
        return;
    SlTerms *terms = sl_drawing_unshare_terms(drawing);
    SlPlan **plan = zone == SL_ZONE_NO_GUARDS ? &terms->no_guards : &terms->ignored;
    sl_plan_free(*plan);
    *plan = sl_plan_new();
    for (int i = SL_PATH_FIRST_RING; i < drawing->paths.count; i++) {
        const SlPath *ring = drawing->paths.items[i];
        if (ring->zone == zone)
            sl_plan_add_ring(*plan, ring->role, ring->points, NULL);
    }
}

static SlFrame *fit_frame(const SlDocument *document) {
    g_autoptr(GPtrArray) rings = sl_plan_list_rings(document->plan);
    g_ptr_array_add(rings, document->open_ring);
    return sl_frame_new_for_lists(rings);
}

/* Files repeat vertices, as WKT does the first, and a drag would take only one of the two. */
static void add_without_repeats(SlDrawing *drawing, SlZoneKind zone, const SlPlanRing *ring) {
    g_autoptr(SlPointList) points = sl_point_list_new();
    for (int i = 0; i < ring->points->count; i++)
        if (i == 0 || !sl_point_equal(ring->points->items[i], ring->points->items[i - 1]))
            sl_point_list_add(points, ring->points->items[i]);
    if (points->count > 1 && sl_point_equal(points->items[0], SL_VECTOR_LAST(*points)))
        sl_point_unref(SL_VECTOR_POP(*points));
    if (points->count > 0)
        push_ring(drawing, zone, ring->role, points);
}

/* Partitions take the place of their rings. If those are gone, the plan is no longer theirs. */
static void add_plan(SlDrawing *drawing, const SlPlan *plan, const GArray *partitions) {
    bool has_masonry = false;
    for (int r = 0; r < plan->count; r++) {
        if (partitions->len > 0 && g_strcmp0(plan->items[r].name, SL_PARTITION_RING_NAME) == 0)
            has_masonry = true;
        else
            add_without_repeats(drawing, SL_ZONE_NONE, &plan->items[r]);
    }
    for (guint i = 0; has_masonry && i < partitions->len; i++)
        sl_drawing_add_partition(drawing, &g_array_index(partitions, SlPartition, i));
}

void sl_drawing_add_zones(SlDrawing *drawing, SlZoneKind zone, const SlPlan *plan) {
    g_autoptr(SlGallery) region = is_nested(plan) ? sl_gallery_new(plan, NULL, NULL) : NULL;
    g_autoptr(SlPlan) rings = region ? sl_gallery_to_plan(region) : sl_plan_copy(plan);
    const int first = drawing->paths.count;
    for (int i = 0; i < rings->count; i++)
        add_without_repeats(drawing, zone, &rings->items[i]);
    if (is_nested(rings))
        guess_roles(drawing, first);
    follow_zones(drawing, zone);
}

SlDrawing *sl_drawing_new(const SlDocument *document, const SlGallery *gallery) {
    SlDrawing *drawing = g_atomic_rc_box_new0(SlDrawing);
    drawing->frame = gallery ? sl_frame_ref(sl_gallery_get_frame(gallery)) : fit_frame(document);
    const SlPointList *const loose[] = {document->guards, document->witnesses,
                                        document->terms->installed, document->open_ring};
    for (int i = 0; i < SL_PATH_FIRST_RING; i++)
        SL_VECTOR_PUSH(drawing->paths, path_new(drawing->frame, SL_RING_FLOOR, loose[i], NULL));

    const bool nested = is_nested(document->plan);
    g_autoptr(SlPlan) plan =
        nested && gallery ? sl_gallery_to_plan(gallery) : sl_plan_copy(document->plan);
    drawing->axes = document->axes;
    add_plan(drawing, plan, document->partitions);
    if (nested && !gallery)
        guess_roles(drawing, SL_PATH_FIRST_RING);
    sl_drawing_add_zones(drawing, SL_ZONE_NO_GUARDS, document->terms->no_guards);
    sl_drawing_add_zones(drawing, SL_ZONE_IGNORED, document->terms->ignored);
    /* Until they are edited they stay word for word those of the document's answer. */
    sl_terms_unref(drawing->terms);
    drawing->terms = sl_terms_ref(document->terms);
    sl_drawing_set_underlay(drawing, &document->underlay);
    return drawing;
}

SlDrawing *sl_drawing_copy(const SlDrawing *drawing) {
    SlDrawing *copy = g_atomic_rc_box_new0(SlDrawing);
    copy->axes = drawing->axes;
    copy->terms = sl_terms_ref(drawing->terms);
    copy->frame = sl_frame_ref(drawing->frame);
    for (int i = 0; i < drawing->paths.count; i++)
        SL_VECTOR_PUSH(copy->paths, g_atomic_rc_box_acquire(drawing->paths.items[i]));
    sl_drawing_set_underlay(copy, &drawing->underlay);
    return copy;
}

SlDrawing *sl_drawing_ref(const SlDrawing *drawing) {
    return g_atomic_rc_box_acquire((SlDrawing *)drawing);
}

static void drawing_clear(gpointer data) {
    SlDrawing *drawing = data;
    for (int i = 0; i < drawing->paths.count; i++)
        path_unref(drawing->paths.items[i]);
    SL_VECTOR_CLEAR(drawing->paths);
    sl_underlay_clear(&drawing->underlay);
    sl_frame_unref(drawing->frame);
    sl_terms_unref(drawing->terms);
}

void sl_drawing_unref(SlDrawing *drawing) {
    g_atomic_rc_box_release_full(drawing, drawing_clear);
}

static void replace_path(SlDrawing *drawing, int path, SlRingRole role, const SlPointList *points) {
    SlPath *before = drawing->paths.items[path];
    drawing->paths.items[path] = path_new(drawing->frame, role, points, before);
    path_unref(before);
}

void sl_drawing_set_points(SlDrawing *drawing, int path, const SlPointList *points) {
    replace_path(drawing, path, drawing->paths.items[path]->role, points);
    follow_zones(drawing, drawing->paths.items[path]->zone);
    if (path == SL_PATH_INSTALLED) {
        SlTerms *terms = sl_drawing_unshare_terms(drawing);
        sl_point_list_unref(terms->installed);
        terms->installed = sl_point_list_ref(points);
    }
}

void sl_drawing_add_ring(SlDrawing *drawing, SlRingRole role, const SlPointList *points) {
    push_ring(drawing, SL_ZONE_NONE, role, points);
}

void sl_drawing_add_zone(SlDrawing *drawing, SlZoneKind zone, SlRingRole role,
                         const SlPointList *points) {
    push_ring(drawing, zone, role, points);
    follow_zones(drawing, zone);
}

static SlPath *partition_new(const SlFrame *frame, const SlPartition *partition) {
    SlPath *path = path_new(frame, SL_RING_CUT, partition->ends, NULL);
    path->thickness = partition->thickness;
    path->doorways = g_array_ref(partition->doorways);
    return path;
}

void sl_drawing_add_partition(SlDrawing *drawing, const SlPartition *partition) {
    SL_VECTOR_PUSH(drawing->paths, partition_new(drawing->frame, partition));
}

void sl_drawing_set_partition(SlDrawing *drawing, int path, const SlPartition *partition) {
    SlPath *before = drawing->paths.items[path];
    drawing->paths.items[path] = partition_new(drawing->frame, partition);
    path_unref(before);
}

static void remove_path(SlDrawing *drawing, int path) {
    SlPath **paths = drawing->paths.items;
    path_unref(paths[path]);
    drawing->paths.count--;
    for (int i = path; i < drawing->paths.count; i++)
        paths[i] = paths[i + 1];
}

/* The holes of a floor that is gone must not pass to the floor before it. A zone's go with it. */
static void release_holes(SlDrawing *drawing, int floor) {
    SlPath **paths = drawing->paths.items;
    const SlZoneKind zone = paths[floor]->zone;
    for (int i = floor + 1; i < drawing->paths.count; i++) {
        if (paths[i]->zone != zone)
            continue;
        if (paths[i]->role == SL_RING_FLOOR)
            return;
        if (zone == SL_ZONE_NONE)
            replace_path(drawing, i, SL_RING_CUT, paths[i]->points);
        else if (paths[i]->role == SL_RING_HOLE)
            remove_path(drawing, i--);
    }
}

void sl_drawing_remove_ring(SlDrawing *drawing, int path) {
    const SlZoneKind zone = drawing->paths.items[path]->zone;
    if (drawing->paths.items[path]->role == SL_RING_FLOOR)
        release_holes(drawing, path);
    remove_path(drawing, path);
    follow_zones(drawing, zone);
}

void sl_drawing_set_underlay(SlDrawing *drawing, const SlUnderlay *underlay) {
    const SlUnderlay copy = sl_underlay_copy(underlay);
    sl_underlay_clear(&drawing->underlay);
    drawing->underlay = copy;
}

/* The first path from `*path` on that is no zone, which `*path` then follows; or NULL. */
static const SlPath *next_ring(const SlDrawing *drawing, int *path) {
    while (*path < drawing->paths.count && sl_drawing_is_zone(drawing, *path))
        ++*path;
    return *path < drawing->paths.count ? drawing->paths.items[(*path)++] : NULL;
}

bool sl_drawing_same_rings(const SlDrawing *a, const SlDrawing *b) {
    for (int in_a = SL_PATH_FIRST_RING, in_b = SL_PATH_FIRST_RING;;) {
        const SlPath *ring = next_ring(a, &in_a);
        if (ring != next_ring(b, &in_b))
            return false;
        if (!ring)
            return true;
    }
}

bool sl_drawing_has_rings(const SlDrawing *drawing) {
    int path = SL_PATH_FIRST_RING;
    return next_ring(drawing, &path) != NULL;
}

bool sl_drawing_same_problem(const SlDrawing *a, const SlDrawing *b) {
    return sl_drawing_same_rings(a, b) &&
           (a->terms == b->terms || sl_terms_equal(a->terms, b->terms));
}

int sl_drawing_count_zones(const SlDrawing *drawing, SlZoneKind zone) {
    int count = 0;
    for (int i = SL_PATH_FIRST_RING; i < drawing->paths.count; i++)
        count +=
            drawing->paths.items[i]->zone == zone && drawing->paths.items[i]->role == SL_RING_FLOOR;
    return count;
}

bool sl_drawing_get_box(const SlDrawing *drawing, SlBox *box) {
    *box = SL_BOX_EMPTY;
    for (int path = 0; path < drawing->paths.count; path++)
        for (int i = 0; i < sl_drawing_count(drawing, path); i++)
            sl_box_include(box, drawing->paths.items[path]->positions[i]);
    if (drawing->underlay.image) {
        sl_box_include(box, sl_frame_project(drawing->frame, drawing->underlay.top_left));
        sl_box_include(box, sl_frame_project(drawing->frame, drawing->underlay.bottom_right));
    }
    return box->min.x <= box->max.x;
}

int sl_drawing_find_ring(const SlDrawing *drawing, SlXY position) {
    return find_last_around(drawing, drawing->paths.count, SL_ZONE_NONE, position);
}

int sl_drawing_find_zone(const SlDrawing *drawing, SlXY position) {
    int last = SL_NONE;
    for (SlZoneKind zone = SL_ZONE_NO_GUARDS; zone <= SL_ZONE_IGNORED; zone++) {
        const int ring = find_last_around(drawing, drawing->paths.count, zone, position);
        if (ring > last && drawing->paths.items[ring]->role == SL_RING_FLOOR)
            last = ring;
    }
    return last;
}

bool sl_drawing_is_floor(const SlDrawing *drawing, SlXY position) {
    const int ring = sl_drawing_find_ring(drawing, position);
    return ring != SL_NONE && drawing->paths.items[ring]->role == SL_RING_FLOOR;
}
