test('cli',
  executable('test-cli', 'commands.c', build_by_default: false,
    dependencies: [gio, cc.find_library('util', required: false)]),
  depends: sightline_cli, env: test_env, protocol: 'tap', timeout: 300, suite: 'threads',
)
