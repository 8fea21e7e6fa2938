/* sightline-cli as its users meet it. What is asserted here is promised for every later release. */
#include "running.h"

#include <pty.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#define TRIANGLES "edge-cases/triangle-in-triangle.pol"
#define ENDLESS "edge-cases/irrational-guards.pol"

static void check_edge_case(const char *name, const char *result, const char *purpose) {
    static const char *const causes[][2] = {
        {"self-crossing.pol", "wall 1 crosses wall 3 .*\\(2, 2\\)"},
        {"hole-outside.pol", "hole 1 .*outside"},
        {"no-area.pol", "one line"},
        {"zero-denominator.pol", "column 11: x of point 2: .*4/0.* zero denominator"},
        {"cut-short.pol", "promises 6 vertices.* after 3"},
    };
    bool is_bounded = strstr(result, "..") != NULL;
    g_autofree char *solve = g_strdup_printf("solve edge-cases/%s --json --time-limit %s", name,
                                             is_bounded ? "0.5" : "0");
    if (g_str_equal(result, "error")) {
        gsize i = 0;
        for (; !g_str_equal(causes[i][0], name); i++)
            g_assert_cmpuint(i + 1, <, G_N_ELEMENTS(causes));
        g_autofree char *cause = g_strdup_printf("%s: .*%s", name, causes[i][1]);
        expect_refusal(solve, cause);
        return;
    }
    g_auto(Run) run = run_with(solve, NULL);
    /* How far the bounds get within a time limit depends on the machine, but they hold. */
    g_autofree char *bounds =
        is_bounded
            ? g_strdup("\"bounded\", \"lower_bound\": [1-3], \"upper_bound\": ([4-9]|\\d\\d),")
            : g_strdup_printf("\"optimal\", \"lower_bound\": %s, \"upper_bound\": %s,", result,
                              result);
    const char *notice = strstr(purpose, "with a notice") ? "note: .*merged" : "^$";
    g_assert_cmpint(run.status, ==, 0);
    assert_matches(run.out, bounds);
    assert_matches(run.err, notice);
    g_autofree char *verify = g_strdup_printf("verify edge-cases/%s -", name);
    expect_with(verify, run.out, 0, "^accepted", notice);
}

static void test_edge_cases(void) {
    g_autofree char *table = NULL;
    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "edge-cases", "expected.tsv", NULL), &table, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(g_strchomp(table), "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), >, 22);
    for (int i = 1; lines[i]; i++) {
        g_auto(GStrv) row = g_strsplit(lines[i], "\t", -1);
        check_edge_case(row[0], row[1], row[2]);
    }
}

static void test_json_keys(void) {
#define POINTS "\\[(\\[\"-?\\d+(/\\d+)?\", \"-?\\d+(/\\d+)?\"\\](, )?)+\\]"
    expect(
        "solve " TRIANGLES " --json",
        "^{\"file\": \"" TRIANGLES
        "\", \"status\": \"optimal\", \"lower_bound\": 2, \"upper_bound\": 2, \"guards\": " POINTS
        ", \"witnesses\": " POINTS ", \"method\": \"iterative\", \"guard_kind\": \"point\", "
        "\"iterations\": \\d+, \"seconds\": [0-9.]+"
        ".*\"phases\": {\"triangulation\": [0-9.]+, \"visibility\": [0-9.]+, \"candidates\": "
        "[0-9.]+, \"set_cover\": [0-9.]+, \"coverage\": [0-9.]+.*}\n$");
    expect("info " TRIANGLES " --json",
           "^{\"file\": \"" TRIANGLES
           "\", \"format\": \"pol\", \"parts\": 1, \"holes\": 1, \"vertices\": 6, \"area\": "
           "\"245\", \"x_scale\": 1, \"y_down\": false, "
           "\"layers\": \\[{\"name\": \"main\", \"shapes\": \\[{\"name\": \"shape-1\", \"rings\": "
           "2, \"vertices\": 6, \"selected\": true}\\], \"entities\": 0, \"selected_entities\": "
           "0}\\], "
           "\"notices\": \\[\\], \"read_as\": \"outlines\", \"levels\": \\[\\], \"doubts\": "
           "\\[\\]}\n$");
}

static void test_flags(void) {
    static const char *const flags[] = {
        "--method iterative",
        "--method=textbook",
        "--guards point",
        "--guards vertex",
        "--witnesses all-vertices",
        "--witnesses convex-vertices",
        "--witnesses chwa",
        "--witnesses chwa-extended",
        "--guards vertex --witnesses shadow-faces",
        "--candidates boundary",
        "--candidates center",
        "--lagrangian on",
        "--lagrangian off",
        "--time-limit 0",
        "--gap 0,5%",
        "--threads 2",
        "--seed 4294967295",
        "--select main",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(flags); i++) {
        g_autofree char *arguments = g_strconcat("solve " TRIANGLES " ", flags[i], NULL);
        expect(arguments, "^optimal: 2 guards\n.*\n\\(.*\\)\n\\(.*\\)\n$");
    }
    expect("solve " TRIANGLES " --method textbook --guards vertex --json",
           "\"method\": \"textbook\", \"guard_kind\": \"vertex\"");
    expect("--version", "^sightline-cli \\d");
    expect("--help", "(?s)solve.*verify.*info.*convert.*geojson");
    expect("solve --help", "(?s)--time-limit.*textbook.*chwa-extended");
}

static void test_usage(void) {
    expect_with("", NULL, 2, "^$", "^Usage");
    expect_refusal("slove", "“slove” is not a command");
    expect_refusal("solve", "argument is missing");
    expect_refusal("info a b", "too many");
    expect_refusal("solve " TRIANGLES " --fast", "--fast");
    expect_refusal("solve " TRIANGLES " " TRIANGLES " --method magic",
                   "magic.*iterative, textbook");
    expect_refusal("solve " TRIANGLES " --time-limit -1", "--time-limit");
    expect_refusal("solve " TRIANGLES " --time-limit nan", "--time-limit");
    expect_refusal("solve " TRIANGLES " --gap 100", "--gap");
    expect_refusal("solve " TRIANGLES " --gap -1", "--gap");
    expect_refusal("solve " TRIANGLES " --threads two", "--threads");
    expect_refusal("solve " TRIANGLES " --witnesses shadow-faces", "vertex guards");
    expect_refusal("solve " TRIANGLES " " TRIANGLES " -o @many", "one FILE");
    expect_refusal("solve absent.pol", "absent.pol: cannot read");
    expect_refusal("solve -- -absent", "-absent: cannot read");
    expect_refusal("info edge-cases", "edge-cases: cannot read");
    expect_refusal("verify - -", "only one");
    expect_refusal("convert " TRIANGLES, "-o");
    expect_refusal("convert " TRIANGLES " -o @plan.dwg", "\\.sightline, .*\\.pol");
}

static void test_answer_files(void) {
    static const char *const verdicts[][2] = {
        {"json", "is optimal"}, {"sightline", "is optimal"}, {"sol", "claims no lower bound"}};
    for (gsize i = 0; i < G_N_ELEMENTS(verdicts); i++) {
        g_autofree char *solve =
            g_strconcat("solve " TRIANGLES " -o @answer.", verdicts[i][0], NULL);
        g_autofree char *verify =
            g_strconcat("verify " TRIANGLES " @answer.", verdicts[i][0], NULL);
        expect(solve, "^optimal");
        expect(verify, verdicts[i][1]);
    }
    expect("solve @answer.sightline --guards vertex --output @answer.sightline", "vertex guards");
    expect("solve @answer.sightline -o -", "^{.*\"guard_kind\": \"vertex\".*}\n$");
    expect("convert @answer.sightline -o @answer.sightline", "^$");
    expect("convert " TRIANGLES " -o @own.pol", "^$");
    expect_refusal("solve @own.pol -o @own.pol", "gallery's own file");
    expect_refusal("export @own.pol --format svg -o @own.pol", "gallery's own file");
    expect_with("solve " TRIANGLES " -o @absent/answer", NULL, 3, "^optimal",
                "answer: cannot write");
}

static void test_certificates(void) {
    expect("solve " TRIANGLES " --certificate @proof -o @proven.json", "^optimal");
    expect("verify " TRIANGLES " @proven.json --certificate @proof", "is optimal");
    expect_refusal("solve " TRIANGLES " --certificate @proof --method fisk", "--certificate");
    expect_refusal("solve " TRIANGLES " " TRIANGLES " --certificate @proof", "one FILE");
    expect_refusal("solve " TRIANGLES " --certificate -", "needs a file");
    expect_refusal("solve " TRIANGLES " --certificate @both -o @./both", "also reads or writes");
    expect_refusal("solve @proven.json --certificate @proven.json", "also reads or writes");
    expect_with("solve " TRIANGLES " --certificate @absent/proof", NULL, 3, "^$",
                "proof: cannot write");
}

static void test_rejections(void) {
#define COVER "\"guards\": [[\"0\", \"0\"], [\"24\", \"0\"], [12, 20]]"
    static const char *const cases[][2] = {
        {"plan.pol\n1 0/1 0/1\n", "no guard sees the point \\(.*, .*\\)"},
        {"{\"guards\": []}", "no guard sees"},
        {"{\"guards\": [[\"12\", \"7\"]]}", "guard at \\(12, 7\\) is outside"},
        {"{" COVER ", \"guard_kind\": \"vertex\"}", "guard at \\(12, 20\\) is not on a vertex"},
        {"{" COVER ", \"lower_bound\": 2, \"witnesses\": [[1, 1]]}",
         "given as 2, but the witnesses prove only 1"},
        {"{" COVER ", \"lower_bound\": 2, \"witnesses\": [[-1, 1]]}",
         "witness at \\(-1, 1\\) is outside"},
        {"{" COVER ", \"upper_bound\": 2}", "number of guards is 3"},
        {"{" COVER ", \"lower_bound\": 1, \"status\": \"optimal\"}", "the bounds are 1 and 3"},
    };
    expect_with("verify " TRIANGLES " -", "{" COVER "}", 0, "^accepted: 3 guards", "^$");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *pattern = g_strconcat("^rejected: .*", cases[i][1], NULL);
        expect_with("verify " TRIANGLES " -", cases[i][0], 1, pattern, "^$");
    }
    expect_with("verify " TRIANGLES " -", "plan.pol\n2 0 0", 2, "^$", "promises 2 guards");
    expect_with("verify " TRIANGLES " -", "{\"status\": 1}", 2, "^$", "lacks “guards”");
}

static void test_many_files(void) {
    expect_with("solve edge-cases/convex.pol edge-cases/cut-short.pol -", "0,0\n1,0\n0,1", 2,
                "^{\"file\": \"edge-cases/convex.pol\", \"status\": \"optimal\".*\n"
                "{\"file\": \"edge-cases/cut-short.pol\", \"status\": \"error\", \"error\": "
                "\".*promises.*\"}\n"
                "{\"file\": \"-\", \"status\": \"optimal\".*\n$",
                "^sightline-cli: edge-cases/cut-short.pol: .*\n$");
}

static void test_convert_and_select(void) {
    expect_with("convert - -o - --format wkt", "3 0 0 1/3 0 0 1", 0,
                "^POLYGON \\(\\(0 0, 0.33333333333333333\\d* 0, 0 1, 0 0\\)\\)\n$",
                "1 coordinate .* rounded");
    expect_with("info formats/files/room.svg", NULL, 0,
                "(?s)holes: +1\n.*Wände: 2 of 2 selected\n +\\[x\\] hall.*furniture: 0 of 2",
                "1 × text");
    expect_with("info formats/files/room.svg --json --select hall,furniture,-sofa", NULL, 0,
                "\"holes\": 1, \"vertices\": 38,", "Left out 2 shapes");
    expect_refusal("solve formats/files/room.svg --select walls",
                   "“walls”; the layers are: Wände, furniture");
    expect_with("info - --select a\\,b", "<svg><circle id='a,b' r='1'/><circle r='2'/></svg>", 0,
                "vertices: 32", "Left out 1");
    expect_with("info -", "MULTIPOLYGON(((0 0,4 4,4 0,0 4,0 0)),((5 0,6 0,5 1,5 0)))", 2, "shape-2",
                "“shape-1”.*--select");
}

/* The progress line shows that the solver runs, so that Ctrl+C cannot come too early. */
static void test_interrupt_on_terminal(void) {
    int terminal = -1;
    int child_end = -1;
    g_assert_cmpint(openpty(&terminal, &child_end, NULL, NULL, NULL), ==, 0);
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE);
    g_subprocess_launcher_take_stderr_fd(launcher, child_end);
    g_subprocess_launcher_setenv(launcher, "TERM", "xterm", TRUE);
    g_autoptr(GSubprocess) process = start(launcher, "solve " ENDLESS " --time-limit 0 --json");
    g_subprocess_launcher_close(launcher);
    g_autoptr(GString) shown = g_string_new(NULL);
    for (char next = 0; !strstr(shown->str, " guards (Ctrl+C stops)");
         g_string_append_c(shown, next))
        g_assert_cmpint(read(terminal, &next, 1), ==, 1);
    g_subprocess_send_signal(process, SIGINT);
    g_auto(Run) run = finish(process, NULL);
    close(terminal);
    g_assert_cmpint(run.status, ==, 0);
    assert_matches(run.out, "\"status\": \"bounded\"");
    expect_with("verify " ENDLESS " -", run.out, 0, "^accepted", "^$");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cli/edge-cases", test_edge_cases);
    g_test_add_func("/cli/json-keys", test_json_keys);
    g_test_add_func("/cli/flags", test_flags);
    g_test_add_func("/cli/usage", test_usage);
    g_test_add_func("/cli/answer-files", test_answer_files);
    g_test_add_func("/cli/certificates", test_certificates);
    g_test_add_func("/cli/rejections", test_rejections);
    g_test_add_func("/cli/many-files", test_many_files);
    g_test_add_func("/cli/convert-and-select", test_convert_and_select);
    g_test_add_func("/cli/interrupt-on-terminal", test_interrupt_on_terminal);
    return run_cli_tests();
}
