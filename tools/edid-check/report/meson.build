cli_sources += files(
  'audio.c',
  'facts.c',
  'gamut.c',
  'modeline.c',
  'profile_row.c',
  'report.c',
  'topics.c',
)

subdir('json')
subdir('text')
subdir('html')
