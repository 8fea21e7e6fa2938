drafting_dep = declare_dependency(
  link_with: static_library('drafting', 'building.c', 'drafting.c',
    dependencies: [floor_dep, support_dep], build_by_default: false),
  dependencies: [floor_dep, support_dep],
)
foreach path : ['styles']
  unit_tests += {'floor-' + fs.name(path): [files(path + '.c'), [drafting_dep, reading_dep]]}
endforeach
