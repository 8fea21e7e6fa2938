# GLPK ships no pkg-config file.
glpk = cc.find_library('glpk', has_headers: 'glpk.h')

setcover_lib = static_library('setcover',
  files(
    'bounds.c', 'cache.c', 'component.c', 'cover.c', 'lagrangian.c', 'matrix.c', 'maximal.c',
    'prove.c', 'reduce.c', 'search.c', 'selection.c', 'trap.c',
  ),
  c_args: source_args,
  include_directories: source_root,
  dependencies: [gio, glpk, libm],
)

setcover_dep = declare_dependency(
  link_with: setcover_lib,
  include_directories: source_root,
  dependencies: [gio, glpk, libm],
)
