pangocairo = dependency('pangocairo', include_type: 'system')
pixbuf = dependency('gdk-pixbuf-2.0', include_type: 'system')

figure_needs = [formats_dep, solver_dep, setcover_dep, geometry_dep, pangocairo, pixbuf, gio, libm]

examples_dir = meson.project_source_root() / 'data' / 'examples'
example_resources = import('gnome').compile_resources('example-resources',
  files(examples_dir / 'examples.gresource.xml'),
  source_dir: examples_dir,
  c_name: 'sl_examples',
)

figure_lib = static_library('figure',
  files(
    'examples.c',
    'units.c',
    'export/backdrop.c',
    'export/export.c',
    'export/page.c',
    'export/pen-text.c',
    'export/typeset.c',
    'export/write-cairo.c',
    'export/write-ipe.c',
    'export/write-svg.c',
    'export/write-tikz.c',
    'paint/bitmap.c',
    'paint/bounds-history.c',
    'paint/bounds-paint.c',
    'paint/bounds-text.c',
    'paint/clip.c',
    'paint/curve.c',
    'paint/hatch.c',
    'paint/labels.c',
    'paint/original.c',
    'paint/paint.c',
    'paint/pen-cairo.c',
    'paint/render.c',
    'paint/scale-bar.c',
    'paint/screen.c',
    'paint/styles.c',
    'scene/compose-gallery.c',
    'scene/compose-marks.c',
    'scene/compose-notes.c',
    'scene/compose-regions.c',
    'scene/compose-weights.c',
    'scene/content.c',
    'scene/cover-table.c',
    'scene/derive.c',
    'scene/inspect.c',
    'scene/layer.c',
    'scene/picture-cache.c',
    'scene/scene.c',
    'scene/theme.c',
    'scene/viewport.c',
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
