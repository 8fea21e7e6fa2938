unit_tests += {
  'checker-family': [files('family.c'), [checker_dep]],
  'checker-geometry': [files('geometry.c'), [checker_dep, support_dep]],
  'checker-problems': [files('problems.c', '../solver/sampling.c'), [solver_dep, support_dep]],
  'checker-proposals': [files('proposals.c'), [checker_dep, support_dep]],
}
test('checker-command', find_program('verify-command'),
  args: [sightline_cli, meson.current_source_dir() / '..' / 'edge-cases'],
  depends: cli_programs, env: test_env, protocol: 'tap', timeout: 300)
