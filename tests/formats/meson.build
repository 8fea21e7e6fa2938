reading_dep = declare_dependency(
  link_with: static_library('reading', 'reading.c', dependencies: formats_dep, build_by_default: false),
  dependencies: [formats_dep, generate_dep, support_dep],
)
foreach path : [
  'document/document',
  'document/problems',
  'drawings/drawings',
  'pictures/maps',
  'polygons/graphs',
  'polygons/list',
  'polygons/polygons',
  'terms-files',
  'text/input',
  'text/limits',
  'text/number',
]
  unit_tests += {'formats-' + fs.name(path): [files(path + '.c'), [reading_dep]]}
endforeach
unit_tests += {'formats-traced': [
  files('pictures/traced.c', 'pictures/drafting.c'),
  [reading_dep, dependency('cairo-pdf', include_type: 'system'),
   dependency('gdk-pixbuf-2.0', include_type: 'system')],
]}
