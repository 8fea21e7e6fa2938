# See protocol.h.
decoder_dir = get_option('libexecdir') / 'sightline'
decoder = executable('sightline-decoder', 'main.c', 'pages.c', 'pixbufs.c', 'unpack.c',
  c_args: source_args + ['-D_GNU_SOURCE'] +
          (get_option('b_sanitize') == 'none' ? [] : ['-DSL_SANITIZED']),
  include_directories: source_root,
  dependencies: [
    dependency('gdk-pixbuf-2.0', include_type: 'system'),
    dependency('poppler-glib', version: '>= 0.82', include_type: 'system'),
    dependency('cairo-svg', include_type: 'system'),
    dependency('liblzma', include_type: 'system'),
    libm,
  ],
  install: true, install_dir: decoder_dir,
)
decoder_args = [
  '-DSL_DECODER_DIR="@0@"'.format(get_option('prefix') / decoder_dir),
  '-DSL_DECODER_FROM_BINDIR="../@0@"'.format(decoder_dir),
]
