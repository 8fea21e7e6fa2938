foreach path : ['exact', 'greedy/heuristics', 'iterative/halls', 'iterative/repair', 'lp/lp',
                'methods', 'reference', 'steps', 'verify']
  unit_tests += {
    'solver-' + fs.name(path): [files(path + '.c', 'runs.c'),
                                [solver_dep, generate_dep, formats_dep, support_dep]],
  }
endforeach
thread_tests += ['solver-halls', 'solver-lp', 'solver-steps']
