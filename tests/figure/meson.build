figure_fixtures = declare_dependency(
  link_with: static_library('figure-fixtures', 'fixtures.c', dependencies: [figure_dep, support_dep],
                            build_by_default: false),
  dependencies: [figure_dep, support_dep],
)

foreach name : ['examples', 'export', 'inspect', 'paint', 'scene']
  unit_tests += {'figure-' + name: [files(name + '.c'), [figure_fixtures]]}
endforeach
thread_tests += ['figure-paint', 'figure-scene']
