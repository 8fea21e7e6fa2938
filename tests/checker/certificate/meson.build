unit_tests += {
  'certificate-rules': [files('rules.c'), [checker_dep]],
  'certificate-solved': [
    files('solved.c', '../../setcover/instances.c'),
    [checker_dep, setcover_dep],
  ],
}
