subdir('certificate')

checker_dep = declare_dependency(dependencies: problem_dep)
