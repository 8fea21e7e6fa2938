pangocairo = dependency('pangocairo', include_type: 'system')

figure_needs = [formats_dep, solver_dep, setcover_dep, geometry_dep, pangocairo, gio, libm]

examples_dir = meson.project_source_root() / 'data' / 'examples'
example_resources = import('gnome').compile_resources('example-resources',
  files(examples_dir / 'examples.gresource.xml'),
  source_dir: examples_dir,
  c_name: 'sl_examples',
)

figure_lib = static_library('figure',
  files(
    'cache.c', 'clip.c', 'cover-table.c', 'curve.c', 'derive.c', 'examples.c', 'export.c', 'hatch.c',
    'inspect.c', 'labels.c', 'layer.c', 'page.c', 'paint.c', 'pen-cairo.c',
    'pen-text.c', 'render.c', 'scene.c', 'screen.c', 'sketch-gallery.c', 'sketch-marks.c',
    'sketch-notes.c', 'sketch-regions.c', 'sketch-weights.c',
    'styles.c', 'subject.c', 'theme.c', 'typeset.c', 'viewport.c',
    'tracks-paint.c', 'tracks-text.c', 'tracks.c',
    'write-cairo.c', 'write-ipe.c', 'write-svg.c', 'write-tikz.c',
  ),
  example_resources,
  c_args: source_args,
  include_directories: source_root,
  dependencies: figure_needs,
)

figure_dep = declare_dependency(
  link_with: figure_lib,
  include_directories: source_root,
  dependencies: figure_needs,
)
