#include "formats/decoder/jobs.h"

#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

static void set_limit(int resource, rlim_t most) {
    setrlimit(resource, &(struct rlimit){most, most});
}

static void limit_resources(void) {
    set_limit(RLIMIT_CORE, 0);
    set_limit(RLIMIT_CPU, SL_MAX_DECODER_SECONDS);
    alarm(6 * SL_MAX_DECODER_SECONDS);
#ifndef SL_SANITIZED /* sanitizers reserve terabytes */
    set_limit(RLIMIT_AS, (rlim_t)SL_MAX_DECODER_MEGABYTES << 20);
#endif
}

static void run(SlDecoderJob job, int number, GBytes *file, SlDecoderOutput *output) {
    if (job == SL_DECODER_ENCODE)
        sl_encode_shades(file, number, output);
    else if (job == SL_DECODER_PAGE)
        sl_decode_page(file, number, output);
    else if (job == SL_DECODER_UNPACK)
        sl_unpack_xz(file, output);
    else
        sl_decode_picture(file, job == SL_DECODER_MAP, output);
}

int main(int argc, char **argv) {
    limit_resources();
    GMappedFile *input = argc == 3 ? g_mapped_file_new_from_fd(STDIN_FILENO, FALSE, NULL) : NULL;
    if (!input) {
        fputs("This program is a part of Sightline, which starts it.\n", stderr);
        return 2;
    }
    SlDecoderOutput output = {.data = g_byte_array_new()};
    run((SlDecoderJob)strtol(argv[1], NULL, 10), (int)strtol(argv[2], NULL, 10),
        g_mapped_file_get_bytes(input), &output);
    fwrite(&output.reply, sizeof output.reply, 1, stdout);
    if (output.data->len > 0)
        fwrite(output.data->data, 1, output.data->len, stdout);
    /* Nothing needs tidying, and the libraries' own tidying takes time. */
    _exit(fflush(stdout) != 0 || ferror(stdout));
}
