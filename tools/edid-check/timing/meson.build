cli_sources += files(
  'parse.c',
  'parse_modeline.c',
  'scan.c',
)
