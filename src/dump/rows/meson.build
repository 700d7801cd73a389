library_sources += files(
  'attempts.c',
  'layout.c',
  'notation.c',
  'offsets.c',
  'rows.c',
)
