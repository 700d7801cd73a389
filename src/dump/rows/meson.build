library_sources += files(
  'attempts.c',
  'byte_run.c',
  'is_row.c',
  'layout.c',
  'notation.c',
  'offsets.c',
  'rows.c',
)
