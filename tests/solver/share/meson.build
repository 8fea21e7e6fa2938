foreach name : ['meter', 'search', 'story']
  unit_tests += {
    'share-' + name: [files(name + '.c', 'cases.c', '../runs.c', '../sampling.c'),
                      [solver_dep, generate_dep, formats_dep, support_dep]],
  }
endforeach
