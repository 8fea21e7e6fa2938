proof_library = static_library('proof',
  'argument.c',
  'challenge.c',
  'claim.c',
  'highlights.c',
  'proof-words.c',
  'proof.c',
  'rivals.c',
  'shrinking.c',
  'spreading.c',
  'supply.c',
  c_args: source_args,
  include_directories: source_root,
  dependencies: solver_dep,
)

proof_dep = declare_dependency(link_with: proof_library, dependencies: solver_dep)
