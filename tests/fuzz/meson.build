# Only tests/fuzz/run builds it, with Clang.
executable('fuzz', 'fuzz.c',
  dependencies: formats_dep, link_args: '-fsanitize=fuzzer', build_by_default: false)
