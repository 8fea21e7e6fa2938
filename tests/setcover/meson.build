foreach name : ['cancel', 'cover', 'exhaustive', 'proof', 'reduce', 'search', 'threads']
  unit_tests += {'setcover-' + name: [files(name + '.c', 'instances.c'), [setcover_dep]]}
endforeach
thread_tests += ['setcover-cancel', 'setcover-threads']
