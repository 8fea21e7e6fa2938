reading_dep = declare_dependency(
  link_with: static_library('reading', 'reading.c', dependencies: formats_dep, build_by_default: false),
  dependencies: [formats_dep, generate_dep, support_dep],
)
foreach name : ['document', 'drawings', 'input', 'limits', 'list', 'number', 'polygons']
  unit_tests += {'formats-' + name: [files(name + '.c'), [reading_dep]]}
endforeach
