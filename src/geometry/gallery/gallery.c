#include "geometry/gallery/assembly.h"
#include "geometry/gallery/gallery-private.h"

void sl_fault_clear(SlFault *fault) {
    g_clear_pointer(&fault->place, sl_point_unref);
}

static SlGallery *build(SlAssembly *assembly) {
    SlGallery *gallery = g_atomic_rc_box_new0(SlGallery);
    gallery->frame = sl_frame_ref(assembly->frame);
    gallery->vertices = sl_point_list_new();
    sl_assembly_trace_rings(assembly, gallery);

    gallery->sites = g_new(SlSite, gallery->vertices->count);
    gallery->box = SL_BOX_EMPTY;
    for (int v = 0; v < gallery->vertices->count; v++) {
        gallery->sites[v] = sl_site_make(gallery->frame, gallery->vertices->items[v]);
        sl_box_include(&gallery->box, sl_gallery_get_position(gallery, v));
    }
    g_ptr_array_add(assembly->notices, NULL);
    gallery->notices = (char **)g_ptr_array_steal(assembly->notices, NULL);
    return gallery;
}

SlGallery *sl_gallery_new(const SlPlan *plan, SlFault *fault, GError **error) {
    g_auto(SlFault) unwanted = {0};
    g_autoptr(GPtrArray) rings = sl_plan_list_rings(plan);
    SlAssembly assembly = {
        .plan = plan,
        .frame = sl_frame_new_for_lists(rings),
        .notices = g_ptr_array_new_with_free_func(g_free),
        .fault = fault != NULL ? fault : &unwanted,
    };
    *assembly.fault = (SlFault){SL_NONE, {SL_NONE, SL_NONE}, NULL};

    SlGallery *gallery = NULL;
    if (sl_assembly_overlay_rings(&assembly, error) && sl_assembly_find_floor(&assembly, error))
        gallery = build(&assembly);

    sl_frame_unref(assembly.frame);
    sl_overlay_free(assembly.overlay);
    g_free(assembly.sources.items);
    g_free(assembly.is_floor);
    g_ptr_array_unref(assembly.notices);
    return gallery;
}

SlGallery *sl_gallery_ref(const SlGallery *gallery) {
    return g_atomic_rc_box_acquire((SlGallery *)gallery);
}

static void clear_gallery(gpointer data) {
    SlGallery *gallery = data;
    sl_mesh_free(gallery->mesh);
    sl_frame_unref(gallery->frame);
    sl_point_list_unref(gallery->vertices);
    g_free(gallery->sites);
    g_free(gallery->rings.items);
    g_free(gallery->ring_vertices);
    g_strfreev(gallery->notices);
}

void sl_gallery_unref(SlGallery *gallery) {
    g_atomic_rc_box_release_full(gallery, clear_gallery);
}

const SlPointList *sl_gallery_get_vertices(const SlGallery *gallery) {
    return gallery->vertices;
}

const SlRing *sl_gallery_get_ring(const SlGallery *gallery, int index) {
    return &gallery->rings.items[index];
}

int sl_gallery_get_ring_count(const SlGallery *gallery) {
    return gallery->rings.count;
}

int sl_gallery_get_part_count(const SlGallery *gallery) {
    return gallery->part_count;
}

int sl_gallery_get_hole_count(const SlGallery *gallery) {
    return gallery->rings.count - gallery->part_count;
}

const char *const *sl_gallery_get_notices(const SlGallery *gallery) {
    return (const char *const *)gallery->notices;
}

const SlFrame *sl_gallery_get_frame(const SlGallery *gallery) {
    return gallery->frame;
}

SlBox sl_gallery_get_box(const SlGallery *gallery) {
    return gallery->box;
}

SlXY sl_gallery_get_position(const SlGallery *gallery, int vertex) {
    return (SlXY){gallery->sites[vertex].x, gallery->sites[vertex].y};
}

const SlMesh *sl_gallery_get_mesh(const SlGallery *gallery) {
    SlMesh **mesh = &((SlGallery *)gallery)->mesh;
    if (g_once_init_enter(mesh))
        g_once_init_leave(mesh, sl_mesh_new(gallery));
    return *mesh;
}

static SlPointList *list_ring(const SlGallery *gallery, const SlRing *ring) {
    SlPointList *points = sl_point_list_new();
    for (int i = 0; i < ring->count; i++)
        sl_point_list_add(points, gallery->vertices->items[ring->vertices[i]]);
    return points;
}

void sl_gallery_area(const SlGallery *gallery, mpq_ptr area) {
    mpq_set_ui(area, 0, 1);
    for (int r = 0; r < gallery->rings.count; r++) {
        g_autoptr(SlPointList) points = list_ring(gallery, &gallery->rings.items[r]);
        sl_point_list_add_area(points, area);
    }
}

SlPlan *sl_gallery_to_plan(const SlGallery *gallery) {
    SlPlan *plan = sl_plan_new();
    for (int r = 0; r < gallery->rings.count; r++) {
        const SlRing *ring = &gallery->rings.items[r];
        g_autoptr(SlPointList) points = list_ring(gallery, ring);
        sl_plan_add_ring(plan, ring->is_hole ? SL_RING_HOLE : SL_RING_FLOOR, points, NULL);
    }
    return plan;
}

bool sl_gallery_contains(const SlGallery *gallery, const SlPoint *point) {
    const SlSite site = sl_site_make(gallery->frame, point);
    return sl_mesh_locate(sl_gallery_get_mesh(gallery), &site, SL_NONE).kind != SL_PLACE_OUTSIDE;
}

static void trace_vertices(const SlGallery *gallery, const int *vertices, int count,
                           SlShape *shape) {
    for (int i = 0; i < count; i++)
        sl_shape_add(shape, sl_gallery_get_position(gallery, vertices[i]));
    sl_shape_close_ring(shape);
}

void sl_gallery_trace(const SlGallery *gallery, SlShape *shape) {
    for (int r = 0; r < gallery->rings.count; r++)
        trace_vertices(gallery, gallery->rings.items[r].vertices, gallery->rings.items[r].count,
                       shape);
}

void sl_gallery_trace_triangles(const SlGallery *gallery, SlShape *shape) {
    const SlMesh *mesh = sl_gallery_get_mesh(gallery);
    for (int h = 0; h < 3 * mesh->triangle_count; h += 3)
        trace_vertices(gallery, mesh->origins + h, 3, shape);
}
