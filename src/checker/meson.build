subdir('certificate')

checker_library = static_library('checker',
  'checker.c',
  'convex.c',
  'disc.c',
  'eyesight.c',
  'family.c',
  'ground.c',
  'mountains.c',
  'seen-sets.c',
  'seen-share.c',
  'triangulation.c',
  'triple.c',
  'unseen.c',
  'witness-bound.c',
  certificate_sources,
  c_args: source_args,
  include_directories: source_root,
  dependencies: geometry_dep,
)

checker_dep = declare_dependency(link_with: checker_library, dependencies: problem_dep)
