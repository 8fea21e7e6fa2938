#include "solver/proof/spreading.h"

#include <math.h>

enum {
    MOST_WITNESSES = 64, /* a bit for each; more are crowded in any case */
};

/* As a share of the gallery's diagonal: about two marks in a figure of the usual size. */
static const double enough_room = 0.03;

typedef struct {
    const SlSupply *supply;
    SlMatrix *by_row;
    SlIntVector rows; /* per witness of the proof, its number in the supply */
    guint64 *seen;    /* per column, a bit for each witness of the proof that it holds */
} Spreader;

static double measure_room(const Spreader *self, int row, int witness) {
    SlView *const *views = self->supply->views->items;
    double room = INFINITY;
    for (int other = 0; other < self->rows.count; other++) {
        const SlSite *site = &views[self->rows.items[other]]->site;
        if (other != witness)
            room = fmin(room, hypot(site->x - views[row]->site.x, site->y - views[row]->site.y));
    }
    return room;
}

/* Whether any of the other witnesses that a guard can see together with `row`, one can also see
 * together with `twin`. */
static bool has_no_more_company(const Spreader *self, int row, int twin, guint64 others) {
    SL_FOR_ENTRIES (column, self->by_row, row) {
        const guint64 company = self->seen[*column] & others;
        bool is_matched = false;
        SL_FOR_ENTRIES (match, self->by_row, twin) {
            is_matched = (company & ~self->seen[*match]) == 0;
            if (is_matched)
                break;
        }
        if (!is_matched)
            return false;
    }
    return true;
}

/* The clearest twin with enough room, or else the one with the most. */
static int choose_twin(const Spreader *self, int witness, double wanted) {
    const double *costs = self->supply->costs.items;
    const guint64 others = ~(G_GUINT64_CONSTANT(1) << witness);
    const int own = self->rows.items[witness];
    int best = own;
    double best_room = measure_room(self, own, witness);
    if (best_room >= wanted)
        return own;
    for (int row = 0; row < self->by_row->column_count; row++) {
        const double room = fmin(measure_room(self, row, witness), wanted);
        if ((room > best_room || (room == wanted && costs[row] < costs[best])) &&
            has_no_more_company(self, row, own, others) &&
            has_no_more_company(self, own, row, others)) {
            best = row;
            best_room = room;
        }
    }
    return best;
}

static void toggle(Spreader *self, int witness) {
    SL_FOR_ENTRIES (column, self->by_row, self->rows.items[witness])
        self->seen[*column] ^= G_GUINT64_CONSTANT(1) << witness;
}

bool sl_proof_spread(SlProof *proof, const SlSupply *supply) {
    if (supply->pool == NULL || proof->views->count > MOST_WITNESSES)
        return false;
    const SlMatrix *matrix = sl_pool_get_matrix(supply->pool);
    g_autoptr(SlMatrix) by_row = sl_matrix_transpose(matrix);
    g_autofree guint64 *seen = g_new0(guint64, matrix->column_count);
    Spreader self = {supply, by_row, .seen = seen};
    for (int witness = 0; witness < proof->views->count; witness++) {
        int row = 0;
        while (supply->views->items[row] != proof->views->items[witness])
            row++;
        SL_VECTOR_PUSH(self.rows, row);
        toggle(&self, witness);
    }
    const SlBox box = sl_gallery_get_box(supply->problem->gallery);
    const double wanted = enough_room * hypot(box.max.x - box.min.x, box.max.y - box.min.y);
    for (int witness = 0; witness < self.rows.count; witness++) {
        const int twin = choose_twin(&self, witness, wanted);
        toggle(&self, witness);
        self.rows.items[witness] = twin;
        toggle(&self, witness);
        sl_view_unref(proof->views->items[witness]);
        sl_point_unref(proof->witnesses->items[witness]);
        proof->views->items[witness] = sl_view_ref(supply->views->items[twin]);
        proof->witnesses->items[witness] = sl_point_ref(supply->views->items[twin]->site.point);
    }
    bool is_crowded = false;
    for (int witness = 0; witness < self.rows.count; witness++)
        is_crowded |= measure_room(&self, self.rows.items[witness], witness) < wanted;
    g_free(self.rows.items);
    return is_crowded;
}
