foreach name : ['arrangement', 'cells', 'gallery', 'kernel', 'numbers', 'view']
  unit_tests += {'geometry-' + name: [files(name + '.c'), [support_dep]]}
endforeach
