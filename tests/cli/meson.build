running = static_library('running', 'running.c', dependencies: gio, build_by_default: false)
foreach name, source : {'cli': 'commands.c', 'cli-real-guards': 'real-guards.c'}
  test(name,
    executable('test-' + name, source, link_with: running, build_by_default: false,
      dependencies: [gio, cc.find_library('util', required: false)]),
    depends: cli_programs, env: test_env, protocol: 'tap', timeout: 300,
    suite: name == 'cli' ? ['threads'] : [],
  )
endforeach
test('cli-released', find_program('released/replay'),
  args: sightline_cli, depends: cli_programs, env: test_env, protocol: 'tap', timeout: 300)
if meson.can_run_host_binaries()
  test('cli-completion', find_program('completion'),
    args: [sightline_cli, cli_manual], depends: cli_programs, protocol: 'tap', timeout: 300)
endif
