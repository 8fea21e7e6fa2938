#include "checker/eyesight.h"

/* An open angle, between the right ray from the eye and the left ray towards it, all of which
 * leaves a triangle through this half-edge. */
typedef struct {
    int exit;
    const SlTriple *right, *left;
} Angle;

typedef SL_VECTOR(Angle) Angles;

/* Takes the angle through the triangle beyond its exit, unless it ends at a wall. */
static void follow(SlEyesight *sight, int eye, Angle angle, Angles *waiting) {
    const SlTriangulation *floor = sight->ground->floor;
    const SlDisc *disc = sight->ground->disc;
    const SlTriple *from = sight->eyes[eye];
    const int entry = floor->twins[angle.exit];
    /* What lies behind a triangle that is out of range is out of range too. */
    if (entry == SL_NONE ||
        (disc != NULL && !sl_disc_meets(disc, from, floor->triangles[entry / 3])))
        return;
    SL_VECTOR_PUSH(sight->wedges[entry / 3], (SlWedge){eye, {angle.right, angle.left}});

    const int right_exit = sl_half_edge_after(entry);
    const int left_exit = sl_half_edge_after(right_exit);
    const SlTriple *apex = floor->vertices[floor->origins[left_exit]];
    /* An apex on a ray leaves no open angle on that side. */
    if (sl_triple_side(angle.right, apex) <= 0) {
        SL_VECTOR_PUSH(*waiting, (Angle){left_exit, angle.right, angle.left});
    } else if (sl_triple_side(angle.left, apex) <= 0) {
        SL_VECTOR_PUSH(*waiting, (Angle){right_exit, angle.right, angle.left});
    } else { /* the apex parts it; a part that ends at a wall needs no ray */
        if (floor->twins[left_exit] != SL_NONE)
            SL_VECTOR_PUSH(
                *waiting, (Angle){left_exit, sl_triple_join(&sight->pool, from, apex), angle.left});
        if (floor->twins[right_exit] != SL_NONE)
            SL_VECTOR_PUSH(*waiting, (Angle){right_exit, angle.right,
                                             sl_triple_join(&sight->pool, apex, from)});
    }
}

static void look_around(SlEyesight *sight, int eye, const SlPoint *point) {
    const SlTriangulation *floor = sight->ground->floor;
    const SlTriple *from = sight->eyes[eye];
    /* Where rings touch, these lie on every side of the point. */
    g_auto(SlIntVector) holders = {0};
    sl_triangulation_locate(floor, point, &holders);
    Angles waiting = {0};
    for (int i = 0; i < holders.count; i++) {
        const int triangle = holders.items[i];
        const SlConvexCorner *corners = floor->triangles[triangle]->corners;
        SL_VECTOR_PUSH(sight->wedges[triangle], (SlWedge){eye, {NULL, NULL}});
        for (int k = 0; k < 3; k++)
            if (sl_triple_side(corners[k].edge, from) > 0) /* else the eye is on that edge */
                SL_VECTOR_PUSH(
                    waiting,
                    (Angle){3 * triangle + k, sl_triple_join(&sight->pool, from, corners[k].point),
                            sl_triple_join(&sight->pool, corners[(k + 1) % 3].point, from)});
    }
    while (waiting.count > 0)
        follow(sight, eye, SL_VECTOR_POP(waiting), &waiting);
    g_free(waiting.items);
}

SlEyesight *sl_eyesight_new(SlGround *ground, const SlPointList *eyes) {
    SlEyesight *sight = g_new0(SlEyesight, 1);
    sight->ground = ground;
    sight->eye_count = eyes->count;
    sight->eyes = g_new0(const SlTriple *, eyes->count);
    sight->wedges = g_new0(SlWedges, ground->floor->count);
    for (int i = 0; i < eyes->count && !g_cancellable_is_cancelled(ground->cancellable); i++) {
        sight->eyes[i] = sl_triple_from_point(&sight->pool, eyes->items[i]);
        look_around(sight, i, eyes->items[i]);
    }
    return sight;
}

void sl_eyesight_free(SlEyesight *sight) {
    for (int t = 0; t < sight->ground->floor->count; t++)
        g_free(sight->wedges[t].items);
    g_free(sight->wedges);
    g_free(sight->eyes);
    sl_triple_pool_clear(&sight->pool);
    g_free(sight);
}

static bool wedge_holds(const SlEyesight *sight, const SlWedge *wedge, const SlTriple *point) {
    for (int r = 0; r < 2; r++)
        if (wedge->rays[r] != NULL && sl_triple_side(wedge->rays[r], point) < 0)
            return false;
    const SlDisc *disc = sight->ground->disc;
    return disc == NULL || sl_disc_holds(disc, sight->eyes[wedge->eye], point);
}

SlIntVector sl_eyesight_list_eyes(const SlEyesight *sight, const SlPoint *point) {
    g_auto(SlIntVector) holders = {0};
    sl_triangulation_locate(sight->ground->floor, point, &holders);
    g_auto(SlTriplePool) pool = {0};
    const SlTriple *triple = sl_triple_from_point(&pool, point);
    SlIntVector eyes = {0};
    for (int i = 0; i < holders.count; i++) {
        const SlWedges *wedges = &sight->wedges[holders.items[i]];
        for (int w = 0; w < wedges->count; w++)
            if (wedge_holds(sight, &wedges->items[w], triple))
                SL_VECTOR_PUSH(eyes, wedges->items[w].eye);
    }
    sl_int_vector_sort(&eyes);
    int count = 0;
    for (int i = 0; i < eyes.count; i++)
        if (count == 0 || eyes.items[count - 1] != eyes.items[i])
            eyes.items[count++] = eyes.items[i];
    eyes.count = count;
    return eyes;
}
