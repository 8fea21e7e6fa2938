unit_tests += {
  'certificate-rules': [[files('rules.c'), certificate_sources], [base_dep]],
  'certificate-solved': [
    [files('solved.c', '../../setcover/instances.c'), certificate_sources],
    [setcover_dep],
  ],
}
