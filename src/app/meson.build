gnome = import('gnome')
adwaita = [
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]
schema_dir = get_option('prefix') / get_option('datadir') / 'glib-2.0' / 'schemas'

# All that works without widgets. It does not link GTK.
session_needs = [figure_dep, generate_dep]
session_lib = static_library('session',
  files(
    'editing/attachment.c',
    'editing/building.c',
    'editing/camera.c',
    'editing/drawing-plan.c',
    'editing/drawing.c',
    'editing/edit.c',
    'editing/editor.c',
    'editing/grid.c',
    'editing/handle-set.c',
    'editing/history.c',
    'editing/hit.c',
    'editing/masonry.c',
    'editing/outline.c',
    'editing/pointer.c',
    'editing/segment.c',
    'editing/snap.c',
    'session/assessment.c',
    'session/comparison.c',
    'session/inspector.c',
    'session/picking.c',
    'session/picks.c',
    'session/playback.c',
    'session/query.c',
    'session/recovery.c',
    'session/runner.c',
    'session/scene-builder.c',
    'session/session.c',
    'session/storage.c',
    'session/summary.c',
    'session/validator.c',
    'session/worker.c',
  ),
  c_args: source_args,
  dependencies: session_needs,
)
session_dep = declare_dependency(link_with: session_lib, dependencies: session_needs)

ui_dir = meson.project_source_root() / 'ui'
ui_resources = gnome.compile_resources('ui-resources', files(ui_dir / 'ui.gresource.xml'),
  source_dir: ui_dir,
  c_name: 'sl_ui',
)

widgets_lib = static_library('widgets',
  files(
    'application.c',
    'canvas/brush.c',
    'canvas/building-aids.c',
    'canvas/canvas.c',
    'canvas/editing-aids.c',
    'canvas/foreground.c',
    'canvas/input.c',
    'canvas/measures.c',
    'canvas/underlay.c',
    'panels/area-chart.c',
    'panels/caption.c',
    'panels/chart.c',
    'panels/code-panel.c',
    'panels/legend.c',
    'panels/matrix-grid.c',
    'panels/matrix-panel.c',
    'panels/panel.c',
    'panels/point-card.c',
    'panels/size-card.c',
    'panels/solve-panel.c',
    'panels/status.c',
    'panels/timeline.c',
    'transfer/commands-export.c',
    'transfer/export-delivery.c',
    'transfer/export-dialog.c',
    'transfer/export-job.c',
    'transfer/picker-layers.c',
    'transfer/picker-paint.c',
    'transfer/picker-view.c',
    'transfer/picker.c',
    'window/chooser.c',
    'window/clipboard.c',
    'window/command-job.c',
    'window/commands-edit.c',
    'window/commands-file.c',
    'window/commands-run.c',
    'window/commands-view.c',
    'window/commands.c',
    'window/compare-dialog.c',
    'window/dropping.c',
    'window/floor-plan.c',
    'window/messages.c',
    'window/modes.c',
    'window/opening.c',
    'window/random-dialog.c',
    'window/recent-files.c',
    'window/saving.c',
    'window/shortcuts.c',
    'window/thumbnail.c',
    'window/welcome.c',
    'window/window.c',
  ),
  ui_resources,
  icon_resources,
  c_args: source_args + [
    '-DSL_SCHEMADIR="@0@"'.format(schema_dir),
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  ],
  dependencies: [session_dep, adwaita],
)
# Whole, since nothing refers to the resources by name.
widgets_dep = declare_dependency(link_whole: widgets_lib, dependencies: [session_dep, adwaita])

schema = files(app_id + '.gschema.xml')
compiled_schema = gnome.compile_schemas(depend_files: schema, build_by_default: true)
app_build_dir = meson.current_build_dir()
install_data(schema, install_dir: schema_dir)
gnome.post_install(glib_compile_schemas: true)

sightline = executable('sightline', 'main.c',
  c_args: source_args,
  dependencies: widgets_dep,
  link_depends: compiled_schema,
  install: true,
)
