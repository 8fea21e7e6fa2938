foreach name : ['exact', 'heuristics', 'lp', 'methods', 'reference', 'steps', 'verify']
  unit_tests += {
    'solver-' + name: [files(name + '.c', 'runs.c'), [solver_dep, generate_dep, formats_dep, support_dep]],
  }
endforeach
thread_tests += ['solver-lp', 'solver-steps']
