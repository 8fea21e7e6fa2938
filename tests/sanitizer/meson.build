glib_ordering = shared_library('glib-ordering', 'glib-ordering.c',
  c_args: '-D_GNU_SOURCE',
  dependencies: gio,
  override_options: 'b_sanitize=none',
  build_by_default: false,
)
if get_option('b_sanitize') == 'thread'
  test_env.set('LD_PRELOAD', glib_ordering.full_path())
  # Allocations and copies inside other libraries are ordered by locks that stay unseen.
  test_env.set('TSAN_OPTIONS', 'halt_on_error=1', 'ignore_noninstrumented_modules=1',
               'suppressions="@0@/races.supp"'.format(meson.current_source_dir()))
endif
