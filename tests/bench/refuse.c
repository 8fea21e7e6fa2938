/* The CPU time and the peak memory that it takes to refuse a file beyond each limit. The benchmark
 * fails above 2 s, or above 32 MB more than four times the file's size. */
#include "formats/import.h"

#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* A file of `count` bodies between a head and a tail. Without those, the body is in Base64: the
 * start of a PNG file of 30,000 pixels a side, or a megabyte of zeros in xz. */
typedef struct {
    const char *name;
    const char *head, *body;
    int count;
    const char *tail;
} Flood;

#define DXF "0\nsection\n2\nentities\n"
#define DXF_END "0\nendsec\n"

static const Flood floods[] = {
    {"pol, exponents", "300000", " 1e2000 2e2000", 300000, ""},
    {"pol, holes", "3 0 0 9 0 0 9 700000", " 3 1 1 2 1 1 2", 700000, ""},
    {"csv, exponents", "x,y\n", "1e2000,2e-2000\n", 300000, ""},
    {"csv, vertices", "x,y\n", "1.5,2.5\n", 2100000, ""},
    {"wkt, exponents", "polygon((", "1e2000 2e2000,", 300000, "0 0))"},
    {"wkt, polygons", "", "polygon((0 0,1 0,0 1))\n", 700000, ""},
    {"json, exponents", "[", "[1e2000,2e2000],", 300000, "[0,0]]"},
    {"json, vertices", "[", "{\"y\":1,\"x\":2},", 2100000, "[0,0]]"},
    {"rings, vertices", "", "0,0,1,0,0,1,", 700000, "0,0"},
    {"sections, vertices", "[BORDER]\n", "1.5 2.5\n", 2100000, ""},
    {"triangle, vertices", "2100000 2 0 0\n1 0 0\n2 1 0\n", "3 0 1\n", 2100000, ""},
    {"graphml, elements", "<graphml>", "<node/>", 2100000, "</graphml>"},
    {"grid, corners", "type octile\nheight 1200000\nwidth 4\nmap\n", ".@.@\n@.@.\n", 600000, ""},
    {"grid, cells", "type octile\nheight 20000\nwidth 20000\nmap\n", ".", 20000, ""},
    {"pgm, pixels", "P5 20000 20000 255\n", "abcd", 1000000, ""},
    {"png, pixels", NULL,
     "iVBORw0KGgoAAAANSUhEUgAAdTAAAHUwAQAAAABOXMUXAAAADElEQVR4nGNgoDkAAABjAAF3ZA6jAAAAAElFTkSu"
     "QmCC",
     1, NULL},
    {"xz, size", NULL,
     "/Td6WFoAAAFpIt42AgAhARAAAACocI6G7///ANldAABv/f//o7f/Rz5IFXI5YVG4kijmo4YH+e7kHoLTL8U6PAFL"
     "sX7JiopNL6MN2X+m44wjEVPgWRjFdYrid/i2lH8MasDedElk4ulcU7IE2PdEDKtfDW1G6eXDdoi3llestk3haR1v"
     "+0uIEGxCy4g/XACP0E6vJiiUcR89jyThcJ6nI1/sKMuF0ZWYin4qkfIndfcZwAaYTZj92K/VkA/EJVP49ZE2MQWl"
     "sO5vwXBNRwzRkRGqrWAdus6xJxhcWYbpZlJYvul2rFnk5VsFCPnH2q38+1Iq9+SVJQAAAAAAHOo4pwAB8QGAgEAA"
     "b9Xu3D4wDYsCAAAAAAFZWg==",
     1000, NULL},
    {"svg, arcs", "<svg><path d='M0 0", "a9 9 0 1 1 1 0", 100000, "'/></svg>"},
    {"svg, elliptical arcs", "<svg><path d='M0 0", "a9 8 5 0 1 2 0", 550000, "'/></svg>"},
    {"svg, curves", "<svg><path d='M0 0", "c9 9 -9 9 1 0", 200000, "'/></svg>"},
    {"svg, round corners", "<svg>", "<rect width='4' height='4' rx='1'/>", 100000, "</svg>"},
    {"svg, long transform", "<svg><path transform='scale(1e2000)' d='M0 0", "h1v1", 200000,
     "'/></svg>"},
    {"svg, long start", "<svg><path d='M1e-2000 1e-2000", "h1v1", 200000, "'/></svg>"},
    {"svg, elements", "<svg>", "<g/>", 2100000, "</svg>"},
    {"dxf, arcs", DXF, "0\narc\n40\n1\n51\n350\n", 100000, DXF_END},
    {"dxf, bulges", DXF "0\nlwpolyline\n", "10\n0\n20\n0\n42\n9\n10\n1\n20\n0\n42\n9\n", 50000,
     DXF_END},
    {"ipe, vertices", "<ipe><page><path>0 0 m\n", "1 0 l 0 1 l\n", 1100000, "</path></page></ipe>"},
    {"ipe, ellipses", "<ipe><page><path>", "1 0 0 1 0 0 e\n", 100000, "</path></page></ipe>"},
    {"ipe, splines", "<ipe><page><path>0 0 m\n", "9 0 9 9 0 9 0 0 9 0 9 9 0 9 0 0 c\n", 100000,
     "</path></page></ipe>"},
    {"ipe, one spline", "<ipe><page><path>0 0 m\n", "9 0 9 9 0 9 0 0\n", 100000,
     "c</path></page></ipe>"},
};

static gsize measure_file(const Flood *flood) {
    if (!flood->head)
        return flood->count * strlen(flood->body) * 3 / 4;
    return strlen(flood->head) + flood->count * strlen(flood->body) + strlen(flood->tail);
}

static GBytes *make_file(const Flood *flood) {
    if (flood->head) {
        GString *text = g_string_new(flood->head);
        for (int i = 0; i < flood->count; i++)
            g_string_append(text, flood->body);
        return g_string_free_to_bytes(g_string_append(text, flood->tail));
    }

    gsize size = 0;
    g_autofree guchar *body = g_base64_decode(flood->body, &size);
    GByteArray *bytes = g_byte_array_new();
    for (int i = 0; i < flood->count; i++)
        g_byte_array_append(bytes, body, (guint)size);
    return g_byte_array_free_to_bytes(bytes);
}

static bool is_refused(const Flood *flood) {
    g_autoptr(GBytes) contents = make_file(flood);
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = sl_import_read_bytes(contents, flood->name, &error);
    return g_error_matches(error, SL_FORMAT_ERROR, SL_FORMAT_ERROR_TOO_LARGE);
}

int main(void) {
    bool is_met = true;
    printf("%-22s%10s%10s%10s\n", "refusing", "file", "time", "memory");
    for (gsize i = 0; i < G_N_ELEMENTS(floods); i++) {
        fflush(stdout);
        if (fork() == 0)
            _exit(!is_refused(&floods[i]));
        int status = 0;
        struct rusage usage;
        wait3(&status, 0, &usage);
        const double file = (double)measure_file(&floods[i]) / (1 << 20);
        const double memory = (double)usage.ru_maxrss / 1024;
        const double seconds = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                               (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
        printf("%-22s%7.1f MB%8.2f s%7.0f MB%s\n", floods[i].name, file, seconds, memory,
               status == 0 ? "" : "  not refused");
        is_met &= status == 0 && seconds <= 2 && memory <= 32 + 4 * file;
    }
    return is_met ? 0 : 1;
}
