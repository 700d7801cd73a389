cli_sources += files(
  'finding.c',
  'modes.c',
  'profile.c',
  'report.c',
  'summary.c',
)
