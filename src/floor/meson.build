floor_sources = files(
  'doubt.c',
  'sheet.c',
)
floor_needs = [geometry_dep, libm]

floor_dep = declare_dependency(
  link_with: static_library('floor', floor_sources, c_args: source_args, dependencies: floor_needs),
  dependencies: floor_needs,
)
