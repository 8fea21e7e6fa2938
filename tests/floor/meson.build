drafting_dep = declare_dependency(
  link_with: static_library('drafting', 'building.c', 'drafting.c',
    dependencies: [floor_dep, support_dep], build_by_default: false),
  dependencies: [floor_dep, support_dep],
)
foreach path : ['choices', 'small-plans', 'styles', 'tiling/tiling']
  unit_tests += {'floor-' + fs.name(path): [files(path + '.c'), [drafting_dep, reading_dep]]}
endforeach

test('floor-command', find_program('command.sh'), args: sightline_cli, depends: cli_programs,
     env: test_env, protocol: 'tap', timeout: 300)

benchmark('plans',
  executable('bench-plans', '../bench/plans.c', dependencies: [drafting_dep, formats_dep],
             build_by_default: false),
  depends: cli_programs, env: test_env, timeout: 0,
)
