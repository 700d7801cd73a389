cli_sources += files(
  'audio.c',
  'csv.c',
  'facts.c',
  'gamut.c',
  'junit.c',
  'mending.c',
  'modeline.c',
  'profile_row.c',
  'report.c',
  'topics.c',
)

subdir('lot')
subdir('json')
subdir('text')
subdir('html')
