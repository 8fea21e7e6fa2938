# GLPK ships no pkg-config file.
glpk = cc.find_library('glpk', has_headers: 'glpk.h')

setcover_lib = static_library('setcover',
  files(
    'bounds.c',
    'branch.c',
    'chosen-columns.c',
    'component.c',
    'cover-cache.c',
    'cover-certificate.c',
    'cover.c',
    'derivation.c',
    'descent.c',
    'few.c',
    'half-cuts.c',
    'inequality.c',
    'lagrangian.c',
    'matrix.c',
    'maximal.c',
    'program.c',
    'prove.c',
    'reduce.c',
    'relaxation.c',
    'reuse.c',
    'rounding.c',
    'search.c',
    'sweeps.c',
    'transcript.c',
    'trap.c',
  ),
  c_args: source_args,
  include_directories: source_root,
  dependencies: [base_dep, glpk, libm],
)

setcover_dep = declare_dependency(
  link_with: setcover_lib,
  include_directories: source_root,
  dependencies: [base_dep, glpk, libm],
)
