#include "cli/explaining.h"

#include "formats/codecs.h"
#include "formats/document/answer-file.h"
#include "formats/text/file.h"
#include "solver/proof/proof-words.h"

#include <stdio.h>

void sl_cli_print_proof(const SlProof *proof) {
    g_autofree char *explanation = sl_proof_explain(proof);
    printf("\n%s\n", explanation);
    for (int g = 0; g < proof->groups.count; g++) {
        const SlProofGroup *group = &proof->groups.items[g];
        for (int i = group->first; i < group->first + group->count; i++) {
            g_autofree char *label = sl_proof_dup_label(proof, g, i);
            g_autofree char *place = sl_point_to_string(proof->witnesses->items[i]);
            printf("%s%s%s\n", label, *label ? " " : "", place);
        }
    }
}

static void append_group(GString *json, const SlProof *proof, const SlProofGroup *group) {
    g_string_append_printf(
        json, "{\"first\": %d, \"count\": %d, \"guards\": %d, \"reason\": \"%s\"", group->first,
        group->count, group->guards, sl_argument_get_name(group->argument));
    if (group->argument != SL_ARGUMENT_SEARCH) {
        g_string_append_printf(json, ", \"capacity\": %d, \"weights\": [", group->capacity);
        for (int i = 0; i < group->count; i++)
            g_string_append_printf(json, "%s%d", i > 0 ? ", " : "",
                                   proof->weights.items[group->first + i]);
        g_string_append_c(json, ']');
    }
    g_string_append_c(json, '}');
}

static void append_proof(GString *json, const SlProof *proof) {
    sl_json_append_points(g_string_append(json, ", \"proof\": "), proof->witnesses);
    g_string_append(json, ", \"proof_groups\": [");
    for (int i = 0; i < proof->groups.count; i++)
        append_group(g_string_append(json, i > 0 ? ", " : ""), proof, &proof->groups.items[i]);
    g_string_append_printf(json, "], \"proof_is_minimal\": %s",
                           proof->is_minimal ? "true" : "false");
    g_autofree char *explanation = sl_proof_explain(proof);
    sl_json_append_string(g_string_append(json, ", \"proof_text\": "), explanation);
}

bool sl_cli_save_explained(const SlInput *input, const SlAnswer *answer, const SlProof *proof,
                           const char *path, const char *gallery_name, GPtrArray *notices,
                           GError **error) {
    if (sl_answer_format_for_path(path) != SL_ANSWER_FORMAT_JSON)
        return sl_answer_save(answer, path, gallery_name, notices, error);
    GString *json = g_string_new("{\"file\": ");
    sl_json_append_string(json, gallery_name);
    sl_answer_json_append(g_string_append(json, ", "), answer);
    sl_input_append_doubts(input, json);
    if (proof)
        append_proof(json, proof);
    g_autoptr(GBytes) contents = g_string_free_to_bytes(g_string_append(json, "}\n"));
    return sl_file_write(path, contents, error);
}
