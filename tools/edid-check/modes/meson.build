cli_sources += files(
  'json.c',
  'links.c',
  'list.c',
  'text.c',
)
