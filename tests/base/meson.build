unit_tests += {'base-pipeline': [files('pipeline.c'), [base_dep]]}
thread_tests += 'base-pipeline'
