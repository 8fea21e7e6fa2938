unit_tests += {'generate': [files('generate.c'), [generate_dep]]}

test('generate-command', find_program('command.sh'), args: sightline_cli, env: test_env,
     protocol: 'tap')
