# Both libraries are linked statically: calls into a shared one would slow the peer alone.
peer = dependency('libdisplay-info', required: false)
if peer.found()
  archive = cc.find_library(
    'display-info',
    static: true,
    dirs: peer.get_variable('libdir'),
    required: false,
  )
  peer = not archive.found() ? archive : declare_dependency(
    dependencies: [
      peer.partial_dependency(compile_args: true, includes: true),
      archive,
      cc.find_library('m'),
    ],
  )
endif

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
