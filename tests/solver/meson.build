foreach path : ['exact', 'greedy/heuristics', 'iterative/halls', 'iterative/repair', 'lp/lp',
                'methods', 'real-guards', 'reference', 'steps', 'verify']
  unit_tests += {
    'solver-' + fs.name(path): [files(path + '.c', 'runs.c', 'sampling.c'),
                                [proof_dep, generate_dep, formats_dep, support_dep]],
  }
endforeach
thread_tests += ['solver-halls', 'solver-lp', 'solver-real-guards', 'solver-steps']
