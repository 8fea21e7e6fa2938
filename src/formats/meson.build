yajl = dependency('yajl', include_type: 'system')

formats_sources = files(
  'answer-file.c',
  'answer-json.c',
  'document.c',
  'error.c',
  'file.c',
  'format.c',
  'import.c',
  'json.c',
  'native-read.c',
  'native-write.c',
  'number.c',
  'pol.c',
  'reader.c',
  'selection.c',
  'text.c',
  'writer.c',
)
formats_needs = [geometry_dep, solver_dep, gio, gmp, libm, yajl]

formats_dep = declare_dependency(
  link_with: static_library('formats', formats_sources,
    c_args: source_args, include_directories: source_root, dependencies: formats_needs),
  include_directories: source_root,
  dependencies: formats_needs,
)
