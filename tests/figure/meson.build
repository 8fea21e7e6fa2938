figure_fixtures = declare_dependency(
  link_with: static_library('figure-fixtures', 'fixtures.c', dependencies: [figure_dep, support_dep],
                            build_by_default: false),
  dependencies: [figure_dep, support_dep],
)

foreach path : ['examples', 'export/export', 'paint/paint', 'scene/inspect', 'scene/methods',
                'scene/scene', 'scene/teaching', 'scene/terms', 'units']
  unit_tests += {'figure-' + fs.name(path): [files(path + '.c'), [figure_fixtures]]}
endforeach
unit_tests += {
  'figure-sampled': [files('scene/sampled.c', '../solver/sampling.c'), [figure_fixtures]],
}
thread_tests += ['figure-paint', 'figure-scene']

test('figure-command', find_program('command.sh'), args: sightline_cli, depends: cli_programs,
     env: test_env, protocol: 'tap', timeout: 300)
test('figure-lesson', find_program('lesson.py'), args: sightline_cli, depends: cli_programs,
     env: test_env, protocol: 'tap', timeout: 300)
test('figure-compare', find_program('compare.sh'), args: sightline_cli, depends: cli_programs,
     env: test_env, protocol: 'tap', timeout: 300)
test('desktop', find_program('desktop.sh'),
     args: [sightline_cli, desktop_file, metainfo_file, mime_file],
     depends: cli_programs + catalogues, env: test_env, protocol: 'tap', timeout: 300)
