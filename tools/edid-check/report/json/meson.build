cli_sources += files(
  'cache.c',
  'display.c',
  'json.c',
  'report.c',
)
