foreach path : ['arrangement/arrangement', 'gallery/gallery', 'kernel/kernel', 'kernel/numbers',
                'visibility/cells', 'visibility/view']
  unit_tests += {'geometry-' + fs.name(path): [files(path + '.c'), [support_dep]]}
endforeach
