/* The flags of real guards, from the command line to the answer's files and back. */
#include "running.h"

#define ROOM "@room.wkt"
#define SQUARE(x0, y0, x1, y1)                                                                     \
    "POLYGON((" #x0 " " #y0 "," #x1 " " #y0 "," #x1 " " #y1 "," #x0 " " #y1 "," #x0 " " #y0 "))"

static void write_files(void) {
    write_scratch("room.wkt", SQUARE(0, 0, 6, 8));
    write_scratch("all.wkt", SQUARE(-1, -1, 7, 9));
    write_scratch("left.wkt", SQUARE(0, 0, 3, 8));
    write_scratch("corner.csv", "x,y\n4,4\n6,4\n6,8\n");
    write_scratch("far.wkt", SQUARE(20, 0, 30, 8));
    write_scratch("bow.wkt", "POLYGON((0 0,4 4,4 0,0 4,0 0))");
    write_scratch("line.wkt", "LINESTRING(0 0,4 4)");
    write_scratch("middle.txt", "3 4\n");
    write_scratch("outside.txt", "3 4\n7 1\n");
}

static void test_refusals(void) {
    static const char *const cases[][2] = {
        {"--range 0", "--range takes a length above 0"},
        {"--range -5", "--range takes"},
        {"--range 5m", "--range takes .*without a unit"},
        {"--range 0.01", "--range 1/100 would need over 10000 guards"},
        {"--range 1e-9", "--range .* millionth"},
        {"--share 0", "--share takes"},
        {"--share -1", "--share takes"},
        {"--share 100.0000000001", "--share takes"},
        {"--max-guards 0", "--max-guards takes"},
        {"--max-guards 1.5", "--max-guards takes"},
        {"--cover roof", "roof.*floor, walls"},
        {"--no-guards absent", "--no-guards absent: cannot read"},
        {"--ignore @bow.wkt", "--ignore .*bow.wkt: line 1: .*crosses"},
        {"--ignore @middle.txt", "--ignore .*middle.txt"},
        {"--ignore @line.wkt", "--ignore .*line.wkt: .*no closed outline to take as a zone"},
        {"--installed @left.wkt", "--installed .*left.wkt: .*no point"},
        {"--installed @outside.txt", "--installed: guard 2 at \\(7, 1\\) is outside"},
        {"--method fisk --range 5", "fisk cannot take --range"},
        {"--method greedy --share 50", "greedy cannot take --share"},
        {"--ignore - --installed -", "standard input"},
        {"--ignore @corner.csv -o @corner.csv", "-o names a file of zones"},
        {ROOM " --range 0", "--range takes"},
        {ROOM " --method lp --ignore @left.wkt", "lp cannot take --ignore"},
    };
    write_files();
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *arguments = g_strconcat("solve " ROOM " ", cases[i][0], NULL);
        expect_refusal(arguments, cases[i][1]);
    }
}

/* The answer matches, and `verify` accepts it with no other option. */
static void expect_answer(const char *gallery, const char *flags, const char *pattern) {
    g_autofree char *solve = g_strdup_printf("solve %s --json %s", gallery, flags);
    g_autofree char *verify = g_strdup_printf("verify %s -", gallery);
    g_auto(Run) run = run_with(solve, NULL);
    g_assert_cmpstr(run.err, ==, "");
    g_assert_cmpint(run.status, ==, 0);
    assert_matches(run.out, pattern);
    expect_with(verify, run.out, 0, "^accepted", "^$");
}

#define OPTIMAL(count) "\"optimal\", \"lower_bound\": " #count ", \"upper_bound\": " #count ", "

static void test_answers(void) {
    write_files();
    expect_answer(ROOM, "--range 5", OPTIMAL(1) "\"guards\": \\[\\[\"3\", \"4\"\\]\\]");
    expect_answer(ROOM, "--range 4,99", OPTIMAL(2) "\"guards\".*\"range\": \"499/100\"");
    expect_answer(ROOM, "--range 5 --installed @middle.txt",
                  OPTIMAL(0) ".*\"installed\": \\[\\[\"3\", \"4\"\\]\\]");
    expect_answer(ROOM, "--guards wall --cover walls",
                  OPTIMAL(1) ".*\"guard_kind\": \"wall\".*\"problem\": {\"cover\": \"walls\"}");
    expect_answer(ROOM, "--range 4.5 --ignore @left.wkt --ignore @corner.csv",
                  OPTIMAL(1) ".*\"ignore\": \\[{[^}]*}, {[^}]*}\\]");
    expect_answer(ROOM, "--no-guards @all.wkt", "\"infeasible\".*\"share\": 0, \"unseeable\": \\[");
}

/* At 60° north these degrees are 60.04 m by 80.06 m, whose half diagonal is 50.04 m. */
static void test_metres(void) {
    write_scratch("yard.csv", "lon,lat\n10,60\n10.00108,60\n10.00108,60.00072\n10,60.00072\n");
    expect_answer("@yard.csv", "--range 51",
                  OPTIMAL(1) ".*\"range\": \"51\", \"scale\": \\[\"\\d+/\\d+\", \"111195\"\\]");
    expect_answer("@yard.csv", "--range 49", OPTIMAL(2));
}

static void test_summaries(void) {
    write_files();
    expect("solve " ROOM " --range 4.99 --installed @middle.txt --no-guards @left.wkt",
           "^optimal: \\d guards?\nproblem: range 4.99, 1 no-guard zone, 1 installed guard "
           ".*new");
    expect("solve " ROOM " --no-guards @all.wkt", "^infeasible: no allowed place sees \\(.*\\)");
    expect_with("solve " ROOM " --ignore @far.wkt", NULL, 0, "^optimal: 1 guard\n",
                "^[^\n]*far.wkt: note: These zones lie outside [^\n]*\n$");
    /* One pipe serves every gallery. */
    expect_with("solve " ROOM " @left.wkt --installed -", "1 1", 0,
                "^{.*" OPTIMAL(0) ".*\n{.*" OPTIMAL(0) ".*\n$", "^$");
}

static void test_parts(void) {
    write_files();
    /* A circle of radius 2 holds 26.18% of the room. */
    expect_answer(
        ROOM, "--range 2 --max-guards 1",
        "\"partial\".*\"upper_bound\": 1, \"share\": 2(5\\.|6\\.0|6\\.1[0-7]).*\"max_guards\": 1}");
    expect_answer(ROOM, "--range 2 --share 25%",
                  "\"upper_bound\": 1, \"share\": 2[56][.,].*\"share\": 25}");
    expect_answer(ROOM, "--max-guards 3", OPTIMAL(1) "\"share\": 100,");
    expect("solve " ROOM " --range 2 --max-guards 1",
           "^partial: .*\n(.*\n)?seen: at least 2[56]\\.\\d{1,3}% of the floor");
}

static void expect_certified(const char *gallery, const char *flags, int optimum) {
    g_autofree char *solve =
        g_strdup_printf("solve %s %s -o @answer.json --certificate @proof", gallery, flags);
    g_autofree char *verify =
        g_strdup_printf("verify %s @answer.json --certificate @proof", gallery);
    g_autofree char *pattern = g_strdup_printf("^optimal: %d guards", optimum);
    expect(solve, pattern);
    expect(verify, "(?s)^accepted.*so the answer is optimal");
}

static void test_certificates(void) {
    write_files();
    expect_certified(ROOM, "--range 4.99 --max-guards 10", 2);
    expect_certified("edge-cases/comb-5.pol", "--guards wall --cover walls --max-guards 5", 5);
    /* A later round's candidates hold witnesses that they just miss, and so undercut the bound. */
    expect_certified("cli/near-miss.sightline", "--threads 1", 20);
}

static void test_documents(void) {
    write_files();
    expect("solve " ROOM " --range 4.99 --guards wall --ignore @corner.csv -o @room.sightline",
           "^optimal");
    expect("verify @room.sightline @room.sightline", "^accepted");
    expect("info @room.sightline", "problem:  wall guards, range 4.99, 1 ignored zone\n");
    expect("convert @room.sightline -o @copy.sightline", "^$");
    expect(
        "info @copy.sightline --json",
        "\"guard_kind\": \"wall\", \"problem\": {\"cover\": \"floor\", \"ignore\": .*\"499/100\"}");
    expect_with("convert @copy.sightline -o @copy.pol", NULL, 0, "^$", "problem was left out");

    /* A flag replaces its own part of the document's problem, and no other. */
    expect("solve @copy.sightline --range 20",
           "\nproblem: range 20, 1 ignored zone\n.*wall guards");
    expect("solve @copy.sightline --ignore @left.wkt", "\nproblem: range 4.99, 1 ignored zone\n");
    expect_refusal("solve @copy.sightline --guards point --method fisk", "cannot take --ignore");
    expect("solve @copy.sightline --guards point --method fisk --ignore none --range none",
           "^\\w+: .*\nfisk method");
}

/* What one run placed is installed for the next, whatever file carried it. */
static void test_installed_answers(void) {
    static const char *const extensions[] = {"json", "sightline", "sol", "csv", "geojson"};
    write_files();
    for (gsize i = 0; i < G_N_ELEMENTS(extensions); i++) {
        g_autofree char *first = g_strconcat(
            "solve " ROOM " --range 4 --installed @middle.txt -o @placed.", extensions[i], NULL);
        g_autofree char *second =
            g_strconcat("solve " ROOM " --range 4 --installed @placed.", extensions[i], NULL);
        expect_with(first, NULL, 0, "^optimal: 2 guards",
                    i < 2 ? "^$" : "(?s)1 installed guard.*Only the guards were written");
        expect(second, "^optimal: 0 guards\nproblem: range 4, 3 installed guards");
    }
    expect("export @placed.sightline --answer @placed.json -o @exported.csv", "^$");
    expect("solve " ROOM " --range 4 --installed @exported.csv", "^optimal: 0 .*\n.* 3 installed");
    expect("solve edge-cases/triangle-in-triangle.pol --installed cli/released/point.csv "
           "--installed cli/released/point.geojson",
           "^optimal: 0 guards\nproblem: 2 installed guards");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cli/real-guards/refusals", test_refusals);
    g_test_add_func("/cli/real-guards/answers", test_answers);
    g_test_add_func("/cli/real-guards/metres", test_metres);
    g_test_add_func("/cli/real-guards/summaries", test_summaries);
    g_test_add_func("/cli/real-guards/parts", test_parts);
    g_test_add_func("/cli/real-guards/certificates", test_certificates);
    g_test_add_func("/cli/real-guards/documents", test_documents);
    g_test_add_func("/cli/real-guards/installed-answers", test_installed_answers);
    return run_cli_tests();
}
