cli_sources += files(
  'forms.c',
  'parse.c',
  'parse_modeline.c',
  'scan.c',
)
