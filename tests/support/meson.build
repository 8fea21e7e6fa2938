support_dep = declare_dependency(
  link_with: static_library('support', 'galleries.c', 'plain.c',
    dependencies: geometry_dep,
    include_directories: include_directories('..'),
    build_by_default: false,
  ),
  include_directories: include_directories('..'),
  dependencies: geometry_dep,
)
