benchmark('pan',
  executable('bench-pan', 'pan.c', dependencies: [figure_dep, generate_dep], build_by_default: false),
  timeout: 0,
)
foreach name : ['read', 'refuse']
  benchmark(name,
    executable('bench-' + name, name + '.c', dependencies: formats_dep, build_by_default: false),
    timeout: 0,
  )
endforeach

bench_env = test_env
bench_env.set('SIGHTLINE_CLI', sightline_cli.full_path())
foreach name, tables : {'drag': ['drag'], 'halls': ['halls', 'rivals', 'stalls', 'two-threads', 'huge'],
                        'methods': ['lp', 'ip', 'greedy'], 'solve': ['agsol', 'all', 'first'],
                        'scale': ['growth', 'holes', 'threads'], 'visibility': ['visibility'],
                        'guards': ['walls', 'range'], 'share': ['share'], 'verify': ['verify']}
  program = executable('bench-' + name, name + '.c', 'measure.c',
    dependencies: [solver_dep, formats_dep, generate_dep],
    build_by_default: false,
  )
  foreach table : tables
    benchmark(table, program, args: table, env: bench_env, depends: sightline_cli, timeout: 0)
  endforeach
endforeach

benchmark('click',
  executable('bench-click', 'click.c', dependencies: session_dep, build_by_default: false),
  env: test_env,
  timeout: 0,
)

benchmark('stall', with_display,
  args: executable('bench-stall', 'stall.c', dependencies: driver_dep, build_by_default: false),
  env: window_env,
  timeout: 0,
)

benchmark('proof',
  executable('bench-proof', 'explain.c', 'measure.c', dependencies: [formats_dep, proof_dep],
             build_by_default: false),
  env: test_env,
  timeout: 0,
)
