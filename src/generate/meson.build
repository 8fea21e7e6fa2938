generate_lib = static_library('generate',
  files(
    'comb.c', 'generate.c', 'halls.c', 'holes.c', 'inflate-cut.c', 'koch.c', 'lattice.c',
    'spike.c', 'two-opt.c',
  ),
  c_args: source_args,
  include_directories: source_root,
  dependencies: [geometry_dep, libm],
)

generate_dep = declare_dependency(link_with: generate_lib, dependencies: [geometry_dep, libm])
