/* The CPU time to read 90,000 and 900,000 vertices in each format. Ten times the vertices should
 * take about ten times as long; the benchmark fails at twenty. */
#include "formats/import.h"

#include <math.h>
#include <stdio.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* In the texts, N is the count, I, X and Y are a vertex, and J, U and V the next one. */
typedef struct {
    const char *name;
    const char *head, *vertex, *tail;
} Template;

static const Template templates[] = {
    {"pol", "N", " X Y", ""},
    {"csv", "x,y\n", "X,Y\n", ""},
    {"wkt", "polygon((", "X Y,", "X Y))"},
    {"geojson", "{\"type\":\"Polygon\",\"coordinates\":[[", "[X,Y],", "[X,Y]]]}"},
    {"cgshop", "{\"outer_boundary\":[", "{\"x\":X,\"y\":Y},", "[X,Y]]}"},
    {"sightline",
     "{\"format\":\"sightline\",\"version\":1,\"rings\":[{\"role\":\"floor\",\"points\":[",
     "[\"X\",\"Y\"],", "[X,Y]]}]}"},
    {"rings", "", "X,Y,", "X,Y"},
    {"sections", "[BORDER]\n", "X Y\n", ""},
    {"triangle", "N 2 0 0\n", "I X Y\n", ""},
    {"graphml", "<graphml><graph>", "<node id='I' x='X' y='Y'/><edge source='I' target='J'/>",
     "</graph></graphml>"},
    {"grid", NULL, NULL, NULL},
    {"svg", "<svg><path d='M", " X Y", "z'/></svg>"},
    {"ipe", "<ipe><page><path>X Y m\n", "U V l\n", "h</path></page></ipe>"},
    {"dxf", "0\nsection\n2\nentities\n0\nlwpolyline\n70\n1\n", "10\nX\n20\nY\n", "0\nendsec\n"},
    {"dxf, line by line", "0\nsection\n2\nentities\n", "0\nline\n10\nX\n20\nY\n11\nU\n21\nV\n",
     "0\nendsec\n"},
};

/* The gallery is a round room with a toothed wall. */
static void append_filled(GString *text, const char *at, int vertex, int count) {
    for (; *at; at++) {
        int index = (vertex + (*at == 'J' || *at == 'U' || *at == 'V')) % count;
        double angle = 2 * G_PI * index / count;
        double radius = count + index % 2 * 5;
        if (*at == 'N')
            g_string_append_printf(text, "%d", count);
        else if (*at == 'I' || *at == 'J')
            g_string_append_printf(text, "%d", index);
        else if (*at == 'X' || *at == 'U')
            g_string_append_printf(text, "%.3f", radius * cos(angle));
        else if (*at == 'Y' || *at == 'V')
            g_string_append_printf(text, "%.3f", radius * sin(angle));
        else
            g_string_append_c(text, *at);
    }
}

/* A hall with a pillar in every third row and column. */
static void append_grid(GString *text, int count) {
    const int side = 3 * (int)ceil(sqrt(count / 4.0));
    g_string_append_printf(text, "type octile\nheight %d\nwidth %d\nmap\n", side, side);
    for (int y = 0; y < side; y++) {
        for (int x = 0; x < side; x++)
            g_string_append_c(text, x % 3 == 1 && y % 3 == 1 ? '@' : '.');
        g_string_append_c(text, '\n');
    }
}

static double time_reading(const Template *template, int count) {
    GString *text = g_string_new(NULL);
    if (template->head) {
        append_filled(text, template->head, 0, count);
        for (int i = 0; i < count; i++)
            append_filled(text, template->vertex, i, count);
        append_filled(text, template->tail, 0, count);
    } else {
        append_grid(text, count);
    }
    g_autoptr(GBytes) contents = g_string_free_to_bytes(text);
    g_autoptr(GError) error = NULL;

    clock_t start = clock();
    g_autoptr(SlImport) import = sl_import_read_bytes(contents, template->name, &error);
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    g_assert_no_error(error);
    const SlPlan *rings = import->shapes.items[0].rings;
    g_assert_cmpint(rings->count * rings->items[0].points->count, >=, count);
    return seconds;
}

/* In a process of its own, so that neither size finds its memory ready from an earlier run. */
static double time_afresh(const Template *template, int count) {
    int ends[2];
    double seconds = 0;
    g_assert_cmpint(pipe(ends), ==, 0);
    if (fork() == 0) {
        seconds = time_reading(template, count);
        _exit(write(ends[1], &seconds, sizeof seconds) < 0);
    }
    close(ends[1]);
    g_assert_cmpint(read(ends[0], &seconds, sizeof seconds), ==, sizeof seconds);
    close(ends[0]);
    wait(NULL);
    return seconds;
}

int main(void) {
    bool is_linear = true;
    printf("%-20s%12s%12s%8s\n", "reading", "90,000", "900,000", "ratio");
    for (gsize i = 0; i < G_N_ELEMENTS(templates); i++) {
        double small = time_afresh(&templates[i], 90000);
        double large = time_afresh(&templates[i], 900000);
        printf("%-20s%10.3f s%10.3f s%8.1f\n", templates[i].name, small, large, large / small);
        is_linear &= large < 20 * small;
    }
    return is_linear ? 0 : 1;
}
