app_fixture = declare_dependency(
  link_with: static_library('app-fixture', 'fixture.c',
    dependencies: [session_dep, support_dep],
    build_by_default: false,
  ),
  dependencies: [session_dep, support_dep],
)

foreach name : ['building', 'editing', 'playback', 'posing', 'session', 'storage']
  unit_tests += {'app-' + name: [files(name + '.c'), [app_fixture]]}
endforeach
thread_tests += ['app-session', 'app-storage']

driver_dep = declare_dependency(
  link_with: static_library('driver', 'driver.c',
    dependencies: [app_fixture, adwaita],
    build_by_default: false,
  ),
  dependencies: [app_fixture, widgets_dep],
)
with_display = find_program('with-display')
window_env = test_env
window_env.set('SIGHTLINE_BUILD', app_build_dir)

# Each gets a display of its own.
foreach part : ['accessibility', 'compare', 'faults', 'files', 'plans', 'random-use', 'real-guards',
                'teaching', 'transfer', 'window']
  name = 'app-' + part
  program = executable('test-' + name, part + '.c', dependencies: driver_dep, build_by_default: false)
  test(name, with_display, args: program, depends: sightline, env: window_env, protocol: 'tap',
       timeout: 600)
endforeach
