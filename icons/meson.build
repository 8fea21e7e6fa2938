icon_resources = import('gnome').compile_resources('icon-resources', 'icons.gresource.xml',
  c_name: 'sl_icons',
)

theme_dir = get_option('datadir') / 'icons' / 'hicolor'
install_data('scalable' / 'apps' / app_id + '.svg', install_dir: theme_dir / 'scalable' / 'apps')
install_data('symbolic' / 'apps' / app_id + '-symbolic.svg',
  install_dir: theme_dir / 'symbolic' / 'apps',
)
