foreach name : ['arguments', 'highlights']
  unit_tests += {
    'proof-' + name: [files(name + '.c', '../runs.c'),
                      [proof_dep, generate_dep, formats_dep, support_dep]],
  }
endforeach
