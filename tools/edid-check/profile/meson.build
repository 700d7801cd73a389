cli_sources += files(
  'file.c',
  'json.c',
  'keys.c',
  'parse.c',
)
