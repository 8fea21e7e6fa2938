project('sightline', 'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'buildtype=release', 'warning_level=2'],
)

app_id = 'io.github.sightline.Sightline'
cc = meson.get_compiler('c')

if not cc.has_type('__int128')
  error('Sightline needs 128-bit integers (__int128), which this target lacks. Build for a 64-bit one.')
endif
# The predicates' error bounds hold only for IEEE doubles. The flags are also sought by name, since
# the compiler's checks run at -O0, and since linking with them flushes tiny numbers to zero.
foreach flag : get_option('c_args') + get_option('c_link_args')
  if flag in ['-ffast-math', '-Ofast', '-funsafe-math-optimizations', '-fassociative-math',
              '-freciprocal-math', '-ffinite-math-only', '-ffp-contract=fast', '-mfpmath=387']
    error('Sightline cannot be built with @0@, which would make its proofs wrong.'.format(flag))
  endif
endforeach
if cc.get_define('__FAST_MATH__') != ''
  error('Sightline cannot be built with -ffast-math, which would make its proofs wrong.')
endif

add_project_arguments(
  # The predicates' error bounds assume that every operation is rounded once, as written.
  '-ffp-contract=off',
  '-DGETTEXT_PACKAGE="sightline"',
  '-DSL_APP_ID="@0@"'.format(app_id),
  '-DSL_LOCALEDIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  '-DSL_VERSION="@0@"'.format(meson.project_version()),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  language: 'c',
)

# Passed as c_args by every target under src/.
source_args = cc.get_supported_arguments(
  '-Wconversion', '-Wno-sign-conversion', '-Wdouble-promotion', '-Wformat=2', '-Wlogical-op',
  '-Wduplicated-cond', '-Wmissing-prototypes', '-Wold-style-definition', '-Wpointer-arith',
  '-Wshadow', '-Wstrict-prototypes', '-Wundef', '-Wvla', '-Wwrite-strings',
)
if get_option('strict')
  source_args += '-Werror'
endif

source_root = include_directories('src')
gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
gmp = dependency('gmp', include_type: 'system')
libm = cc.find_library('m')

subdir('po')
subdir('icons')
subdir('data')

foreach folder : ['base', 'geometry', 'problem', 'setcover', 'checker', 'solver', 'solver/proof',
                  'generate', 'floor', 'formats', 'figure', 'cli', 'app']
  subdir('src' / folder)
endforeach
# Ninja's default target builds the tests too.
alias_target('programs', sightline, cli_programs, catalogues)
subdir('tests')
