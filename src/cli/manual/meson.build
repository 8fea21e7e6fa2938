if meson.can_run_host_binaries()
  cli_manual = custom_target('sightline-cli.1',
    input: 'sightline-cli.1.in', output: 'sightline-cli.1', capture: true,
    command: [find_program('describe-commands'), sightline_cli, '@INPUT@'], depends: cli_programs,
    install: true, install_dir: get_option('mandir') / 'man1',
  )
endif
install_man('sightline.1')
install_data('completion.bash', rename: 'sightline-cli',
  install_dir: get_option('datadir') / 'bash-completion' / 'completions')
