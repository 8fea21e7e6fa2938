test('cli',
  executable('test-cli', 'commands.c', build_by_default: false,
    dependencies: [gio, cc.find_library('util', required: false)]),
  depends: cli_programs, env: test_env, protocol: 'tap', timeout: 300, suite: 'threads',
)
if meson.can_run_host_binaries()
  test('cli-completion', find_program('completion'),
    args: [sightline_cli, cli_manual], depends: cli_programs, protocol: 'tap', timeout: 300)
endif
