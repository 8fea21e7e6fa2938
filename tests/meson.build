fs = import('fs')

# Each folder adds its GLib test programs to `unit_tests`: name -> [sources, dependencies].
unit_tests = {}
# The names of those that start threads. CI runs the suite `threads` under ThreadSanitizer too.
thread_tests = []

test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'SIGHTLINE_SHARED': meson.project_source_root() / '..' / 'shared',
  'LC_ALL': 'C.UTF-8',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions="@0@"'.format(
    meson.current_source_dir() / 'figure' / 'library-leaks.txt'),
})

foreach folder : ['sanitizer', 'support', 'base', 'geometry', 'setcover', 'checker',
                  'checker/certificate', 'solver', 'solver/proof', 'solver/share', 'generate',
                  'formats', 'floor', 'figure', 'cli', 'app', 'fuzz', 'bench']
  subdir(folder)
endforeach

foreach name, parts : unit_tests
  program = executable('test-' + name, parts[0], dependencies: parts[1], build_by_default: false)
  test(name, program, env: test_env, protocol: 'tap', timeout: 300,
       depends: glib_ordering, suite: name in thread_tests ? ['threads'] : [])
endforeach
