library_sources += files(
  'base64.c',
  'binary.c',
  'escaped.c',
  'list.c',
  'listing.c',
  'literal.c',
  'memory.c',
  'override.c',
  'records.c',
)
