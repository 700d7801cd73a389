cli_sources += files(
  'gamut.c',
  'modeline.c',
  'profile_row.c',
  'report.c',
  'topics.c',
)

subdir('json')
subdir('text')
subdir('html')
