cli_sources += files(
  'likeness.c',
  'lot.c',
  'overview.c',
)
