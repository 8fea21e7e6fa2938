companion_name = 'sightline-cli-figures'
companion_dir = get_option('libexecdir') / 'sightline'

cli_args = source_args + [
  '-DSL_COMPANION_NAME="@0@"'.format(companion_name),
  '-DSL_COMPANION_DIR="@0@"'.format(get_option('prefix') / companion_dir),
  '-DSL_COMPANION_FROM_BINDIR="../@0@"'.format(companion_dir),
]
cli_needs = [formats_dep, solver_dep]

cli_commands = static_library('cli',
  'command.c',
  'companion.c',
  'convert.c',
  'info.c',
  'solve.c',
  'solver-flags.c',
  'solving.c',
  'verify.c',
  c_args: cli_args, include_directories: source_root, dependencies: cli_needs,
)

sightline_cli = executable('sightline-cli', 'main.c',
  c_args: cli_args, link_with: cli_commands, dependencies: cli_needs, install: true,
)
cli_programs = [sightline_cli]

# See companion.h.
if import('fs').exists('export.c')
  cli_programs += executable(companion_name, 'main.c', 'export.c',
    c_args: cli_args + '-DSL_WITH_FIGURES', link_with: cli_commands,
    dependencies: cli_needs + figure_dep, install: true, install_dir: companion_dir,
  )
endif
