/* Separate rings seldom join into one that does not cross itself, and the pieces of one ring are
 * seldom an outline with holes. So the breaks count if they give one clean part. Failing that, a
 * search looks for a reading that does, trying the shortest walls first: a ring that is cut at a
 * stray, or joined to the next, mostly gains long ones. Failing that, they count after all. */
#include "formats/polygons/ring-breaks.h"

#include "formats/reader.h"
#include "geometry/gallery/gallery.h"

#include <math.h>

enum {
    RING_VERTICES = 3,
    MAX_PIECES = 64, /* of a ring, unless it is the only one */
    LINES_IN_NOTICE = 20,
    MAX_SEARCH_DEPTH = 1000,
    /* How many vertices the search may check: these, and as many again for each one read. */
    BASE_BUDGET = 300000,
    BUDGET_PER_VERTEX = 8,
};

/* The vertices from one break to the next. One more piece marks the end. */
typedef struct {
    SlBreak start;
    SlXY first, last;
    SlBox box, box_onwards;
    double length_before; /* of the path through all vertices, up to `first` */
    double length;        /* from `first` to `last` */
    double least_onwards; /* of walls, if a ring starts here and no check stands in the way */
    int best_end;         /* the piece after that ring */
} Piece;

/* A reading is the list of the pieces with which its rings start. */
typedef struct {
    const SlStretch *stretch;
    Piece *pieces;
    int count;
    gint64 budget;
} Search;

static double measure_distance(SlXY a, SlXY b) {
    return hypot(a.x - b.x, a.y - b.y);
}

static void widen(SlBox *box, SlBox other) {
    sl_box_include(box, other.min);
    sl_box_include(box, other.max);
}

static void cut_pieces(Search *search) {
    const SlStretch *stretch = search->stretch;
    Piece *pieces = search->pieces;
    pieces[0].start = (SlBreak){0, stretch->line};
    for (int i = 1; i < search->count; i++)
        pieces[i].start = stretch->breaks.items[i - 1];
    pieces[search->count].start.vertex = stretch->points->count;
}

static void measure_pieces(Search *search) {
    const SlStretch *stretch = search->stretch;
    Piece *pieces = search->pieces;
    g_autoptr(SlFrame) frame = sl_frame_new(stretch->points);
    for (Piece *piece = pieces; piece < pieces + search->count; piece++) {
        piece->first = sl_frame_project(frame, stretch->points->items[piece->start.vertex]);
        piece->last = piece->first;
        piece->box = (SlBox){piece->first, piece->first};
        for (int v = piece->start.vertex + 1; v < piece[1].start.vertex; v++) {
            const SlXY position = sl_frame_project(frame, stretch->points->items[v]);
            piece->length += measure_distance(piece->last, position);
            piece->last = position;
            sl_box_include(&piece->box, position);
        }
        if (piece > pieces)
            piece->length_before = piece[-1].length_before + piece[-1].length +
                                   measure_distance(piece[-1].last, piece->first);
    }
}

static int count_vertices(const Search *search, int first, int end) {
    return search->pieces[end].start.vertex - search->pieces[first].start.vertex;
}

/* Of the ring from piece `first` up to `end`, and of the best rings after it. */
static double measure_walls(const Search *search, int first, int end) {
    const Piece *head = &search->pieces[first];
    const Piece *tail = &search->pieces[end - 1];
    if (count_vertices(search, first, end) < RING_VERTICES)
        return HUGE_VAL;
    return tail->length_before - head->length_before + tail->length +
           measure_distance(tail->last, head->first) + search->pieces[end].least_onwards;
}

static void find_shortest_walls(Search *search) {
    for (int first = search->count - 1; first >= 0; first--) {
        Piece *piece = &search->pieces[first];
        piece->box_onwards = piece->box;
        if (first + 1 < search->count)
            widen(&piece->box_onwards, piece[1].box_onwards);
        piece->least_onwards = HUGE_VAL;
        for (int end = first + 1; end <= MIN(first + MAX_PIECES, search->count); end++) {
            const double length = measure_walls(search, first, end);
            if (length < piece->least_onwards) {
                piece->least_onwards = length;
                piece->best_end = end;
            }
        }
    }
}

/* The reading's rings, the last of which ends before piece `end`. */
static void add_rings(const Search *search, const SlIntVector *reading, int end, SlPlan *plan) {
    for (int i = 0; i < reading->count; i++) {
        const SlBreak start = search->pieces[reading->items[i]].start;
        const Piece *next = &search->pieces[i + 1 < reading->count ? reading->items[i + 1] : end];
        g_autoptr(SlPointList) ring = sl_point_list_new();
        for (int v = start.vertex; v < next->start.vertex; v++)
            sl_point_list_add(ring, search->stretch->points->items[v]);
        g_autofree char *name = g_strdup_printf(_("the ring from line %d"), start.line);
        sl_plan_add_ring(plan, SL_RING_NESTED, ring, name);
    }
}

/* The number of parts that the rings make, or 0 if there is anything to repair. */
static int count_clean_parts(Search *search, const SlIntVector *reading, int end) {
    g_autoptr(SlPlan) plan = sl_plan_new();
    add_rings(search, reading, end, plan);
    search->budget -= count_vertices(search, 0, end);
    g_autoptr(SlGallery) gallery = sl_gallery_new(plan, NULL, NULL);
    const bool is_clean = gallery && !*sl_gallery_get_notices(gallery) &&
                          sl_gallery_get_ring_count(gallery) == plan->count;
    return is_clean ? sl_gallery_get_part_count(gallery) : 0;
}

static bool is_one_clean_part(Search *search, const SlIntVector *reading) {
    return count_clean_parts(search, reading, search->count) == 1;
}

/* Only then can the vertices in the box be the outline. */
static bool spans_all(const Search *search, SlBox box) {
    const SlBox all = search->pieces[0].box_onwards;
    return box.min.x == all.min.x && box.min.y == all.min.y && box.max.x == all.max.x &&
           box.max.y == all.max.y;
}

typedef struct {
    int end;
    double length;
    bool is_outline;
} Choice;

static int compare_choices(const void *a, const void *b) {
    const Choice *first = a;
    const Choice *second = b;
    if (first->length != second->length)
        return first->length < second->length ? -1 : 1;
    return first->end - second->end;
}

/* Where a ring that starts with piece `first` may end, the shortest walls first. */
static int list_choices(const Search *search, int first, Choice *choices) {
    int count = 0;
    SlBox box = SL_BOX_EMPTY;
    for (int end = first + 1; end <= MIN(first + MAX_PIECES, search->count); end++) {
        widen(&box, search->pieces[end - 1].box);
        choices[count] = (Choice){end, measure_walls(search, first, end), spans_all(search, box)};
        count += isfinite(choices[count].length);
    }
    qsort(choices, count, sizeof *choices, compare_choices);
    return count;
}

/* Completes a reading whose rings are clean up to piece `first`. Holes may precede the outline. */
static bool complete(Search *search, SlIntVector *reading, int first, bool has_outline) {
    if (first == search->count)
        return has_outline;
    if (reading->count == MAX_SEARCH_DEPTH)
        return false;
    g_autofree Choice *choices = g_new(Choice, MAX_PIECES);
    const int count = list_choices(search, first, choices);
    SL_VECTOR_PUSH(*reading, first);
    for (int i = 0; i < count && search->budget > 0; i++) {
        const Piece *next = &search->pieces[choices[i].end];
        const bool has_it_now = has_outline || choices[i].is_outline;
        if (!has_it_now && !spans_all(search, next->box_onwards))
            continue;
        const int parts = count_clean_parts(search, reading, choices[i].end);
        if ((has_it_now ? parts == 1 : parts > 0) &&
            complete(search, reading, choices[i].end, has_it_now))
            return true;
    }
    reading->count--;
    return false;
}

/* Every break counts, unless it leaves a ring with too few vertices. */
static void read_literally(const Search *search, SlIntVector *reading) {
    reading->count = 0;
    SL_VECTOR_PUSH(*reading, 0);
    for (int i = 1; i < search->count; i++)
        if (count_vertices(search, i, i + 1) >= RING_VERTICES &&
            count_vertices(search, SL_VECTOR_LAST(*reading), i) >= RING_VERTICES)
            SL_VECTOR_PUSH(*reading, i);
}

static void read_shortest(const Search *search, SlIntVector *reading) {
    reading->count = 0;
    for (int first = 0; first < search->count; first = search->pieces[first].best_end)
        SL_VECTOR_PUSH(*reading, first);
}

/* The line of the first break that the reading passes over. */
static int find_stray(const Search *search, const SlIntVector *reading) {
    int piece = 0;
    while (piece < reading->count && reading->items[piece] == piece)
        piece++;
    return search->pieces[piece].start.line;
}

/* A hole cut in two at a stray is two holes, and nothing in the file says which was meant. */
static void report_doubt(Search *search, GPtrArray *notices) {
    g_auto(SlIntVector) other = {0};
    read_shortest(search, &other);
    if (other.count < search->count && is_one_clean_part(search, &other))
        sl_notice_add(notices,
                      _("A new ring was taken to start at line %d. If the ring before goes on "
                        "there, remove the blank line or the comment."),
                      find_stray(search, &other));
}

/* Among strays, other readings may be just as clean, so the user gets to check this one. */
static void report_strays(const Search *search, const SlIntVector *reading, GPtrArray *notices) {
    sl_notice_add(notices,
                  _("The ring was taken to go on at line %d. To start a new one there, put a "
                    "line with the word RING before it."),
                  find_stray(search, reading));
    if (reading->count == 1)
        return;
    g_autoptr(GString) lines = g_string_new(NULL);
    for (int i = 0; i < MIN(reading->count, LINES_IN_NOTICE); i++)
        g_string_append_printf(lines, "%s%d", i > 0 ? ", " : "",
                               search->pieces[reading->items[i]].start.line);
    sl_notice_add(notices,
                  _("Stray blank lines or comments leave the rings in doubt. They were taken to "
                    "start at lines %s%s. If that is wrong, remove the strays."),
                  lines->str, reading->count > LINES_IN_NOTICE ? ", …" : "");
}

static bool find_clean_reading(Search *search, SlIntVector *reading, GPtrArray *notices) {
    measure_pieces(search);
    find_shortest_walls(search);
    read_literally(search, reading);
    if (reading->count == search->count && is_one_clean_part(search, reading)) {
        report_doubt(search, notices);
        return true;
    }
    read_shortest(search, reading);
    if (reading->count < search->count && is_one_clean_part(search, reading))
        return true;
    reading->count = 0;
    if (complete(search, reading, 0, false))
        return true;
    SL_VECTOR_PUSH(*reading, 0);
    return is_one_clean_part(search, reading);
}

bool sl_stretch_add_rings(const SlStretch *stretch, SlPlan *plan, GPtrArray *notices,
                          GError **error) {
    if (stretch->points->count < RING_VERTICES) {
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                       _("the ring that starts here has fewer than 3 vertices; a ring ends at a "
                         "keyword, back at its first vertex, or where the ring column changes"));
        return sl_text_number_error(stretch->line, error);
    }
    g_autofree Piece *pieces = g_new0(Piece, stretch->breaks.count + 2);
    Search search = {stretch, pieces, stretch->breaks.count + 1,
                     BASE_BUDGET + (gint64)BUDGET_PER_VERTEX * stretch->points->count};
    cut_pieces(&search);

    g_auto(SlIntVector) reading = {0};
    if (search.count == 1 || !find_clean_reading(&search, &reading, notices)) {
        read_literally(&search, &reading);
        if (reading.count > 1)
            sl_notice_add(
                notices,
                _("Blank lines or comments part the vertices from line %d on into %d rings."),
                stretch->line, reading.count);
    }
    if (reading.count < search.count)
        report_strays(&search, &reading, notices);
    add_rings(&search, &reading, search.count, plan);
    return true;
}
