unit_tests += {
  'certificate-rules': [files('rules.c'), [checker_dep]],
  'certificate-runs': [
    files('runs.c', '../../solver/runs.c'),
    [solver_dep, generate_dep, formats_dep, support_dep],
  ],
  'certificate-solved': [
    files('solved.c', '../../setcover/instances.c'),
    [checker_dep, setcover_dep],
  ],
}
