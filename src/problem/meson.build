problem_library = static_library('problem',
  'carving.c',
  'problem.c',
  'scoping.c',
  'share-floor.c',
  'share-meter.c',
  'share-walls.c',
  'share.c',
  'terms.c',
  c_args: source_args,
  include_directories: source_root,
  dependencies: geometry_dep,
)

problem_dep = declare_dependency(link_with: problem_library, dependencies: geometry_dep)
