cli_sources += files(
  'document.c',
  'file.c',
  'json.c',
  'keys.c',
  'parse.c',
  'start.c',
  'write.c',
)
