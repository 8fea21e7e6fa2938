benchmark('pan',
  executable('bench-pan', 'pan.c', dependencies: [figure_dep, generate_dep], build_by_default: false),
  timeout: 0,
)
benchmark('read',
  executable('bench-read', 'read.c', dependencies: formats_dep, build_by_default: false),
  timeout: 0,
)
