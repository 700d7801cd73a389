peer = dependency('libdisplay-info', required: false)

benchmark(
  'library',
  executable(
    'bench',
    'bench.c',
    'corpus.c',
    c_args: ['-D_XOPEN_SOURCE=700', '-DHAVE_PEER=@0@'.format(peer.found().to_int())],
    dependencies: [edid_check_static_dep, peer],
  ),
  verbose: true,
  timeout: 600,
)

executable(
  'damage',
  'damage.c',
  'corpus.c',
  c_args: '-D_XOPEN_SOURCE=700',
  dependencies: edid_check_static_dep,
)
