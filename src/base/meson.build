base_dep = declare_dependency(
  link_with: static_library('base', 'i18n.c', 'parallel.c', 'pipeline.c',
    c_args: source_args, include_directories: source_root, dependencies: gio),
  include_directories: source_root,
  dependencies: gio,
)
