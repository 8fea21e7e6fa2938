companion_name = 'sightline-cli-figures'
companion_dir = get_option('libexecdir') / 'sightline'

cli_args = source_args + [
  '-DSL_COMPANION_NAME="@0@"'.format(companion_name),
  '-DSL_COMPANION_DIR="@0@"'.format(get_option('prefix') / companion_dir),
  '-DSL_COMPANION_FROM_BINDIR="../@0@"'.format(companion_dir),
]
cli_needs = [formats_dep, generate_dep, solver_dep, proof_dep]

cli_commands = static_library('cli',
  'command.c',
  'companion.c',
  'convert-command.c',
  'explaining.c',
  'generate-command.c',
  'info-command.c',
  'gallery-input.c',
  'problem-flags.c',
  'solve-command.c',
  'solver-flags.c',
  'solving.c',
  'verify-command.c',
  'wording.c',
  c_args: cli_args, include_directories: source_root, dependencies: cli_needs,
)

# The archives come first on the linker's line, which then drops the shared libraries as unneeded.
static_cli = get_option('static_cli').disable_auto_if(get_option('b_sanitize') != 'none')
cli_archives = []
foreach name : ['gio-2.0', 'gobject-2.0', 'gmodule-2.0', 'glib-2.0', 'pcre2-8', 'ffi', 'glpk', 'amd',
                'colamd', 'suitesparseconfig', 'ltdl', 'z', 'gmp', 'expat', 'yajl_s']
  cli_archives += cc.find_library(name, static: true, required: static_cli)
endforeach
archives_suffice = static_cli.allowed() and cc.links(
  '''void *g_cancellable_new(void), *glp_create_prob(void), *XML_ParserCreate(const char *);
     int yajl_version(void);
     int main(void) {
         return g_cancellable_new() && glp_create_prob() && XML_ParserCreate(0) && yajl_version();
     }''',
  dependencies: cli_archives + libm, name: 'the static libraries of sightline-cli',
)
static_cli.require(archives_suffice, error_message: 'the static libraries do not link')

sightline_cli = executable('sightline-cli', 'main.c',
  c_args: cli_args, link_with: cli_commands, install: true,
  dependencies: (archives_suffice ? cli_archives : []) + cli_needs,
)
cli_programs = [sightline_cli]

# See companion.h.
cli_programs += executable(companion_name, 'main.c', 'compare-command.c', 'export-command.c',
  c_args: cli_args + '-DSL_WITH_FIGURES', link_with: cli_commands,
  dependencies: cli_needs + figure_dep, install: true, install_dir: companion_dir,
)

subdir('manual')
