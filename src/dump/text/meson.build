library_sources += files(
  'code.c',
  'connector.c',
  'encoding.c',
  'markup.c',
  'text.c',
  'token.c',
  'value.c',
)
