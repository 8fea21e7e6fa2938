#include "geometry/visibility/pieces.h"

SlPieces *sl_pieces_new(const SlMesh *mesh) {
    SlPieces *pieces = g_new0(SlPieces, 1);
    pieces->mesh = mesh;
    return pieces;
}

void sl_pieces_free(SlPieces *pieces) {
    if (pieces == NULL)
        return;
    for (int i = 0; i < pieces->corners.count; i++)
        sl_point_unref((SlPoint *)pieces->corners.items[i].site.point);
    g_free(pieces->all.items);
    g_free(pieces->starts);
    g_free(pieces->corners.items);
    g_free(pieces->edges);
    g_free(pieces);
}

void sl_pieces_add(SlPieces *pieces, int triangle, const SlPieceCorner *corners, int count) {
    SlPiece piece = {triangle, pieces->corners.count, count, SL_BOX_EMPTY};
    for (int i = 0; i < count; i++) {
        sl_point_ref(corners[i].site.point);
        SL_VECTOR_PUSH(pieces->corners, corners[i]);
        sl_box_include(&piece.box, (SlXY){corners[i].site.x, corners[i].site.y});
    }
    SL_VECTOR_PUSH(pieces->all, piece);
}

void sl_pieces_finish(SlPieces *pieces) {
    pieces->starts = g_new0(int, pieces->mesh->triangle_count + 1);
    pieces->edges = g_new0(SlLine, pieces->corners.count + 1);
    for (int p = 0; p < pieces->all.count; p++) {
        const SlPiece *piece = &pieces->all.items[p];
        const SlPieceCorner *corners = pieces->corners.items + piece->first;
        pieces->starts[piece->triangle + 1]++;
        for (int i = 0; i < piece->count; i++)
            pieces->edges[piece->first + i] =
                piece->count > 1
                    ? sl_line_through(&corners[i].site, &corners[(i + 1) % piece->count].site)
                    : sl_mesh_line(pieces->mesh, 3 * piece->triangle);
    }
    for (int t = 0; t < pieces->mesh->triangle_count; t++)
        pieces->starts[t + 1] += pieces->starts[t];
}

SlCell sl_cell_push_piece(SlCellStack *stack, const SlMesh *mesh, const SlPieces *pieces, int piece,
                          SlLine edges[3]) {
    if (pieces == NULL)
        return sl_cell_push_triangle(stack, mesh, piece, edges);
    const SlPiece *item = &pieces->all.items[piece];
    const SlCell cell = {stack->count, item->count};
    for (int side = 0; side < 3; side++)
        edges[side] = sl_mesh_line(mesh, 3 * item->triangle + side);
    for (int i = item->first; i < item->first + item->count; i++) {
        const SlPieceCorner *corner = &pieces->corners.items[i];
        const SlLine *edge = corner->side != SL_NONE ? &edges[corner->side] : &pieces->edges[i];
        SL_VECTOR_PUSH(*stack, (SlCellCorner){sl_corner_at(&corner->site), edge, false, false, 0});
    }
    return cell;
}

static bool piece_holds(const SlPieces *pieces, const SlPiece *piece, const SlCorner *point) {
    const SlPieceCorner *corners = pieces->corners.items + piece->first;
    for (int i = 0; i < piece->count && piece->count > 1; i++)
        if (sl_side(&pieces->edges[piece->first + i], point) < 0)
            return false;
    if (piece->count > 2)
        return true;
    /* It is on the segment's line, and must not be before or behind both ends. */
    const SlCorner from = sl_corner_at(&corners[0].site);
    const SlCorner to = sl_corner_at(&corners[piece->count - 1].site);
    return sl_corner_compare(point, &from) * sl_corner_compare(point, &to) <= 0;
}

static bool triangle_holds(const SlPieces *pieces, int triangle, const SlCorner *point) {
    for (int p = pieces->starts[triangle]; p < pieces->starts[triangle + 1]; p++)
        if (piece_holds(pieces, &pieces->all.items[p], point))
            return true;
    return false;
}

bool sl_pieces_hold(const SlPieces *pieces, const SlSite *site, SlPlace place) {
    if (pieces == NULL)
        return true;
    const SlMesh *mesh = pieces->mesh;
    const SlCorner point = sl_corner_at(site);
    if (place.kind == SL_PLACE_VERTEX) {
        const int vertex = mesh->origins[place.half_edge];
        for (int s = mesh->spoke_starts[vertex]; s < mesh->spoke_starts[vertex + 1]; s++)
            if (triangle_holds(pieces, mesh->spokes[s] / 3, &point))
                return true;
        return false;
    }
    const int twin = place.kind == SL_PLACE_EDGE ? mesh->twins[place.half_edge] : SL_NONE;
    return triangle_holds(pieces, place.half_edge / 3, &point) ||
           (twin != SL_NONE && triangle_holds(pieces, twin / 3, &point));
}
