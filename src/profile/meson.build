library_sources += files(
  'check.c',
  'compare.c',
  'differences.c',
  'findings.c',
  'identity.c',
  'limits.c',
  'mode_values.c',
  'part_values.c',
  'start.c',
  'timings.c',
)
