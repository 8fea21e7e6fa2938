unit_tests += {'generate': [files('generate.c'), [generate_dep]]}
